package org.nestwork.local;

import java.util.random.RandomGenerator;
import org.nestwork.collect.Buckets;
import org.nestwork.passes.Sweep;

/**
 * Raises the modularity at one resolution, after Traag, Waltman and van Eck (2019): move units, split each group into
 * well-linked pieces, and do the same with the pieces.
 */
public final class Leiden {
    /** Moving stops once a sweep raises the modularity by less than this. */
    private static final double ROUGH = 1e-3;

    private static final double THOROUGH = 1e-5;

    private static final int MOST_SWEEPS = 10;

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
    static Leiden rough(double resolution, double total, RandomGenerator random) {
        return new Leiden(resolution, total, ROUGH, random);
    }

    /** For a level that is reported. */
    public static Leiden thorough(double resolution, double total, RandomGenerator random) {
        return new Leiden(resolution, total, THOROUGH, random);
    }

    /** Sees each graph of pieces as it is made, with the piece that each unit of the graph before went into. */
    interface Observer {
        void contracted(int[] pieceOf, Units pieces, int[] groups);
    }

    /** One round, from the given groups. The result's ids run from 0. */
    public int[] improve(Units units, int[] ids) {
        return improve(units, ids, (_, _, _) -> {});
    }

    int[] improve(Units start, int[] ids, Observer observer) {
        Units units = start;
        int[] unitOf = Buckets.identity(ids.length);
        int[] groups = move(units, ids);
        while (Buckets.count(groups) < units.count()) {
            int[] pieces = pieces(units, groups);
            units = units.contracted(pieces, Buckets.count(pieces));
            unitOf = Buckets.pick(pieces, unitOf);
            groups = Buckets.parents(pieces, groups);
            observer.contracted(unitOf, units, groups);
            groups = move(units, groups);
        }
        return Buckets.pick(groups, unitOf);
    }

    /** Moves single units until little is gained. The result's ids run from 0. */
    public int[] move(Units units, int[] ids) {
        Sweep sweep = Sweep.of(ids, units.volumes(), price, null, false);
        int sweeps = 1;
        while (units.sweep(sweep, random) > leastGain && sweeps < MOST_SWEEPS) {
            sweeps++;
        }
        return compact(sweep);
    }

    public int[] pieces(Units units, int[] groups) {
        Sweep sweep = Sweep.of(Buckets.identity(groups.length), units.volumes(), price, groups, true);
        units.sweep(sweep, random);
        int[] pieces = compact(sweep);
        return Buckets.count(pieces) > LEAST_SHRINKING * groups.length ? groups : pieces;
    }

    /** Gives each unit that is alone to the group that has most of its edges. */
    public int[] withoutLone(Units units, int[] ids) {
        Sweep sweep = Sweep.of(ids, units.volumes(), 0, null, true);
        units.sweep(sweep, random);
        return compact(sweep);
    }

    private static int[] compact(Sweep sweep) {
        int[] ids = sweep.ids();
        Buckets.compact(ids);
        return ids;
    }
}
