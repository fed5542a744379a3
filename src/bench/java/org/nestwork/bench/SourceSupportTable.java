package org.nestwork.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.nestwork.HierarchyDetector;
import org.nestwork.evidence.Support;
import org.nestwork.graph.Features;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Level;
import org.nestwork.io.GraphReader;
import org.nestwork.parallel.Workers;
import org.nestwork.samples.Edges;

/** The main level's support, against whole detections without a tenth of the points, or of the edges beside other sources. */
record SourceSupportTable(Trials trials, Path folder) {
    private static final int RERUNS = 3;

    private record Row(double support, double reruns) {}

    Table table() throws IOException {
        Map<String, List<Row>> rows = new LinkedHashMap<>();
        for (Path file : PointTables.files(folder)) {
            Features points = GraphReader.create().loadPoints(file);
            HierarchyDetector detector = HierarchyDetector.create();
            add(
                    rows,
                    "Points",
                    detector.neighborGraph(points),
                    seed -> detector.neighborGraph(withoutATenth(points, seed)));
        }
        for (Corpus.Entry entry : Corpus.entries(folder)) {
            Trials.progress("the support of " + entry.name());
            Graph graph = entry.network().read(folder);
            if (entry.hasFeatures() && !entry.name().endsWith("-knn")) {
                Features table =
                        GraphReader.create().loadPoints(folder.resolve("corpus/" + entry.name() + ".features.tsv.gz"));
                add(
                        rows,
                        "Attributes",
                        graph.withAttributes(table),
                        seed -> Copies.withoutATenth(graph, seed).withAttributes(table));
                Graph noise = Edges.noise(graph, graph.edgeCount(), 1);
                add(
                        rows,
                        "Layers",
                        Graph.ofLayers(Map.of("a", graph, "b", noise)),
                        seed -> Graph.ofLayers(Map.of(
                                "a", Copies.withoutATenth(graph, seed), "b", Copies.withoutATenth(noise, seed))));
            }
            if (entry.isWeighted()) {
                add(rows, "Weights", graph, seed -> Copies.withoutATenth(graph, seed));
            }
        }
        Table table = new Table("Source", "Support within 0.1 of the reruns", "Mean support", "Mean of the reruns");
        rows.forEach((kind, all) -> table.row(
                kind,
                Trials.share(all, row -> Math.abs(row.support - row.reruns) <= 0.1),
                Measures.mean(all, Row::support),
                Measures.mean(all, Row::reruns)));
        return table;
    }

    /** One group has no support to check. */
    private void add(Map<String, List<Row>> rows, String kind, Graph graph, IntFunction<Graph> thinned) {
        Level main = trials.detect(graph).mainLevel();
        if (main.groupCount() > 1) {
            List<Double> reruns = trials.repeat(RERUNS, seed -> {
                Graph again = thinned.apply(seed);
                return trials.detect(again, seed + 1).levels().stream()
                        .mapToDouble(level -> agreement(graph, main, again, level))
                        .max()
                        .orElseThrow();
            });
            rows.computeIfAbsent(kind, unused -> new ArrayList<>())
                    .add(new Row(main.support(), Measures.mean(reruns, score -> score)));
        }
    }

    private static double agreement(Graph graph, Level main, Graph thinned, Level again) {
        int[] ids = graph.labels().stream()
                .mapToInt(thinned.labels()::indexOf)
                .map(node -> node < 0 || thinned.degree(node) == 0 ? Support.ABSENT : again.groupOf(node))
                .toArray();
        try (Workers workers = new Workers(1)) {
            return Support.of(main.partition().toArray(), List.of(ids), workers).level();
        }
    }

    private static Features withoutATenth(Features points, int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int[] rows = IntStream.range(0, points.rowCount())
                .filter(unused -> random.nextInt(10) > 0)
                .toArray();
        int width = points.columnCount();
        float[] values = new float[rows.length * width];
        IntStream.range(0, values.length).forEach(at -> values[at] = points.value(rows[at / width], at % width));
        return Features.withGaps(values, width)
                .withLabels(Arrays.stream(rows).mapToObj(points.labels()::get).toList());
    }
}
