package org.nestwork.passes;

/** One thread's buffers, which all its passes reuse. */
public final class Scratch {
    /** For each group, the weight of the edges to it and the change in its volume, side by side. All 0 between calls. */
    public double[] sums = {};

    public int[] neighbors = {};
    public float[] weights = {};

    /** Makes room for so many groups, and for so many entries of rows. */
    public Scratch reserve(int groups, int entries) {
        if (sums.length < 2 * groups) {
            sums = new double[2 * groups];
        }
        if (neighbors.length <= entries) {
            neighbors = new int[entries + entries / 8 + 1];
            weights = new float[neighbors.length];
        }
        return this;
    }
}
