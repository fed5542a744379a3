package org.nestwork.search.spectral;

import static org.nestwork.search.spectral.Combinatorics.logChoose;
import static org.nestwork.search.spectral.Combinatorics.logFactorial;
import static org.nestwork.search.spectral.Combinatorics.logPairings;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The length of a code for a graph whose degrees of each kind are known (after Peixoto, 2017): the groups, the edge counts between
 * them, and which of the pairings of edge ends with those counts is the graph. Nothing is discounted.
 */
public final class DescriptionLength {
    private DescriptionLength() {}

    /** Against one group. It is negative where the groups cost more than they explain. No group may be empty. */
    public static double bitsSaved(BlockFit fit) {
        Blocks blocks = fit.blocks();
        // One bit says which of the two codes follows.
        double grouped = labels(blocks) + Math.log(2) + Math.min(byAllCounts(fit), byInsideCounts(fit));
        return (pairings(blocks.layered(), fit.totals()) - grouped + savedOnWeights(fit)) / Math.log(2);
    }

    /** The number of groups, their sizes, and who is in which. The groups' order carries nothing. */
    static double labels(Blocks blocks) {
        double nodes = Arrays.stream(blocks.sizes()).sum();
        int k = blocks.groupCount();
        return Math.log(nodes)
                + logChoose(nodes - 1, k - 1)
                + logFactorial(nodes)
                - Arrays.stream(blocks.sizes())
                        .mapToDouble(Combinatorics::logFactorial)
                        .sum()
                - logFactorial(k);
    }

    /** The ways to pair so many ends of each kind. An outgoing end pairs with an incoming one. */
    private static double pairings(Layered layers, double[] ends) {
        double ways = 0;
        for (int kind = 0; kind < ends.length; kind++) {
            ways += layers.mirrors()[kind] == kind ? logPairings(ends[kind]) : logFactorial(ends[kind]) / 2;
        }
        return ways;
    }

    static double byAllCounts(BlockFit fit) {
        Layered layers = fit.blocks().layered();
        Blocks blocks = layers.copies();
        double k = fit.groupCount();
        double pairs = IntStream.range(0, layers.kindCount())
                .mapToDouble(kind -> k * (layers.mirrors()[kind] == kind ? k + 1 : k) / 2)
                .sum();
        double length = logChoose(pairs + fit.volume() / 2 - 1, fit.volume() / 2);
        for (int a = 0; a < blocks.groupCount(); a++) {
            length += logFactorial(blocks.volumes()[a]);
            for (int i = 0; i < blocks.linked()[a].length && blocks.linked()[a][i] <= a; i++) {
                double count = blocks.counts()[a][i];
                length += (blocks.linked()[a][i] == a ? logPairings(count) : 0) - logFactorial(count);
            }
        }
        return length;
    }

    /** The cheaper code for many groups: it gives the count inside each, and pairs all other ends freely. */
    static double byInsideCounts(BlockFit fit) {
        Layered layers = fit.blocks().layered();
        Blocks blocks = layers.copies();
        double[] outside = fit.totals().clone();
        double length = 0;
        for (int copy = 0; copy < blocks.groupCount(); copy++) {
            int facing = layers.facing(copy / outside.length, copy);
            double volume = blocks.volumes()[copy];
            double inside = blocks.count(copy, facing);
            length += logChoose(volume, inside)
                    + (facing == copy
                            ? Math.log(Math.floor(volume / 2) + 1) + logPairings(inside)
                            : (Math.log(Math.min(volume, blocks.volumes()[facing]) + 1) + logFactorial(inside)) / 2);
            outside[copy % outside.length] -= inside;
        }
        return length + pairings(layers, outside);
    }

    /**
     * The weights' scores are exponential with mean 1. The other code, which one more bit picks, gives each pair of groups a
     * rate of its own from an exponential prior with mean 1.
     */
    private static double savedOnWeights(BlockFit fit) {
        if (fit.shape() == 0) {
            return 0;
        }
        Blocks blocks = fit.blocks();
        double saved = 0;
        for (int a = 0; a < blocks.groupCount(); a++) {
            for (int i = 0; i < blocks.linked()[a].length && blocks.linked()[a][i] <= a; i++) {
                double ends = blocks.linked()[a][i] == a ? 2 : 1;
                double edges = blocks.counts()[a][i] / ends;
                double weight = blocks.weights()[a][i] / ends;
                saved += weight + logFactorial(edges) - (edges + 1) * Math.log1p(weight);
            }
        }
        return Math.max(0, saved) - Math.log(2);
    }
}
