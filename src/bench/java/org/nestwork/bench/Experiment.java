package org.nestwork.bench;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.nestwork.HierarchyDetector;
import org.nestwork.Method;
import org.nestwork.bench.Curves.Point;
import org.nestwork.bench.PlantedRuns.Run;
import org.nestwork.compare.Scores;
import org.nestwork.graph.Partition;
import org.nestwork.planted.Family;
import org.nestwork.planted.PlantedGraph;

/** How both methods fare on one family of planted graphs, as the signal-to-noise ratio grows. */
record Experiment(Family family, Design design, List<Outcome> outcomes) {
    static final List<Method> METHODS = List.of(Method.PAPER, Method.REFINED);

    private static final int GRAPHS_AT_A_TIME = 2;

    /** The graphs to draw. They have the paper's number of nodes, divided by {@code shrink}. */
    record Design(List<Double> ratios, int seeds, int shrink) {
        static final Design FULL = new Design(List.of(0.5, 1.0, 2.0, 3.0, 4.0, 6.0, 8.0, 10.0), Trials.SEEDS, 1);
        static final Design SMALL = new Design(List.of(0.5, 3.0, 10.0), 2, 8);

        int nodes(Family family) {
            return family.defaultNodeCount() / shrink;
        }

        PlantedGraph generate(Family family, double snr, int seed) {
            return family.model(nodes(family), Family.DEFAULT_DEGREE, snr).generate(seed);
        }

        String describe(Family family) {
            return Table.format("%,d nodes", nodes(family)) + Table.format(", mean degree %.0f", Family.DEFAULT_DEGREE);
        }
    }

    /**
     * The figures of one detection.
     *
     * @param levels the found levels that have more than one group
     * @param planted the planted group counts, finest first
     */
    record Outcome(Method method, double snr, Scores scores, long levels, List<Integer> planted) {
        /** The best AMI of a planted level with a found one. */
        double ami(int level) {
            return Arrays.stream(scores.matrix()[level]).max().orElseThrow();
        }
    }

    static Experiment run(Family family, Design design) {
        Trials.progress("the " + family + " family");
        try (ExecutorService pool = Executors.newFixedThreadPool(GRAPHS_AT_A_TIME)) {
            List<CompletableFuture<List<Outcome>>> graphs = design.ratios().stream()
                    .flatMap(snr -> IntStream.rangeClosed(1, design.seeds())
                            .mapToObj(seed -> CompletableFuture.supplyAsync(
                                    () -> detect(design.generate(family, snr, seed), snr), pool)))
                    .toList();
            return new Experiment(
                    family,
                    design,
                    graphs.stream().flatMap(graph -> graph.join().stream()).toList());
        }
    }

    private static List<Outcome> detect(PlantedGraph planted, double snr) {
        return METHODS.stream().map(method -> detect(planted, snr, method)).toList();
    }

    private static Outcome detect(PlantedGraph planted, double snr, Method method) {
        HierarchyDetector detector =
                HierarchyDetector.create().withMethod(method).withThreads(1);
        Run run = new Run(detector.detect(planted.graph()), planted.levels());
        long levels = run.found().levels().stream()
                .filter(level -> level.groupCount() > 1)
                .count();
        return new Outcome(
                method,
                snr,
                run.scores(),
                levels,
                planted.levels().stream().map(Partition::groupCount).toList());
    }

    List<Integer> planted() {
        return outcomes.getFirst().planted();
    }

    /** The mean and the range of a figure over the seeds, at each ratio. */
    List<Point> curve(Method method, ToDoubleFunction<Outcome> figure) {
        return design.ratios().stream().map(snr -> point(method, snr, figure)).toList();
    }

    private Point point(Method method, double snr, ToDoubleFunction<Outcome> figure) {
        DoubleSummaryStatistics values = outcomes.stream()
                .filter(outcome -> outcome.method() == method && outcome.snr() == snr)
                .mapToDouble(figure)
                .summaryStatistics();
        return new Point(snr, values.getAverage(), values.getMin(), values.getMax());
    }
}
