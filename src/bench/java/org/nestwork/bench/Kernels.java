package org.nestwork.bench;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.nestwork.backend.Engine;
import org.nestwork.eigen.Solvers;
import org.nestwork.eigen.spi.DenseSolver;
import org.nestwork.eigen.spi.Eigenpairs;
import org.nestwork.graph.Graph;
import org.nestwork.kmeans.KMeans;
import org.nestwork.kmeans.Points;
import org.nestwork.parallel.Workers;
import org.nestwork.planted.Family;
import org.nestwork.sources.WorkingCopy;
import org.nestwork.sparse.Adjacency;
import org.nestwork.sparse.NodeOrder;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** The JMH benchmarks. Their inputs have the headline graph's sizes, or tiny ones. */
public class Kernels {
    private static final int GROUPS = 27;

    static int nodes(boolean small) {
        return small ? 540 : Family.SYMMETRIC.defaultNodeCount();
    }

    static int streamLength(boolean small) {
        return small ? 1 << 16 : 1 << 26;
    }

    static int denseSize(boolean small) {
        return small ? 20 : 200;
    }

    static Adjacency adjacency(boolean small) {
        Graph graph = Family.SYMMETRIC
                .model(nodes(small), Family.DEFAULT_DEGREE, Workload.SNR)
                .generate(1)
                .graph();
        try (Workers workers = new Workers(1)) {
            return WorkingCopy.of(graph, NodeOrder.canonical(graph), workers);
        }
    }

    /** A column for each group, which is 1 on its members, with noise. */
    private static double[][] embedding(boolean small) {
        SplittableRandom random = new SplittableRandom(1);
        double[][] columns = new double[GROUPS][nodes(small)];
        for (int group = 0; group < GROUPS; group++) {
            for (int node = 0; node < nodes(small); node++) {
                columns[group][node] = (node % GROUPS == group ? 1 : 0) + 0.2 * random.nextGaussian();
            }
        }
        return columns;
    }

    @State(Scope.Benchmark)
    @SuppressWarnings("NullAway.Init") // JMH calls the setup methods.
    public static class Pool {
        @Param("false")
        public boolean small;

        @Param("1")
        public int threads;

        Workers workers;

        @Setup
        public void open() {
            workers = new Workers(threads);
        }

        @TearDown
        public void close() {
            workers.close();
        }
    }

    @State(Scope.Benchmark)
    @SuppressWarnings("NullAway.Init")
    public static class Sparse {
        Adjacency matrix;
        double[] x;
        double[] y;

        @Setup
        public void fill(Pool pool) {
            matrix = adjacency(pool.small);
            x = new SplittableRandom(1).doubles(matrix.nodeCount()).toArray();
            y = new double[x.length];
        }
    }

    @State(Scope.Benchmark)
    public static class Memory {
        long[] values = {};

        @Setup
        public void fill(Pool pool) {
            values = new long[streamLength(pool.small)];
            Arrays.setAll(values, index -> index);
        }
    }

    @State(Scope.Benchmark)
    @SuppressWarnings("NullAway.Init")
    public static class Cloud {
        Points points;

        @Setup
        public void fill(Pool pool) {
            points = Points.unitRows(embedding(pool.small));
        }
    }

    @State(Scope.Benchmark)
    @SuppressWarnings("NullAway.Init")
    public static class Dense {
        @Param("java")
        public String backend;

        DenseSolver solver;
        double[][] vectors;
        double[][] symmetric;

        @Setup
        public void fill(Pool pool) {
            solver = (backend.equals("native")
                            ? Engine.nativeOnly(pool.workers).solvers()
                            : Solvers.pureJava(pool.workers))
                    .dense();
            vectors = embedding(pool.small);
            SplittableRandom random = new SplittableRandom(1);
            double[][] rows = new double[denseSize(pool.small)][];
            Arrays.setAll(rows, unused -> random.doubles(rows.length, -1, 1).toArray());
            symmetric = solver.gram(rows);
        }
    }

    @Benchmark
    public double[] product(Pool pool, Sparse sparse) {
        sparse.matrix.forRows(pool.workers, (from, to) -> sparse.matrix.multiply(sparse.x, sparse.y, from, to));
        return sparse.y;
    }

    @Benchmark
    public long[] stream(Pool pool, Memory memory) {
        long[] values = memory.values;
        long[] sums = new long[pool.threads];
        int share = Math.ceilDiv(values.length, sums.length);
        pool.workers.forEach(sums.length, part -> {
            long sum = 0;
            int end = Math.min(values.length, (part + 1) * share);
            for (int index = part * share; index < end; index++) {
                sum += values[index];
            }
            sums[part] = sum;
        });
        return sums;
    }

    @Benchmark
    public int[] kmeans(Pool pool, Cloud cloud) {
        return KMeans.cluster(cloud.points, GROUPS, 4, new SplittableRandom(1), pool.workers);
    }

    @Benchmark
    public Eigenpairs decompose(Dense dense) {
        return dense.solver.decompose(dense.symmetric);
    }

    @Benchmark
    public double[][] gram(Dense dense) {
        return dense.solver.gram(dense.vectors);
    }
}
