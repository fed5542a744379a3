package org.nestwork.eigen.pure;

import java.util.Objects;
import org.nestwork.eigen.spi.Block;
import org.nestwork.eigen.spi.SolverException;

/** A block on the heap. A row is summed in two halves, since eight running sums fit any processor's registers. */
final class JavaBlock implements Block {
    private static final int HALF = WIDTH / 2;

    private final float[] values;

    JavaBlock(int rows) {
        if (rows >= Integer.MAX_VALUE / WIDTH) {
            throw SolverException.tooLarge("A block of " + rows + " rows does not fit a Java array.");
        }
        values = new float[rows * WIDTH];
    }

    @Override
    public int rows() {
        return values.length / WIDTH;
    }

    @Override
    public void read(int from, int to, float[] panel) {
        Objects.checkFromToIndex(from, to, rows());
        System.arraycopy(values, from * WIDTH, panel, 0, (to - from) * WIDTH);
    }

    @Override
    public void write(int from, int to, float[] panel) {
        Objects.checkFromToIndex(from, to, rows());
        System.arraycopy(panel, 0, values, from * WIDTH, (to - from) * WIDTH);
    }

    @Override
    public void step(Step step, Block x, int from, int to) {
        Block.checkOperand(this, x);
        step.matrix().checkProduct(from, to, rows(), step.factors().length);
        int[] offsets = step.matrix().graph().offsets();
        int[] neighbors = step.matrix().graph().neighbors();
        float[] weights = step.matrix().graph().weights();
        float[] in = ((JavaBlock) x).values;
        float[] sums = new float[WIDTH];
        for (int row = from; row < to; row++) {
            for (int lane = 0; lane < WIDTH; lane += HALF) {
                if (weights == null) {
                    sum(neighbors, offsets[row], offsets[row + 1], in, lane, sums);
                } else {
                    weightedSum(neighbors, weights, offsets[row], offsets[row + 1], in, lane, sums);
                }
            }
            float factor = step.alpha() * step.factors()[row];
            for (int lane = 0; lane < WIDTH; lane++) {
                int at = row * WIDTH + lane;
                values[at] = factor * sums[lane] + step.beta() * in[at] + step.gamma() * values[at];
            }
        }
    }

    private static void sum(int[] neighbors, int from, int to, float[] x, int lane, float[] sums) {
        float s0 = 0, s1 = 0, s2 = 0, s3 = 0, s4 = 0, s5 = 0, s6 = 0, s7 = 0;
        for (int entry = from; entry < to; entry++) {
            int at = neighbors[entry] * WIDTH + lane;
            s0 += x[at];
            s1 += x[at + 1];
            s2 += x[at + 2];
            s3 += x[at + 3];
            s4 += x[at + 4];
            s5 += x[at + 5];
            s6 += x[at + 6];
            s7 += x[at + 7];
        }
        sums[lane] = s0;
        sums[lane + 1] = s1;
        sums[lane + 2] = s2;
        sums[lane + 3] = s3;
        sums[lane + 4] = s4;
        sums[lane + 5] = s5;
        sums[lane + 6] = s6;
        sums[lane + 7] = s7;
    }

    private static void weightedSum(
            int[] neighbors, float[] weights, int from, int to, float[] x, int lane, float[] sums) {
        float s0 = 0, s1 = 0, s2 = 0, s3 = 0, s4 = 0, s5 = 0, s6 = 0, s7 = 0;
        for (int entry = from; entry < to; entry++) {
            int at = neighbors[entry] * WIDTH + lane;
            float weight = weights[entry];
            s0 += weight * x[at];
            s1 += weight * x[at + 1];
            s2 += weight * x[at + 2];
            s3 += weight * x[at + 3];
            s4 += weight * x[at + 4];
            s5 += weight * x[at + 5];
            s6 += weight * x[at + 6];
            s7 += weight * x[at + 7];
        }
        sums[lane] = s0;
        sums[lane + 1] = s1;
        sums[lane + 2] = s2;
        sums[lane + 3] = s3;
        sums[lane + 4] = s4;
        sums[lane + 5] = s5;
        sums[lane + 6] = s6;
        sums[lane + 7] = s7;
    }

    @Override
    public float[] gram(Block other, int from, int to) {
        return Panels.gram(this, other, from, to);
    }

    @Override
    public void combine(float keep, Block x, float[] coefficients, int from, int to) {
        Block.checkOperand(this, x);
        Panels.combine(this, keep, x, coefficients, from, to);
    }

    @Override
    public void close() {}
}
