package org.nestwork.sources;

import java.util.Arrays;
import org.nestwork.sparse.Adjacency;

/**
 * Measures each weight against the usual weights at its two ends, so that a small node's heaviest edges count as
 * heavy. Those ratios are then replaced by the values that have the same ranks in an exponential distribution with mean
 * 1. A model of the weights then fits whatever their distribution was, and a heavy tail does not pass for structure.
 */
final class WeightScores {
    private static final int MAX_SAMPLE = 1 << 16;

    private WeightScores() {}

    /** Returns false if the ratios are all equal, and so say nothing. */
    static boolean replace(Adjacency graph, float[] weights) {
        if (!NodeFactors.divideOut(graph, weights)) {
            return false;
        }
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

    /** Equal weights share the mean of -log(u) over their stretch of the upper tail. */
    private static double meanScore(double high, double low) {
        return 1 - (high * Math.log(high) - (low == 0 ? 0 : low * Math.log(low))) / (high - low);
    }
}
