package org.nestwork.sparse;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.nestwork.collect.Limits;

/** Plain graphs made from some of the kinds of edge of another. */
public final class Layers {
    private Layers() {}

    /** The edges that are not negative, without weights or directions. */
    public static Adjacency friendly(Adjacency graph) {
        Kinds kinds = graph.kinds();
        Adjacency kept =
                kinds == null || !kinds.isSigned() ? graph : graph.keeping((unused, entry) -> !kinds.isNegative(entry));
        return new Adjacency(kept.offsets(), kept.neighbors(), null);
    }

    /**
     * The two-sided graph with node i as a source and node n + i as a target. Its eigenvectors are the left and right
     * singular vectors of the directed graph.
     */
    public static Adjacency doubled(Adjacency graph) {
        Kinds kinds = Objects.requireNonNull(graph.kinds());
        int nodes = graph.nodeCount();
        int[] offsets = new int[2 * nodes + 1];
        int ends = (int) IntStream.range(0, graph.entryCount())
                .filter(entry -> kinds.direction(entry) != Kinds.IN)
                .count();
        int[] kept = new int[Math.addExact(Math.multiplyExact(2, ends), 1)];
        int size = 0;
        for (int row = 0; row < 2 * nodes; row++) {
            int unwanted = row < nodes ? Kinds.IN : Kinds.OUT;
            for (int entry = graph.offsets()[row % nodes]; entry < graph.offsets()[row % nodes + 1]; entry++) {
                kept[size] = entry;
                size += kinds.direction(entry) == unwanted ? 0 : 1;
            }
            offsets[row + 1] = size;
        }
        int[] neighbors = new int[size];
        Arrays.setAll(neighbors, i -> graph.neighbors()[kept[i]] + (i < ends ? nodes : 0));
        return new Adjacency(offsets, neighbors, graph.weightsAt(kept, size));
    }

    /** Whether {@link #opposed} of a graph with so many entries fits an array. */
    public static boolean canOppose(int entries) {
        return 2L * entries <= Limits.MAX_VALUES;
    }

    /** The same two sides, with a positive edge for each one-way edge and a negative one for its reverse. */
    public static Adjacency opposed(Adjacency graph) {
        Kinds kinds = Objects.requireNonNull(graph.kinds());
        int nodes = graph.nodeCount();
        int[] offsets = new int[2 * nodes + 1];
        int[] neighbors = new int[Math.multiplyExact(2, graph.entryCount())];
        Kinds signs = new Kinds(new byte[neighbors.length], false, true);
        int size = 0;
        for (int row = 0; row < 2 * nodes; row++) {
            for (int entry = graph.offsets()[row % nodes]; entry < graph.offsets()[row % nodes + 1]; entry++) {
                if (kinds.direction(entry) != Kinds.MUTUAL) {
                    signs.entries()[size] =
                            (byte) (kinds.direction(entry) == (row < nodes ? Kinds.OUT : Kinds.IN) ? 0 : 1);
                    neighbors[size++] = graph.neighbors()[entry] + (row < nodes ? nodes : 0);
                }
            }
            offsets[row + 1] = size;
        }
        return new Adjacency(offsets, neighbors, null, signs);
    }
}
