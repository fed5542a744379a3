package org.nestwork.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nestwork.HierarchyDetector;
import org.nestwork.graph.Features;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.Partition;
import org.nestwork.io.GraphReader;

/** The tables of measurements and the shapes, as their owners have them, beside HDBSCAN and Leiden. */
final class PointTables {
    private static final int SEEDS = 3;

    private final Table summary = new Table("Main level, mean AMI", "Tables", "Nestwork", "HDBSCAN", "Leiden");
    private final Table rows = new Table("Table", "Nestwork", "HDBSCAN", "Leiden", "Groups");

    /** A peer that is not installed has no score. */
    private record Scored(double ours, List<Double> peers) {}

    PointTables(Trials trials, Path folder) throws IOException {
        for (boolean areShapes : List.of(false, true)) {
            List<Scored> scores = new ArrayList<>();
            for (Path file : files(folder)) {
                if (nameOf(file).matches("(fcps|graves|sipu|wut|other)-.*") == areShapes) {
                    scores.add(measure(file, !areShapes, trials));
                }
            }
            summary.row(
                    areShapes ? "Shapes" : "Measurements",
                    scores.size(),
                    Measures.mean(scores, Scored::ours),
                    peer(scores, 0),
                    peer(scores, 1));
        }
    }

    static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve("tables"))) {
            return files.filter(file -> file.toString().endsWith(".features.tsv.gz"))
                    .sorted()
                    .toList();
        }
    }

    static String nameOf(Path file) {
        return String.valueOf(file.getFileName()).replace(".features.tsv.gz", "");
    }

    private static Object peer(List<Scored> scores, int peer) {
        return scores.getFirst().peers.isEmpty()
                ? "missing"
                : (Object) Measures.mean(scores, scored -> scored.peers.get(peer));
    }

    private Scored measure(Path file, boolean isScaledForPeers, Trials trials) throws IOException {
        String name = nameOf(file);
        Trials.progress(name);
        Features points = GraphReader.create().loadPoints(file);
        Graph graph = HierarchyDetector.create().neighborGraph(points);
        Map<String, String> labels =
                new HashMap<>(GraphReader.create().loadLabels(file.resolveSibling(name + ".labels.tsv.gz"), graph));
        labels.values().removeIf("noise"::equals);
        List<String> classes = labels.values().stream().distinct().toList();
        int[] nodes = IntStream.range(0, graph.nodeCount())
                .filter(node -> labels.containsKey(graph.labels().get(node)))
                .toArray();
        Truth truth = new Truth(
                nodes,
                List.of(Partition.of(Arrays.stream(nodes)
                        .map(node -> classes.indexOf(labels.get(graph.labels().get(node))))
                        .toArray())));
        List<Hierarchy> runs = trials.repeat(SEEDS, seed -> trials.detect(graph, seed));
        Scored scored = new Scored(
                Measures.mean(runs, truth::mainAmi),
                peers(points, isScaledForPeers).stream().map(truth::ami).toList());
        rows.row(
                name,
                scored.ours,
                peer(List.of(scored), 0),
                peer(List.of(scored), 1),
                Measures.markedCounts(runs.getFirst()));
        return scored;
    }

    private static List<Partition> peers(Features points, boolean isScaled) throws IOException {
        Path scratch = Scratch.folder();
        Files.write(
                scratch.resolve("points"),
                IntStream.range(0, points.rowCount())
                        .mapToObj(row -> IntStream.range(0, points.columnCount())
                                .mapToObj(column -> String.valueOf(points.value(row, column)))
                                .collect(Collectors.joining(" ")))
                        .toList());
        return new Children(scratch)
                .pythonLines("points.py", scratch.resolve("points"), isScaled).stream()
                        .map(line -> Partition.of(Arrays.stream(line.split(" ", -1))
                                .mapToInt(Integer::parseInt)
                                .toArray()))
                        .toList();
    }

    Table summary() {
        return summary;
    }

    Table rows() {
        return rows;
    }
}
