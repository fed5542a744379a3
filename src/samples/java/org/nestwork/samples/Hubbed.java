package org.nestwork.samples;

import java.util.SplittableRandom;
import org.nestwork.graph.Graph;

/** Graphs with added nodes that link to others at random. */
public final class Hubbed {
    private Hubbed() {}

    /** The hubs come last. Each links to a share of the other nodes, drawn between the two bounds. */
    public static Graph of(Graph graph, int hubs, double least, double most, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Edges edges = Edges.of(graph);
        for (int hub = 0; hub < hubs; hub++) {
            double share = least + random.nextDouble() * (most - least);
            for (int node = 0; node < graph.nodeCount(); node++) {
                if (random.nextDouble() < share) {
                    edges.add(graph.nodeCount() + hub, node);
                }
            }
        }
        return edges.toGraph(graph.nodeCount() + hubs);
    }
}
