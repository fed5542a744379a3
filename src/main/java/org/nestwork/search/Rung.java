package org.nestwork.search;

import java.util.IdentityHashMap;
import java.util.List;
import org.nestwork.collect.Buckets;

/**
 * A partition of the nodes, stored as groups of pieces. The pieces of a search's coarser rungs are made of those of its
 * finer ones.
 *
 * @param resolution at which local moves found it; NaN for the groups of another search
 * @param scale the chance that two random ends of edges are in the same group
 */
public record Rung(Pieces pieces, int[] groups, double resolution, double scale) {
    public static Rung of(Pieces pieces, int[] groups, double resolution) {
        return new Rung(pieces, groups, resolution, scaleOf(pieces.volumes(), groups));
    }

    /** The same partitions, with their scales by other volumes of the nodes. */
    public static List<Rung> weighed(List<Rung> rungs, double[] volumes) {
        IdentityHashMap<int[], Pieces> shared = new IdentityHashMap<>();
        return rungs.stream()
                .map(rung -> of(
                        shared.computeIfAbsent(
                                rung.pieces.ofNodes(),
                                ids -> Pieces.of(ids, Buckets.sums(volumes, ids, rung.pieces.count()))),
                        rung.groups,
                        rung.resolution))
                .toList();
    }

    public static double scaleOf(double[] volumes, int[] groups) {
        return scaleOf(Buckets.sums(volumes, groups, Buckets.count(groups)));
    }

    public static double scaleOf(double[] volumes) {
        double total = 0;
        double squares = 0;
        for (double volume : volumes) {
            total += volume;
            squares += volume * volume;
        }
        return total == 0 ? 1 : squares / (total * total);
    }

    public int groupOf(int node) {
        return groups[pieces.ofNodes()[node]];
    }

    /** Each node's group, from 0 with none unused. */
    public int[] ids() {
        return Buckets.pick(groups, pieces.ofNodes());
    }

    /** The group of each of some pieces that are no coarser than this rung's. */
    public int[] groupsOf(Pieces finer) {
        return Buckets.pick(groups, Buckets.pick(pieces.ofNodes(), finer.members()));
    }
}
