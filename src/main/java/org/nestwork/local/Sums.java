package org.nestwork.local;

/** The weight of some units' edges by the group at the far end. Unlike a {@code Tally} it keeps no counts. */
final class Sums {
    private final double[] weights;
    private final int[] touched;
    private int size;

    Sums(int groupCount) {
        weights = new double[groupCount];
        touched = new int[groupCount + 1];
    }

    void addEdges(Units units, int unit, int[] ids) {
        int[] neighbors = units.neighbors();
        float[] edgeWeights = units.weights();
        int end = units.offsets()[unit + 1];
        int found = size;
        for (int entry = units.offsets()[unit]; entry < end; entry++) {
            int group = ids[neighbors[entry]];
            double before = weights[group];
            touched[found] = group;
            found += oneIfZero(before);
            weights[group] = before + edgeWeights[entry];
        }
        size = found;
    }

    /** Counts new groups without a branch: a sum is 0 or positive, so only for 0 are its bits less 1 negative. */
    static int oneIfZero(double sum) {
        return (int) ((Double.doubleToRawLongBits(sum) - 1) >>> 63);
    }

    int size() {
        return size;
    }

    int group(int position) {
        return touched[position];
    }

    double of(int group) {
        return weights[group];
    }

    void clear() {
        for (int i = 0; i < size; i++) {
            weights[touched[i]] = 0;
        }
        size = 0;
    }
}
