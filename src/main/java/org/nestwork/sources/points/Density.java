package org.nestwork.sources.points;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.nestwork.sparse.Adjacency;

/** The density of points, up to a factor, from the distances to their neighbours. All its values are logarithms. */
final class Density {
    private final Terrain terrain;
    private final int neighbors;

    /** For each point, the distance to its last neighbour, and the mean log distance to all of them. */
    private final double[] reaches;

    private final double[] logRadii;
    private final double dimension;

    Density(Terrain terrain) {
        this.terrain = terrain;
        Adjacency graph = terrain.graph();
        // The lowest degrees are those of the points that have no edges but to their own neighbours.
        int[] degrees = IntStream.range(0, graph.nodeCount())
                .map(graph::degree)
                .filter(degree -> degree > 1)
                .sorted()
                .toArray();
        neighbors = degrees.length == 0 ? 1 : degrees[degrees.length / 10];
        reaches = new double[graph.nodeCount()];
        logRadii = new double[reaches.length];
        double logRatios = 0;
        long count = 0;
        for (int node = 0; node < reaches.length; node++) {
            double[] lengths = nearest(node);
            if (lengths.length > 0) {
                reaches[node] = lengths[lengths.length - 1];
                for (double length : lengths) {
                    logRadii[node] += Math.log(length) / lengths.length;
                }
                logRatios += lengths.length * (Math.log(reaches[node]) - logRadii[node]);
                count += lengths.length - 1;
            }
        }
        // The estimate of Levina and Bickel (2004). Equal distances, as on a lattice, would make it infinite.
        dimension = logRatios > 0 ? Math.min(terrain.width(), count / logRatios) : 1;
    }

    private double[] nearest(int node) {
        int[] others = terrain.graph().neighborsOf(node);
        double[] lengths = new double[others.length];
        int count = 0;
        for (int other : others) {
            lengths[count] = terrain.distance(node, other);
            count += lengths[count] > 0 ? 1 : 0;
        }
        Arrays.sort(lengths, 0, count);
        return Arrays.copyOf(lengths, Math.min(count, neighbors));
    }

    int neighbors() {
        return neighbors;
    }

    /** Of the sheet that the points lie on. */
    double dimension() {
        return dimension;
    }

    /** Whether the second point is among the first one's own neighbours. */
    boolean reaches(int node, int other) {
        return terrain.distance(node, other) <= reaches[node];
    }

    double at(int node) {
        return -dimension * logRadii[node];
    }

    /** Midway between two points, where it is at most what makes the one the other's last neighbour. */
    double between(int node, int other) {
        return Math.min((at(node) + at(other)) / 2, 1 - dimension * Math.log(terrain.distance(node, other)));
    }
}
