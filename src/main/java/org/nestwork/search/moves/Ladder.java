package org.nestwork.search.moves;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.nestwork.collect.Buckets;
import org.nestwork.search.Pieces;
import org.nestwork.search.Rung;

/**
 * Groups at ever lower resolutions, each found from those before. As the groups grow, ever larger pieces move in place of
 * single nodes, so that most rungs take little time. Pieces change groups on the way, so the rungs are not nested.
 */
public final class Ladder {
    /** Real networks seldom have their clearest groups above this resolution, unless {@link #top} sees that. */
    public static final double LEAST_TOP = 16;

    /** Below this resolution the steps are short. */
    private static final double FINE_STEPS = 4;

    /** The top is rounded down to a power of 2, and must still lie above the estimate. */
    private static final double HEADROOM = 3.5;

    static final double BOTTOM = 1.0 / 64;

    /** Larger pieces take the place of smaller ones once a group has so many. */
    private static final double MOST_PIECES_PER_GROUP = 16;

    /** A full round of Leiden takes three times the passes, so it waits until the pieces have few links left. */
    private static final int FEW_ENTRIES = 50_000;

    /** In a large graph, this share of its entries counts as few too. */
    private static final double FEW_ENTRIES_SHARE = 0.05;

    private static final int FIRST_SWEEPS = 3;

    private final double thoroughEntries;
    private final double total;
    private final double top;
    private final RandomGenerator random;
    private Units base;
    private Pieces pieces;
    private int[] groups;

    /** Makes the first moves, which tell the {@link #top}. */
    public Ladder(Units nodes, RandomGenerator random) {
        this(nodes, total(nodes), LEAST_TOP, random);
    }

    /** For a part of a graph with the given volume, or for units that are already the pieces of some resolution. */
    public Ladder(Units nodes, double total, double firstResolution, RandomGenerator random) {
        this.random = random;
        this.total = total;
        base = nodes;
        thoroughEntries = FEW_ENTRIES + FEW_ENTRIES_SHARE * nodes.entryCount();
        int[] alone = Buckets.identity(nodes.count());
        pieces = Pieces.of(alone, nodes.volumes());
        groups = Leiden.rough(firstResolution, total, random).move(nodes, alone, FIRST_SWEEPS);
        top = topFor(Rung.scaleOf(nodes.volumes(), groups));
    }

    /** The {@link #top} where the first moves have given groups of some scale. */
    public static double topFor(double scale) {
        double count = 1 / scale;
        return Math.max(LEAST_TOP, Integer.highestOneBit((int) (HEADROOM * count / Math.log(2 + count))));
    }

    public static double[] resolutions(double start) {
        return DoubleStream.iterate(
                        start,
                        resolution -> resolution == start || resolution >= BOTTOM,
                        resolution -> resolution / ratio(resolution))
                .toArray();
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
    public double top() {
        return top;
    }

    /** Of the units that move at present, which before the climb are the nodes. */
    double[] volumes() {
        return base.volumes();
    }

    /** The distinct rungs from some resolution down, finest first. A ladder is climbed once. */
    public List<Rung> climb(double start) {
        List<Rung> rungs = new ArrayList<>();
        double since = start;
        for (double resolution : resolutions(start)) {
            if (step(Leiden.rough(resolution, total, random)) || rungs.isEmpty()) {
                since = resolution;
            } else {
                rungs.removeLast();
            }
            // Groups that last for several steps are surest in the middle of that range.
            rungs.add(Rung.of(pieces, groups, Math.sqrt(since * resolution)));
            if (rungs.getLast().scale() >= 1) {
                break;
            }
        }
        return rungs;
    }

    /** In place of a climb, a rung for each of the {@link #resolutions}, whether or not it differs from the one before. */
    public List<Rung> steps(double start) {
        List<Rung> rungs = new ArrayList<>();
        for (double resolution : resolutions(start)) {
            step(Leiden.rough(resolution, total, random));
            rungs.add(Rung.of(pieces, groups, resolution));
        }
        return rungs;
    }

    /** Steps are long where rungs cost most, and short around 1, where the groups of most networks lie. */
    private static double ratio(double resolution) {
        return resolution > LEAST_TOP ? 4 : resolution > FINE_STEPS ? 2 : Math.sqrt(2);
    }

    /** Moves to the next resolution, and says whether the groups changed. */
    private boolean step(Leiden leiden) {
        int[] before = groups;
        groups = base.entryCount() <= thoroughEntries
                ? leiden.improve(base, groups)
                : leiden.move(base, leiden.merge(base, groups, 1), 1);
        boolean isChanged = !Buckets.areSame(before, groups);
        if (piecesPerGroup() >= MOST_PIECES_PER_GROUP) {
            coarsenBase(leiden);
        }
        return isChanged;
    }

    /** The number of pieces in a piece's group. */
    private double piecesPerGroup() {
        double squares = 0;
        for (int size : Buckets.sizes(groups, Buckets.count(groups))) {
            squares += (double) size * size;
        }
        return squares / groups.length;
    }

    private void coarsenBase(Leiden leiden) {
        int[] larger = leiden.pieces(base, groups);
        base = base.contracted(larger, Buckets.count(larger));
        pieces = Pieces.of(Buckets.pick(larger, pieces.ofNodes()), base.volumes());
        groups = leiden.move(base, Buckets.parents(larger, groups), 1);
    }
}
