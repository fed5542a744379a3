package org.nestwork.samples;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Partition;
import org.nestwork.planted.PlantedGraph;

/** Graphs that link random points to those nearby. */
public final class Clouds {
    private Clouds() {}

    /** Points in the unit square, linked within the distance that gives about this mean degree. */
    public static Graph geometric(int nodes, double degree, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] points = new double[nodes][];
        Arrays.setAll(points, unused -> random.doubles(2).toArray());
        Edges edges = new Edges();
        for (int node = 0; node < nodes; node++) {
            for (int other = 0; other < node; other++) {
                if (squaredDistance(points[node], points[other]) < degree / (Math.PI * nodes)) {
                    edges.add(node, other);
                }
            }
        }
        return edges.toGraph(nodes);
    }

    /** The 10 nearest neighbours in unit Gaussian clouds, whose centres stand on a grid with the given spacing. */
    public static PlantedGraph neighbours(int nodes, int dimensions, int clouds, double spacing, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int[] groups = random.ints(nodes, 0, clouds).toArray();
        double[][] points = new double[nodes][dimensions];
        for (int node = 0; node < nodes; node++) {
            Arrays.setAll(points[node], unused -> random.nextGaussian());
            int row = groups[node] / 3;
            points[node][0] += spacing * (groups[node] % 3);
            points[node][1] += spacing * row;
        }
        Edges edges = new Edges();
        for (int node = 0; node < nodes; node++) {
            double[] point = points[node];
            double[] distances = Arrays.stream(points)
                    .mapToDouble(other -> squaredDistance(point, other))
                    .toArray();
            double reach = Arrays.stream(distances).sorted().toArray()[10];
            for (int other = 0; other < nodes; other++) {
                if (distances[other] <= reach) {
                    edges.add(node, other);
                }
            }
        }
        return new PlantedGraph(edges.toGraph(nodes), List.of(Partition.of(groups)));
    }

    private static double squaredDistance(double[] first, double[] second) {
        double sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += (first[i] - second[i]) * (first[i] - second[i]);
        }
        return sum;
    }
}
