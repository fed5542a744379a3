package org.nestwork.samples;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.nestwork.graph.Graph;

/** Graphs after some of their edges have changed. */
public final class Churn {
    private Churn() {}

    /** Removes a share of the edges, and adds as many between ends that are drawn by degree. Labels stay. */
    public static Graph of(Graph graph, double share, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Graph.Builder builder = Graph.builder();
        graph.labels().forEach(builder::addNode);
        int[] ends = IntStream.range(0, graph.nodeCount())
                .flatMap(node -> IntStream.generate(() -> node).limit(graph.degree(node)))
                .toArray();
        for (int node = 0; node < graph.nodeCount(); node++) {
            for (int i = 0; i < graph.degree(node) && graph.neighbor(node, i) < node; i++) {
                if (random.nextDouble() < share) {
                    builder.connect(ends[random.nextInt(ends.length)], ends[random.nextInt(ends.length)]);
                } else {
                    builder.connect(node, graph.neighbor(node, i));
                }
            }
        }
        return builder.build();
    }
}
