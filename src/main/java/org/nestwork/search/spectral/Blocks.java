package org.nestwork.search.spectral;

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
        int length = taskLength(graph, groupCount);
        Kinds kinds = graph.kinds();
        if (kinds != null) {
            return Layered.of(graph, kinds, Buckets.of(ids, groupCount), ids, workers, length)
                    .joined();
        }
        Blocks blocks = unset(groupCount, graph);
        if (DenseCounts.suit(graph, groupCount)) {
            DenseCounts.fill(blocks, graph, ids, workers);
            return blocks;
        }
        int[][] members = Buckets.of(ids, groupCount);
        workers.forRanges(groupCount, length, (from, to) -> {
            Tally row = new Tally(groupCount);
            for (int group = from; group < to; group++) {
                blocks.sizes[group] = members[group].length;
                for (int node : members[group]) {
                    graph.addEdgesTo(row, node, ids);
                }
                blocks.take(group, row);
            }
        });
        return blocks;
    }

    /** How many of some items one task takes in a pass over a graph. A small graph is not worth sharing. */
    static int taskLength(Adjacency graph, int items) {
        return graph.entryCount() < 100_000 ? items : Math.ceilDiv(items, TASKS);
    }

    static Blocks unset(int count, Adjacency graph) {
        Links edges = Links.unset(count, false);
        return new Blocks(new int[count], edges, graph.weights() == null ? edges : Links.unset(count, false), null);
    }

    @SuppressWarnings("ReferenceEquality") // One object is how a graph without weights is marked.
    private boolean isWeighted() {
        return weighed != edges;
    }

    /** Sets a group's row, and clears the tally. */
    void take(int group, Tally row) {
        int[] others = row.sortedGroups();
        edges.setRow(group, others, row::count);
        if (isWeighted()) {
            weighed.setRow(group, others, row::weight);
        }
        row.clear();
    }

    /** The blocks after groups with equal parents, numbered from 0, are joined. */
    public Blocks merge(int[] parents, int parentCount) {
        if (kinds != null) {
            return kinds.merge(parents, parentCount).joined();
        }
        int[] merged = new int[parentCount];
        for (int group = 0; group < parents.length; group++) {
            merged[parents[group]] += sizes[group];
        }
        Links counts = edges.merged(parents, parentCount);
        return new Blocks(merged, counts, isWeighted() ? weighed.merged(parents, parentCount) : counts, null);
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

    public int count(int row, int column) {
        return (int) edges.get(row, column);
    }

    public double weight(int row, int column) {
        return weighed.get(row, column);
    }
}
