package org.nestwork.search.moves;

import java.util.random.RandomGenerator;
import org.nestwork.collect.Buckets;

/**
 * Raises the modularity at one resolution, after Traag, Waltman and van Eck (2019): move units, split each group into
 * well-linked pieces, and do the same with the pieces.
 */
public final class Leiden {
    /** Moving stops once a sweep raises the modularity by less than this. */
    private static final double ROUGH = 1e-3;

    private static final double THOROUGH = 1e-5;

    private static final int MOST_SWEEPS = 4;

    /** Pieces that are hardly fewer than their units are not worth a graph of their own. */
    private static final double LEAST_SHRINKING = 0.95;

    private final double leastGain;
    private final double price;
    private final RandomGenerator random;

    private Leiden(double resolution, double total, double tolerance, RandomGenerator random) {
        this.random = random;
        price = resolution / total;
        leastGain = tolerance * total / 2;
    }

    /** For the rungs of a ladder. The total is the volume of the whole graph. */
    public static Leiden rough(double resolution, double total, RandomGenerator random) {
        return new Leiden(resolution, total, ROUGH, random);
    }

    /** For a level that is reported. */
    public static Leiden thorough(double resolution, double total, RandomGenerator random) {
        return new Leiden(resolution, total, THOROUGH, random);
    }

    /** One round, from the given groups. The result's ids run from 0. */
    public int[] improve(Units start, int[] ids) {
        Units units = start;
        int[] unitOf = Buckets.identity(ids.length);
        int[] groups = move(units, ids);
        while (Buckets.count(groups) < units.count()) {
            int[] pieces = pieces(units, groups);
            units = units.contracted(pieces, Buckets.count(pieces));
            unitOf = Buckets.pick(pieces, unitOf);
            groups = Buckets.parents(pieces, groups);
            groups = move(units, groups);
        }
        return Buckets.pick(groups, unitOf);
    }

    /** Moves single units until little is gained. The result's ids run from 0. */
    public int[] move(Units units, int[] ids) {
        return move(units, ids, MOST_SWEEPS);
    }

    public int[] move(Units units, int[] ids, int mostSweeps) {
        Sweep sweep = Sweep.of(ids, units.volumes(), price, null, Sweep.Mode.WAKING);
        for (int left = mostSweeps; left > 0; left--) {
            if (units.sweep(left == 1 ? sweep.last() : sweep, random) <= leastGain) {
                break;
            }
        }
        return compact(sweep);
    }

    /** Moves whole groups, and then groups of those for as long as they shrink fast (Blondel et al., 2008). */
    public int[] merge(Units units, int[] ids, int mostSweeps) {
        Units groups = units.contracted(ids, Buckets.count(ids));
        int[] parents = move(groups, Buckets.identity(groups.count()), mostSweeps);
        return Buckets.pick(
                2 * Buckets.count(parents) > parents.length ? parents : merge(groups, parents, mostSweeps), ids);
    }

    /** Splits groups into well-linked pieces of a few units, in one sweep. */
    int[] pieces(Units units, int[] groups) {
        Sweep sweep = Sweep.of(Buckets.identity(groups.length), units.volumes(), price, groups, Sweep.Mode.ONLY_LONE);
        units.sweep(sweep, random);
        int[] pieces = compact(sweep);
        return Buckets.count(pieces) > LEAST_SHRINKING * groups.length ? groups : pieces;
    }

    /** Lets units join up for one sweep, from singletons. */
    int[] gather(Units units) {
        Sweep sweep = Sweep.of(Buckets.identity(units.count()), units.volumes(), price, null, Sweep.Mode.ONLY_LONE);
        units.sweep(sweep, random);
        return compact(sweep);
    }

    /** Gives each unit that is alone to the group that has most of its edges. */
    public int[] withoutLone(Units units, int[] ids) {
        Sweep sweep = Sweep.of(ids, units.volumes(), 0, null, Sweep.Mode.ONLY_LONE);
        units.sweep(sweep, random);
        return compact(sweep);
    }

    private static int[] compact(Sweep sweep) {
        int[] ids = sweep.ids();
        Buckets.compact(ids);
        return ids;
    }
}
