package org.nestwork.search.spectral;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.nestwork.collect.Buckets;
import org.nestwork.collect.Tally;
import org.nestwork.groups.Links;
import org.nestwork.parallel.Workers;
import org.nestwork.sparse.Adjacency;
import org.nestwork.sparse.Kinds;

/**
 * What a block model knows of some groups: their sizes, and the number and the weight of the edges between them. The two
 * matrices have their entries in the same places.
 *
 * @param weighed the same object as the edges in a graph without weights
 * @param kinds null unless edges have directions or signs, which the other fields ignore
 */
public record Blocks(
        int[] sizes, Links edges, Links weighed, @Nullable Layered kinds) {
    static final int TASKS = 8;

    /** Groups may be empty. */
    public static Blocks of(Adjacency graph, int[] ids, int groupCount, Workers workers) {
        Kinds kinds = graph.kinds();
        int[] mirrors = kinds == null ? new int[1] : kinds.mirrors();
        Links edges = Links.unset(groupCount * mirrors.length, false);
        Blocks copies = new Blocks(
                new int[edges.groupCount()],
                edges,
                graph.weights() == null ? edges : Links.unset(edges.groupCount(), false),
                null);
        if (kinds == null && DenseCounts.suit(graph, groupCount)) {
            DenseCounts.fill(copies, graph, ids, workers);
        } else {
            copies.fill(graph, ids, mirrors, workers);
        }
        return kinds == null ? copies : new Layered(copies, mirrors).joined();
    }

    /** Sets the row of each group's copy for each kind of edge. */
    private void fill(Adjacency graph, int[] ids, int[] mirrors, Workers workers) {
        int[][] members = Buckets.of(ids, groupCount() / mirrors.length);
        Links.forGroups(members, graph::degree, workers, (from, to) -> {
            Tally row = new Tally(groupCount());
            for (int group = from; group < to; group++) {
                for (int node : members[group]) {
                    graph.addEdgesTo(row, node, ids, mirrors);
                }
                int[] ends = row.sortedGroups();
                for (int kind = 0; kind < mirrors.length; kind++) {
                    int facing = mirrors[kind];
                    sizes[group * mirrors.length + kind] = members[group].length;
                    setRow(
                            group * mirrors.length + kind,
                            mirrors.length == 1
                                    ? ends
                                    : Arrays.stream(ends)
                                            .filter(far -> far % mirrors.length == facing)
                                            .toArray(),
                            row);
                }
                row.clear();
            }
        });
    }

    /** How many of some items one task takes in a pass over a graph. A small graph is not worth sharing. */
    static int taskLength(Adjacency graph, int items) {
        return graph.entryCount() < 100_000 ? items : Math.ceilDiv(items, TASKS);
    }

    @SuppressWarnings("ReferenceEquality") // One object is how a graph without weights is marked.
    private boolean isWeighted() {
        return weighed != edges;
    }

    void setRow(int group, int[] others, Tally row) {
        edges.setRow(group, others, row::count);
        if (isWeighted()) {
            weighed.setRow(group, others, row::weight);
        }
    }

    /** The blocks after groups with equal parents, numbered from 0, are joined. */
    public Blocks merge(int[] parents, int parentCount) {
        return merge(parents, parentCount, new Workers(1));
    }

    public Blocks merge(int[] parents, int parentCount, Workers workers) {
        if (kinds != null) {
            return kinds.merge(parents, parentCount).joined();
        }
        int[] merged = new int[parentCount];
        for (int group = 0; group < parents.length; group++) {
            merged[parents[group]] += sizes[group];
        }
        Links counts = edges.merged(parents, parentCount, workers);
        return new Blocks(merged, counts, isWeighted() ? weighed.merged(parents, parentCount, workers) : counts, null);
    }

    /** A plain graph has one kind of edge. */
    public Layered layered() {
        return kinds == null ? new Layered(this, new int[1]) : kinds;
    }

    public int groupCount() {
        return sizes.length;
    }

    /** The number of edge ends in each group. */
    public double[] volumes() {
        return edges.volumes();
    }

    public int[][] linked() {
        return edges.others();
    }

    public double[][] counts() {
        return edges.strengths();
    }

    public double[][] weights() {
        return weighed.strengths();
    }

    public double count(int row, int column) {
        return edges.get(row, column);
    }

    public double weight(int row, int column) {
        return weighed.get(row, column);
    }
}
