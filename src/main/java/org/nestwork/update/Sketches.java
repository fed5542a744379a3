package org.nestwork.update;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.internal.Internals;
import org.nestwork.parallel.Workers;

/**
 * Eight bytes for each node, from which the number of its edges that have come or gone can be estimated. Each neighbour
 * adds +1 or -1 to each byte, by a hash of its label. The square of a byte's change is then that number on average
 * (Alon, Matias and Szegedy, 1999). Stored results hold these, so the hash must never change.
 *
 * @param drift how much has changed since the last full detection, in shares of the edges
 * @param placed the nodes that quick updates have added since then
 */
public record Sketches(long[] nodes, double drift, BitSet placed) {
    private static final long LOW_BITS = 0x0101010101010101L;
    private static final int NODES_PER_TASK = 1 << 12;

    public static Sketches of(Graph graph, Workers workers) {
        List<String> labels = graph.labels();
        IntUnaryOperator textHash = Internals.get()
                .numbers(labels)
                .<IntUnaryOperator>map(numbers -> node -> hashOfText(numbers.applyAsLong(node)))
                .orElse(node -> labels.get(node).hashCode());
        long[] hashes = new long[labels.size()];
        Arrays.setAll(hashes, node -> mixed(textHash.applyAsInt(node)));
        long[] sums = new long[hashes.length];

        workers.forRanges(sums.length, NODES_PER_TASK, (from, to) -> {
            for (int node = from; node < to; node++) {
                sums[node] = ofNode(graph, node, hashes);
            }
        });
        return new Sketches(sums, 0, new BitSet());
    }

    /** The hash of a number's decimal form, without making that. */
    private static int hashOfText(long number) {
        if (number <= 0) {
            return Long.toString(number).hashCode();
        }
        int hash = 0;
        int factor = 1;
        for (long rest = number; rest > 0; rest /= 10, factor *= 31) {
            hash += factor * (int) ('0' + rest % 10);
        }
        return hash;
    }

    private static long ofNode(Graph graph, int node, long[] hashes) {
        boolean isPlain = !graph.isDirected() && !graph.isSigned();
        int[] neighbors = Internals.get().neighbors(graph);
        int start = Internals.get().offsets(graph)[node];
        long sum = 0;
        for (int i = 0, degree = graph.degree(node); i < degree; i++) {
            long hash = hashes[neighbors[start + i]];
            if (!isPlain) {
                hash = mixed(hash
                        + (long) (3 * Math.signum(graph.outWeight(node, i)) + Math.signum(graph.inWeight(node, i))));
            }
            sum += 2 * (hash & LOW_BITS) - LOW_BITS;
        }
        return sum;
    }

    /** As after a full detection. */
    public Sketches withoutDrift() {
        return new Sketches(nodes, 0, new BitSet());
    }

    private static long mixed(long value) {
        long bits = (value + 1) * 0x9E3779B97F4A7C15L;
        bits = (bits ^ (bits >>> 32)) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ (bits >>> 29)) * 0x94D049BB133111EBL;
        return bits ^ (bits >>> 32);
    }

    /** Empty for a result that has none. */
    static Optional<Sketches> in(Hierarchy hierarchy) {
        ByteBuffer bytes = ByteBuffer.wrap(hierarchy.fingerprint());
        if (bytes.remaining() < Long.BYTES * (hierarchy.nodeCount() + 1L)) {
            return Optional.empty();
        }
        double drift = bytes.getDouble();
        long[] nodes = new long[hierarchy.nodeCount()];
        bytes.asLongBuffer().get(nodes);
        return Optional.of(new Sketches(nodes, drift, BitSet.valueOf(bytes.position(Long.BYTES * (nodes.length + 1)))));
    }

    public byte[] toBytes() {
        byte[] marks = placed.toByteArray();
        int end = Long.BYTES * (nodes.length + 1);
        ByteBuffer bytes = ByteBuffer.allocate(end + marks.length).putDouble(drift);
        bytes.asLongBuffer().put(nodes);
        return bytes.put(end, marks).array();
    }

    static double changedEdges(long before, long after) {
        if (before == after) {
            return 0;
        }
        long difference = after - before;
        double squares = 0;
        for (int lane = 0; lane < Long.BYTES; lane++) {
            byte change = (byte) difference;
            squares += change * change;
            difference = (difference - change) >> Byte.SIZE;
        }
        return squares / Long.BYTES;
    }
}
