package org.nestwork.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StreamTokenizer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.nestwork.Backend;
import org.nestwork.HierarchyDetector;
import org.nestwork.Method;
import org.nestwork.ffm.Natives;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Hierarchy;

/** The child process that times Nestwork, and prints what {@link Timing#parse} reads. */
public final class TimedCalls {

    /** On two cores the JIT compiler is busy for about this long, however short a call is. */
    private static final long WARM_UP_NANOS = 5_000_000_000L;

    /** A median of a few short calls moves by half from run to run. */
    private static final long TIMED_NANOS = 3_000_000_000L;

    private final StageClock clock = new StageClock();
    private final int warmUps;
    private final int calls;

    private TimedCalls(int warmUps, int calls) {
        this.warmUps = warmUps;
        this.calls = calls;
    }

    /** Takes FILE NODES EDGES WARM_UPS CALLS METHOD BACKEND THREADS. */
    public static void main(String[] args) throws IOException {
        int nodes = Integer.parseInt(args[1]);
        int[][] ends = read(Path.of(args[0]), Integer.parseInt(args[2]));
        TimedCalls timed = new TimedCalls(Integer.parseInt(args[3]), Integer.parseInt(args[4]));

        timed.detect(
                Graph.of(nodes, ends[0], ends[1]),
                Method.valueOf(args[5]),
                Backend.valueOf(args[6]),
                Integer.parseInt(args[7]));
    }

    /** GraphReader would renumber the nodes, and the peers keep the file's numbers. */
    private static int[][] read(Path file, int edges) throws IOException {
        int[][] ends = new int[2][edges];
        try (BufferedReader in = Files.newBufferedReader(file)) {
            StreamTokenizer tokens = new StreamTokenizer(in);
            for (int end = 0; tokens.nextToken() != StreamTokenizer.TT_EOF; end++) {
                ends[end % 2][end / 2] = (int) tokens.nval;
            }
        }
        return ends;
    }

    private void detect(Graph graph, Method method, Backend backend, int threads) {
        if (backend == Backend.NATIVE
                && Natives.sparseProblem().or(Natives::denseProblem).isPresent()) {
            System.exit(Children.MISSING);
        }
        HierarchyDetector detector = HierarchyDetector.create()
                .withMethod(method)
                .withBackend(backend)
                .withThreads(threads)
                .withProgress(clock);
        Hierarchy found = repeat(() -> detector.detect(graph));
        System.out.println("products\t" + found.provenance().matrixProducts());
        Measures.partitions(found).forEach(level -> print(level.toArray()));
    }

    private <T> T repeat(Supplier<T> work) {
        long warm = System.nanoTime() + (warmUps > 0 ? WARM_UP_NANOS : 0);
        for (int call = 0; call < warmUps || System.nanoTime() < warm; call++) {
            var unused = work.get();
            clock.finish();
        }
        long end = System.nanoTime() + (warmUps > 0 ? TIMED_NANOS : 0);
        for (int call = 1; ; call++) {
            long start = System.nanoTime();
            T result = work.get();
            double seconds = (System.nanoTime() - start) / 1e9;
            Map<String, Double> stages = clock.finish();
            System.out.println("seconds\t" + seconds);
            stages.forEach((stage, time) -> System.out.println(stage + "\t" + time));
            if (call >= calls && System.nanoTime() >= end) {
                return result;
            }
        }
    }

    private static void print(int[] groups) {
        System.out.println(
                Arrays.stream(groups).mapToObj(String::valueOf).collect(Collectors.joining(" ", "level\t", "")));
    }
}
