package org.nestwork.samples;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Partition;
import org.nestwork.planted.PlantedGraph;

/** Regular graphs, in which one place looks like any other. */
public final class Lattices {
    private Lattices() {}

    public static Graph torus(int side) {
        Edges edges = new Edges();
        for (int node = 0; node < side * side; node++) {
            edges.add(node, node / side * side + (node + 1) % side).add(node, (node + side) % (side * side));
        }
        return edges.toGraph(side * side);
    }

    /** One edge joins each clique to the next. */
    public static PlantedGraph ringOfCliques(int cliques, int size) {
        int nodes = cliques * size;
        Edges edges = new Edges();
        for (int node = 0; node < nodes; node++) {
            for (int other = node - node % size; other < node; other++) {
                edges.add(node, other);
            }
            if (node % size == size - 1) {
                edges.add(node, (node + 1) % nodes);
            }
        }
        int[] groups = IntStream.range(0, nodes).map(node -> node / size).toArray();
        return new PlantedGraph(edges.toGraph(nodes), List.of(Partition.of(groups)));
    }

    public static Graph wattsStrogatz(int nodes, int degree, double rewired, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Edges edges = new Edges();
        for (int node = 0; node < nodes; node++) {
            for (int step = 1; step <= degree / 2; step++) {
                edges.add(node, random.nextDouble() < rewired ? random.nextInt(nodes) : (node + step) % nodes);
            }
        }
        return edges.toGraph(nodes);
    }
}
