package org.nestwork.eigen;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.nestwork.SharedData;
import org.nestwork.io.GraphFormatException;
import org.nestwork.io.GraphReader;

class CrampedReaderTest {
    /** Reads the file that a property names, or else 60 MB of labels. */
    public static final class Child {
        private Child() {}

        public static void main(String[] args) throws IOException {
            List<InputStream> lines = new AbstractList<>() {
                @Override
                public InputStream get(int node) {
                    return new ByteArrayInputStream(
                            ("x".repeat(200) + node + " " + node / 2 + "\n").getBytes(StandardCharsets.UTF_8));
                }

                @Override
                public int size() {
                    return 300_000;
                }
            };
            String file = System.getProperty("file");
            try (InputStream in = file != null
                    ? Files.newInputStream(Path.of(file))
                    : new SequenceInputStream(Collections.enumeration(lines))) {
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
