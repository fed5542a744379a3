package org.nestwork.sparse;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.nestwork.collect.Buckets;
import org.nestwork.collect.DisjointSets;
import org.nestwork.parallel.Workers;

/** A graph cut into the subgraphs that its groups induce. */
public final class Subgraphs {
    private final Adjacency graph;
    private final int[] ids;
    private final int[][] members;

    /** Each node's position among all nodes by group, which tells both its group and its rank there. */
    private final int[] places;

    public Subgraphs(Adjacency graph, int[] ids, int groupCount) {
        this.graph = graph;
        this.ids = ids;
        members = Buckets.of(ids, groupCount);
        places = Buckets.inverse(Buckets.sorted(ids, groupCount));
    }

    /** Each node's component, from 0. */
    public static int[] componentIds(Adjacency graph) {
        DisjointSets sets = new DisjointSets(graph.nodeCount());
        int left = graph.nodeCount();
        for (int node = 0; node < graph.nodeCount() && left > 1; node++) {
            for (int entry = graph.offsets()[node]; entry < graph.offsets()[node + 1]; entry++) {
                left -= sets.union(node, graph.neighbors()[entry]) ? 1 : 0;
            }
        }
        int[] ids = sets.roots();
        Buckets.compact(ids);
        return ids;
    }

    public int count() {
        return members.length;
    }

    /** Each node's group. The array is shared. */
    public int[] ids() {
        return ids;
    }

    /** The nodes of a group, in the order that they have in its subgraph. */
    public int[] members(int group) {
        return members[group];
    }

    /** Runs a task for each group. The large ones go one by one, since their own loops can use all the threads. */
    public void forEach(Workers workers, IntConsumer task) {
        IntPredicate large = group -> members[group].length > graph.nodeCount() / 4;
        IntStream.range(0, count()).filter(large).forEach(task);
        int[] small = IntStream.range(0, count()).filter(large.negate()).toArray();
        workers.forEach(small.length, i -> task.accept(small[i]));
    }

    public Adjacency subgraph(int group) {
        int[] nodes = members[group];
        if (nodes.length == graph.nodeCount()) {
            return graph;
        }
        int volume = Arrays.stream(nodes).map(graph::degree).sum();
        int[] offsets = new int[nodes.length + 1];
        int[] ranks = new int[volume];
        int[] entries = new int[graph.weights() == null && graph.kinds() == null ? 0 : volume];
        int first = nodes.length == 0 ? 0 : places[nodes[0]];
        int size = 0;
        for (int rank = 0; rank < nodes.length; rank++) {
            int start = graph.offsets()[nodes[rank]];
            int degree = graph.degree(nodes[rank]);
            // In a loop of their own, the cache misses of a large graph overlap.
            for (int i = 0; i < degree; i++) {
                ranks[size + i] = places[graph.neighbors()[start + i]] - first;
            }
            for (int i = 0; i < degree; i++) {
                int other = ranks[offsets[rank] + i];
                ranks[size] = other;
                if (entries.length > 0) {
                    entries[size] = start + i;
                }
                // The sign bits say, without a branch, whether the rank is one of this group.
                size += (~other & (other - nodes.length)) >>> 31;
            }
            offsets[rank + 1] = size;
        }
        return new Adjacency(
                offsets,
                Arrays.copyOf(ranks, size),
                graph.weightsAt(entries, size),
                graph.kindsAt(entries, size),
                graph.isMixed());
    }
}
