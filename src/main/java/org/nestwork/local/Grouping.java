package org.nestwork.local;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.nestwork.collect.Buckets;
import org.nestwork.parallel.Workers;

/**
 * A partition of some units together with its quotient graph. Each step returns a new one.
 *
 * @param ids each unit's group, from 0 with none unused
 */
public record Grouping(Units units, int[] ids, Units groups) {
    public static Grouping singletons(Units units) {
        return new Grouping(units, IntStream.range(0, units.count()).toArray(), units);
    }

    /** Takes the ids over, and renumbers them. */
    public static Grouping of(Units units, int[] ids) {
        return new Grouping(units, ids, units.merged(ids, Buckets.compact(ids)));
    }

    public int count() {
        return groups.count();
    }

    /** Moves single units, in their own order, which is the quickest to read. */
    public Grouping polished(Quality quality, Workers workers) {
        return moved(quality, IntStream.range(0, ids.length).toArray(), workers);
    }

    /** Moves single units, in random order. */
    public Grouping stirred(Quality quality, RandomGenerator random, Workers workers) {
        int[] order = new int[ids.length];
        for (int unit = 0; unit < order.length; unit++) {
            int place = random.nextInt(unit + 1);
            order[unit] = order[place];
            order[place] = unit;
        }
        return moved(quality, order, workers);
    }

    private Grouping moved(Quality quality, int[] order, Workers workers) {
        int[] moved = ids.clone();
        return new Moves(units, moved, groups, quality).settle(order, workers) ? of(units, moved) : this;
    }

    /** Moves whole groups, then groups of those, until none gains (Blondel et al., 2008). */
    public Grouping coarsened(Quality quality, RandomGenerator random, Workers workers) {
        Grouping parents = singletons(groups).stirred(quality, random, workers);
        if (parents.count() == count()) {
            return this;
        }
        parents = parents.coarsened(quality, random, workers);
        return new Grouping(units, Buckets.pick(parents.ids, ids), parents.groups);
    }

    /** Moves the pieces into which these groups cut some smaller ones. */
    public Grouping shifted(int[] smaller, Quality quality, RandomGenerator random, Workers workers) {
        Grouping pieces = of(units, Buckets.intersect(smaller, ids));
        Grouping moved =
                new Grouping(pieces.groups, Buckets.parents(pieces.ids, ids), groups).stirred(quality, random, workers);
        return new Grouping(units, Buckets.pick(moved.ids, pieces.ids), moved.groups);
    }

    public double score(Quality quality) {
        return IntStream.range(0, count())
                .mapToDouble(group -> quality.of(groups.inside()[group], groups.volumes()[group]))
                .sum();
    }
}
