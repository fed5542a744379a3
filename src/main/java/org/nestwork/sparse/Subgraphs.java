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
    private static final int FIRST_EDGES = 2;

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
        int[] ids = connectedParts(graph, new int[graph.nodeCount()]);
        Buckets.compact(ids);
        return ids;
    }

    /**
     * Names each node after the first one that it can reach without leaving its group. A few edges of each node join most of
     * a group, and only the nodes outside that part need all of theirs (Sutton, Ben-Nun and Barak, 2018).
     */
    public static int[] connectedParts(Adjacency graph, int[] ids) {
        DisjointSets parts = new DisjointSets(ids.length);
        for (int node = 0; node < ids.length; node++) {
            join(graph, ids, node, FIRST_EDGES, parts);
        }
        int[] roots = parts.roots();
        int[] sizes = Buckets.sizes(roots, roots.length);
        int[] largest = Buckets.parents(ids, roots);
        for (int node = 0; node < ids.length; node++) {
            if (sizes[node] > sizes[largest[ids[node]]]) {
                largest[ids[node]] = node;
            }
        }
        for (int node = 0; node < ids.length; node++) {
            if (roots[node] != largest[ids[node]]) {
                join(graph, ids, node, Integer.MAX_VALUE, parts);
            }
        }
        return parts.roots();
    }

    private static void join(Adjacency graph, int[] ids, int node, int most, DisjointSets parts) {
        int left = most;
        for (int entry = graph.offsets()[node]; entry < graph.offsets()[node + 1] && left > 0; entry++) {
            if (ids[graph.neighbors()[entry]] == ids[node]) {
                parts.union(node, graph.neighbors()[entry]);
                left--;
            }
        }
    }

    /** The subgraph of nearly all the nodes, which are given in ascending order. */
    public static Adjacency ofMost(Adjacency graph, int[] nodes, Workers workers) {
        if (nodes.length == graph.nodeCount()) {
            return graph;
        }
        int[] ranks = new int[graph.nodeCount()];
        Arrays.fill(ranks, -1);
        int[] offsets = new int[nodes.length + 1];
        for (int rank = 0; rank < nodes.length; rank++) {
            ranks[nodes[rank]] = rank;
            offsets[rank + 1] = graph.degree(nodes[rank]);
        }
        for (int node = 0; node < ranks.length; node++) {
            for (int entry = graph.offsets()[node]; ranks[node] < 0 && entry < graph.offsets()[node + 1]; entry++) {
                offsets[ranks[graph.neighbors()[entry]] + 1]--;
            }
        }
        offsets[0] = 0;
        for (int rank = 0; rank < nodes.length; rank++) {
            offsets[rank + 1] += offsets[rank];
        }
        int[] neighbors = new int[offsets[nodes.length]];
        int[] entries = new int[graph.weights() == null && graph.kinds() == null ? 0 : neighbors.length];
        new Adjacency(offsets, neighbors, null).forRows(workers, (from, to) -> {
            for (int rank = from; rank < to; rank++) {
                for (int entry = graph.offsets()[nodes[rank]], next = offsets[rank];
                        next < offsets[rank + 1];
                        entry++) {
                    int other = ranks[graph.neighbors()[entry]];
                    neighbors[next] = other;
                    if (entries.length > 0) {
                        entries[next] = entry;
                    }
                    next += ~other >>> 31;
                }
            }
        });
        return new Adjacency(
                offsets,
                neighbors,
                graph.weightsAt(entries, neighbors.length),
                graph.kindsAt(entries, neighbors.length),
                graph.isMixed());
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
