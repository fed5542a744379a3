package org.nestwork.bench;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.nestwork.backend.Engine;
import org.nestwork.eigen.Solvers;
import org.nestwork.parallel.Workers;
import org.nestwork.samples.PointSets;
import org.nestwork.sources.neighbors.DenseSearch;
import org.nestwork.sources.neighbors.Nearest;

/** The search for nearest neighbours on both back ends, beside Faiss's HNSW at the same recall. */
record NeighborRace(Children children, SpeedReport report) {
    private static final int COUNT = 16;
    private static final int CHECKED_ROWS = 200;

    /** Returns Faiss's time. */
    Timing run(String title, float[] values, int dimensions) throws IOException {
        Path points = npy(values, dimensions);
        int rows = values.length / dimensions;
        Map<Integer, int[]> exact = new TreeMap<>();
        new SplittableRandom(1)
                .ints(CHECKED_ROWS, 0, rows)
                .forEach(row -> exact.put(row, PointSets.nearest(values, dimensions, row, COUNT)));
        try (Workers workers = new Workers(Runtime.getRuntime().availableProcessors())) {
            Run onNative = timed(values, dimensions, Engine.automatic(workers).solvers());
            Run onJava = timed(values, dimensions, Solvers.pureJava(workers));
            double recall = exact.entrySet().stream()
                            .mapToLong(entry -> Arrays.stream(onNative.found.of(entry.getKey()))
                                            .filter(other -> Arrays.binarySearch(entry.getValue(), other) >= 0)
                                            .count()
                                    - 1)
                            .average()
                            .orElseThrow()
                    / (COUNT - 1);
            Timing faiss = children.pythonReport("hnsw.py", points, COUNT, recall);
            report.ratio(title + ": neighbours / Faiss", onNative.timing, faiss);
            report.ratio(title + ": neighbours, `java` / `native`", onJava.timing, onNative.timing);
            report.recall(title, onNative.timing, recall);
            return faiss;
        }
    }

    private record Run(Nearest found, Timing timing) {}

    /** A short call is repeated, since the first one compiles. */
    private static Run timed(float[] values, int dimensions, Solvers solvers) {
        long begin = System.nanoTime();
        while (true) {
            long start = System.nanoTime();
            Nearest found = DenseSearch.all(values, dimensions, COUNT, solvers, new SplittableRandom(1));
            if (System.nanoTime() - begin > 5e9) {
                return new Run(found, Timing.of((System.nanoTime() - start) / 1e9, false, Double.NaN));
            }
        }
    }

    Path file() {
        return children.folder().resolve("points.npy");
    }

    private Path npy(float[] values, int dimensions) throws IOException {
        String header = "{'descr': '<f4', 'fortran_order': False, 'shape': (" + values.length / dimensions + ", "
                + dimensions + "), }\n";
        ByteBuffer bytes = ByteBuffer.allocate(10 + header.length() + Float.BYTES * values.length)
                .order(ByteOrder.LITTLE_ENDIAN);
        bytes.put("\u0093NUMPY\1\0".getBytes(StandardCharsets.ISO_8859_1))
                .putShort((short) header.length())
                .put(header.getBytes(StandardCharsets.ISO_8859_1));
        bytes.asFloatBuffer().put(values);
        return Files.write(file(), bytes.array());
    }
}
