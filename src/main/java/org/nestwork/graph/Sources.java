package org.nestwork.graph;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a graph knows beyond its edges. */
record Sources(Map<String, Graph> layers, Optional<Features> attributes, Optional<Features> points) {
    static final Sources NONE = new Sources(Map.of(), Optional.empty(), Optional.empty());

    /** The edges of all the graphs, on their nodes and some more. It has sides if every node gets the same one from all. */
    static Graph union(Collection<Graph> graphs, List<String> moreNodes) {
        Graph.Builder builder = Graph.builder();
        boolean isDirected = graphs.stream().anyMatch(Graph::isDirected);
        if (isDirected) {
            builder.directed();
        }
        if (graphs.stream().anyMatch(Graph::isSigned)) {
            builder.signed();
        }
        Map<Integer, Integer> sides = new HashMap<>();
        boolean hasSides = graphs.stream().allMatch(Graph::isBipartite);
        for (Graph graph : graphs) {
            int[] nodes = graph.labels().stream().mapToInt(builder::addNode).toArray();
            for (int node = 0; node < nodes.length; node++) {
                addRow(builder, graph, node, nodes, isDirected);
                Integer side = hasSides ? sides.put(nodes[node], graph.side(node)) : null;
                hasSides &= side == null || side == graph.side(node);
            }
        }
        for (String label : moreNodes) {
            hasSides &= sides.containsKey(builder.addNode(label));
        }
        if (hasSides) {
            sides.forEach(builder::side);
        }
        return builder.build();
    }

    private static void addRow(Graph.Builder builder, Graph graph, int node, int[] nodes, boolean isDirected) {
        for (int i = 0; i < graph.degree(node); i++) {
            int other = graph.neighbor(node, i);
            if (isDirected ? graph.outWeight(node, i) == 0 : other < node) {
                continue;
            }
            if (graph.isWeighted()) {
                builder.connect(nodes[node], nodes[other], graph.outWeight(node, i));
            } else {
                builder.connect(nodes[node], nodes[other]);
            }
        }
    }
}
