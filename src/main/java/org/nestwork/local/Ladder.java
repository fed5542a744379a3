package org.nestwork.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.nestwork.collect.Buckets;

/**
 * Groups at ever lower resolutions, each found from those before. As the groups grow, ever larger pieces move in place of
 * single nodes, so that most rungs take little time. Pieces change groups on the way, so the rungs are not nested.
 */
public final class Ladder {
    /** Real networks seldom have their clearest groups above this resolution, unless {@link #top} sees that. */
    private static final double LEAST_TOP = 16;

    /** The resolution halves down to this one. Below it rungs cost little, and there are two for each halving. */
    private static final double FINE_STEPS = 4;

    /** The climb ends where one group has nearly all the edges. */
    private static final double LARGEST_SCALE = 0.9;

    /** The top is rounded down to a power of 2, and must still lie above the estimate. */
    private static final double HEADROOM = 3.5;

    private static final double BOTTOM = 1.0 / 64;

    /** Pieces take the place of smaller ones once a group has so many of them. */
    private static final double PIECES_PER_GROUP = 6;

    private final double total;
    private final RandomGenerator random;
    private Units base;
    private Pieces pieces;
    private int[] groups;

    private Ladder(Units nodes, RandomGenerator random) {
        this.random = random;
        total = total(nodes);
        base = nodes;
        groups = Buckets.identity(nodes.count());
        pieces = Pieces.of(groups, nodes.volumes());
    }

    public static double total(Units units) {
        double total = Double.MIN_NORMAL;
        for (double volume : units.volumes()) {
            total += volume;
        }
        return total;
    }

    /**
     * The resolution to start from. Moves of single nodes stall at the smallest dense groups, and about a resolution of
     * their number over its logarithm keeps such groups apart (Newman, 2016).
     */
    public static double top(Units nodes, RandomGenerator random) {
        int[] ids = Leiden.rough(LEAST_TOP, total(nodes), random).move(nodes, Buckets.identity(nodes.count()));
        double groups = 1 / Rung.scaleOf(nodes.volumes(), ids);
        return Math.max(LEAST_TOP, Integer.highestOneBit((int) (HEADROOM * groups / Math.log(2 + groups))));
    }

    /** The distinct rungs, finest first. */
    public static List<Rung> climb(Units nodes, double top, RandomGenerator random) {
        return new Ladder(nodes, random).climb(top);
    }

    private List<Rung> climb(double top) {
        List<Rung> rungs = new ArrayList<>();
        double since = top;
        double scale = 0;
        for (double resolution = top; resolution >= BOTTOM && scale <= LARGEST_SCALE; resolution /= ratio(resolution)) {
            if (step(resolution) || rungs.isEmpty()) {
                since = resolution;
            } else {
                rungs.removeLast();
            }
            // Groups that last for several steps are surest in the middle of that range.
            rungs.add(Rung.of(pieces, groups, Math.sqrt(since * resolution)));
            scale = rungs.getLast().scale();
        }
        return rungs;
    }

    private static double ratio(double resolution) {
        return resolution > FINE_STEPS ? 2 : Math.sqrt(2);
    }

    /** Improves the groups, and says whether they changed. The coarsest pieces that are small enough become the base. */
    private boolean step(double resolution) {
        int[] before = groups;
        Pieces old = pieces;
        int[] after = Leiden.rough(resolution, total, random).improve(base, before, (pieceOf, units, ids) -> {
            if (PIECES_PER_GROUP * Rung.scaleOf(units.volumes()) <= Rung.scaleOf(units.volumes(), ids)) {
                base = units;
                pieces = Pieces.of(Buckets.pick(pieceOf, old.ofNodes()), units.volumes());
            }
        });
        groups = Buckets.pick(after, Buckets.pick(old.ofNodes(), pieces.members()));
        return Buckets.count(before) != Buckets.count(after)
                || !Arrays.equals(after, Buckets.pick(Buckets.parents(before, after), before));
    }
}
