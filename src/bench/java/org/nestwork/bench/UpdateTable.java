package org.nestwork.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.nestwork.HierarchyDetector;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.Level;
import org.nestwork.planted.Family;
import org.nestwork.planted.PlantedGraph;
import org.nestwork.samples.Churn;

/** A series of updates, after each of which 1% of the edges has been moved. */
record UpdateTable(Path data) {
    private static final int UPDATES = 20;
    private static final int FRESH_RUNS = 5;

    Table table() throws IOException {
        Table table = new Table(
                "Graph",
                "Least share that kept its id",
                "Full detections",
                "Time against a fresh run",
                "AMI after 20 updates",
                "AMI of a fresh run");
        PlantedGraph planted = Family.SYMMETRIC.model(8).generate(1);
        addRow(table, "Headline", planted.graph(), Truth.of(planted));
        for (Network network : List.of(Network.EU_CORE, Network.LASTFM, Network.AMAZON, Network.MNIST)) {
            Graph graph = network.read(data);
            addRow(table, network.toString(), graph, network.truth(data, graph));
        }
        return table;
    }

    private static void addRow(Table table, String title, Graph start, Truth truth) {
        Trials.progress("updates of " + title);
        HierarchyDetector detector = HierarchyDetector.create();
        Graph graph = start;
        Hierarchy current = detector.detect(graph);
        List<Double> updates = new ArrayList<>();
        double kept = 1;
        int detections = 0;
        for (int step = 1; step <= UPDATES; step++) {
            graph = Churn.of(graph, 0.01, step);
            long begin = System.nanoTime();
            Hierarchy next = detector.update(current, graph);
            updates.add((double) (System.nanoTime() - begin));
            detections += next.provenance().matrixProducts() > 0 ? 1 : 0;
            kept = Math.min(kept, keptShare(current.mainLevel(), next.mainLevel()));
            current = next;
        }
        List<Double> fresh = new ArrayList<>();
        double score = 0;
        for (int seed = 1; seed <= FRESH_RUNS; seed++) {
            long begin = System.nanoTime();
            Hierarchy found = detector.withSeed(seed).detect(graph);
            fresh.add((double) (System.nanoTime() - begin));
            score += truth.mainAmi(found) / FRESH_RUNS;
        }
        table.row(
                title, kept, detections, Timing.median(updates) / Timing.median(fresh), truth.mainAmi(current), score);
    }

    private static double keptShare(Level before, Level after) {
        return IntStream.range(0, after.partition().nodeCount())
                .map(node -> before.groupId(before.groupOf(node)) == after.groupId(after.groupOf(node)) ? 1 : 0)
                .average()
                .orElseThrow();
    }
}
