package org.nestwork.evidence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nestwork.collect.Buckets;
import org.nestwork.local.Pieces;
import org.nestwork.local.Rung;
import org.nestwork.sparse.EdgeList;
import org.nestwork.sparse.Fold;

/**
 * One search without a fold of the edges.
 *
 * @param rungs what it found, finest first
 * @param volumes of the nodes, without the fold
 * @param leftOut the fold's edges whose ends have others
 * @param spread the mean weight of an edge, weighted by itself
 */
public record Repeat(List<Rung> rungs, double[] volumes, EdgeList leftOut, double spread) {
    private static final int FEWEST = 2;
    private static final int MOST = 3 * Fold.COUNT;

    /** A small graph gets more repeats, until they have so many entries in all: they cost little, and each says less. */
    private static final long ENTRIES = 480_000;

    public static List<Fold> folds(long entries, RandomGenerator random) {
        long[] seeds = random.longs(MOST / Fold.COUNT).toArray();
        return IntStream.range(0, (int) Math.clamp(ENTRIES / (1 + entries), FEWEST, MOST))
                .mapToObj(index -> new Fold(seeds[index / Fold.COUNT], index % Fold.COUNT))
                .toList();
    }

    /** The rung whose groups are closest in size to those of some scale. */
    public Rung beside(double scale) {
        return Collections.min(rungs, Comparator.comparingDouble(rung -> Math.abs(Math.log(rung.scale() / scale))));
    }

    /** That rung's group of each node, for {@link Support}. */
    public int[] idsBeside(double scale) {
        Rung rung = beside(scale);
        int[] ids = new int[volumes.length];
        for (int node = 0; node < ids.length; node++) {
            ids[node] = volumes[node] > 0 ? rung.groupOf(node) : Support.ABSENT;
        }
        return ids;
    }

    /** What a rung says about the left-out edges. */
    Prediction predict(Rung rung) {
        double all = 0;
        double inside = 0;
        for (int edge = 0; edge < leftOut.size(); edge++) {
            all += leftOut.weights()[edge];
            inside += leftOut.weights()[edge]
                    * oneIfEqual(rung.groupOf(leftOut.sources()[edge]), rung.groupOf(leftOut.targets()[edge]));
        }
        return rung.scale() < 1
                ? new Prediction(all, all, inside, all * rung.scale(), all * spread)
                : new Prediction(all, 0, 0, 0, all * spread);
    }

    /** For numbers that are not negative. Half the edges go either way, so a branch would cost more than all the rest. */
    private static int oneIfEqual(int first, int second) {
        return ((first ^ second) - 1) >>> 31;
    }

    /**
     * What a rung says beyond a finer and a coarser one: of the left-out edges inside a coarser group and between two
     * finer ones, how many are inside its own groups.
     *
     * @return the prediction where chance goes by the groups' edges, and then where it goes by their nodes
     */
    List<Prediction> predict(Rung rung, @Nullable Rung finer, @Nullable Rung coarser) {
        Pieces pieces = finer == null ? rung.pieces() : finer.pieces();
        int[] unitOf = finer == null ? rung.groups() : finer.groups();
        int count = Buckets.count(unitOf);
        int[] parents = coarser == null ? new int[count] : majorities(pieces, unitOf, coarser);
        int[] groups =
                finer == null ? Buckets.identity(count) : Buckets.intersect(majorities(pieces, unitOf, rung), parents);
        double[] tested = new double[Buckets.count(parents)];
        double[] inside = new double[tested.length];
        double all = 0;
        int isJoin = finer == null ? 0 : 1;
        for (int edge = 0; edge < leftOut.size(); edge++) {
            int a = unitOf[pieces.ofNodes()[leftOut.sources()[edge]]];
            int b = unitOf[pieces.ofNodes()[leftOut.targets()[edge]]];
            double weight =
                    leftOut.weights()[edge] * (oneIfEqual(parents[a], parents[b]) - (isJoin & oneIfEqual(a, b)));
            all += leftOut.weights()[edge];
            tested[parents[a]] += weight;
            inside[parents[a]] += weight * oneIfEqual(groups[a], groups[b]);
        }
        List<Prediction> predictions = new ArrayList<>();
        for (double[] masses : List.of(pieces.volumes(), pieces.sizes())) {
            double[] chances = chances(Buckets.sums(masses, unitOf, count), groups, parents, finer != null);
            Prediction sum = new Prediction(all, 0, 0, 0, all * spread);
            for (int parent = 0; parent < chances.length; parent++) {
                sum = chances[parent] == 0
                        ? sum
                        : sum.plus(
                                new Prediction(0, tested[parent], inside[parent], tested[parent] * chances[parent], 0));
            }
            predictions.add(sum);
        }
        return predictions;
    }

    private static int[] majorities(Pieces pieces, int[] unitOf, Rung rung) {
        return Buckets.majorities(unitOf, rung.groupsOf(pieces), piece -> pieces.volumes()[piece]);
    }

    /** For each parent, the share of its pairs that are inside a group. It is 0 where all are, which tests nothing. */
    private static double[] chances(double[] masses, int[] groups, int[] parents, boolean betweenUnits) {
        int count = Buckets.count(parents);
        double[] pairs = Buckets.sums(masses, parents, count);
        Arrays.setAll(pairs, parent -> pairs[parent] * pairs[parent]);
        double[] inside = new double[count];
        double[] ofGroups = Buckets.sums(masses, groups, Buckets.count(groups));
        for (int unit = 0; unit < masses.length; unit++) {
            double own = betweenUnits ? masses[unit] : 0;
            inside[parents[unit]] += masses[unit] * (ofGroups[groups[unit]] - own);
            pairs[parents[unit]] -= masses[unit] * own;
        }
        Arrays.setAll(
                inside, parent -> inside[parent] < (1 - 1e-9) * pairs[parent] ? inside[parent] / pairs[parent] : 0);
        return inside;
    }
}
