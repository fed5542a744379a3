package org.nestwork.groups;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nestwork.collect.Buckets;
import org.nestwork.collect.DisjointSets;
import org.nestwork.parallel.Workers;

/** The merges that lead from some groups, the leaves, to one cluster. Every cut and replay goes through this class. */
public final class MergeTree {
    private final int[] pairs;
    private final List<Merge> merges;

    /** Sees one merge. A cluster is named by its smallest leaf, and the smaller of the two names lives on. */
    public interface Visitor {
        void join(int step, int first, int second);
    }

    private MergeTree(int[] pairs, List<Merge> merges) {
        this.pairs = pairs;
        this.merges = merges;
    }

    /** The tree that joins the most densely linked clusters first. */
    public static MergeTree of(Links links, Workers workers) {
        List<Merge> merges =
                Agglomeration.within(links, new int[links.groupCount()], Agglomeration.Linkage.DENSITY, workers);
        return new MergeTree(
                merges.stream()
                        .flatMapToInt(merge -> IntStream.of(merge.first(), merge.second()))
                        .toArray(),
                merges);
    }

    /** The tree in which merge i joins the clusters around the leaves at 2i and 2i + 1. It takes the array over. */
    public static MergeTree ofPairs(int[] pairs) {
        return new MergeTree(pairs, List.of());
    }

    /**
     * A tree that passes through some levels, and otherwise follows some merges. These may cross the levels, or be too few.
     *
     * @param levels nested, finest first, each as a parent for every leaf
     */
    public static MergeTree through(List<int[]> levels, int[] wanted) {
        int leaves = levels.getFirst().length;
        DisjointSets clusters = new DisjointSets(leaves);
        IntStream.Builder pairs = IntStream.builder();
        for (int[] parents :
                Stream.concat(levels.stream(), Stream.of(new int[leaves])).toList()) {
            int[] siblings = Buckets.parents(parents, Buckets.identity(leaves));
            for (int i = 0; i < wanted.length; i += 2) {
                if (parents[wanted[i]] == parents[wanted[i + 1]] && clusters.union(wanted[i], wanted[i + 1])) {
                    pairs.add(wanted[i]).add(wanted[i + 1]);
                }
            }
            for (int leaf = 0; leaf < leaves; leaf++) {
                if (clusters.union(leaf, siblings[parents[leaf]])) {
                    pairs.add(leaf).add(siblings[parents[leaf]]);
                }
            }
        }
        return ofPairs(pairs.build().toArray());
    }

    public int leafCount() {
        return pairs.length / 2 + 1;
    }

    /** The merges with their strengths. A tree that was made from pairs has none. */
    public List<Merge> merges() {
        return merges;
    }

    /** The inverse of {@link #ofPairs}. */
    public int[] pairs() {
        return pairs.clone();
    }

    /** Each leaf's cluster when so many are left. */
    public int[] cut(int clusterCount) {
        return replay(leafCount() - clusterCount, (unused, unused2, unused3) -> {})
                .roots();
    }

    /** The first merges, as {@link #pairs}: those that leave so many clusters. */
    public int[] pairsUpTo(int clusterCount) {
        return Arrays.copyOf(pairs, 2 * (leafCount() - clusterCount));
    }

    /** The other merges, as {@link #pairs} of the clusters' numbers. */
    public int[] pairsFrom(int clusterCount, int[] numberOfLeafsCluster) {
        return Buckets.pick(
                numberOfLeafsCluster, Arrays.copyOfRange(pairs, 2 * (leafCount() - clusterCount), pairs.length));
    }

    public void replay(Visitor visitor) {
        replay(leafCount() - 1, visitor);
    }

    private DisjointSets replay(int steps, Visitor visitor) {
        DisjointSets clusters = new DisjointSets(leafCount());
        for (int step = 0; step < steps; step++) {
            int first = clusters.find(pairs[2 * step]);
            int second = clusters.find(pairs[2 * step + 1]);
            visitor.join(step, first, second);
            clusters.union(first, second);
        }
        return clusters;
    }
}
