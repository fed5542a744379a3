package org.nestwork.eigen;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.nestwork.SharedData;
import org.nestwork.io.GraphFormatException;
import org.nestwork.io.GraphReader;

class CrampedReaderTest {
    /** Reads the file that a property names, or else 60 MB of labels. */
    public static final class Child {
        private Child() {}

        public static void main(String[] args) throws IOException {
            Iterator<InputStream> lines = LongStream.range(0, 300_000)
                    .<InputStream>mapToObj(node -> new ByteArrayInputStream(
                            ("x".repeat(200) + node + " " + node / 2 + "\n").getBytes(StandardCharsets.UTF_8)))
                    .iterator();
            String file = System.getProperty("file");
            try (InputStream in = file != null
                    ? Files.newInputStream(Path.of(file))
                    : new SequenceInputStream(new Enumeration<>() {
                        @Override
                        public boolean hasMoreElements() {
                            return lines.hasNext();
                        }

                        @Override
                        public InputStream nextElement() {
                            return lines.next();
                        }
                    })) {
                System.out.println(GraphReader.create().load(in, "input"));
            } catch (GraphFormatException refusal) {
                System.out.println(refusal.getMessage());
            }
        }
    }

    @Test
    void tooSmallAHeapIsNamed() throws Exception {
        assertThat(ChildJvm.output(Child.class, Map.of(), "-Xmx24m")).contains("do not fit in a heap of");
    }

    @Test
    void aGoodParquetFileIsNotBlamedForTheTemporaryFolder() throws Exception {
        assertThat(ChildJvm.output(
                        Child.class,
                        Map.of(),
                        ChildJvm.NATIVE_ACCESS,
                        "-Djava.io.tmpdir=/proc/none",
                        "-Dfile=" + SharedData.path("exports-more/dotted.parquet")))
                .contains("needs a temporary folder")
                .doesNotContain("damaged");
    }
}
