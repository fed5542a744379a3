package org.nestwork.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.Partition;
import org.nestwork.graph.Placement;
import org.nestwork.graph.Placer;
import org.nestwork.planted.Family;
import org.nestwork.planted.PlantedGraph;

/** How well nodes that were left out of a detection are placed from their neighbours. */
record PlacementTable(Trials trials, Path data) {
    private static final double LEFT_OUT = 0.1;

    Table table() throws IOException {
        Table table = new Table(
                "Graph",
                "Nodes placed",
                "Right label, placed",
                "Right label, detected",
                "Same group",
                "Mean confidence");
        PlantedGraph planted = Family.SYMMETRIC.model(8).generate(1);
        addRow(
                table,
                "Planted, symmetric, SNR 8",
                planted.graph(),
                planted.levels().getFirst());
        for (Network network :
                List.of(Network.FOOTBALL, Network.EU_CORE, Network.CORA, Network.LASTFM, Network.DIGITS)) {
            Graph graph = network.read(data);
            addRow(table, network.toString(), graph, network.knownGroups(data, graph));
        }
        return table;
    }

    private void addRow(Table table, String title, Graph graph, Partition labels) {
        Trials.progress("placement in " + title);
        SplittableRandom random = new SplittableRandom(1);
        boolean[] out = new boolean[graph.nodeCount()];
        for (int node = 0; node < out.length; node++) {
            out[node] = random.nextDouble() < LEFT_OUT;
        }
        int[] kept = IntStream.range(0, out.length).filter(node -> !out[node]).toArray();
        Hierarchy found = trials.detect(without(graph, kept, out));
        int[] groups = new int[out.length];
        for (int i = 0; i < kept.length; i++) {
            groups[kept[i]] = found.mainLevel().groupOf(i);
        }
        Placer placer = Placer.of(found);
        int[] placed = IntStream.range(0, out.length)
                .filter(node -> out[node] && neighbors(graph, node).anyMatch(other -> !out[other]))
                .toArray();
        double confidence = 0;
        for (int node : placed) {
            Placement placement = placer.place(
                    neighbors(graph, node).mapToObj(graph.labels()::get).toList());
            groups[node] = placement.group().number();
            confidence += placement.confidence() / placed.length;
        }
        int[] linked =
                Arrays.stream(kept).filter(node -> graph.degree(node) > 0).toArray();
        table.row(
                title,
                placed.length,
                accuracy(groups, labels, kept, placed),
                accuracy(groups, labels, kept, linked),
                accuracy(groups, trials.detect(graph).mainLevel().partition(), kept, placed),
                confidence);
    }

    private static IntStream neighbors(Graph graph, int node) {
        return IntStream.range(0, graph.degree(node)).map(i -> graph.neighbor(node, i));
    }

    private static Graph without(Graph graph, int[] kept, boolean[] out) {
        Graph.Builder builder = Graph.builder();
        List<String> names = graph.labels();
        Arrays.stream(kept).mapToObj(names::get).forEach(builder::addNode);
        for (int node : kept) {
            neighbors(graph, node)
                    .filter(other -> other > node && !out[other])
                    .forEach(other -> builder.addEdge(names.get(node), names.get(other)));
        }
        return builder.build();
    }

    /** The share of the scored nodes whose label is the most common one among the kept nodes of their group. */
    private static double accuracy(int[] groups, Partition labels, int[] kept, int[] scored) {
        int[][] counts = new int[Arrays.stream(groups).max().orElseThrow() + 1][labels.groupCount()];
        int[] commonest = new int[counts.length];
        for (int node : kept) {
            int group = groups[node];
            counts[group][labels.groupOf(node)]++;
            if (counts[group][labels.groupOf(node)] > counts[group][commonest[group]]) {
                commonest[group] = labels.groupOf(node);
            }
        }
        return Arrays.stream(scored)
                .map(node -> commonest[groups[node]] == labels.groupOf(node) ? 1 : 0)
                .average()
                .orElseThrow();
    }
}
