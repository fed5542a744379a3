package org.nestwork.method.refined;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nestwork.blockmodel.Combinatorics;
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
    private final double pairs;
    private final double dispersion;

    /** The weight spread is the variance of a strength, over its mean. */
    LevelCode(Links links, double weightSpread) {
        this.links = links;
        outside = links.outside();
        total = Arrays.stream(outside).sum() / 2;
        pairs = 0.5 * outside.length * Math.max(1, outside.length - 1);
        dispersion = weightSpread + BLOCK_NOISE * BLOCK_NOISE * total / pairs;
    }

    /**
     * One reading of some levels.
     *
     * @param cost of stating it
     * @param scatters for each level, Pearson's χ² for each degree of freedom of the pairs that meet there or next
     */
    private record Fit(double likelihood, double cost, double[] scatters) {}

    /**
     * What each of some nested levels saves, given the others. Each is a parent for every group. Where the strengths
     * scatter more around the levels than chance explains, they are so much weaker as evidence (Wedderburn, 1974).
     */
    double[] savings(List<int[]> levels, int[] sizes) {
        List<Fit> full = fits(levels, sizes);
        double[] savings = new double[levels.size()];
        for (int level = 0; level < savings.length; level++) {
            List<int[]> others = new ArrayList<>(levels);
            others.remove(level);
            double scatter = Double.POSITIVE_INFINITY;
            for (Fit fit : full) {
                scatter = Math.min(scatter, Math.max(dispersion, fit.scatters[level]));
            }
            savings[level] = best(full, scatter) - best(fits(others, sizes), scatter) - densityCost(scatter);
        }
        return savings;
    }

    private static double best(List<Fit> fits, double scatter) {
        return fits.stream()
                .mapToDouble(fit -> fit.likelihood / scatter - fit.cost)
                .max()
                .orElseThrow();
    }

    /**
     * A mass is a group's volume, or its size, or a factor of its own that must be paid for. So groups that are only
     * more outgoing make no level.
     */
    private List<Fit> fits(List<int[]> levels, int[] sizes) {
        double factorCost = Arrays.stream(outside, 1, outside.length)
                .map(weight -> 0.5 * Math.log1p(weight))
                .sum();
        Fit free = fit(links.outgoingness(), levels, outside.length - 1);
        return List.of(
                fit(links.volumes(), levels, 0),
                fit(Arrays.stream(sizes).asDoubleStream().toArray(), levels, 0),
                new Fit(free.likelihood, free.cost + factorCost, free.scatters));
    }

    private Fit fit(double[] masses, List<int[]> levels, int fittedMasses) {
        List<Band> bands = bands(masses, levels);
        double likelihood = IntStream.range(0, masses.length)
                .mapToDouble(group -> outside[group] * Math.log(masses[group]))
                .sum();
        double cost = 0;
        for (Band band : bands) {
            likelihood += likelihood(band.strength, band.exposure);
            cost += band.labelCost;
        }
        double[] scatters = new double[levels.size()];
        for (int level = 0; level < scatters.length; level++) {
            Band below = bands.get(level);
            Band above = bands.get(level + 1);
            double freedom = (below.pairs + above.pairs - 2) * (1 - fittedMasses / pairs);
            scatters[level] = freedom < 1 ? 0 : (below.chiSquare + above.chiSquare) / freedom;
        }
        return new Fit(likelihood, cost, scatters);
    }

    /** The pairs of groups that first meet at one level. Their exposure is the sum of their masses' products. */
    private record Band(double pairs, double strength, double exposure, double chiSquare, double labelCost) {}

    /** One for each level, and the last for the root. */
    private List<Band> bands(double[] masses, List<int[]> levels) {
        double[] strengths = new double[levels.size() + 1];
        double[] squares = new double[strengths.length];
        for (int a = 0; a < masses.length; a++) {
            for (int i = 0; i < links.others()[a].length; i++) {
                int b = links.others()[a][i];
                if (b < a) {
                    int level = meeting(levels, a, b);
                    double strength = links.strengths()[a][i];
                    strengths[level] += strength;
                    squares[level] += strength * strength / (masses[a] * masses[b]);
                }
            }
        }
        List<Band> bands = new ArrayList<>();
        double[] ones = DoubleStream.generate(() -> 1).limit(masses.length).toArray();
        int[] finer = IntStream.range(0, masses.length).toArray();
        for (int level = 0; level < strengths.length; level++) {
            int[] coarser = level < levels.size() ? levels.get(level) : new int[masses.length];
            double exposure = products(masses, finer, coarser);
            double strength = strengths[level];
            bands.add(new Band(
                    products(ones, finer, coarser),
                    strength,
                    exposure,
                    strength > 0 ? squares[level] * exposure / strength - strength : 0,
                    Combinatorics.logPartitions(Buckets.count(finer), Buckets.count(coarser))));
            finer = coarser;
        }
        return bands;
    }

    /** The first level at which two groups have one parent, or the number of levels for the root. */
    private static int meeting(List<int[]> levels, int a, int b) {
        int level = 0;
        while (level < levels.size() && levels.get(level)[a] != levels.get(level)[b]) {
            level++;
        }
        return level;
    }

    /** The sum of the masses' products, over the pairs that are together in the coarser partition alone. */
    private static double products(double[] masses, int[] finer, int[] coarser) {
        return (squaredSums(masses, coarser) - squaredSums(masses, finer)) / 2;
    }

    private static double squaredSums(double[] masses, int[] parents) {
        double[] sums = new double[Buckets.count(parents)];
        for (int group = 0; group < masses.length; group++) {
            sums[parents[group]] += masses[group];
        }
        return Arrays.stream(sums).map(sum -> sum * sum).sum();
    }

    /** The score of one density for the pairs that meet between two group counts, whose masses give the exposure. */
    double band(int finer, int coarser, double strength, double exposure) {
        return likelihood(strength, exposure) / dispersion
                - Combinatorics.logPartitions(finer, coarser)
                - densityCost(dispersion);
    }

    private static double likelihood(double strength, double exposure) {
        return strength > 0 ? strength * (Math.log(strength) - Math.log(Math.max(Double.MIN_NORMAL, exposure))) : 0;
    }

    /** A density is stated as precisely as the edges warrant. */
    private double densityCost(double scatter) {
        return 0.5 * Math.log1p(total / scatter);
    }
}
