package org.nestwork.search.spectral;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.nestwork.collect.Buckets;
import org.nestwork.parallel.Workers;

/** Undoes the splits that do not pay. Each pass joins disjoint pairs of groups, the most wasteful first. */
final class Merger {
    private static final int MAX_GROUPS_FOR_ALL_PAIRS = 64;
    private static final int NEARBY_PARTNERS = 3;

    private final Blocks blocks;
    private final SplitGain gain;
    private final int[] partners;
    private final double[] gains;

    private Merger(BlockFit fit, Workers workers) {
        blocks = fit.blocks();
        gain = new SplitGain(fit);
        partners = new int[fit.groupCount()];
        gains = new double[partners.length];
        workers.forRanges(
                partners.length, 64, (from, to) -> IntStream.range(from, to).forEach(this::findPartner));
    }

    /** Returns each group's new id. */
    static int[] undoSplits(BlockFit start, Workers workers) {
        int[] ids = IntStream.range(0, start.groupCount()).toArray();
        BlockFit fit = start;
        while (true) {
            int[] parents = new Merger(fit, workers).pairs();
            int count = Buckets.compact(parents);
            if (count == fit.groupCount()) {
                return ids;
            }
            ids = Buckets.pick(parents, ids);
            fit = fit.merge(parents, count, workers);
        }
    }

    private void findPartner(int group) {
        for (int other : candidates(group)) {
            double saved = other == group ? 0 : gain.between(group, other);
            if (saved < gains[group]) {
                gains[group] = saved;
                partners[group] = other;
            }
        }
    }

    private int[] candidates(int group) {
        if (partners.length <= MAX_GROUPS_FOR_ALL_PAIRS) {
            return IntStream.range(0, partners.length).toArray();
        }
        int[] best = new int[NEARBY_PARTNERS];
        double[] densities = new double[NEARBY_PARTNERS];
        Arrays.fill(best, group);
        for (int i = 0; i < blocks.linked()[group].length; i++) {
            int other = blocks.linked()[group][i];
            int weakest = 0;
            for (int slot = 1; slot < best.length; slot++) {
                weakest = densities[slot] < densities[weakest] ? slot : weakest;
            }
            double density = blocks.weights()[group][i] / blocks.volumes()[other];
            if (other != group && density > densities[weakest]) {
                densities[weakest] = density;
                best[weakest] = other;
            }
        }
        return best;
    }

    private int[] pairs() {
        int[] parents = IntStream.range(0, partners.length).toArray();
        boolean[] taken = new boolean[parents.length];
        IntStream.range(0, parents.length)
                .filter(group -> gains[group] < 0)
                .boxed()
                .sorted(Comparator.comparingDouble(group -> gains[group]))
                .forEachOrdered(group -> {
                    if (!taken[group] && !taken[partners[group]]) {
                        taken[group] = true;
                        taken[partners[group]] = true;
                        parents[group] = partners[group];
                    }
                });
        return parents;
    }
}
