package org.nestwork.sources;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.nestwork.eigen.Solvers;
import org.nestwork.eigen.spi.Block;
import org.nestwork.eigen.spi.Eigenpairs;
import org.nestwork.eigen.spi.SparseMatrix;
import org.nestwork.sources.neighbors.SparseRows;
import org.nestwork.sparse.Adjacency;

/** A short vector for each node, row after row, which is multiplied by sparse matrices on the block kernel. */
record Embedding(float[] values) {
    static final int WIDTH = 3 * Block.WIDTH;

    /** Enough products with the table and its transpose to bring out the leading singular vectors. */
    private static final int ROUNDS = 4;

    /** The rows' coordinates along the leading singular vectors, by subspace iteration, and after them the columns' loadings. */
    static Embedding of(SparseRows rows, Solvers solvers, RandomGenerator random) {
        int count = rows.rowCount();
        SparseMatrix matrix = new SparseMatrix(twoSided(rows));
        Embedding basis = new Embedding(new float[Math.multiplyExact(matrix.size(), WIDTH)]);
        for (int at = count * WIDTH; at < basis.values.length; at++) {
            basis.values[at] = (float) random.nextGaussian();
        }
        float[] ones = new float[matrix.size()];
        Arrays.fill(ones, 1);
        for (int round = 0; round < ROUNDS; round++) {
            basis = basis.times(matrix, ones, solvers).times(matrix, ones, solvers);
            basis.orthonormalize(count, solvers);
        }
        System.arraycopy(basis.times(matrix, ones, solvers).values, 0, basis.values, 0, count * WIDTH);
        return basis;
    }

    Embedding rows(int from, int to) {
        return new Embedding(Arrays.copyOfRange(values, from * WIDTH, to * WIDTH));
    }

    /** The symmetric matrix with a node for each row, and then one for each column. */
    private static Adjacency twoSided(SparseRows rows) {
        SparseRows columns = rows.transposed();
        int size = columns.values().length;
        int[] offsets = IntStream.concat(
                        Arrays.stream(rows.offsets()),
                        Arrays.stream(columns.offsets()).skip(1).map(offset -> offset + size))
                .toArray();
        int[] neighbors = new int[Math.multiplyExact(2, size)];
        Arrays.setAll(
                neighbors,
                entry -> entry < size ? rows.columns()[entry] + rows.rowCount() : columns.columns()[entry - size]);
        float[] weights = Arrays.copyOf(rows.values(), neighbors.length);
        System.arraycopy(columns.values(), 0, weights, size, size);
        return new Adjacency(offsets, neighbors, weights);
    }

    int rowCount() {
        return values.length / WIDTH;
    }

    /** diag(factors) A x. */
    Embedding times(SparseMatrix matrix, float[] factors, Solvers solvers) {
        float[] product = new float[values.length];
        float[] panel = new float[rowCount() * Block.WIDTH];
        try (Block x = solvers.kernel().newBlock(rowCount());
                Block y = solvers.kernel().newBlock(rowCount())) {
            for (int first = 0; first < WIDTH; first += Block.WIDTH) {
                for (int row = 0; row < rowCount(); row++) {
                    System.arraycopy(values, row * WIDTH + first, panel, row * Block.WIDTH, Block.WIDTH);
                }
                x.write(0, rowCount(), panel);
                Block.Step step = new Block.Step(matrix, factors, 1, 0, 0);
                matrix.graph().forRows(solvers.workers(), (from, to) -> y.step(step, x, from, to));
                y.read(0, rowCount(), panel);
                for (int row = 0; row < rowCount(); row++) {
                    System.arraycopy(panel, row * Block.WIDTH, product, row * WIDTH + first, Block.WIDTH);
                }
            }
        }
        return new Embedding(product);
    }

    /** Works on the rows from the given one on. Directions that are lost in rounding become 0. */
    private void orthonormalize(int from, Solvers solvers) {
        double[][] vectors = new double[WIDTH][rowCount() - from];
        for (int at = from * WIDTH; at < values.length; at++) {
            vectors[at % WIDTH][at / WIDTH - from] = values[at];
        }
        Eigenpairs pairs = solvers.dense().decompose(solvers.dense().gram(vectors));
        for (int lane = 0; lane < WIDTH; lane++) {
            double square = pairs.values()[lane];
            double[] sum = new double[rowCount() - from];
            for (int other = 0; other < WIDTH && square > 1e-11 * pairs.values()[0]; other++) {
                double factor = pairs.vectors()[lane][other] / Math.sqrt(square);
                for (int row = 0; row < sum.length; row++) {
                    sum[row] += factor * vectors[other][row];
                }
            }
            for (int row = 0; row < sum.length; row++) {
                values[(from + row) * WIDTH + lane] = (float) sum[row];
            }
        }
    }

    /** Gives the rows that are not 0 the length 1, and then the mean 0. */
    Embedding standardized() {
        float[] result = new float[values.length];
        int[] present = IntStream.range(0, rowCount())
                .filter(row -> product(row, row) > 0)
                .toArray();
        double[] means = new double[WIDTH];
        for (int row : present) {
            double length = Math.sqrt(product(row, row));
            for (int lane = 0; lane < WIDTH; lane++) {
                result[row * WIDTH + lane] = (float) (values[row * WIDTH + lane] / length);
                means[lane] += result[row * WIDTH + lane] / (double) present.length;
            }
        }
        for (int row : present) {
            for (int lane = 0; lane < WIDTH; lane++) {
                result[row * WIDTH + lane] -= (float) means[lane];
            }
        }
        return new Embedding(result);
    }

    double product(int first, int second) {
        double sum = 0;
        for (int lane = 0; lane < WIDTH; lane++) {
            sum += (double) values[first * WIDTH + lane] * values[second * WIDTH + lane];
        }
        return sum;
    }

    Embedding plus(Embedding other) {
        float[] sum = values.clone();
        for (int at = 0; at < sum.length; at++) {
            sum[at] += other.values[at];
        }
        return new Embedding(sum);
    }

    Embedding scaled(double[] factors) {
        float[] result = new float[values.length];
        for (int at = 0; at < result.length; at++) {
            result[at] = (float) (values[at] * factors[at % WIDTH]);
        }
        return new Embedding(result);
    }
}
