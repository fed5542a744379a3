package org.nestwork;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.nestwork.graph.Affinity;
import org.nestwork.graph.Evidence;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.Partition;
import org.nestwork.graph.Provenance;

/** A weighted graph of any kind beside its dense matrix, with four interleaved groups that pair up. */
public final class DenseGraph {
    public final double[][] matrix;
    public final Graph graph;
    public final Partition fine;
    public final Partition coarse;

    /** Each group links mostly to the next if directed, and else to itself. Most edges between the pairs are negative. */
    public DenseGraph(int size, boolean directed, boolean signed, boolean sided, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        matrix = new double[size][size];
        Graph.Builder builder = Graph.builder();
        if (directed) {
            builder.directed();
        }
        if (signed) {
            builder.signed();
        }
        for (int node = 0; node < size; node++) {
            builder.addNode("n" + node);
            if (sided) {
                builder.side(node, sideOf(node));
            }
        }
        for (int from = 0; from < size; from++) {
            for (int to = directed ? 0 : from; to < size; to++) {
                double chance = (from + (directed ? 1 : 0)) % 4 == to % 4 ? 0.7 : 0.2;
                if (from != to && (!sided || sideOf(from) != sideOf(to)) && random.nextDouble() < chance) {
                    boolean negative = signed && random.nextDouble() < (from % 4 / 2 == to % 4 / 2 ? 0.1 : 0.9);
                    matrix[from][to] = random.nextInt(1, 9) * (negative ? -0.25 : 0.25);
                    if (!directed) {
                        matrix[to][from] = matrix[from][to];
                    }
                    builder.connect(from, to, matrix[from][to]);
                }
            }
        }
        graph = builder.build();
        fine = Partition.of(IntStream.range(0, size).map(node -> node % 4).toArray());
        coarse = fine.merge(0, 0, 1, 1);
    }

    public static int sideOf(int node) {
        return node % 3 == 0 ? 0 : 1;
    }

    public Hierarchy hierarchy() {
        Evidence given = Evidence.of(Evidence.Kind.GIVEN, 0);
        Hierarchy.Builder builder = Hierarchy.builder(
                        graph.labels(), graph.edgeCount(), new Provenance("refined", "java", "java", 1, true, 0))
                .addLevel(fine, Affinity.of(graph, fine), given)
                .addLevel(coarse, Affinity.of(graph, coarse), given)
                .merges(0, 1, 2, 3, 0, 2)
                .confidences(new double[matrix.length]);
        NodeSides.of(graph).ifPresent(sides -> builder.sides(graph.isBipartite(), sides));
        return builder.build();
    }
}
