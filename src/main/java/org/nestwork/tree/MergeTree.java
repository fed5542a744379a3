package org.nestwork.tree;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nestwork.collect.Buckets;
import org.nestwork.collect.DisjointSets;
import org.nestwork.parallel.Workers;
import org.nestwork.quotient.Links;

/** The merges that lead from some groups, the leaves, to one cluster. Every cut and replay goes through this class. */
public final class MergeTree {
    private final List<Merge> merges;

    /** Sees one merge. A cluster is named by its smallest leaf, and the smaller of the two names lives on. */
    public interface Visitor {
        void join(int step, int first, int second);
    }

    private MergeTree(List<Merge> merges) {
        this.merges = List.copyOf(merges);
    }

    /** The tree that joins the most densely linked clusters first. */
    public static MergeTree of(Links links, Workers workers) {
        return new MergeTree(
                Agglomeration.within(links, new int[links.groupCount()], Agglomeration.Linkage.DENSITY, workers));
    }

    /** The tree in which merge i joins the clusters around the leaves at 2i and 2i + 1. It has no strengths. */
    public static MergeTree ofPairs(int[] pairs) {
        return new MergeTree(IntStream.range(0, pairs.length / 2)
                .mapToObj(step -> new Merge(pairs[2 * step], pairs[2 * step + 1], 0, 0))
                .toList());
    }

    public int leafCount() {
        return merges.size() + 1;
    }

    public List<Merge> merges() {
        return merges;
    }

    /** The inverse of {@link #ofPairs}. */
    public int[] pairs() {
        return merges.stream()
                .flatMapToInt(merge -> IntStream.of(merge.first(), merge.second()))
                .toArray();
    }

    /** Each leaf's cluster when so many are left. */
    public int[] cut(int clusterCount) {
        return replay(leafCount() - clusterCount, (_, _, _) -> {}).roots();
    }

    /** The first merges, as {@link #pairs}: those that leave so many clusters. */
    public int[] pairsUpTo(int clusterCount) {
        return Arrays.copyOf(pairs(), 2 * (leafCount() - clusterCount));
    }

    /** The other merges, as {@link #pairs} of the clusters' numbers. */
    public int[] pairsFrom(int clusterCount, int[] numberOfLeafsCluster) {
        int[] pairs = pairs();
        return Buckets.pick(
                numberOfLeafsCluster, Arrays.copyOfRange(pairs, 2 * (leafCount() - clusterCount), pairs.length));
    }

    public void replay(Visitor visitor) {
        replay(merges.size(), visitor);
    }

    private DisjointSets replay(int steps, Visitor visitor) {
        DisjointSets clusters = new DisjointSets(leafCount());
        for (int step = 0; step < steps; step++) {
            Merge merge = merges.get(step);
            visitor.join(step, clusters.find(merge.first()), clusters.find(merge.second()));
            clusters.union(merge.first(), merge.second());
        }
        return clusters;
    }
}
