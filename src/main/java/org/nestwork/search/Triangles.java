package org.nestwork.search;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.nestwork.sparse.Adjacency;

/** Whether a node's neighbours link to each other far more often than their degrees explain. */
public final class Triangles {
    /** The least excess in the mean clustering coefficient. Large groups give less, however clear they are. */
    private static final double LEAST_EXCESS = 0.1;

    private static final int SAMPLES = 8192;

    private Triangles() {}

    public static boolean abound(Adjacency graph, RandomGenerator random) {
        int[] centres = IntStream.range(0, graph.nodeCount())
                .filter(node -> graph.degree(node) > 1)
                .toArray();
        if (centres.length == 0) {
            return false;
        }
        double found = 0;
        double expected = 0;
        for (int sample = 0; sample < SAMPLES; sample++) {
            int centre = centres[random.nextInt(centres.length)];
            int first = graph.anyNeighbor(centre, random);
            int second;
            do {
                second = graph.anyNeighbor(centre, random);
            } while (second == first);
            found += graph.links(first, second) ? 1.0 / SAMPLES : 0;
            double openEnds = Math.max(1, graph.entryCount() - 2.0 * graph.degree(centre));
            expected += Math.min(1, (graph.degree(first) - 1.0) * (graph.degree(second) - 1) / openEnds) / SAMPLES;
        }
        return found - expected >= LEAST_EXCESS;
    }
}
