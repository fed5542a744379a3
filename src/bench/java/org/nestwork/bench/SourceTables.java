package org.nestwork.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.nestwork.HierarchyDetector;
import org.nestwork.graph.Features;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Level;
import org.nestwork.graph.Partition;
import org.nestwork.io.GraphReader;
import org.nestwork.samples.Edges;

/** Attributes, points and a layer of noise, on the corpus. Each figure is the main level's AMI for seed 1. */
final class SourceTables {
    private final Table summary = new Table("Main level, mean AMI", "Networks", "Score", "Against", "Worst difference");
    private final Table rows = new Table("Network", "Trial", "Score", "Against");

    private record Pair(double score, double against) {}

    SourceTables(Trials trials, Peers peers, Path folder) throws IOException {
        Map<String, List<Pair>> results = new LinkedHashMap<>();
        for (Corpus.Entry entry : Corpus.entries(folder)) {
            if (entry.hasFeatures()) {
                Trials.progress("the features of " + entry.name());
                measure(entry, trials, peers, folder).forEach((trial, pair) -> {
                    results.computeIfAbsent(trial, unused -> new ArrayList<>()).add(pair);
                    rows.row(entry.name(), trial, pair.score, pair.against);
                });
            }
        }
        results.forEach((trial, pairs) -> summary.row(
                trial,
                pairs.size(),
                Measures.mean(pairs, Pair::score),
                Measures.mean(pairs, Pair::against),
                Table.signed(pairs.stream()
                        .mapToDouble(pair -> pair.score - pair.against)
                        .min()
                        .orElseThrow())));
    }

    private static Map<String, Pair> measure(Corpus.Entry entry, Trials trials, Peers peers, Path folder)
            throws IOException {
        Graph graph = entry.network().read(folder);
        Truth truth = entry.network().truth(folder, graph);
        Features table = GraphReader.create().loadPoints(folder.resolve("corpus/" + entry.name() + ".features.tsv.gz"));
        ToDoubleFunction<Graph> score = other -> {
            Level main = trials.detect(other).mainLevel();
            return truth.ami(Partition.of(graph.labels().stream()
                    .mapToInt(node -> other.labels().contains(node) ? main.groupOf(node) : 0)
                    .toArray()));
        };
        Map<String, Pair> pairs = new LinkedHashMap<>();
        if (entry.name().endsWith("-knn")) {
            pairs.put(
                    "Points, against Leiden on their neighbours",
                    new Pair(
                            score.applyAsDouble(HierarchyDetector.create().neighborGraph(table)),
                            Measures.mean(peers.leiden(graph, 3), run -> truth.ami(run.leiden()))));
            return pairs;
        }
        double plain = score.applyAsDouble(graph);
        List<String> shuffled = new ArrayList<>(table.labels());
        Collections.shuffle(shuffled, new Random(1));
        pairs.put(
                "Attributes, against the edges alone",
                new Pair(score.applyAsDouble(graph.withAttributes(table)), plain));
        pairs.put(
                "Shuffled attributes",
                new Pair(score.applyAsDouble(graph.withAttributes(table.withLabels(shuffled))), plain));
        pairs.put(
                "A layer of three times as many random edges",
                new Pair(
                        score.applyAsDouble(Graph.ofLayers(
                                Map.of("edges", graph, "noise", Edges.noise(graph, 3 * graph.edgeCount(), 1)))),
                        plain));
        return pairs;
    }

    Table summary() {
        return summary;
    }

    Table rows() {
        return rows;
    }
}
