package org.nestwork.spark;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.nestwork.graph.Graph;
import org.nestwork.graph.internal.Internals;
import org.nestwork.search.moves.Runner;
import org.nestwork.search.moves.Units;
import org.nestwork.sparse.Adjacency;

/**
 * A graph of groups that the driver holds.
 *
 * @param labels ascending
 */
record Quotient(long[] labels, Units units) {
    /** Some of its nodes, and edges that each are listed once. An edge to a node that no piece has is dropped. */
    record Piece(long[] labels, double[] volumes, long[] ends, float[] weights) implements Serializable {}

    static final class Builder {
        private final LongStream.Builder labels = LongStream.builder();
        private final DoubleStream.Builder volumes = DoubleStream.builder();
        private final LongStream.Builder ends = LongStream.builder();
        private final DoubleStream.Builder weights = DoubleStream.builder();

        void addNode(long label, double volume) {
            labels.add(label);
            volumes.add(volume);
        }

        void addEdge(long label, long other, double weight) {
            ends.add(label).add(other);
            weights.add(weight);
        }

        Piece build() {
            double[] values = weights.build().toArray();
            float[] floats = new float[values.length];
            IntStream.range(0, values.length).forEach(edge -> floats[edge] = (float) values[edge]);
            return new Piece(
                    labels.build().toArray(),
                    volumes.build().toArray(),
                    ends.build().toArray(),
                    floats);
        }
    }

    static Quotient of(List<Piece> pieces, Runner runner) {
        long[] labels = pieces.stream()
                .flatMapToLong(piece -> Arrays.stream(piece.labels))
                .sorted()
                .toArray();
        double[] volumes = new double[labels.length];
        Graph.Builder graph = Graph.builder();
        IntStream.range(0, labels.length).forEach(node -> Internals.get().addNode(graph, node));
        for (Piece piece : pieces) {
            for (int i = 0; i < piece.labels.length; i++) {
                volumes[Arrays.binarySearch(labels, piece.labels[i])] = piece.volumes[i];
            }
            for (int edge = 0; edge < piece.weights.length; edge++) {
                int source = Arrays.binarySearch(labels, piece.ends[2 * edge]);
                int target = Arrays.binarySearch(labels, piece.ends[2 * edge + 1]);
                if (source >= 0 && target >= 0) {
                    graph.connect(source, target, piece.weights[edge]);
                }
            }
        }
        return new Quotient(labels, new Units(rowsOf(graph.build()), volumes, runner));
    }

    private static Adjacency rowsOf(Graph graph) {
        int[] offsets = Internals.get().offsets(graph);
        float[] weights = new float[offsets[graph.nodeCount()]];
        for (int node = 0; node < graph.nodeCount(); node++) {
            for (int i = 0; i < graph.degree(node); i++) {
                weights[offsets[node] + i] = (float) graph.weight(node, i);
            }
        }
        return new Adjacency(offsets, Internals.get().neighbors(graph), weights);
    }

    /** Negative for a label that the driver was not told of. */
    int unitOf(long label) {
        return Arrays.binarySearch(labels, label);
    }
}
