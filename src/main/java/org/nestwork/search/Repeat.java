package org.nestwork.search;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.nestwork.sources.Fold;
import org.nestwork.sources.Sample;
import org.nestwork.sparse.EdgeList;

/**
 * One search without a fold of the edges.
 *
 * @param rungs what it found, finest first
 * @param volumes of the nodes, without the fold
 * @param leftOut the fold's edges whose ends have others
 * @param spread the mean weight of an edge, weighted by itself
 */
public record Repeat(List<Rung> rungs, double[] volumes, EdgeList leftOut, double spread) {

    private static final int MOST = 3 * Fold.COUNT;

    /** A small graph gets more repeats, until all its searches have so many entries: they cost little, and each says less. */
    private static final long ENTRIES = 480_000;

    /** What was found in a sample, to be judged by its observed edges. */
    public static Repeat of(List<Rung> rungs, Sample sample) {
        return new Repeat(
                Rung.weighed(rungs, sample.volumes()),
                sample.volumes(),
                sample.leftOut(),
                sample.leftOut().spread());
    }

    public static List<Fold> folds(long entries, int fewest, RandomGenerator random) {
        long[] seeds = random.longs(MOST / Fold.COUNT).toArray();
        return IntStream.range(0, (int) Math.clamp(ENTRIES / (1 + entries) - 1, fewest, MOST))
                .mapToObj(index -> new Fold(seeds[index / Fold.COUNT], index % Fold.COUNT))
                .toList();
    }

    /** The rung whose groups are closest in size to those of some scale. */
    public Rung beside(double scale) {
        return Collections.min(rungs, Comparator.comparingDouble(rung -> Math.abs(Math.log(rung.scale() / scale))));
    }
}
