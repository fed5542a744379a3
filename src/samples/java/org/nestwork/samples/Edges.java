package org.nestwork.samples;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.nestwork.graph.Graph;

/** Collects the edges of a graph whose labels are the node numbers. */
public final class Edges {
    private final IntStream.Builder sources = IntStream.builder();
    private final IntStream.Builder targets = IntStream.builder();

    public static Edges of(Graph graph) {
        Edges edges = new Edges();
        for (int node = 0; node < graph.nodeCount(); node++) {
            for (int i = 0; i < graph.degree(node) && graph.neighbor(node, i) < node; i++) {
                edges.add(node, graph.neighbor(node, i));
            }
        }
        return edges;
    }

    /** Random edges on the same labels. */
    public static Graph noise(Graph graph, int edges, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Graph.Builder builder = Graph.builder();
        graph.labels().forEach(builder::addNode);
        for (int edge = 0; edge < edges; edge++) {
            builder.connect(random.nextInt(graph.nodeCount()), random.nextInt(graph.nodeCount()));
        }
        return builder.build();
    }

    public Edges add(int source, int target) {
        sources.add(source);
        targets.add(target);
        return this;
    }

    public Graph toGraph(int nodeCount) {
        return Graph.of(nodeCount, sources.build().toArray(), targets.build().toArray());
    }
}
