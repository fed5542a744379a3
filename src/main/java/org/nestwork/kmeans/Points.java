package org.nestwork.kmeans;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * Points in blocks that fit the cache, with one array of floats for each coordinate. The compiler turns loops over
 * such arrays into vector instructions, which makes them as quick as a BLAS call and the same on both back ends.
 */
public final class Points {
    static final int BLOCK = 256;

    private final int count;
    private final int dimension;
    private final float[][][] blocks;
    private final float[][] squaredLengths;

    private interface Coordinates {
        double get(int axis, int point);
    }

    private Points(int count, int dimension, Coordinates coordinates) {
        this.count = count;
        this.dimension = dimension;
        blocks = new float[Math.ceilDiv(count, BLOCK)][][];
        squaredLengths = new float[blocks.length][];
        for (int block = 0; block < blocks.length; block++) {
            int length = Math.min(BLOCK, count - block * BLOCK);
            blocks[block] = new float[dimension][length];
            squaredLengths[block] = new float[length];
            for (int axis = 0; axis < dimension; axis++) {
                for (int i = 0; i < length; i++) {
                    float value = (float) coordinates.get(axis, block * BLOCK + i);
                    blocks[block][axis][i] = value;
                    squaredLengths[block][i] += value * value;
                }
            }
        }
    }

    /** The rows of the matrix with the given columns, of which there is at least one. */
    public static Points rows(double[][] columns) {
        return new Points(columns[0].length, columns.length, (axis, point) -> columns[axis][point]);
    }

    /** The same rows scaled to length 1. A row of zeros stays as it is. */
    public static Points unitRows(double[][] columns) {
        double[] scales = new double[columns[0].length];
        for (double[] column : columns) {
            for (int point = 0; point < scales.length; point++) {
                scales[point] += column[point] * column[point];
            }
        }
        Arrays.setAll(scales, point -> scales[point] > 0 ? 1 / Math.sqrt(scales[point]) : 0);
        return new Points(scales.length, columns.length, (axis, point) -> scales[point] * columns[axis][point]);
    }

    /** One point from each of so many equal stretches. */
    Points sample(int size, RandomGenerator random) {
        int[] chosen = new int[size];
        Arrays.setAll(chosen, i -> (int) random.nextLong((long) i * count / size, (i + 1L) * count / size));
        return new Points(size, dimension, (axis, point) -> get(axis, chosen[point]));
    }

    int count() {
        return count;
    }

    int dimension() {
        return dimension;
    }

    int blockCount() {
        return blocks.length;
    }

    float get(int axis, int point) {
        return blocks[point / BLOCK][axis][point % BLOCK];
    }

    float[] point(int point) {
        float[] coordinates = new float[dimension];
        for (int axis = 0; axis < dimension; axis++) {
            coordinates[axis] = get(axis, point);
        }
        return coordinates;
    }

    /** Fills in the squared distances from a block's points to a centre, and returns how many there are. */
    int distances(int block, float[] centre, float[] result) {
        float[][] axes = blocks[block];
        float[] lengths = squaredLengths[block];
        float offset = 0;
        for (float value : centre) {
            offset += value * value;
        }
        for (int i = 0; i < lengths.length; i++) {
            result[i] = lengths[i] + offset;
        }
        int axis = 0;
        for (; axis < dimension - 2; axis += 3) {
            subtractThree(axes, centre, axis, result);
        }
        for (; axis < dimension; axis++) {
            float[] x = axes[axis];
            float factor = 2 * centre[axis];
            for (int i = 0; i < x.length; i++) {
                result[i] -= factor * x[i];
            }
        }
        return lengths.length;
    }

    private static void subtractThree(float[][] axes, float[] centre, int axis, float[] result) {
        float[] x = axes[axis];
        float[] y = axes[axis + 1];
        float[] z = axes[axis + 2];
        float a = 2 * centre[axis];
        float b = 2 * centre[axis + 1];
        float c = 2 * centre[axis + 2];
        for (int i = 0; i < x.length; i++) {
            result[i] -= a * x[i] + b * y[i] + c * z[i];
        }
    }
}
