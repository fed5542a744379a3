package org.nestwork.eigen.pure;

import java.util.Arrays;
import org.nestwork.eigen.spi.Targets;

/** An array for each dimension, since the compiler only vectorises a loop that gives all its arrays the same index. */
final class JavaTargets implements Targets {
    private final float[][] axes;
    private final int size;

    JavaTargets(float[] values, int dimensions, int[] rows) {
        size = rows.length;
        axes = new float[dimensions][size];
        for (int i = 0; i < size; i++) {
            for (int axis = 0; axis < dimensions; axis++) {
                axes[axis][i] = values[rows[i] * dimensions + axis];
            }
        }
    }

    @Override
    public int stride() {
        return size;
    }

    @Override
    public void measure(float[] values, int[] queries, int count, float[] out) {
        float[] sums = new float[size];
        for (int query = 0; query < count; query++) {
            Arrays.fill(sums, 0);
            for (int axis = 0; axis < axes.length; axis++) {
                add(axes[axis], values[queries[query] * axes.length + axis], sums);
            }
            System.arraycopy(sums, 0, out, query * size, size);
        }
    }

    private static void add(float[] axis, float value, float[] sums) {
        for (int i = 0; i < sums.length; i++) {
            float difference = axis[i] - value;
            sums[i] += difference * difference;
        }
    }
}
