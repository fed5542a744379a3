package org.nestwork.evidence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nestwork.collect.Buckets;
import org.nestwork.search.Pieces;
import org.nestwork.search.Repeat;
import org.nestwork.search.Rung;
import org.nestwork.sparse.EdgeList;

/** The edges that a repeat did not see, on which its rungs are tested. */
record LeftOut(EdgeList edges, double spread) {
    LeftOut(Repeat repeat) {
        this(repeat.leftOut(), repeat.spread());
    }

    /** What a rung says about the left-out edges. */
    Prediction predict(Rung rung) {
        double all = 0;
        double inside = 0;
        for (int edge = 0; edge < edges.size(); edge++) {
            all += edges.weights()[edge];
            inside += edges.weights()[edge]
                    * Buckets.oneIfEqual(rung.groupOf(edges.sources()[edge]), rung.groupOf(edges.targets()[edge]));
        }
        return rung.scale() < 1
                ? new Prediction(all, all, inside, all * rung.scale(), all * spread)
                : new Prediction(all, 0, 0, 0, all * spread);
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
        for (int edge = 0; edge < edges.size(); edge++) {
            int a = unitOf[pieces.ofNodes()[edges.sources()[edge]]];
            int b = unitOf[pieces.ofNodes()[edges.targets()[edge]]];
            double weight = edges.weights()[edge]
                    * (Buckets.oneIfEqual(parents[a], parents[b]) - (isJoin & Buckets.oneIfEqual(a, b)));
            all += edges.weights()[edge];
            tested[parents[a]] += weight;
            inside[parents[a]] += weight * Buckets.oneIfEqual(groups[a], groups[b]);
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
