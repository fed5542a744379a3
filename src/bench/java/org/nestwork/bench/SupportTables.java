package org.nestwork.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nestwork.evidence.Support;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Level;
import org.nestwork.graph.Partition;
import org.nestwork.parallel.Workers;
import org.nestwork.planted.Family;

/** The main level's support, against how well whole detections without a tenth of the edges find that level again. */
final class SupportTables {
    private static final int RERUNS = 3;

    /** On a smaller graph, each rerun says less. */
    private static final int FEW_EDGES = 5000;

    private static final int SMALL_RERUNS = 20;

    private final Trials trials;
    private final List<Row> real = new ArrayList<>();
    private final List<Row> planted = new ArrayList<>();

    private record Row(String title, double support, double reruns) {}

    SupportTables(Trials trials, Path folder) throws IOException {
        this.trials = trials;
        for (Network network : Network.labelled(folder)) {
            real.add(measure(network.toString(), network.read(folder)));
        }
        for (double snr : new double[] {2, 3, 4}) {
            planted.add(measure(
                    "symmetric, SNR " + snr,
                    Family.SYMMETRIC.model(snr).generate(1).graph()));
            planted.add(measure(
                    "assortative, SNR " + snr,
                    Family.ASSORTATIVE.model(snr).generate(1).graph()));
            planted.add(measure(
                    "two groups, SNR " + snr,
                    Family.FLAT.model(4000, 30, snr, 2).generate(1).graph()));
        }
    }

    private Row measure(String title, Graph graph) {
        Trials.progress("the support of " + title);
        Level main = trials.detect(graph).mainLevel();
        List<Double> reruns = trials.repeat(graph.edgeCount() < FEW_EDGES ? SMALL_RERUNS : RERUNS, seed -> {
            Graph thinned = Copies.withoutATenth(graph, seed);
            return Measures.partitions(trials.detect(thinned, seed + 1)).stream()
                    .mapToDouble(level -> agreement(main.partition(), level, thinned))
                    .max()
                    .orElseThrow();
        });
        return new Row(title, main.support(), Measures.mean(reruns, score -> score));
    }

    private static double agreement(Partition main, Partition again, Graph thinned) {
        int[] ids = IntStream.range(0, thinned.nodeCount())
                .map(node -> thinned.degree(node) == 0 ? Support.ABSENT : again.groupOf(node))
                .toArray();
        try (Workers workers = new Workers(1)) {
            return Support.of(main.toArray(), List.of(ids), workers).level();
        }
    }

    Table summary() {
        Table table = new Table("Graphs", "Support within 0.1 of the reruns", "Mean support", "Mean of the reruns");
        addSummary(table, "Labelled networks", real);
        addSummary(table, "Planted, SNR 2 to 4", planted);
        return table;
    }

    private static void addSummary(Table table, String title, List<Row> rows) {
        table.row(
                title,
                Trials.share(rows, row -> Math.abs(row.support - row.reruns) <= 0.1),
                Measures.mean(rows, Row::support),
                Measures.mean(rows, Row::reruns));
    }

    Table rows() {
        Table table = new Table("Graph", "Support", "Reruns");
        Stream.concat(real.stream(), planted.stream()).forEach(row -> table.row(row.title, row.support, row.reruns));
        return table;
    }
}
