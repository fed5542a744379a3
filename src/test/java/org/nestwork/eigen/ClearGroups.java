package org.nestwork.eigen;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.Partition;

/** Equal groups that no method can miss. Above 48 nodes, the graph reaches the sparse solver. */
record ClearGroups(int count, int size, double density) {
    ClearGroups(int count, int size) {
        this(count, size, 0.6);
    }

    Graph graph(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Graph.Builder builder = Graph.builder();
        for (int a = 0; a < count * size; a++) {
            builder.addNode("n" + a);
            for (int b = 0; b < a; b++) {
                if (random.nextDouble() < (a / size == b / size ? density : density / 30)) {
                    builder.connect(a, b);
                }
            }
        }
        return builder.build();
    }

    boolean areFinestIn(Hierarchy hierarchy) {
        int[] truth = IntStream.range(0, count * size).map(node -> node / size).toArray();
        return hierarchy.levels().getFirst().partition().equals(Partition.of(truth));
    }
}
