package org.nestwork.search.spectral;

import java.util.Arrays;
import org.nestwork.parallel.Workers;
import org.nestwork.sparse.Adjacency;

/**
 * The degree-corrected block model that fits a partition best. Edges are Poisson, with a rate that is the product of
 * both degrees and the two groups' affinity. Weights are Gamma, with a mean for each pair of groups.
 *
 * @param totals the number of edge ends of each kind
 * @param shape the Gamma distributions' common shape, or 0 without weights; the larger, the more a weight tells
 */
public record BlockFit(Blocks blocks, double[] totals, double shape) {
    /** This share of a random graph's affinity is added to each, so that one stray edge cannot decide a node's group. */
    private static final double BACKGROUND = 0.1;

    /** Nearly constant weights would otherwise outvote the edges. */
    private static final double MAX_SHAPE = 4;

    public static BlockFit of(Blocks blocks, Adjacency graph) {
        float[] weights = graph.weights();
        return new BlockFit(blocks, blocks.layered().totals(), weights == null ? 0 : shape(blocks, weights));
    }

    /** Minka's closed approximation to the most likely shape, from the gap between log-mean and mean log. */
    private static double shape(Blocks blocks, float[] weights) {
        double gap = 0;
        for (int group = 0; group < blocks.groupCount(); group++) {
            for (int i = 0; i < blocks.linked()[group].length; i++) {
                gap += blocks.counts()[group][i] * Math.log(blocks.weights()[group][i] / blocks.counts()[group][i]);
            }
        }
        for (float weight : weights) {
            gap -= Math.log(weight);
        }
        gap = Math.max(1e-3, gap / Math.max(1, weights.length));
        return Math.min(MAX_SHAPE, (3 - gap + Math.sqrt((gap - 3) * (gap - 3) + 24 * gap)) / (12 * gap));
    }

    public BlockFit merge(int[] parents, int parentCount, Workers workers) {
        return new BlockFit(blocks.merge(parents, parentCount, workers), totals, shape);
    }

    public int groupCount() {
        return blocks.groupCount();
    }

    public double volume() {
        return Arrays.stream(totals).sum();
    }

    /** The log of a block's affinity, relative to a random graph with the same degrees of each kind. */
    public double logAffinity(double count, double volumeProduct, int kind) {
        return Math.log(BACKGROUND + (count > 0 && volumeProduct > 0 ? count * totals[kind] / volumeProduct : 0));
    }

    /** A block's mean weight, drawn towards the graph's mean of 1 as if by one more edge. */
    public static double meanWeight(double count, double weight) {
        return (Math.max(0, weight) + 1) / (Math.max(0, count) + 1);
    }
}
