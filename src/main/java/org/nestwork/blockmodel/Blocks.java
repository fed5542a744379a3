package org.nestwork.blockmodel;

import java.util.Arrays;
import java.util.function.ObjIntConsumer;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.nestwork.collect.Buckets;
import org.nestwork.collect.Tally;
import org.nestwork.parallel.Workers;
import org.nestwork.sparse.Adjacency;
import org.nestwork.sparse.Kinds;

/**
 * The edges between groups, as sparse rows with ascending columns. An edge inside a group counts twice, so that a row
 * adds up to the group's volume. Without weights, every edge weighs 1.
 *
 * @param kinds null unless edges have directions or signs, which the other fields ignore
 */
public record Blocks(
        int[] sizes,
        double[] volumes,
        int[][] linked,
        int[][] counts,
        double[][] weights,
        @Nullable Layered kinds) {
    static final int TASKS = 8;

    /** Groups may be empty. */
    public static Blocks of(Adjacency graph, int[] ids, int groupCount, Workers workers) {
        int length = taskLength(graph, groupCount);
        Kinds kinds = graph.kinds();
        if (kinds != null) {
            return Layered.of(graph, kinds, Buckets.of(ids, groupCount), ids, workers, length)
                    .joined();
        }
        Blocks blocks = empty(groupCount);
        if (DenseCounts.suit(graph, groupCount)) {
            DenseCounts.fill(blocks, graph, ids, workers);
            return blocks;
        }
        int[][] members = Buckets.of(ids, groupCount);
        Arrays.setAll(blocks.sizes, group -> members[group].length);
        workers.forRanges(
                groupCount,
                length,
                (from, to) -> blocks.fill(from, to, members, (row, node) -> graph.addEdgesTo(row, node, ids)));
        return blocks;
    }

    /** How many of some items one task takes in a pass over a graph. A small graph is not worth sharing. */
    static int taskLength(Adjacency graph, int items) {
        return graph.entryCount() < 100_000 ? items : Math.ceilDiv(items, TASKS);
    }

    /** The blocks after groups with equal parents, numbered from 0, are joined. */
    public Blocks merge(int[] parents, int parentCount) {
        if (kinds != null) {
            return kinds.merge(parents, parentCount).joined();
        }
        Blocks merged = empty(parentCount);
        for (int group = 0; group < parents.length; group++) {
            merged.sizes[parents[group]] += sizes[group];
        }
        merged.fill(0, parentCount, Buckets.of(parents, parentCount), (row, group) -> {
            for (int i = 0; i < linked[group].length; i++) {
                row.add(parents[linked[group][i]], counts[group][i], weights[group][i]);
            }
        });
        return merged;
    }

    /** The weights as they might be without a random share of the edges, scaled back to their size. */
    public Blocks shaken(double droppedShare, double weightSpread, RandomGenerator random) {
        if (kinds != null) {
            return new Layered(kinds.copies().shaken(droppedShare, weightSpread, random), kinds.mirrors()).joined();
        }
        double[][] noisy = new double[groupCount()][];
        for (int a = 0; a < noisy.length; a++) {
            noisy[a] = new double[linked[a].length];
            for (int i = 0; i < noisy[a].length; i++) {
                int b = linked[a][i];
                double deviation = Math.sqrt(droppedShare / (1 - droppedShare) * weightSpread / counts[a][i]);
                noisy[a][i] =
                        b < a ? noisy[b][position(b, a)] : weights[a][i] * Math.exp(deviation * random.nextGaussian());
            }
        }
        return new Blocks(sizes, volumes, linked, counts, noisy, null);
    }

    /** Newman's, by the weights. */
    public double modularity() {
        double inside = 0;
        double squares = 0;
        double total = 0;
        for (int group = 0; group < groupCount(); group++) {
            double volume = Arrays.stream(weights[group]).sum();
            inside += weight(group, group);
            squares += volume * volume;
            total += volume;
        }
        return total == 0 ? 0 : (inside - squares / total) / total;
    }

    /** A plain graph has one kind of edge. */
    public Layered layered() {
        return kinds == null ? new Layered(this, new int[1]) : kinds;
    }

    static Blocks empty(int count) {
        return new Blocks(
                new int[count], new double[count], new int[count][], new int[count][], new double[count][], null);
    }

    private void fill(int from, int to, int[][] members, ObjIntConsumer<Tally> edges) {
        Tally row = new Tally(groupCount());
        for (int group = from; group < to; group++) {
            for (int member : members[group]) {
                edges.accept(row, member);
            }
            take(group, row);
        }
    }

    /** Sets a group's row, and clears the tally. */
    void take(int group, Tally row) {
        int[] others = row.sortedGroups();
        linked[group] = others;
        counts[group] = new int[others.length];
        weights[group] = new double[others.length];
        for (int i = 0; i < others.length; i++) {
            counts[group][i] = row.count(others[i]);
            weights[group][i] = row.weight(others[i]);
            volumes[group] += counts[group][i];
        }
        row.clear();
    }

    public int groupCount() {
        return sizes.length;
    }

    /** Where a column stands in a row, or a negative number. */
    public int position(int row, int column) {
        return Arrays.binarySearch(linked[row], column);
    }

    public int count(int row, int column) {
        int position = position(row, column);
        return position < 0 ? 0 : counts[row][position];
    }

    public double weight(int row, int column) {
        int position = position(row, column);
        return position < 0 ? 0 : weights[row][position];
    }
}
