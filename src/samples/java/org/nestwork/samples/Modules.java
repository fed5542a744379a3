package org.nestwork.samples;

import java.util.List;
import java.util.SplittableRandom;
import org.nestwork.collect.Buckets;
import org.nestwork.graph.Partition;
import org.nestwork.planted.PlantedGraph;

/**
 * Large clustered graphs that are quick to make. As in an LFR graph, group sizes follow a power law and a share of the edges
 * leaves its group. Groups have 20 to 500 nodes, the mean degree is about 20, and node numbers are scattered.
 */
public final class Modules {
    private static final int EDGES_PER_NODE = 11;
    private static final double MIXING = 0.3;

    private Modules() {}

    public static PlantedGraph generate(int nodes, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int[] names = Buckets.identity(nodes);
        for (int node = 1; node < nodes; node++) {
            int other = random.nextInt(node + 1);
            names[node] = names[other];
            names[other] = node;
        }
        int[] groups = new int[nodes];
        Edges edges = new Edges();
        for (int first = 0, size; first < nodes; first += size) {
            size = Math.min(nodes - first, Lfr.powerLaw(20, 500, 1.5, random));
            for (int node = first; node < first + size; node++) {
                groups[names[node]] = first;
                for (int edge = 0; edge < EDGES_PER_NODE; edge++) {
                    int other = random.nextDouble() < MIXING ? random.nextInt(nodes) : first + random.nextInt(size);
                    edges.add(names[node], names[other]);
                }
            }
        }
        return new PlantedGraph(edges.toGraph(nodes), List.of(Partition.of(groups)));
    }
}
