package org.nestwork.method.refined;

import java.util.Arrays;
import java.util.List;
import org.nestwork.collect.Buckets;
import org.nestwork.tree.Links;

/**
 * What levels save, in nats, in describing the edges between some groups. Two groups that first meet at a level have
 * that level's density, times the product of their masses. Each level pays for its density and for its parents.
 */
final class LevelCode {
    /** Misplaced nodes alone move a block's density by about this share, however many edges it has. */
    private static final double BLOCK_NOISE = 0.02;

    private final Links links;
    private final double[] outside;
    private final double total;
    private final double dispersion;

    /** The weight spread is the variance of a strength, over its mean. */
    LevelCode(Links links, double weightSpread) {
        this.links = links;
        outside = links.outside();
        total = Arrays.stream(outside).sum() / 2;
        double pairs = 0.5 * outside.length * Math.max(1, outside.length - 1);
        dispersion = weightSpread + BLOCK_NOISE * BLOCK_NOISE * total / pairs;
    }

    /**
     * The score of nested levels, each a parent for every group. A mass is a group's volume, or its size, or a factor
     * of its own that must be paid for, whichever is best. So groups that are only more outgoing make no level.
     */
    double of(List<int[]> levels, int[] sizes) {
        double factorCost = Arrays.stream(outside, 1, outside.length)
                .map(weight -> 0.5 * Math.log1p(weight))
                .sum();
        double[] strengths = strengthsWithin(levels);
        double byVolume = with(links.volumes(), levels, strengths);
        double bySize = with(Arrays.stream(sizes).asDoubleStream().toArray(), levels, strengths);
        return Math.max(Math.max(byVolume, bySize), with(links.outgoingness(), levels, strengths) - factorCost);
    }

    /** For each level and then the root, the strength between the groups that first meet there. */
    private double[] strengthsWithin(List<int[]> levels) {
        double[] strengths = new double[levels.size() + 1];
        for (int a = 0; a < outside.length; a++) {
            for (int i = 0; i < links.others()[a].length; i++) {
                int b = links.others()[a][i];
                int level = 0;
                while (level < levels.size() && levels.get(level)[a] != levels.get(level)[b]) {
                    level++;
                }
                strengths[level] += b < a ? links.strengths()[a][i] : 0;
            }
        }
        return strengths;
    }

    private double with(double[] masses, List<int[]> levels, double[] strengths) {
        double score = 0;
        for (int group = 0; group < masses.length; group++) {
            score += outside[group] * Math.log(masses[group]) / dispersion;
        }
        int finer = masses.length;
        double squares = squares(masses);
        for (int level = 0; level < strengths.length; level++) {
            int[] parents = level < levels.size() ? levels.get(level) : new int[masses.length];
            double[] sums = new double[Buckets.count(parents)];
            for (int group = 0; group < masses.length; group++) {
                sums[parents[group]] += masses[group];
            }
            score += band(finer, sums.length, strengths[level], (squares(sums) - squares) / 2);
            finer = sums.length;
            squares = squares(sums);
        }
        return score;
    }

    private static double squares(double[] masses) {
        return Arrays.stream(masses).map(mass -> mass * mass).sum();
    }

    /** The score of one density for the pairs that meet between two group counts, whose masses give the exposure. */
    double band(int finer, int coarser, double strength, double exposure) {
        double fit =
                strength > 0 ? strength * (Math.log(strength) - Math.log(Math.max(Double.MIN_NORMAL, exposure))) : 0;
        return fit / dispersion - logWays(finer, coarser) - 0.5 * Math.log1p(total);
    }

    /** A bound on the log of the number of partitions: a head for each parent, and a parent for each other group. */
    private static double logWays(int finer, int coarser) {
        double rest = finer - coarser;
        double heads = coarser * Math.log((double) finer / coarser) + rest * Math.log(finer / rest);
        return coarser == 1 ? 0 : heads + rest * Math.log(coarser);
    }
}
