package org.nestwork.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nestwork.graph.Graph;
import org.nestwork.report.Tree.Span;

/**
 * Packs the edges for the page: how many links leave each position of the tree's order, the gaps between their ends,
 * and their weights. An undirected edge leaves its earlier end.
 */
final class Links {
    /** An edge takes about five bytes of the page, so a larger graph is pooled. */
    static final int MOST_EDGES = 2_000_000;

    private Links() {}

    /** If pooled, the edges between two finest groups become one link between their first positions. */
    static void write(JsonGenerator json, Graph graph, Tree tree, boolean pooled) throws IOException {
        int[] ends = ends(tree, pooled);
        int[] counts = new int[tree.nodeCount()];
        DoubleStream.Builder weights = DoubleStream.builder();
        json.writeArrayFieldStart("linkGaps");
        for (int position = 0; position < counts.length; ) {
            int from = position;
            Map<Integer, Double> links = new TreeMap<>();
            while (position < counts.length && ends[tree.nodeAt(position)] == from) {
                addLinks(graph, tree.nodeAt(position++), ends, links);
            }
            counts[from] = links.size();
            int last = from;
            for (Map.Entry<Integer, Double> link : links.entrySet()) {
                json.writeNumber(link.getKey() - last);
                last = link.getKey();
                if (pooled || graph.isWeighted()) {
                    weights.add(link.getValue());
                }
            }
        }
        json.writeEndArray();
        PageData.numbers(json, "linkCounts", Arrays.stream(counts));
        double[] values = weights.build().toArray();
        json.writeFieldName("linkWeights");
        json.writeArray(values, 0, values.length);
        json.writeBooleanField("pooled", pooled);
        json.writeBooleanField("weighted", graph.isWeighted());
        json.writeBooleanField("signed", graph.isSigned());
    }

    /** The position that stands for each node. */
    private static int[] ends(Tree tree, boolean pooled) {
        int[] positions = IntStream.range(0, tree.nodeCount()).toArray();
        if (pooled) {
            for (Span span : tree.spans(0)) {
                Arrays.fill(positions, span.start(), span.start() + span.size(), span.start());
            }
        }
        int[] ends = new int[positions.length];
        for (int position = 0; position < positions.length; position++) {
            ends[tree.nodeAt(position)] = positions[position];
        }
        return ends;
    }

    private static void addLinks(Graph graph, int node, int[] ends, Map<Integer, Double> links) {
        for (int edge = 0; edge < graph.degree(node); edge++) {
            int to = ends[graph.neighbor(node, edge)];
            double weight = graph.outWeight(node, edge);
            if (weight != 0 && (graph.isDirected() ? to != ends[node] : to > ends[node])) {
                links.merge(to, weight, Double::sum);
            }
        }
    }
}
