package org.nestwork.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.Partition;
import org.nestwork.groups.MergeTree;

/**
 * An order of the nodes in which every group of every level is one run, and groups that merge early are adjacent. A
 * finest group has its side 0 before its side 1.
 */
final class Tree {
    /** A group's run in the order. */
    record Span(int group, int start, int size) {}

    private final int[] nodes;

    private final List<List<Span>> levels;

    Tree(Graph graph, Hierarchy hierarchy) {
        Partition finest = hierarchy.levels().getFirst().partition();

        int[] ranks = ranks(finest, hierarchy.merges());
        nodes = IntStream.range(0, graph.nodeCount())
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(node -> ranks[finest.groupOf(node)])
                        .thenComparingInt(hierarchy::side)
                        .thenComparingInt(node -> -graph.degree(node)))
                .mapToInt(Integer::intValue)
                .toArray();
        levels = hierarchy.levels().stream()
                .map(level -> spansOf(level.partition()))
                .toList();
    }

    /** Keeps each cluster as a chain of finest groups. A merge puts the smaller chain after the larger. */
    private static int[] ranks(Partition finest, int[] merges) {
        int count = finest.groupCount();
        int[] first = IntStream.range(0, count).toArray();
        int[] last = first.clone();
        int[] next = new int[count];
        int[] sizes = IntStream.range(0, count).map(finest::groupSize).toArray();
        MergeTree.ofPairs(merges).replay((unused, one, other) -> {
            int larger = sizes[one] >= sizes[other] ? one : other;
            int smaller = one + other - larger;
            int root = Math.min(one, other);
            next[last[larger]] = first[smaller];
            first[root] = first[larger];
            last[root] = last[smaller];
            sizes[root] = sizes[one] + sizes[other];
        });
        int[] ranks = new int[count];
        int group = count == 0 ? 0 : first[0];
        for (int rank = 0; rank < count; rank++) {
            ranks[group] = rank;
            group = next[group];
        }
        return ranks;
    }

    /** The groups of a level or of a coarser cut, from left to right. */
    List<Span> spansOf(Partition partition) {
        Span[] spans = new Span[partition.groupCount()];
        int start = 0;
        for (int index = 0; index < spans.length; index++) {
            int group = partition.groupOf(nodes[start]);
            spans[index] = new Span(group, start, partition.groupSize(group));
            start += spans[index].size();
        }
        return Arrays.asList(spans);
    }

    int nodeCount() {
        return nodes.length;
    }

    int nodeAt(int position) {
        return nodes[position];
    }

    int levelCount() {
        return levels.size();
    }

    /** A level's groups from left to right. Level 0 is the finest. */
    List<Span> spans(int level) {
        return levels.get(level);
    }
}
