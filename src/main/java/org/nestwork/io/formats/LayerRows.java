package org.nestwork.io.formats;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nestwork.collect.Limits;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Notice;
import org.nestwork.io.base.Messages;
import org.nestwork.io.tables.EdgeColumns;

/** The rows of an edge list by their layer. Their nodes are numbers until the whole graph has its labels. */
final class LayerRows {
    static final String UNNAMED = "(none)";

    private static final double LEAST_AGREEMENT = 0.8;

    private record Layer(IntStream.Builder ends, DoubleStream.Builder weights) {}

    private final Map<String, Layer> layers = new TreeMap<>();
    private final GraphKind kind;

    LayerRows(GraphKind kind) {
        this.kind = kind;
    }

    /** Where directions are kept, an edge that is no arc counts both ways. */
    void add(String name, int source, int target, double weight, boolean isArc) {
        Layer layer = layers.computeIfAbsent(name, unused -> new Layer(IntStream.builder(), DoubleStream.builder()));
        if (layers.size() > Limits.MAX_LAYERS) {
            throw new IllegalArgumentException(
                    "the column of layers has more than "
                            + Messages.count(Limits.MAX_LAYERS, "value")
                            + ", the most layers that can be read; if they are times or ids, group them, or leave out withLayerColumn");
        }
        layer.ends.add(source).add(target);
        layer.weights.add(weight);
        if (kind.directed() && !isArc) {
            add(name, target, source, weight, true);
        }
    }

    /**
     * In rows of node, layer, node, layer, the column with the target's layer; or -1. Edges between layers mostly join a
     * node to itself, so the two layers agree in nearly all other rows.
     */
    static int secondColumn(List<List<String>> data, EdgeColumns columns, int layerColumn) {
        int second = columns.target() + layerColumn - columns.source();
        if (layerColumn < 0 || Math.abs(layerColumn - columns.source()) != 1 || second < 0 || second == layerColumn) {
            return -1;
        }
        int last = IntStream.of(columns.source(), columns.target(), layerColumn, second)
                .max()
                .orElseThrow();
        List<List<String>> edges = data.stream()
                .filter(row -> row.size() > last && !row.get(columns.source()).equals(row.get(columns.target())))
                .toList();
        long agreeing = edges.stream()
                .filter(row -> row.get(layerColumn).equals(row.get(second)))
                .count();
        return agreeing > LEAST_AGREEMENT * edges.size() ? second : -1;
    }

    void report(Consumer<Notice> notices) {
        LookAlikes.notice(List.copyOf(layers.keySet()), "layers")
                .map(text -> Notice.of(Notice.Kind.SIMILAR_LABELS, text))
                .ifPresent(notices);
        if (layers.containsKey(UNNAMED)) {
            notices.accept(Notice.of(
                    Notice.Kind.READING, "The rows without a layer form one of their own, '" + UNNAMED + "'."));
        }
        if (layers.size() == 1) {
            notices.accept(Notice.of(Notice.Kind.READING, "Every edge is in the same layer."));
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
