package org.nestwork;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.nestwork.graph.Affinity;
import org.nestwork.graph.Evidence;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.NoStructure;
import org.nestwork.graph.Partition;
import org.nestwork.graph.Provenance;

/** Hand-built results for four cliques of four, linked in pairs, beside three isolated nodes. */
public final class Examples {
    public static final Graph GRAPH = graph();

    private static final Partition CLIQUES =
            Partition.of(IntStream.range(0, 19).map(node -> node / 4).toArray());
    private static final Partition PAIRS = CLIQUES.merge(0, 0, 1, 1, 2);
    private static final Partition WHOLE = CLIQUES.merge(0, 0, 0, 0, 0);

    private Examples() {}

    private static Graph graph() {
        Graph.Builder graph = Graph.builder();
        for (int node = 0; node < 19; node++) {
            graph.addNode("n" + node);
            for (int other = node / 4 * 4; other < node && node < 16; other++) {
                graph.connect(node, other);
            }
        }
        return graph.connect(0, 4).connect(8, 12).build();
    }

    private static Hierarchy.Builder builder() {
        double[] confidences = new double[GRAPH.nodeCount()];
        Arrays.fill(confidences, 1);
        return Hierarchy.builder(
                        GRAPH.labels(), GRAPH.edgeCount(), new Provenance("refined", "java", "java", 1, false, 0))
                .confidences(confidences);
    }

    private static Hierarchy.Builder withTwoLevels() {
        return builder()
                .addLevel(CLIQUES, Affinity.of(GRAPH, CLIQUES), Evidence.of(Evidence.Kind.BITS_SAVED, 1234))
                .support(0.75, 1, 0.9, 0.6, 0.5, 1)
                .leftoverGroup(4)
                .addLevel(PAIRS, Affinity.of(GRAPH, PAIRS), Evidence.of(Evidence.Kind.BITS_SAVED, -10.2))
                .support(0.98, 0.99, 0.97, 1)
                .leftoverGroup(2)
                .merges(0, 1, 2, 3, 0, 2, 0, 4);
    }

    /** The cliques and their pairs, which are the main level. Cuts reach to six groups. */
    public static Hierarchy structured() {
        int[] parts = CLIQUES.toArray();
        parts[0] = 5;
        return withTwoLevels().mainLevel(1).finerCuts(Partition.of(parts), 3, 5).build();
    }

    /** The same two levels, and then the one group that is the answer. */
    public static Hierarchy unsupported(NoStructure reason) {
        return withTwoLevels()
                .addLevel(WHOLE, Affinity.of(GRAPH, WHOLE), Evidence.of(Evidence.Kind.NONE, 0))
                .mainLevel(2)
                .noStructure(reason)
                .build();
    }

    /** One group without a reason or a support. */
    public static Hierarchy oneGroup(Evidence.Kind kind) {
        return builder()
                .addLevel(WHOLE, Affinity.of(GRAPH, WHOLE), Evidence.of(kind, 0))
                .build();
    }
}
