package org.nestwork.io.formats;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nestwork.graph.Graph;

/** The rows of an edge list by their layer. Their nodes are numbers until the whole graph has its labels. */
final class LayerRows {
    private record Layer(IntStream.Builder ends, DoubleStream.Builder weights) {}

    private final Map<String, Layer> layers = new TreeMap<>();
    private final GraphKind kind;

    LayerRows(GraphKind kind) {
        this.kind = kind;
    }

    /** Where directions are kept, an edge that is no arc counts both ways. */
    void add(String name, int source, int target, double weight, boolean isArc) {
        Layer layer = layers.computeIfAbsent(name, _ -> new Layer(IntStream.builder(), DoubleStream.builder()));
        layer.ends.add(source).add(target);
        layer.weights.add(weight);
        if (kind.directed() && !isArc) {
            add(name, target, source, weight, true);
        }
    }

    Graph split(Graph whole) {
        Map<String, Graph> graphs = new TreeMap<>();
        layers.forEach((name, layer) -> graphs.put(name, graphOf(layer, whole)));
        return graphs.isEmpty() ? whole : Graph.ofLayers(graphs);
    }

    private Graph graphOf(Layer layer, Graph whole) {
        Graph.Builder builder = kind.builder();
        int[] ends = layer.ends.build().toArray();
        for (int end = 0; end < ends.length; end++) {
            int node = ends[end];
            ends[end] = builder.addNode(whole.labels().get(node));
            if (whole.isBipartite()) {
                builder.side(ends[end], whole.side(node));
            }
        }
        double[] weights = layer.weights.build().toArray();
        for (int edge = 0; edge < weights.length; edge++) {
            if (kind.usesWeights()) {
                builder.connect(ends[2 * edge], ends[2 * edge + 1], weights[edge]);
            } else {
                builder.connect(ends[2 * edge], ends[2 * edge + 1]);
            }
        }
        return builder.build();
    }
}
