package org.nestwork.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Hierarchy;

/** The main and the best level against the peers, on the labelled networks in a folder. */
final class LabelledTables {
    /** The rule for the main level was chosen on the first, the third and so on, so the order must stay. */
    private static final List<Network> DESIGN = List.of(
            Network.HIGH_SCHOOL,
            Network.PRIMARY_SCHOOL,
            Network.FOOTBALL,
            Network.POLITICAL_BLOGS,
            Network.EU_CORE,
            Network.CORA,
            Network.LASTFM,
            Network.FLIGHTS,
            Network.MIGRATION,
            Network.JAVA_CLASSES,
            Network.WIKISPEEDIA,
            Network.TRADE,
            Network.STOCKS,
            Network.DIGITS,
            Network.MNIST,
            Network.PUBMED,
            Network.AMAZON,
            Network.COAUTHORS);

    private static final List<Network> FURTHER = List.of(
            Network.GITHUB,
            Network.FACEBOOK,
            Network.FLY,
            Network.FOOD_WEB,
            Network.SENATE,
            Network.REPORTS,
            Network.FIRST_SCHOOL_DAY,
            Network.KARATE,
            Network.WORDS);

    /** The best level of one run of graph-tool's nested block model, without weights. */
    private static final Map<Network, Double> QUOTED_NESTED_SBM = Map.ofEntries(
            Map.entry(Network.HIGH_SCHOOL, 0.94),
            Map.entry(Network.PRIMARY_SCHOOL, 0.76),
            Map.entry(Network.FOOTBALL, 0.86),
            Map.entry(Network.POLITICAL_BLOGS, 0.49),
            Map.entry(Network.EU_CORE, 0.61),
            Map.entry(Network.CORA, 0.37),
            Map.entry(Network.LASTFM, 0.58),
            Map.entry(Network.JAVA_CLASSES, 0.45),
            Map.entry(Network.WIKISPEEDIA, 0.46),
            Map.entry(Network.DIGITS, 0.83),
            Map.entry(Network.MNIST, 0.66),
            Map.entry(Network.PUBMED, 0.15),
            Map.entry(Network.AMAZON, 0.68),
            Map.entry(Network.WORDS, 0.00));

    /** Means over the seeds, and the group counts of the first seed. */
    private record Result(
            Network network,
            double main,
            double leiden,
            double best,
            double tuned,
            double infomap,
            double levels,
            String counts) {}

    private final Trials trials;
    private final Peers peers;
    private final Path folder;
    private final Map<Network, Result> results = new EnumMap<>(Network.class);

    LabelledTables(Trials trials, Peers peers, Path folder) {
        this.trials = trials;
        this.peers = peers;
        this.folder = folder;
    }

    Table design() throws IOException {
        List<Result> all = results(DESIGN);
        List<Result> fitted = everyOther(all, 0);
        Table table = emptyTable();
        all.forEach(result -> addRow(table, result.network() + (fitted.contains(result) ? " †" : ""), result));
        addMeans(table, "**Mean**", all, "", "");
        addMeans(table, "Mean of those with †", fitted, "", "");
        addMeans(table, "Mean of the others", everyOther(all, 1), "", "");
        return table;
    }

    Table margins() throws IOException {
        List<Result> all = results(DESIGN);
        Table table = new Table("Against plain Leiden", "Networks where it is ahead", "Best margin", "Worst margin");
        addMargins(table, "Main level", all, result -> result.main() - result.leiden());
        addMargins(table, "Best level", all, result -> result.best() - result.leiden());
        return table;
    }

    Table further() throws IOException {
        Table table = emptyTable();
        results(FURTHER).forEach(result -> addRow(table, result.network().toString(), result));
        return table;
    }

    private static Table emptyTable() {
        return new Table(
                "Graph",
                "Main level",
                "Leiden",
                "Best level",
                "Leiden, tuned",
                "Infomap",
                "Nested SBM, quoted",
                "Levels",
                "Groups");
    }

    private static void addRow(Table table, String title, Result result) {
        Double nested = QUOTED_NESTED_SBM.get(result.network());
        addMeans(table, title, List.of(result), nested == null ? "" : Table.quoted(nested), result.counts());
    }

    private static void addMeans(Table table, String title, List<Result> rows, String nested, String counts) {
        table.row(
                title,
                Measures.mean(rows, Result::main),
                Measures.mean(rows, Result::leiden),
                Measures.mean(rows, Result::best),
                Measures.mean(rows, Result::tuned),
                Measures.mean(rows, Result::infomap),
                nested,
                Table.format("%.1f", Measures.mean(rows, Result::levels)),
                counts);
    }

    private static void addMargins(Table table, String title, List<Result> rows, ToDoubleFunction<Result> margin) {
        List<String> rising = rows.stream()
                .sorted(Comparator.comparingDouble(margin))
                .map(result -> Table.signed(margin.applyAsDouble(result)) + " on " + result.network())
                .toList();
        table.row(
                title,
                Trials.share(rows, result -> margin.applyAsDouble(result) > 0),
                rising.getLast(),
                rising.getFirst());
    }

    private static List<Result> everyOther(List<Result> rows, int first) {
        return IntStream.iterate(first, row -> row < rows.size(), row -> row + 2)
                .mapToObj(rows::get)
                .toList();
    }

    private List<Result> results(List<Network> networks) throws IOException {
        List<Result> rows = new ArrayList<>();
        for (Network network : networks) {
            Result result = results.get(network);
            if (result == null) {
                result = measure(network);
                results.put(network, result);
            }
            rows.add(result);
        }
        return rows;
    }

    private Result measure(Network network) throws IOException {
        Graph graph = network.read(folder);
        Trials.progress(network + ": " + graph.nodeCount() + " nodes, " + graph.edgeCount() + " edges");
        Truth truth = network.truth(folder, graph);
        List<Hierarchy> ours = trials.repeat(Trials.SEEDS, seed -> trials.detect(graph, seed));
        List<Peers.Run> theirs = peers.on(graph, ours.size());
        return new Result(
                network,
                Measures.mean(ours, truth::mainAmi),
                Measures.mean(theirs, run -> truth.ami(run.leiden())),
                Measures.mean(ours, truth::recall),
                Measures.mean(theirs, run -> truth.recall(run.leidenByResolution())),
                Measures.mean(theirs, run -> truth.ami(run.infomap())),
                Measures.mean(ours, Measures::levelCount),
                Measures.markedCounts(ours.getFirst()));
    }
}
