package org.nestwork.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.nestwork.graph.Graph;

/** A graph with other names or fewer edges, whose nodes keep their positions. */
final class Copies {
    private Copies() {}

    static Graph renamed(Graph graph, int seed) {
        List<String> names = new ArrayList<>(graph.labels());
        Collections.shuffle(names, new Random(seed));
        return copy(graph, names, () -> true);
    }

    static Graph withoutATenth(Graph graph, int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return copy(graph, graph.labels(), () -> random.nextInt(10) > 0);
    }

    private static Graph copy(Graph graph, List<String> names, BooleanSupplier keeps) {
        Graph.Builder builder = Graph.builder();
        names.forEach(builder::addNode);
        for (int node = 0; node < graph.nodeCount(); node++) {
            for (int i = 0; i < graph.degree(node) && graph.neighbor(node, i) < node; i++) {
                if (!keeps.getAsBoolean()) {
                    continue;
                }
                if (graph.isWeighted()) {
                    builder.connect(node, graph.neighbor(node, i), graph.weight(node, i));
                } else {
                    builder.connect(node, graph.neighbor(node, i));
                }
            }
        }
        return builder.build();
    }
}
