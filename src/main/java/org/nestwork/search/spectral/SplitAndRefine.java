package org.nestwork.search.spectral;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.nestwork.collect.Buckets;
import org.nestwork.collect.DisjointSets;
import org.nestwork.collect.Tally;
import org.nestwork.eigen.Solvers;
import org.nestwork.parallel.Progress;
import org.nestwork.parallel.Workers;
import org.nestwork.sparse.Adjacency;
import org.nestwork.sparse.Sides;
import org.nestwork.sparse.Subgraphs;

/** Fits the block model: splits by eigenvectors, moves nodes, and joins again the groups that do not pay. */
public final class SplitAndRefine {
    /** A group with fewer edge ends than this is within reach of local moves, and too small to test the model on. */
    public static final double LARGE_VOLUME = 500;

    private static final int MAX_ROUNDS = 8;

    /** A group that keeps this share of its nodes, and gains no more, is not searched again. */
    private static final double UNCHANGED = 0.9;

    private final Adjacency graph;
    private final Solvers solvers;
    private final Workers workers;
    private final SplittableRandom random;
    private final Progress progress;
    private int[] ids;
    private int groupCount = 1;
    private double[] confidences;

    SplitAndRefine(Adjacency graph, Solvers solvers, SplittableRandom random, Progress progress) {
        this.graph = graph;
        this.solvers = solvers;
        this.random = random;
        this.progress = progress;
        workers = solvers.workers();
        ids = new int[graph.nodeCount()];
        confidences = new double[ids.length];
        Arrays.fill(confidences, 1);
    }

    /**
     * Refines, undoes what does not pay, and splits inside the groups, for as long as new groups appear.
     *
     * @param mayGiveUp as soon as the groups are too small for the block model, or it does not describe them
     * @return false after giving up
     */
    boolean run(int[] firstSplit, int[] components, boolean mayGiveUp) {
        int componentCount = Buckets.count(components);
        int[] before = new int[ids.length];
        int countBefore = 1;
        adopt(Buckets.intersect(firstSplit, components));
        boolean settled = true;
        for (int round = 1; groupCount > countBefore; round++) {
            int proposed = groupCount;
            Refinement refinement = begin();
            if (mayGiveUp && groupCount > componentCount && refinement.isMisfit()) {
                return false;
            }
            undoSplits(finish(refinement));
            if (mayGiveUp && groupCount > componentCount && !areLarge()) {
                return false;
            }
            settled = groupCount == proposed;
            boolean[] open = changedSince(before, countBefore);
            before = ids;
            countBefore = groupCount;
            if (round < MAX_ROUNDS && (mayGiveUp || isAffordable(refinement))) {
                split(open);
            }
        }
        if (!settled) {
            adopt(finish(begin()).likeliest());
        }
        // Components stay apart, even where they have too few edges to pay for their labels.
        adopt(Buckets.intersect(ids, components));
        joinSides();
        return true;
    }

    /** Refines groups that are nearly right for a few sweeps, and undoes the splits that do not pay. */
    void settle(int[] start) {
        adopt(start.clone());
        undoSplits(begin());
    }

    /** In a two-sided component, a group with one side only joins the group that it has most edges to. */
    private void joinSides() {
        int[][] members = Buckets.of(ids, groupCount);
        int[] hollow = IntStream.range(0, groupCount)
                .filter(group -> Arrays.stream(members[group])
                        .allMatch(
                                node -> Arrays.stream(graph.neighborsOf(node)).noneMatch(other -> ids[other] == group)))
                .toArray();
        if (hollow.length == 0) {
            return;
        }
        Blocks blocks = Blocks.of(graph, ids, groupCount, workers);
        byte[] sides = Sides.of(graph);
        DisjointSets themes = new DisjointSets(groupCount);
        for (int group : hollow) {
            if (sides[members[group][0]] != Sides.NONE) {
                Arrays.stream(blocks.linked()[group])
                        .boxed()
                        .max(Comparator.comparingDouble(
                                other -> blocks.weight(group, other) / Math.sqrt(blocks.volumes()[other])))
                        .ifPresent(other -> themes.union(group, other));
            }
        }
        adopt(Buckets.pick(themes.roots(), ids));
    }

    private void split(boolean[] open) {
        progress.begin("Eigenvectors", Splitter.EXPECTED_PASSES * graph.entryCount());
        Subgraphs subgraphs = new Subgraphs(graph, ids, groupCount);
        long[] seeds = random.longs(groupCount).toArray();
        int[] proposal = new int[ids.length];
        Blocks blocks = graph.kinds() == null ? null : Blocks.of(graph, ids, groupCount, workers);
        subgraphs.forEach(workers, group -> {
            int[] members = subgraphs.members(group);
            int[] parts = open[group]
                    ? Splitter.ofGroup(
                                    subgraphs.subgraph(group),
                                    solvers.forSubgraphs(),
                                    new SplittableRandom(seeds[group]))
                            .split()
                            .parts()
                    : new int[members.length];
            if (blocks != null && open[group] && Buckets.count(parts) == 1) {
                parts = Profiles.split(graph, ids, blocks, members, new SplittableRandom(seeds[group]));
            }
            // Name each part after one of its members, so that ids are unique without a shared counter.
            for (int i = 0; i < members.length; i++) {
                proposal[members[i]] = members[parts[i]];
            }
        });
        adopt(proposal);
    }

    /** A search that cannot hand over to local moves stops where its sweeps get slow. */
    private boolean isAffordable(Refinement refinement) {
        return groupCount <= 2 * Splitter.MAX_VECTORS || TableScorer.suits(refinement.bestDraw());
    }

    private boolean areLarge() {
        return graph.entryCount() >= LARGE_VOLUME * groupCount && ids.length >= (long) groupCount * groupCount;
    }

    private Refinement begin() {
        return new Refinement(graph, ids, groupCount, random, solvers, progress);
    }

    private Refinement finish(Refinement refinement) {
        confidences = refinement.finish(progress).confidences();
        return refinement;
    }

    private void undoSplits(Refinement refinement) {
        progress.report("Merging", 0);
        adopt(Buckets.pick(Merger.undoSplits(refinement.bestDraw(), workers), refinement.likeliest()));
    }

    private void adopt(int[] groups) {
        ids = groups;
        groupCount = Buckets.compact(ids);
    }

    private boolean[] changedSince(int[] before, int countBefore) {
        int[][] old = Buckets.of(before, countBefore);
        int[][] members = Buckets.of(ids, groupCount);
        boolean[] changed = new boolean[groupCount];
        Tally origins = new Tally(countBefore);
        for (int group = 0; group < groupCount; group++) {
            for (int node : members[group]) {
                origins.add(before[node], 1, 1);
            }
            changed[group] = true;
            for (int i = 0; i < origins.size(); i++) {
                int origin = origins.group(i);
                changed[group] &=
                        origins.count(origin) < UNCHANGED * Math.max(old[origin].length, members[group].length);
            }
            origins.clear();
        }
        return changed;
    }

    int[] ids() {
        return ids;
    }

    int groupCount() {
        return groupCount;
    }

    double[] confidences() {
        return confidences;
    }
}
