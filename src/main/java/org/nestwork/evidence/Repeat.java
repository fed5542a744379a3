package org.nestwork.evidence;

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
 * @param leftOut the fold's edges
 * @param spread the mean weight of an edge, weighted by itself
 */
public record Repeat(List<Rung> rungs, double[] volumes, EdgeList leftOut, double spread) {
    private static final int FEWEST = 3;
    private static final int MOST = 3 * Fold.COUNT;

    /** A small graph gets more repeats, up to so many more entries in all: they cost little, and each says less. */
    private static final int SPARE_ENTRIES = 100_000;

    public static List<Fold> folds(long entries, RandomGenerator random) {
        long[] seeds = random.longs(MOST / Fold.COUNT).toArray();
        return IntStream.range(0, (int) Math.min(MOST, FEWEST + SPARE_ENTRIES / (1 + entries)))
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

    /**
     * What a rung says about the left-out edges, beyond a finer and a coarser one: of the edges inside a coarser group
     * and between two finer ones, how many are inside its own groups.
     *
     * @param bySize whether chance goes by the number of nodes, and not by their edges
     */
    Prediction predict(Rung rung, @Nullable Rung finer, @Nullable Rung coarser, boolean bySize) {
        Pieces pieces = finer == null ? rung.pieces() : finer.pieces();
        int[] unitOf = finer == null ? Buckets.identity(pieces.count()) : finer.groups();
        int[] parents = coarser == null ? new int[Buckets.count(unitOf)] : majorities(pieces, unitOf, coarser);
        int[] groups = Buckets.intersect(majorities(pieces, unitOf, rung), parents);
        double[] masses = Buckets.sums(bySize ? pieces.sizes() : pieces.volumes(), unitOf, groups.length);
        double[] chances = chances(masses, groups, parents, finer != null);
        double all = 0;
        double tested = 0;
        double inside = 0;
        double expected = 0;
        for (int edge = 0; edge < leftOut.size(); edge++) {
            int source = leftOut.sources()[edge];
            int target = leftOut.targets()[edge];
            int a = unitOf[pieces.ofNodes()[source]];
            int b = unitOf[pieces.ofNodes()[target]];
            double weight = volumes[source] > 0 && volumes[target] > 0 ? leftOut.weights()[edge] : 0;
            all += weight;
            if (parents[a] == parents[b] && (finer == null || a != b) && chances[parents[a]] > 0) {
                tested += weight;
                inside += groups[a] == groups[b] ? weight : 0;
                expected += weight * chances[parents[a]];
            }
        }
        return new Prediction(all, tested, inside, expected, all * spread);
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
