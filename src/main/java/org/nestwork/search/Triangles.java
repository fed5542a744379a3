package org.nestwork.search;

import java.io.Serializable;
import java.util.random.RandomGenerator;
import org.nestwork.collect.Buckets;
import org.nestwork.sparse.Adjacency;

/**
 * How much more often a node's neighbours link to each other than their degrees explain, from a sample.
 *
 * @param excess in the mean clustering coefficient
 * @param leastGroups the sum of the cubed eigenvalues of a random walk. None exceeds 1 and those of the bulk cancel, so at
 *     least so many stand out.
 */
public record Triangles(double excess, double leastGroups) implements Serializable {
    /** Large groups give a smaller excess, however clear they are. */
    private static final double LEAST_EXCESS = 0.1;

    private static final int SAMPLES = 8192;

    /** The count of groups is lowered by so many standard errors. */
    private static final double CAUTION = 3;

    public static Triangles in(Adjacency graph, RandomGenerator random) {
        int[] centres = Buckets.where(graph.nodeCount(), node -> graph.degree(node) > 1);
        double excess = 0;
        double returns = 0;
        double squares = 0;
        for (int sample = 0; sample < SAMPLES && centres.length > 0; sample++) {
            int centre = centres[random.nextInt(centres.length)];
            int first = graph.anyNeighbor(centre, random);
            int second;
            do {
                second = graph.anyNeighbor(centre, random);
            } while (second == first);
            double openEnds = Math.max(1, graph.entryCount() - 2.0 * graph.degree(centre));
            double beyondChance = (graph.links(first, second) ? 1 : 0)
                    - Math.min(1, (graph.degree(first) - 1.0) * (graph.degree(second) - 1) / openEnds);
            double back = beyondChance * (graph.degree(centre) - 1) / graph.degree(first) / graph.degree(second);
            excess += beyondChance;
            returns += back;
            squares += back * back;
        }
        return new Triangles(excess / SAMPLES, centres.length * (returns - CAUTION * Math.sqrt(squares)) / SAMPLES);
    }

    public boolean abound() {
        return excess >= LEAST_EXCESS;
    }
}
