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
    private final int[] ranks;

    public Subgraphs(Adjacency graph, int[] ids, int groupCount) {
        this.graph = graph;
        this.ids = ids;
        members = Buckets.of(ids, groupCount);
        ranks = new int[ids.length];
        for (int[] group : members) {
            for (int rank = 0; rank < group.length; rank++) {
                ranks[group[rank]] = rank;
            }
        }
    }

    public static Subgraphs components(Adjacency graph) {
        DisjointSets sets = new DisjointSets(graph.nodeCount());
        int left = graph.nodeCount();
        for (int node = 0; node < graph.nodeCount() && left > 1; node++) {
            for (int entry = graph.offsets()[node]; entry < graph.offsets()[node + 1]; entry++) {
                left -= sets.union(node, graph.neighbors()[entry]) ? 1 : 0;
            }
        }
        int[] ids = sets.roots();
        return new Subgraphs(graph, ids, Buckets.compact(ids));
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
        int[] kept = new int[volume + 1];
        int size = 0;
        for (int rank = 0; rank < nodes.length; rank++) {
            for (int entry = graph.offsets()[nodes[rank]]; entry < graph.offsets()[nodes[rank] + 1]; entry++) {
                kept[size] = entry;
                size += ids[graph.neighbors()[entry]] == group ? 1 : 0;
            }
            offsets[rank + 1] = size;
        }
        int[] neighbors = new int[size];
        Arrays.setAll(neighbors, i -> ranks[graph.neighbors()[kept[i]]]);
        return new Adjacency(offsets, neighbors, graph.weightsAt(kept, size), graph.kindsAt(kept, size));
    }
}
