package org.nestwork;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.nestwork.io.GraphFormatException;
import org.nestwork.io.GraphReader;
import org.nestwork.planted.Family;

class SmallHeapTest {
    @Test
    void whatDoesNotFitIsRefusedWithAdviceAndTheJvmCarriesOn() throws Exception {
        Process child = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx48m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Child.class.getName())
                .redirectErrorStream(true)
                .start();
        List<String> lines = child.inputReader(UTF_8).lines().toList();
        assertThat(child.waitFor()).as("%s", lines).isZero();
        assertThat(lines).hasSize(5).endsWith("64 groups");
        assertThat(lines.get(0)).contains("-Xmx");
        assertThat(lines.get(1)).contains("line 1");
        assertThat(lines.get(2)).contains("gzip");
        assertThat(lines.get(3)).containsPattern("need about \\d+ MiB").contains("-Xmx");
    }

    static final class Child {
        public static void main(String[] args) throws IOException {
            read("*Vertices 90000000\n*Edges\n1 2\n".getBytes(UTF_8));
            read("*Vertices 100000000000\n*Edges\n1 2\n".getBytes(UTF_8));
            ByteArrayOutputStream bomb = new ByteArrayOutputStream();
            try (OutputStream out = new GZIPOutputStream(bomb)) {
                for (int block = 0; block < 50; block++) {
                    out.write("# nothing\n".repeat(100_000).getBytes(UTF_8));
                }
            }
            read(bomb.toByteArray());
            HierarchyDetector detector = HierarchyDetector.create().withBackend(Backend.JAVA);
            try {
                detector.detect(Family.FLAT.model(131_072, 6, 4).generate(1).graph());
            } catch (DetectionException e) {
                System.out.println(e.getMessage());
            }
            System.out.println(Detections.counts(detector.detect(Detections.cliques(64, 10)))
                            .getFirst() + " groups");
        }

        private static void read(byte[] content) throws IOException {
            try {
                GraphReader.create().load(new ByteArrayInputStream(content), "input");
            } catch (GraphFormatException e) {
                System.out.println(e.getMessage());
            }
        }
    }
}
