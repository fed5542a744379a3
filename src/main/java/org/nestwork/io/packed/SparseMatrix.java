package org.nestwork.io.packed;

import java.io.IOException;
import java.io.InputStream;
import java.util.Iterator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nestwork.collect.Limits;
import org.nestwork.io.base.BlockStream;
import org.nestwork.io.base.Heap;
import org.nestwork.io.base.Messages;
import org.nestwork.io.base.Unreadable;

/** The entries of a matrix, whose rows and columns count from 0. */
public record SparseMatrix(int rowCount, int columnCount, int[] rows, int[] columns, double[] values) {
    /**
     * Pajek's text, which can name nodes from 0 and keep those without edges. Nothing is checked or made before it is
     * read, since a matrix of points may have more columns than a graph has nodes.
     */
    InputStream asNetwork() {
        return new BlockStream() {
            private @Nullable InputStream text;

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                if (text == null) {
                    text = CellText.ofLines(pajekLines());
                }
                return text.read(into, offset, length);
            }
        };
    }

    private Iterator<String> pajekLines() throws Unreadable {
        boolean isSquare = rowCount == columnCount;
        int shift = isSquare ? 0 : rowCount;
        int nodes = checked((long) shift + columnCount);
        boolean isSymmetric = isSquare && digest(rows, columns, values) == digest(columns, rows, values);
        return Stream.of(
                        Stream.of("*Vertices " + nodes + (isSquare ? "" : " " + shift)),
                        IntStream.range(0, nodes)
                                .mapToObj(node -> (node + 1) + " "
                                        + (isSquare ? "" + node : node < shift ? "r" + node : "c" + (node - shift))),
                        Stream.of(isSquare && !isSymmetric ? "*Arcs" : "*Edges"),
                        IntStream.range(0, values.length)
                                .filter(entry -> !isSymmetric || rows[entry] <= columns[entry])
                                .mapToObj(entry ->
                                        (rows[entry] + 1) + " " + (columns[entry] + shift + 1) + " " + values[entry]))
                .reduce(Stream::concat)
                .orElseThrow()
                .iterator();
    }

    private static int checked(long nodes) throws Unreadable {
        if (nodes > Limits.MAX_NODES) {
            throw new Unreadable("the SciPy matrix declares " + Messages.count(nodes, "node")
                    + ", but a graph has at most " + Messages.count(Limits.MAX_NODES, "node"));
        }
        if (!Heap.canHold(nodes * Heap.NODE_BYTES)) {
            throw new Unreadable(Heap.refusal("the declared " + Messages.count(nodes, "node")));
        }
        return (int) nodes;
    }

    /** A hash of the entries that does not depend on their order. */
    private static long digest(int[] rows, int[] columns, double[] values) {
        return IntStream.range(0, values.length)
                .mapToLong(entry -> new SplittableRandom(
                                ((long) rows[entry] << Integer.SIZE | columns[entry]) * 0x9E3779B97F4A7C17L
                                        + Double.doubleToLongBits(values[entry]))
                        .nextLong())
                .sum();
    }
}
