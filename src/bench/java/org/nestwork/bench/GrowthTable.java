package org.nestwork.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.nestwork.HierarchyDetector;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Hierarchy;

/** One warm update after a hundredth of a graph's edges or nodes has come, beside a fresh run. */
record GrowthTable(Path data) {
    private static final double SHARE = 0.01;
    private static final int CALLS = 9;

    private static final List<Network> NETWORKS = List.of(
            Network.COAUTHORS,
            Network.AMAZON,
            Network.inCorpus("wordnet", false),
            Network.inCorpus("metamath-proofs", false),
            Network.inCorpus("fashion-mnist-knn", false));

    Table table() throws IOException {
        Table table = new Table("Graph", "1% more", "Update", "Time against a fresh run", "AMI", "Of a fresh run");
        for (Network network : NETWORKS) {
            Graph graph = network.read(data);
            Truth truth = network.truth(data, graph);
            addRow(table, network, "edges", before(graph, false), graph, truth);
            addRow(table, network, "nodes", before(graph, true), graph, truth);
        }
        return table;
    }

    private static Graph before(Graph graph, boolean byNodes) {
        SplittableRandom random = new SplittableRandom(1);
        double[] arrivals = random.doubles(graph.nodeCount()).toArray();
        Graph.Builder builder = Graph.builder();
        int[][] ends = Workload.edges(graph);
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            if ((byNodes ? Math.min(arrivals[ends[0][edge]], arrivals[ends[1][edge]]) : random.nextDouble()) >= SHARE) {
                builder.addEdge(
                        graph.labels().get(ends[0][edge]), graph.labels().get(ends[1][edge]));
            }
        }
        return builder.build();
    }

    private static void addRow(Table table, Network network, String what, Graph before, Graph graph, Truth truth) {
        HierarchyDetector detector = HierarchyDetector.create();
        Hierarchy previous = detector.detect(before);
        Hierarchy updated = detector.update(previous, graph);
        table.row(
                network,
                what,
                updated.update().orElseThrow().kind().name().toLowerCase(Locale.ROOT),
                seconds(() -> detector.update(previous, graph)) / seconds(() -> detector.detect(graph)),
                truth.mainAmi(updated),
                truth.mainAmi(detector.detect(graph)));
    }

    /** The median of the later calls within two seconds, and of at least a few. */
    private static double seconds(Supplier<Hierarchy> work) {
        List<Double> times = new ArrayList<>();
        for (double total = 0; times.size() < CALLS || total < 2; total += times.getLast()) {
            long start = System.nanoTime();
            var unused = work.get();
            times.add((System.nanoTime() - start) / 1e9);
        }
        return Timing.median(times.subList(times.size() / 2, times.size()));
    }
}
