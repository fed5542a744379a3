package org.nestwork.search.moves;

/** One thread's buffers, which all its passes reuse. */
public final class Scratch {
    /** For each group, the weight of a unit's edges to it and the change in its volume, side by side. All 0 between calls. */
    public float[] sums = {};

    /** For each group, the weight of another group's edges to it, which a float could not count. All 0 between calls. */
    public double[] totals = {};

    public int[] neighbors = {};
    public float[] weights = {};

    /** The weight of a unit's edges inside its group, and to the groups that it may join. */
    float inside;

    float outside;

    public Scratch withSums(int groups) {
        sums = sums.length < 2 * groups ? new float[2 * groups] : sums;
        return this;
    }

    public Scratch withTotals(int groups) {
        totals = totals.length < groups ? new double[groups] : totals;
        return this;
    }

    /** Passes write one entry beyond those that they keep. */
    public Scratch withEntries(int entries) {
        if (neighbors.length <= entries) {
            neighbors = new int[entries + entries / 8 + 1];
            weights = new float[neighbors.length];
        }
        return this;
    }
}
