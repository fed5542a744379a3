package org.nestwork.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.nestwork.collect.Buckets;
import org.nestwork.graph.Features;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Partition;

/** What one more column or layer costs a labelled network, where it has little or nothing to do with the labels. */
record LooseTable(Trials trials, Path folder) {
    private static final int SEEDS = 3;
    private static final int MOST_EDGES = 100_000;

    /** @param related the share of the cells or edges that go by the labels */
    private record Addition(boolean isLayer, double related) {
        @Override
        public String toString() {
            return (isLayer ? "A layer" : "A column") + Table.format(", %.0f%% by the labels", 100 * related);
        }
    }

    private record Change(Network network, double ami) {}

    private static final List<Addition> ADDITIONS =
            List.of(new Addition(false, 0), new Addition(false, 0.4), new Addition(true, 0), new Addition(true, 0.1));

    Table table() throws IOException {
        Map<Addition, List<Change>> changes = new LinkedHashMap<>();
        for (Network network : Network.labelled(folder)) {
            Graph graph = network.read(folder);
            if (graph.edgeCount() <= MOST_EDGES) {
                Trials.progress("additions to " + network);
                Truth truth = network.truth(folder, graph);
                double plain = score(graph, graph, truth);
                for (Addition addition : ADDITIONS) {
                    changes.computeIfAbsent(addition, unused -> new ArrayList<>())
                            .add(new Change(network, score(added(graph, truth, addition), graph, truth) - plain));
                }
            }
        }
        Table table = new Table("Added", "Networks", "Mean change in AMI", "Worst", "On");
        changes.forEach((addition, all) -> {
            Change worst = Collections.min(all, Comparator.comparingDouble(Change::ami));
            table.row(
                    addition,
                    all.size(),
                    Table.signed(Measures.mean(all, Change::ami)),
                    Table.signed(worst.ami),
                    worst.network);
        });
        return table;
    }

    private double score(Graph detected, Graph graph, Truth truth) {
        return Measures.mean(
                trials.repeat(SEEDS, seed -> trials.detect(detected, seed).mainLevel()),
                main -> truth.ami(Partition.of(
                        graph.labels().stream().mapToInt(main::groupOf).toArray())));
    }

    private static Graph added(Graph graph, Truth truth, Addition addition) {
        SplittableRandom random = new SplittableRandom(1);
        int count = graph.nodeCount();
        Partition labels = truth.filled(count, random);
        if (!addition.isLayer) {
            int[] cells = IntStream.range(0, count)
                    .map(node -> labels.groupOf(random.nextDouble() < addition.related ? node : random.nextInt(count)))
                    .toArray();
            float[] ones = new float[count];
            Arrays.fill(ones, 1);
            return graph.withAttributes(
                    Features.sparse(count, labels.groupCount(), Buckets.identity(count), cells, ones)
                            .withLabels(graph.labels()));
        }
        int[][] members = Buckets.of(labels.toArray(), labels.groupCount());
        Graph.Builder layer = Graph.builder();
        graph.labels().forEach(layer::addNode);
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            int node = random.nextInt(count);
            int[] alike = members[labels.groupOf(node)];
            layer.connect(
                    node,
                    random.nextDouble() < addition.related
                            ? alike[random.nextInt(alike.length)]
                            : random.nextInt(count));
        }
        return Graph.ofLayers(Map.of("edges", graph, "more", layer.build()));
    }
}
