package org.nestwork.graph;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nestwork.collect.Buckets;
import org.nestwork.collect.DisjointSets;
import org.nestwork.graph.internal.Dendrogram;
import org.nestwork.groups.MergeTree;

/** The nested partitions of a hierarchy for each group count, from its smallest parts through its levels to one group. */
final class Cuts {
    private final List<Partition> levels;
    private final MergeTree aboveFirst;
    private final Partition parts;
    private final MergeTree aboveParts;

    /** The finer merges lead from the parts to the first level, and the others on from there. Both are checked. */
    Cuts(Partition parts, int[] finerMerges, List<Partition> levels, int[] merges) {
        Partition first = levels.getFirst();
        this.levels = levels;
        this.parts = parts;
        aboveFirst = MergeTree.ofPairs(merges);
        if (!fits(merges, first.groupCount(), Math.min(1, first.groupCount()))
                || (first.groupCount() > 0 && first.merge(aboveFirst.cut(1)).groupCount() != 1)
                || !levels.stream().skip(1).allMatch(level -> passes(first, aboveFirst, level))) {
            throw new IllegalArgumentException(
                    "The merges do not lead from the finest level through the others to one group");
        }
        if (!parts.isNestedIn(first)) {
            throw new IllegalArgumentException("The parts of the finer cuts are not nested in the finest level");
        }
        // The merges above the first level name each of its groups by one of its parts.
        int[] asParts = Buckets.pick(Buckets.parents(first.toArray(), parts.toArray()), merges);
        aboveParts = MergeTree.ofPairs(IntStream.concat(Arrays.stream(finerMerges), Arrays.stream(asParts))
                .toArray());
        if (!fits(finerMerges, parts.groupCount(), first.groupCount())
                || (finerMerges.length > 0 && !passes(parts, aboveParts, first))) {
            throw new IllegalArgumentException("The merges of the finer cuts do not lead to the finest level");
        }
    }

    /** The library's own cuts, which pass through the levels by construction. */
    Cuts(Dendrogram dendrogram, List<Partition> levels) {
        this.levels = levels;
        Partition first = levels.getFirst();
        int count = first.groupCount();
        int[] merges = dendrogram
                .tree()
                .pairsFrom(count, Buckets.parents(dendrogram.parts().toArray(), first.toArray()));
        aboveFirst = MergeTree.ofPairs(merges);
        boolean isFiner = dendrogram.parts().groupCount() > count;
        parts = isFiner ? dendrogram.parts() : first;
        aboveParts = isFiner ? dendrogram.tree() : aboveFirst;
    }

    Dendrogram dendrogram() {
        return new Dendrogram(parts, aboveParts);
    }

    private static boolean fits(int[] pairs, int from, int to) {
        return pairs.length == 2 * (from - to) && Arrays.stream(pairs).allMatch(group -> group >= 0 && group < from);
    }

    private static boolean passes(Partition leaves, MergeTree tree, Partition level) {
        return leaves.merge(tree.cut(level.groupCount())).equals(level);
    }

    int max() {
        return parts.groupCount();
    }

    Partition at(int groupCount) {
        if (groupCount < 1 || groupCount > max()) {
            throw new IllegalArgumentException(
                    "A cut has 1 to " + max() + " groups in this hierarchy, not " + groupCount);
        }
        // A level keeps its own numbering, which a replay need not give to groups of equal size.
        for (Partition level : levels) {
            if (level.groupCount() == groupCount) {
                return level;
            }
        }
        Partition first = levels.getFirst();
        return groupCount < first.groupCount()
                ? first.merge(aboveFirst.cut(groupCount))
                : parts.merge(aboveParts.cut(groupCount));
    }

    /** The largest clusters of the tree that fit a size, below the cut into so many groups. Parts may still exceed it. */
    Partition largestClusters(int maxSize, int groupCount) {
        int[] sizes = parts.sizes().clone();
        DisjointSets clusters = new DisjointSets(max());
        aboveParts.replay((step, first, second) -> {
            int size = sizes[first] + sizes[second];
            sizes[Math.min(first, second)] = size;
            if (size <= maxSize && step < max() - groupCount) {
                clusters.union(first, second);
            }
        });
        return parts.merge(clusters.roots());
    }

    int[] merges() {
        return aboveFirst.pairs();
    }

    int[] finerMerges() {
        return Arrays.copyOf(aboveParts.pairs(), 2 * (max() - levels.getFirst().groupCount()));
    }
}
