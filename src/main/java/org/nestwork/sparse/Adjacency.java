package org.nestwork.sparse;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nestwork.collect.Tally;
import org.nestwork.parallel.Workers;

/**
 * A symmetric matrix in compressed rows. The arrays are shared and never written.
 *
 * @param weights null for an unweighted graph, whose product then reads half as much; otherwise scores with mean 1
 * @param isMixed whether the weights are those of several sources, and so need no more weighing
 * @param kinds null unless edges have directions or signs, which the other fields ignore
 */
public record Adjacency(
        int[] offsets,
        int[] neighbors,
        float @Nullable [] weights,
        @Nullable Kinds kinds,
        boolean isMixed) {
    private static final int ENTRIES_PER_TASK = 1 << 16;

    public Adjacency(int[] offsets, int[] neighbors, float @Nullable [] weights, @Nullable Kinds kinds) {
        this(offsets, neighbors, weights, kinds, false);
    }

    public Adjacency(int[] offsets, int[] neighbors, float @Nullable [] weights) {
        this(offsets, neighbors, weights, null);
    }

    public Adjacency unweighted() {
        return new Adjacency(offsets, neighbors, null, kinds);
    }

    /** Says whether to keep the entry at a position in a node's row. It must agree with the edge's other entry. */
    public interface Filter {
        boolean keeps(int node, int entry);
    }

    /** The same nodes, with some of the edges. */
    public Adjacency keeping(Filter filter) {
        return split(filter).getFirst();
    }

    /** The same nodes with the edges that a filter keeps, and then with the others. */
    public List<Adjacency> split(Filter filter) {
        int[] starts = new int[offsets.length];
        // The kept entries fill this from the front, and the others from the back.
        int[] entries = new int[entryCount()];
        int size = 0;
        for (int node = 0; node < nodeCount(); node++) {
            for (int entry = offsets[node]; entry < offsets[node + 1]; entry++) {
                entries[size] = entry;
                entries[entries.length - 1 - entry + size] = entry;
                size += filter.keeps(node, entry) ? 1 : 0;
            }
            starts[node + 1] = size;
        }
        int[] others = new int[entries.length - size];
        Arrays.setAll(others, i -> entries[entries.length - 1 - i]);
        int[] otherStarts = new int[offsets.length];
        Arrays.setAll(otherStarts, node -> offsets[node] - starts[node]);
        return List.of(at(starts, entries, size), at(otherStarts, others, others.length));
    }

    private Adjacency at(int[] starts, int[] entries, int count) {
        int[] picked = new int[count];
        for (int i = 0; i < count; i++) {
            picked[i] = neighbors[entries[i]];
        }
        return new Adjacency(starts, picked, weightsAt(entries, count), kindsAt(entries, count), isMixed);
    }

    float @Nullable [] weightsAt(int[] entries, int count) {
        if (weights == null) {
            return null;
        }
        float[] picked = new float[count];
        for (int i = 0; i < count; i++) {
            picked[i] = weights[entries[i]];
        }
        return picked;
    }

    @Nullable
    Kinds kindsAt(int[] entries, int count) {
        return kinds == null ? null : kinds.at(entries, count);
    }

    /** Each edge between two of some nodes, once. */
    public EdgeList edges(IntPredicate among) {
        EdgeList.Builder edges = new EdgeList.Builder();
        for (int node = 0; node < nodeCount(); node++) {
            for (int entry = offsets[node]; entry < offsets[node + 1]; entry++) {
                if (neighbors[entry] < node && among.test(node) && among.test(neighbors[entry])) {
                    edges.add(node, neighbors[entry], weights == null ? 1 : weights[entry]);
                }
            }
        }
        return edges.build();
    }

    public boolean isDirected() {
        return kinds != null && kinds.isDirected();
    }

    public boolean isSigned() {
        return kinds != null && kinds.isSigned();
    }

    public int nodeCount() {
        return offsets.length - 1;
    }

    /** Twice the number of edges. */
    public int entryCount() {
        return offsets[offsets.length - 1];
    }

    public int degree(int node) {
        return offsets[node + 1] - offsets[node];
    }

    /** The number of entries in some rows. */
    public int entries(int from, int to) {
        Objects.checkFromToIndex(from, to, nodeCount());
        return offsets[to] - offsets[from];
    }

    /** The weight of the edges at each node. */
    public double[] strengths() {
        double[] strengths = new double[nodeCount()];
        for (int node = 0; node < strengths.length; node++) {
            strengths[node] = weights == null ? degree(node) : 0;
            for (int entry = offsets[node]; weights != null && entry < offsets[node + 1]; entry++) {
                strengths[node] += weights[entry];
            }
        }
        return strengths;
    }

    /** A copy, in ascending order. */
    public int[] neighborsOf(int node) {
        return Arrays.copyOfRange(neighbors, offsets[node], offsets[node + 1]);
    }

    public boolean links(int node, int other) {
        return Arrays.binarySearch(neighbors, offsets[node], offsets[node + 1], other) >= 0;
    }

    public int anyNeighbor(int node, RandomGenerator random) {
        return neighbors[offsets[node] + random.nextInt(degree(node))];
    }

    public double meanDegree() {
        return entryCount() == 0 ? 0 : (double) entryCount() / nodeCount();
    }

    /** Σd²/Σd, the mean degree of an edge's end. */
    public double meanNeighborDegree() {
        double squares = 0;
        for (int node = 0; node < nodeCount(); node++) {
            squares += (double) degree(node) * degree(node);
        }
        return entryCount() == 0 ? 0 : squares / entryCount();
    }

    public double meanSquaredWeight() {
        if (weights == null) {
            return 1;
        }
        double sum = 0;
        for (float weight : weights) {
            sum += weight * weight;
        }
        return sum / weights.length;
    }

    /** Adds a node's edges, each under the group at its far end. */
    public void addEdgesTo(Tally tally, int node, int[] ids) {
        for (int entry = offsets[node]; entry < offsets[node + 1]; entry++) {
            tally.add(ids[neighbors[entry]], 1, weights == null ? 1 : weights[entry]);
        }
    }

    /** The same, under the group times the number of kinds, plus the edge's kind as seen from the far end. */
    public void addEdgesTo(Tally tally, int node, int[] ids, int[] mirrors) {
        for (int entry = offsets[node]; entry < offsets[node + 1]; entry++) {
            int kind = kinds == null ? 0 : mirrors[kinds.entries()[entry]];
            tally.add(ids[neighbors[entry]] * mirrors.length + kind, 1, weights == null ? 1 : weights[entry]);
        }
    }

    /** Covers the rows in ranges that are long enough to be worth a thread. A hub's row ends its range. */
    public void forRows(Workers workers, Workers.RangeTask task) {
        int[] starts = blocks(offsets, ENTRIES_PER_TASK);
        workers.forEach(starts.length - 1, block -> task.run(starts[block], starts[block + 1]));
    }

    /** Where blocks of about so many entries and rows together start, and last their end. */
    public static int[] blocks(int[] offsets, int size) {
        int count = offsets.length - 1;
        IntStream.Builder starts = IntStream.builder().add(0);
        for (int start = 0; start < count; ) {
            int low = start + 1;
            int high = count;
            while (low < high) {
                int middle = (low + high) >>> 1;
                if ((long) offsets[middle] - offsets[start] + middle - start < size) {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            start = low;
            starts.add(start);
        }
        return starts.build().toArray();
    }

    /** Sets the given rows of y to those of A x. */
    public void multiply(double[] x, double[] y, int from, int to) {
        if (weights == null) {
            for (int node = from; node < to; node++) {
                y[node] = sum(x, offsets[node], offsets[node + 1]);
            }
            return;
        }
        for (int node = from; node < to; node++) {
            double sum = 0;
            for (int entry = offsets[node]; entry < offsets[node + 1]; entry++) {
                sum += weights[entry] * x[neighbors[entry]];
            }
            y[node] = sum;
        }
    }

    /** Four running sums, since one would wait for each addition in turn. */
    private double sum(double[] x, int from, int to) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int entry = from;
        for (; entry < to - 3; entry += 4) {
            a += x[neighbors[entry]];
            b += x[neighbors[entry + 1]];
            c += x[neighbors[entry + 2]];
            d += x[neighbors[entry + 3]];
        }
        for (; entry < to; entry++) {
            a += x[neighbors[entry]];
        }
        return (a + b) + (c + d);
    }
}
