package org.nestwork;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.function.UnaryOperator;
import org.nestwork.compare.Scores;
import org.nestwork.ffm.Natives;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.Level;
import org.nestwork.graph.Partition;
import org.nestwork.io.GraphReader;
import org.nestwork.planted.BlockModel;

/** Graphs and shorthands for the tests of whole runs. */
public final class Detections {
    private Detections() {}

    /** Skips the calling test if it asks for native libraries that are not usable. */
    public static HierarchyDetector detector(Method method, Backend backend) {
        if (backend == Backend.NATIVE) {
            Natives.sparseProblem().or(Natives::denseProblem).ifPresent(why -> assumeTrue(false, "Skipped: " + why));
        }
        return HierarchyDetector.create().withMethod(method).withBackend(backend);
    }

    public static List<Integer> counts(Hierarchy hierarchy) {
        return hierarchy.levels().stream().map(Level::groupCount).toList();
    }

    public static List<Partition> partitions(Hierarchy hierarchy) {
        return hierarchy.levels().stream().map(Level::partition).toList();
    }

    public static double bestAmi(Hierarchy hierarchy, Partition truth) {
        return Scores.of(partitions(hierarchy), List.of(truth)).recall();
    }

    public static Graph cliques(int count, int size) {
        Graph.Builder builder = Graph.builder();
        for (int a = 0; a < count * size; a++) {
            for (int b = a - a % size; b < a; b++) {
                builder.addEdge("n" + b, "n" + a);
            }
        }
        return builder.build();
    }

    /** The same nodes and edges, with a weight for each edge from its two ends. */
    public static Graph.Builder copy(Graph graph, ToDoubleBiFunction<Integer, Integer> weight) {
        Graph.Builder builder = Graph.builder();
        graph.labels().forEach(builder::addNode);
        for (int node = 0; node < graph.nodeCount(); node++) {
            for (int i = 0; i < graph.degree(node) && graph.neighbor(node, i) < node; i++) {
                builder.connect(node, graph.neighbor(node, i), weight.applyAsDouble(node, graph.neighbor(node, i)));
            }
        }
        return builder;
    }

    public static BlockModel random(int nodes, double degree) {
        return BlockModel.of(new int[] {nodes}, new double[][] {{degree / nodes}});
    }

    public static Graph highSchool() throws IOException {
        return GraphReader.create()
                .withColumns("2", "3")
                .load(SharedData.path("networks/HighSchool2013_proximity_net.csv.gz"));
    }

    /** The 9 classes, the 4 specialisations, and biology against the rest. */
    public static List<Partition> highSchoolLevels(Graph graph) throws IOException {
        Map<String, String> classes = new HashMap<>();
        for (String line : Files.readAllLines(SharedData.path("networks/HighSchool2013_metadata.txt"))) {
            String[] fields = line.split("\\s+", -1);
            classes.put(fields[0], fields[1]);
        }
        List<UnaryOperator<String>> levels =
                List.of(name -> name, name -> name.replaceAll("[^A-Z]", ""), name -> name.contains("BIO") ? "BIO" : "");
        return levels.stream()
                .map(level -> Partition.of(graph.labels().stream()
                        .mapToInt(label -> level.apply(classes.get(label)).hashCode())
                        .toArray()))
                .toList();
    }
}
