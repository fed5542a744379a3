package org.nestwork.search.moves;

import java.util.List;
import java.util.random.RandomGenerator;
import org.nestwork.collect.Buckets;

/**
 * The last rounds of a main level. They start again from the sets of nodes that all climbs agree on (Ovelgönne and Geyer-Schulz, 2013),
 * which loses the chance decisions of any one.
 */
final class Consensus {
    private static final int MOST_ROUNDS = 2;

    private Consensus() {}

    /** @param climbs the groups of a rung, and then those of each repeat */
    static int[] of(Units nodes, List<int[]> climbs, double resolution, double total, RandomGenerator random) {
        int[] agreed = climbs.stream().reduce(Buckets::intersect).orElseThrow();
        Leiden leiden = Leiden.thorough(resolution, total, random);
        int[] ids = Buckets.pick(
                joined(
                        nodes.contracted(agreed, Buckets.compact(agreed)),
                        leiden,
                        Leiden.rough(2 * resolution, total, random)),
                agreed);
        // A graph that is small enough for a second repeat gets a second round.
        for (int round = 0; round < Math.min(MOST_ROUNDS, climbs.size() - 1); round++) {
            ids = leiden.improve(nodes, ids);
        }
        return connected(nodes, leiden.withoutLone(nodes, leiden.move(nodes, ids, 1)));
    }

    /** A step from the rung above, as in a climb, joins fewer groups by mistake than a start at this resolution. */
    private static int[] joined(Units cores, Leiden leiden, Leiden above) {
        return leiden.improve(cores, above.improve(cores, Buckets.identity(cores.count())));
    }

    static int[] connected(Units units, int[] ids) {
        int[] parts = units.connectedParts(ids);
        Buckets.compact(parts);
        return parts;
    }
}
