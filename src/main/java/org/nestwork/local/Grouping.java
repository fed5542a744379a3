package org.nestwork.local;

import java.util.Arrays;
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
    private static final int MOST_RUNS = 1 << 15;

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
        return with(polishedIds(quality, workers));
    }

    /** The ids that polishing would give, some of which may be unused, without the cost of their quotient. */
    int[] polishedIds(Quality quality, Workers workers) {
        return moved(quality, IntStream.range(0, ids.length).toArray(), workers);
    }

    /** The coarser grouping with the given ids, which are renumbered. Its quotient is built from this one's. */
    Grouping joined(int[] coarser) {
        int count = Buckets.compact(coarser);
        return new Grouping(units, coarser, groups.merged(Buckets.parents(ids, coarser), count));
    }

    /** Moves single units, in random order. */
    public Grouping stirred(Quality quality, RandomGenerator random, Workers workers) {
        return with(stirredIds(quality, random, workers));
    }

    /** Very many units go in short runs, which spares cache misses. */
    int[] stirredIds(Quality quality, RandomGenerator random, Workers workers) {
        int length = 1 + ids.length / MOST_RUNS;
        int[] starts = new int[Math.ceilDiv(ids.length, length)];
        for (int run = 0; run < starts.length; run++) {
            int place = random.nextInt(run + 1);
            starts[run] = starts[place];
            starts[place] = run * length;
        }
        int[] order = new int[ids.length];
        int size = 0;
        for (int start : starts) {
            for (int unit = start; unit < Math.min(ids.length, start + length); unit++) {
                order[size++] = unit;
            }
        }
        return moved(quality, order, workers);
    }

    private int[] moved(Quality quality, int[] order, Workers workers) {
        int[] moved = ids.clone();
        new Moves(units, moved, groups, quality).settle(order, workers);
        return moved;
    }

    private Grouping with(int[] moved) {
        return Arrays.equals(moved, ids) ? this : of(units, moved);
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

    /** Moves pieces, each of which lies within one of these groups. */
    public Grouping shifted(Grouping pieces, Quality quality, RandomGenerator random, Workers workers) {
        Grouping moved =
                new Grouping(pieces.groups, Buckets.parents(pieces.ids, ids), groups).stirred(quality, random, workers);
        return new Grouping(units, Buckets.pick(moved.ids, pieces.ids), moved.groups);
    }

    public double score(Quality quality) {
        return IntStream.range(0, count())
                .mapToDouble(group -> quality.of(groups.insideAfterToll(group, quality), groups.volumes()[group]))
                .sum();
    }
}
