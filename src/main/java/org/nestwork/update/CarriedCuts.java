package org.nestwork.update;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.nestwork.collect.Buckets;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.Partition;
import org.nestwork.graph.internal.Dendrogram;
import org.nestwork.graph.internal.Internals;
import org.nestwork.groups.MergeTree;

/**
 * The cuts of the last full detection, carried over to today's nodes when they are asked for. A series of quick updates shares
 * one origin, and so holds on to none of the results between.
 *
 * @param anchors for each node, the origin's node whose groups it has
 */
record CarriedCuts(Supplier<Dendrogram> origin, int[] anchors, List<Partition> levels) implements Supplier<Dendrogram> {
    static CarriedCuts of(Hierarchy previous, int[] anchors, List<Partition> levels) {
        Supplier<Dendrogram> cuts = Internals.get().cuts(previous);
        return cuts instanceof CarriedCuts earlier
                ? new CarriedCuts(earlier.origin, Buckets.pick(earlier.anchors, anchors), levels)
                : new CarriedCuts(cuts, anchors, levels);
    }

    /** The earlier merges in today's numbers, without those that join a cluster whose nodes have all gone. */
    @Override
    public Dendrogram get() {
        Dendrogram earlier = origin.get();
        Partition parts = Partition.of(Buckets.intersect(
                Buckets.pick(earlier.parts().toArray(), anchors),
                levels.getFirst().toArray()));
        int[] numbers = new int[earlier.parts().groupCount()];
        Arrays.fill(numbers, -1);
        for (int node = 0; node < anchors.length; node++) {
            int part = earlier.parts().groupOf(anchors[node]);
            numbers[part] = numbers[part] < 0 ? parts.groupOf(node) : Math.min(numbers[part], parts.groupOf(node));
        }
        IntStream.Builder kept = IntStream.builder();
        earlier.tree().replay((unused, first, second) -> {
            if (numbers[first] >= 0 && numbers[second] >= 0) {
                kept.add(numbers[first]).add(numbers[second]);
            }
            numbers[Math.min(first, second)] = numbers[first] >= 0 ? numbers[first] : numbers[second];
        });
        List<int[]> parents = levels.stream()
                .map(level -> Buckets.parents(parts.toArray(), level.toArray()))
                .toList();
        return new Dendrogram(parts, MergeTree.through(parents, kept.build().toArray()));
    }
}
