package org.nestwork.sparse;

import java.util.Arrays;

/**
 * Measures each weight against the usual weights at its two ends, so that a small node's heaviest edges count as
 * heavy. Those ratios are then replaced by the values that have the same ranks in an exponential distribution with mean
 * 1. A model of the weights then fits whatever their distribution was, and a heavy tail does not pass for structure.
 */
final class WeightScores {
    private static final int MAX_SAMPLE = 1 << 20;

    private WeightScores() {}

    /** Returns false if the ratios are all equal, and so say nothing. */
    static boolean replace(Adjacency graph, float[] weights) {
        divideByUsual(graph, weights);
        float[] sample = new float[Math.min(weights.length, MAX_SAMPLE)];
        for (int i = 0; i < sample.length; i++) {
            sample[i] = weights[(int) ((long) i * weights.length / sample.length)];
        }
        Arrays.sort(sample);
        float[] scores = new float[sample.length];
        int distinct = 0;
        int from = 0;
        for (int to = 1; to <= sample.length; to++) {
            if (to == sample.length || sample[to] != sample[from]) {
                scores[distinct] =
                        (float) meanScore(1 - (double) from / sample.length, 1 - (double) to / sample.length);
                sample[distinct++] = sample[from];
                from = to;
            }
        }
        for (int entry = 0; entry < weights.length; entry++) {
            int found = Arrays.binarySearch(sample, 0, distinct, weights[entry]);
            weights[entry] = scores[found >= 0 ? found : Math.min(distinct - 1, -found - 1)];
        }
        return distinct > 1;
    }

    /** The usual weight at a node is the geometric mean for each kind of edge, which one heavy edge does not move far. */
    private static void divideByUsual(Adjacency graph, float[] weights) {
        Kinds kinds = graph.kinds();
        int[] mirrors = kinds == null ? new int[1] : kinds.mirrors();
        double[] roots = new double[Math.multiplyExact(graph.nodeCount(), mirrors.length)];
        int[] counts = new int[roots.length];
        for (int node = 0; node < graph.nodeCount(); node++) {
            for (int entry = graph.offsets()[node]; entry < graph.offsets()[node + 1]; entry++) {
                int near = node * mirrors.length + (kinds == null ? 0 : kinds.entries()[entry]);
                roots[near] += Math.log(Math.max(Float.MIN_VALUE, weights[entry]));
                counts[near]++;
            }
        }
        Arrays.setAll(roots, i -> Math.exp(roots[i] / (2.0 * Math.max(1, counts[i]))));
        for (int node = 0; node < graph.nodeCount(); node++) {
            for (int entry = graph.offsets()[node]; entry < graph.offsets()[node + 1]; entry++) {
                int kind = kinds == null ? 0 : kinds.entries()[entry];
                double far = roots[graph.neighbors()[entry] * mirrors.length + mirrors[kind]];
                weights[entry] = (float) (weights[entry] / (roots[node * mirrors.length + kind] * far));
            }
        }
    }

    /** Equal weights share the mean of -log(u) over their stretch of the upper tail. */
    private static double meanScore(double high, double low) {
        return 1 - (high * Math.log(high) - (low == 0 ? 0 : low * Math.log(low))) / (high - low);
    }
}
