package org.nestwork.bench;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.nestwork.compare.Scores;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Partition;
import org.nestwork.planted.Family;
import org.nestwork.planted.PlantedGraph;

/** A graph in a file that every program can read, with its known levels if it has any. */
record Workload(String title, Graph graph, Path file, List<Partition> known, boolean planted) {
    static final int SNR = 8;

    /** The symmetric graph, with its node ids shuffled. */
    static Workload symmetric(String title, int nodes, Path folder) throws IOException {
        PlantedGraph planted =
                Family.SYMMETRIC.model(nodes, Family.DEFAULT_DEGREE, SNR).generate(1);
        List<Integer> ids = new ArrayList<>(IntStream.range(0, nodes).boxed().toList());
        Collections.shuffle(ids, new Random(1));
        int[] renamed = ids.stream().mapToInt(id -> id).toArray();
        int[] original = new int[nodes];
        for (int node = 0; node < nodes; node++) {
            original[renamed[node]] = node;
        }
        int[][] ends = edges(planted.graph());
        for (int[] side : ends) {
            Arrays.setAll(side, edge -> renamed[side[edge]]);
        }
        List<Partition> levels = planted.levels().stream()
                .map(level -> Measures.restricted(level, original))
                .toList();
        Graph graph = Graph.of(nodes, ends[0], ends[1]);
        return new Workload(title, graph, write(graph, folder), levels, true);
    }

    static Workload real(String title, Graph graph, List<Partition> known, Path folder) throws IOException {
        return new Workload(title, graph, write(graph, folder), known, false);
    }

    /** The sources and the targets. */
    static int[][] edges(Graph graph) {
        int[][] ends = new int[2][graph.edgeCount()];
        int edge = 0;
        for (int node = 0; node < graph.nodeCount(); node++) {
            for (int position = 0; position < graph.degree(node); position++) {
                if (graph.neighbor(node, position) > node) {
                    ends[0][edge] = node;
                    ends[1][edge++] = graph.neighbor(node, position);
                }
            }
        }
        return ends;
    }

    private static Path write(Graph graph, Path folder) throws IOException {
        Path file = Files.createTempFile(folder, "edges", ".txt");
        int[][] ends = edges(graph);
        try (BufferedWriter out = Files.newBufferedWriter(file)) {
            for (int edge = 0; edge < graph.edgeCount(); edge++) {
                out.write(ends[0][edge] + " " + ends[1][edge] + "\n");
            }
        }
        return file;
    }

    String accuracy(List<Partition> levels) {
        if (levels.isEmpty()) {
            return "";
        }
        if (planted) {
            return Table.format("recall %.3f", Scores.of(levels, known).recall());
        }
        if (!known.isEmpty()) {
            return Table.format("AMI %.3f", Measures.bestAmi(graph, levels, known.getFirst()));
        }
        return Table.format(
                "modularity %.3f",
                levels.stream()
                        .mapToDouble(level -> Measures.modularity(graph, level))
                        .max()
                        .orElseThrow());
    }
}
