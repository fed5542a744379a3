package org.nestwork.eigen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.nestwork.Backend;
import org.nestwork.HierarchyDetector;
import org.nestwork.Method;
import org.nestwork.graph.Graph;
import org.nestwork.planted.Family;

/** The heap is fixed and touched in advance, so any growth of the resident memory is native. */
@Tag("slow")
class NativeLeakTest {
    private static final Path STATUS = Path.of("/proc/self/status");
    private static final int RUNS = 2_500;

    static final class Child {
        public static void main(String[] arguments) throws IOException {
            repeat(RUNS / 10);
            long before = residentKilobytes();
            repeat(RUNS);
            System.out.println(residentKilobytes() - before);
        }

        private static void repeat(int runs) {
            Graph graph = Family.FLAT.model(200, 6, 5, 2).generate(1).graph();
            HierarchyDetector detector =
                    HierarchyDetector.create().withBackend(Backend.NATIVE).withThreads(1);
            for (int run = 0; run < runs; run++) {
                detector.withMethod(List.of(Method.values()).get(run % Method.values().length))
                        .detect(graph);
            }
        }

        private static long residentKilobytes() throws IOException {
            return Files.readAllLines(STATUS).stream()
                    .filter(line -> line.startsWith("RssAnon:"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                    .findFirst()
                    .orElseThrow();
        }

        private Child() {}
    }

    @Test
    void thousandsOfRunsLeaveNoNativeMemoryBehind() throws Exception {
        BackEnd.NATIVE.solvers();
        assumeTrue(Files.exists(STATUS), "Skipped: needs Linux's /proc");
        String growth = ChildJvm.output(
                Child.class,
                Map.of("OPENBLAS_NUM_THREADS", "1"),
                ChildJvm.NATIVE_ACCESS,
                "-Xms32m",
                "-Xmx32m",
                "-XX:+AlwaysPreTouch");
        // The compiler still adds a little. One of ARPACK's vectors lost in each run would add 4,000 kB.
        assertThat(Long.parseLong(growth.strip())).as("growth in kB").isLessThan(3_000);
    }
}
