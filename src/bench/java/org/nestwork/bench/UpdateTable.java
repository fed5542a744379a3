package org.nestwork.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.nestwork.HierarchyDetector;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.Level;
import org.nestwork.graph.Update;

/** Graphs that grow in the order of their times, with an update after each hundredth of the rows in their second half. */
record UpdateTable(Path data) {
    private static final int UPDATES = 50;

    Table table() throws IOException {
        Table table = new Table(
                "Graph",
                "Full detections",
                "Nodes that kept their id, mean",
                "AMI, mean",
                "Of fresh runs",
                "Worst shortfall",
                "Time against fresh runs");
        addRow(table, Network.HIGH_SCHOOL, "networks/HighSchool2013_proximity_net.csv.gz", 1);
        addRow(table, Network.PRIMARY_SCHOOL, "networks/primaryschool.csv.gz", 1);
        addRow(table, Network.inCorpus("travian-messages", false), "corpus/travian-messages.timed.tsv.gz", 0);
        return table;
    }

    private record Step(boolean isFull, double kept, double score, double fresh, double seconds, double freshSeconds) {}

    private void addRow(Table table, Network network, String file, int firstColumn) throws IOException {
        Trials.progress("updates of " + network);
        List<String[]> rows;
        try (BufferedReader in = new BufferedReader(new InputStreamReader(
                new GZIPInputStream(Files.newInputStream(data.resolve(file))), StandardCharsets.UTF_8))) {
            rows = in.lines()
                    .filter(line -> Character.isDigit(line.charAt(0)))
                    .map(line -> line.split("\\s+", -1))
                    .toList();
        }
        HierarchyDetector detector = HierarchyDetector.create();
        Graph.Builder builder = Graph.builder();
        List<Step> steps = new ArrayList<>();
        Hierarchy current = null;
        for (int step = 0, row = 0; step <= UPDATES; step++) {
            for (; row < (long) rows.size() * (UPDATES + step) / (2 * UPDATES); row++) {
                builder.addEdge(rows.get(row)[firstColumn], rows.get(row)[firstColumn + 1]);
            }
            Graph graph = builder.build();
            long start = System.nanoTime();
            Hierarchy fresh = detector.detect(graph);
            long middle = System.nanoTime();
            Hierarchy next = current == null ? fresh : detector.update(current, graph);
            long end = System.nanoTime();
            if (current != null) {
                Truth truth = network.truth(data, graph);
                steps.add(new Step(
                        next.update().orElseThrow().kind() == Update.Kind.FULL,
                        keptShare(current.mainLevel(), next.mainLevel()),
                        truth.mainAmi(next),
                        truth.mainAmi(fresh),
                        (end - middle) / 1e9,
                        (middle - start) / 1e9));
            }
            current = next;
        }
        table.row(
                network,
                Trials.share(steps, Step::isFull),
                Measures.mean(steps, Step::kept),
                Measures.mean(steps, Step::score),
                Measures.mean(steps, Step::fresh),
                steps.stream()
                        .mapToDouble(step -> step.fresh - step.score)
                        .max()
                        .orElseThrow(),
                Measures.mean(steps, Step::seconds) / Measures.mean(steps, Step::freshSeconds));
    }

    /** Nodes keep their positions as the graph grows. */
    private static double keptShare(Level before, Level after) {
        return IntStream.range(0, before.partition().nodeCount())
                .map(node -> before.groupId(before.groupOf(node)) == after.groupId(after.groupOf(node)) ? 1 : 0)
                .average()
                .orElseThrow();
    }
}
