package org.nestwork.ffm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.nestwork.eigen.spi.Block.WIDTH;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.nestwork.Tiny;
import org.nestwork.eigen.pure.JavaKernel;
import org.nestwork.eigen.pure.Panels;
import org.nestwork.eigen.spi.Block;
import org.nestwork.eigen.spi.Kernel;
import org.nestwork.eigen.spi.ScoreTable;
import org.nestwork.eigen.spi.SparseMatrix;
import org.nestwork.ffm.NativeKernel.Instructions;
import org.nestwork.sparse.Adjacency;
import org.nestwork.sparse.Kinds;

/** Every kernel gets the same tests, against plain sums. */
class KernelTest {
    private static final int ROWS = 70;

    private final SplittableRandom random = new SplittableRandom(1);

    enum Variant {
        JAVA,
        BASELINE,
        AVX2,
        AVX512;

        /** A processor without these instructions runs its widest again. The baseline also goes without BLAS. */
        Kernel kernel() {
            if (this == JAVA) {
                return new JavaKernel();
            }
            assumeTrue(Natives.kernelProblem().isEmpty(), () -> "Skipped: " + Natives.kernelProblem());
            Instructions wanted = Instructions.valueOf(name());
            return new NativeKernel(
                    wanted.compareTo(Instructions.widest()) > 0 ? Instructions.widest() : wanted,
                    this != BASELINE && Natives.denseProblem().isEmpty());
        }
    }

    private float[] floats(int count) {
        float[] values = new float[count];
        for (int i = 0; i < count; i++) {
            values[i] = random.nextFloat(-1, 1);
        }
        return values;
    }

    /** Its rows have every length from 0 up. */
    private SparseMatrix matrix(boolean weighted) {
        int[] offsets = new int[ROWS + 1];
        Arrays.setAll(offsets, row -> row * (row - 1) / 2);
        int[] neighbors = random.ints(offsets[ROWS], 0, ROWS).toArray();
        return new SparseMatrix(new Adjacency(offsets, neighbors, weighted ? floats(neighbors.length) : null));
    }

    private static Block block(Kernel kernel, float[] values) {
        Block block = kernel.newBlock(ROWS);
        block.write(0, ROWS, values);
        return block;
    }

    @ParameterizedTest
    @EnumSource
    void aStepIsThePlainSumToTheBitAndLeavesOtherRowsAlone(Variant variant) {
        for (boolean weighted : new boolean[] {false, true}) {
            Block.Step step = new Block.Step(matrix(weighted), floats(ROWS), 0.7f, -0.3f, -1);
            Adjacency graph = step.matrix().graph();
            float[] in = floats(ROWS * WIDTH);
            float[] expected = floats(ROWS * WIDTH);
            try (Block x = block(variant.kernel(), in);
                    Block y = block(variant.kernel(), expected)) {
                y.step(step, x, 0, 30);
                y.step(step, x, 30, 30);
                y.step(step, x, 31, ROWS);
                for (int at = 0; at < expected.length; at++) {
                    int row = at / WIDTH;
                    float sum = 0;
                    for (int entry = graph.offsets()[row]; entry < graph.offsets()[row + 1]; entry++) {
                        sum += (weighted ? graph.weights()[entry] : 1)
                                * in[graph.neighbors()[entry] * WIDTH + at % WIDTH];
                    }
                    if (row != 30) {
                        expected[at] = 0.7f * step.factors()[row] * sum - 0.3f * in[at] - expected[at];
                    }
                }
                assertThat(Panels.rows(y, 0, ROWS)).isEqualTo(expected);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void aSingleProductHasTheBitsOfTheAdjacencys(Variant variant) {
        for (boolean weighted : new boolean[] {false, true}) {
            SparseMatrix matrix = matrix(weighted);
            double[] x = random.doubles(ROWS).toArray();
            double[] expected = new double[ROWS];
            double[] actual = new double[ROWS];
            matrix.graph().multiply(x, expected, 5, ROWS);
            variant.kernel().multiply(matrix, x, actual, 5, ROWS);
            assertThat(actual).isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @EnumSource
    void theDenseStepsAreMatrixProducts(Variant variant) {
        float[] a = floats(ROWS * WIDTH);
        float[] b = floats(ROWS * WIDTH);
        float[] c = floats(WIDTH * WIDTH);
        double[] gram = new double[c.length];
        double[] combined = new double[a.length];
        Arrays.setAll(combined, at -> at < 3 * WIDTH ? b[at] : 2 * b[at]);
        for (int at = 3 * WIDTH; at < a.length; at++) {
            int i = at % WIDTH;
            for (int j = 0; j < WIDTH; j++) {
                gram[i * WIDTH + j] += a[at] * b[at - i + j];
                combined[at - i + j] += a[at] * c[i * WIDTH + j];
            }
        }
        try (Block x = block(variant.kernel(), a);
                Block y = block(variant.kernel(), b)) {
            assertNear(x.gram(y, 3, ROWS), gram);
            y.combine(2, x, c, 3, ROWS);
            assertNear(Panels.rows(y, 0, ROWS), combined);
        }
    }

    private static void assertNear(float[] actual, double[] expected) {
        double[] widened = new double[actual.length];
        Arrays.setAll(widened, i -> actual[i]);
        assertThat(widened).containsExactly(expected, within(1e-4));
    }

    @ParameterizedTest
    @EnumSource
    void wrongSizesAreRefused(Variant variant) {
        Kernel kernel = variant.kernel();
        SparseMatrix matrix = matrix(false);
        Block.Step step = new Block.Step(matrix, floats(ROWS), 1, 0, 0);
        try (Block x = kernel.newBlock(ROWS);
                Block y = kernel.newBlock(ROWS);
                Block small = kernel.newBlock(ROWS - 1)) {
            for (Runnable call : new Runnable[] {
                () -> y.step(step, x, -1, 1),
                () -> y.step(step, x, 0, ROWS + 1),
                () -> y.step(step, y, 0, 1),
                () -> y.step(step, small, 0, 1),
                () -> small.step(step, x, 0, 1),
                () -> y.step(new Block.Step(matrix, floats(1), 1, 0, 0), x, 0, 1),
                () -> y.gram(small, 0, ROWS),
                () -> y.combine(0, x, floats(WIDTH), 0, 1),
                () -> y.write(0, 2, floats(WIDTH)),
                () -> kernel.multiply(matrix, new double[1], new double[ROWS], 0, 1),
                () -> kernel.multiply(matrix, new double[ROWS], new double[1], 0, 1)
            }) {
                assertThatThrownBy(call::run)
                        .isInstanceOfAny(IllegalArgumentException.class, IndexOutOfBoundsException.class);
            }
        }
    }

    @Test
    void wrongIndicesAreRefused() {
        for (Adjacency graph : new Adjacency[] {
            new Adjacency(new int[] {0, 1, 2}, new int[] {1, 2}, null),
            new Adjacency(new int[] {0, 1, 2}, new int[] {-1, 0}, null),
            new Adjacency(new int[] {0, 2, 1}, new int[] {1, 0}, null),
            new Adjacency(new int[] {0, 1, 3}, new int[] {1, 0}, null),
            new Adjacency(new int[] {0, 1, 2}, new int[] {1, 0}, new float[1])
        }) {
            assertThatThrownBy(() -> new SparseMatrix(graph)).isInstanceOf(IndexOutOfBoundsException.class);
        }
    }

    @Test
    void scoresHaveTheSameBitsAsInJava() {
        assumeTrue(Natives.kernelProblem().isEmpty(), () -> "Skipped: " + Natives.kernelProblem());
        SplittableRandom random = new SplittableRandom(1);
        for (int groups = 1; groups < 40; groups++) {
            Adjacency plain = Tiny.adjacency(Tiny.random(50, 0.3, groups % 2 == 0, random), groups % 2 == 0);
            byte[] signs = new byte[plain.entryCount()];
            IntStream.range(0, signs.length).forEach(entry -> signs[entry] = (byte) random.nextInt(2));
            Kinds kinds = groups % 3 == 0 ? new Kinds(signs, false, true) : null;
            Adjacency graph = new Adjacency(plain.offsets(), plain.neighbors(), plain.weights(), kinds);
            int[] mirrors = kinds == null ? new int[1] : kinds.mirrors();
            float[][] values = {
                new float[groups],
                new float[groups * groups * mirrors.length],
                new float[groups * groups * mirrors.length]
            };
            Arrays.stream(values)
                    .forEach(
                            row -> IntStream.range(0, row.length).forEach(i -> row[i] = (float) random.nextGaussian()));
            ScoreTable table = new ScoreTable(values[0], values[1], values[2], mirrors);
            int[] ids = random.ints(50, 0, groups).toArray();
            int[] nodes = random.ints(20, 0, 50).toArray();
            float[] expected = new float[nodes.length * groups];
            new JavaKernel().score(graph, table, ids, nodes, expected);
            for (NativeKernel.Instructions instructions :
                    EnumSet.range(NativeKernel.Instructions.BASELINE, NativeKernel.Instructions.widest())) {
                float[] scores = new float[expected.length];
                new NativeKernel(instructions, false).score(graph, table, ids, nodes, scores);
                assertThat(scores).isEqualTo(expected);
            }
        }
    }
}
