package org.nestwork.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.nestwork.graph.Affinity;
import org.nestwork.graph.Evidence;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.Partition;
import org.nestwork.graph.Provenance;

/** Three interleaved cliques of four. The first and the last share the edge n9-n11, and a group of level 2. */
final class Cliques {
    static final String HOSTILE =
            "</script><!--<img src=x onerror=\"document.title='hit'\">${data}{}$1'&\u0001\uffff\ud800";
    static final Graph GRAPH = graph();

    private Cliques() {}

    private static Graph graph() {
        Graph.Builder graph = Graph.builder();
        for (int node = 0; node < 12; node++) {
            graph.addNode(node == 1 ? HOSTILE : "n" + node);
            for (int other = node % 3; other < node; other += 3) {
                graph.connect(node, other);
            }
        }
        return graph.connect(9, 11).build();
    }

    static Hierarchy hierarchy() {
        Partition fine = Partition.of(0, 1, 2, 0, 1, 2, 0, 1, 2, 0, 1, 2);
        Partition coarse = fine.merge(0, 1, 0);
        List<Double> errors = List.of(0.0, 0.1, 0.0);
        return Hierarchy.builder(
                        GRAPH.labels(), GRAPH.edgeCount(), new Provenance("paper", "java", "java", 1, false, 0))
                .addLevel(fine, Affinity.of(GRAPH, fine), Evidence.of(Evidence.Kind.EIGENVALUES, 3))
                .support(0.8, 0.7, 1, 0.65)
                .leftoverGroup(1)
                .addLevel(
                        coarse,
                        Affinity.of(GRAPH, coarse),
                        new Evidence(Evidence.Kind.PROJECTION_ERROR, 0.5, true, errors, errors))
                .merges(0, 2, 0, 1)
                .confidences(new double[12])
                .build();
    }

    /** Each clique has a label of its own, and n0 has none. */
    static Report report() {
        Map<String, String> labels = new HashMap<>();
        for (int node = 1; node < 12; node++) {
            labels.put(GRAPH.labels().get(node), List.of("red", HOSTILE, "blue").get(node % 3));
        }
        return Report.of(GRAPH, hierarchy()).withTitle(HOSTILE).withLabels(labels);
    }
}
