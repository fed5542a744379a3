package org.nestwork.search.moves;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.nestwork.collect.Buckets;

/**
 * Small parts of some groups, and the merges that lead from them to the groups.
 *
 * @param parts each node's part, from 0 with none unused
 * @param pairs two parts for each merge
 */
public record FinerCuts(int[] parts, int[] pairs) {
    /** The first parts have at most about so many nodes of mean degree. Most stay far smaller. */
    private static final double PART_SIZE = 16;

    /** Each round allows parts so many times as large. */
    private static final double GROWTH = 4;

    public static FinerCuts none(int[] groups) {
        return new FinerCuts(groups, new int[0]);
    }

    /** Lets parts pair up round by round, which takes a few passes over the edges inside the groups. */
    public static FinerCuts of(Units nodes, int[] groups, RandomGenerator random) {
        double total = Ladder.total(nodes);
        double resolution = nodes.count() / PART_SIZE;
        Units units = nodes.confined(groups);
        int[] parts = Leiden.rough(resolution, total, random).gather(units);
        units = units.contracted(parts, Buckets.count(parts));
        int[] members = Buckets.identity(units.count());
        IntStream.Builder pairs = IntStream.builder();
        while (units.entryCount() > 0 && resolution > Ladder.BOTTOM) {
            resolution /= GROWTH;
            int[] parents = Leiden.rough(resolution, total, random).gather(units);
            units = units.contracted(parents, Buckets.count(parents));
            members = join(members, parents, units.volumes(), pairs);
        }
        // What is left of each group, such as parts that hardly any edge links.
        int[] parents = Buckets.pick(Buckets.parents(parts, groups), members);
        join(members, parents, new double[Buckets.count(groups)], pairs);
        return new FinerCuts(parts, pairs.build().toArray());
    }

    /** Lists the merges of the smallest parents first, so that a cut splits the largest. Returns a part of each parent. */
    private static int[] join(int[] members, int[] parents, double[] volumes, IntStream.Builder pairs) {
        int[] kept = Buckets.parents(parents, members);
        int[] classes = new int[parents.length];
        Arrays.setAll(classes, unit -> Float.floatToIntBits((float) volumes[parents[unit]]) >>> 21);
        for (int unit : Buckets.sorted(classes, Buckets.count(classes))) {
            if (members[unit] != kept[parents[unit]]) {
                pairs.add(kept[parents[unit]]).add(members[unit]);
            }
        }
        return kept;
    }
}
