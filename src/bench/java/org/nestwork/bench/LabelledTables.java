package org.nestwork.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.nestwork.compare.Scores;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.Partition;

/** The main and the best level against Leiden, on all the labelled networks. */
final class LabelledTables {
    private static final int RUNS = 3;

    private final List<Result> results = new ArrayList<>();

    /** Means over the runs. The nested scores have one entry for each column of labels, or none. */
    private record Result(Network network, Scored ours, Scored leiden, double levels, String counts) {
        double margin() {
            return ours.main - leiden.main;
        }
    }

    /** @param unsteady the share of the pairs of runs whose group counts differ by more than a factor of 2 */
    private record Scored(double main, double best, List<Double> nested, double agreement, double unsteady) {
        static Scored of(List<Partition> mains, List<List<Partition>> levels, List<Truth> truths, boolean isNested) {
            List<Double> best = truths.stream()
                    .limit(isNested ? truths.size() : 1)
                    .map(truth -> Measures.mean(levels, truth::recall))
                    .toList();
            List<List<Partition>> pairs = IntStream.range(0, mains.size())
                    .mapToObj(run -> List.of(mains.get(run), mains.get((run + 1) % mains.size())))
                    .toList();
            return new Scored(
                    Measures.mean(mains, truths.getFirst()::ami),
                    best.getFirst(),
                    isNested ? best : List.of(),
                    Measures.mean(pairs, pair -> Scores.ami(pair.getFirst(), pair.getLast())),
                    Measures.mean(pairs, pair -> {
                        double ratio = (double) pair.getFirst().groupCount()
                                / pair.getLast().groupCount();
                        return ratio > 2 || ratio < 0.5 ? 1 : 0;
                    }));
        }
    }

    LabelledTables(Trials trials, Peers peers, Path folder) throws IOException {
        for (Network network : Network.labelled(folder)) {
            Trials.progress(network);
            Graph graph = network.read(folder);
            List<Truth> truths = network.truths(folder, graph);
            boolean isNested = network.hasNestedLabels(folder);
            List<Hierarchy> ours =
                    trials.repeat(RUNS, seed -> trials.detect(seed == 1 ? graph : Copies.renamed(graph, seed), seed));
            List<Peers.Run> theirs = peers.leiden(graph, ours.size());
            results.add(new Result(
                    network,
                    Scored.of(
                            ours.stream()
                                    .map(found -> found.mainLevel().partition())
                                    .toList(),
                            ours.stream().map(Measures::partitions).toList(),
                            truths,
                            isNested),
                    Scored.of(
                            theirs.stream().map(Peers.Run::leiden).toList(),
                            theirs.stream().map(Peers.Run::partitions).toList(),
                            truths,
                            isNested),
                    Measures.mean(ours, Measures::levelCount),
                    Measures.markedCounts(ours.getFirst())));
        }
    }

    Table summary() {
        Table table = new Table("On " + results.size() + " networks", "Nestwork", "Leiden");
        addMeans(table, "Without labels: the main level, or resolution 1", Scored::main);
        table.row(
                "Networks more than 0.05 behind the other",
                count(margin -> margin < -0.05),
                count(margin -> margin > 0.05));
        table.row(
                "Networks more than 0.1 behind the other",
                count(margin -> margin < -0.1),
                count(margin -> margin > 0.1));
        addMeans(table, "With labels: the best level, or the best resolution", Scored::best);
        table.row(
                "Levels or resolutions to pick from",
                Table.format("%.1f", Measures.mean(results, Result::levels)),
                Peers.RESOLUTIONS.size());
        table.row("The same for each column of nested labels", nested(Result::ours), nested(Result::leiden));
        addMeans(table, "AMI between two runs", Scored::agreement);
        table.row(
                "Networks where two runs' group counts differ twofold",
                unsteady(Result::ours),
                unsteady(Result::leiden));
        return table;
    }

    private void addMeans(Table table, String title, ToDoubleFunction<Scored> figure) {
        table.row(
                title,
                Measures.mean(results, result -> figure.applyAsDouble(result.ours)),
                Measures.mean(results, result -> figure.applyAsDouble(result.leiden)));
    }

    private long count(DoublePredicate margin) {
        return results.stream().mapToDouble(Result::margin).filter(margin).count();
    }

    private double nested(Function<Result, Scored> side) {
        return Measures.mean(
                results.stream()
                        .flatMap(result -> side.apply(result).nested.stream())
                        .toList(),
                score -> score);
    }

    private String unsteady(Function<Result, Scored> side) {
        return Table.format(
                "%.1f", results.stream().map(side).mapToDouble(Scored::unsteady).sum());
    }

    Table rows() {
        Table table = new Table("Network", "Main level", "Leiden", "Best level", "Leiden, tuned", "Two runs", "Groups");
        for (Result row : results) {
            table.row(
                    row.network,
                    row.ours.main,
                    row.leiden.main,
                    row.ours.best,
                    row.leiden.best,
                    row.ours.agreement,
                    row.counts);
        }
        return table;
    }
}
