package org.nestwork.search.spectral;

/** Each node's group probabilities, summed over sweeps. Only the few likeliest groups of a node are kept. */
final class Marginals {
    private static final int SLOTS = 6;

    private final int[] groups;
    private final float[] sums;
    private final float[] totals;

    Marginals(int nodeCount) {
        groups = new int[Math.multiplyExact(nodeCount, SLOTS)];
        sums = new float[groups.length];
        totals = new float[nodeCount];
    }

    void add(int node, Choices choices, float weight) {
        totals[node] += weight;
        for (int i = 0; i < choices.size; i++) {
            add(node, choices.groups[i], weight * choices.values[i]);
        }
    }

    private void add(int node, int group, float amount) {
        int least = node * SLOTS;
        for (int slot = least; slot < (node + 1) * SLOTS; slot++) {
            if (groups[slot] == group) {
                sums[slot] += amount;
                return;
            }
            least = sums[slot] < sums[least] ? slot : least;
        }
        if (amount > sums[least]) {
            groups[least] = group;
            sums[least] = amount;
        }
    }

    int likeliest(int node) {
        return groups[bestSlot(node)];
    }

    double confidence(int node) {
        return Math.min(1, sums[bestSlot(node)] / totals[node]);
    }

    private int bestSlot(int node) {
        int best = node * SLOTS;
        for (int slot = best; slot < (node + 1) * SLOTS; slot++) {
            best = sums[slot] > sums[best] ? slot : best;
        }
        return best;
    }
}
