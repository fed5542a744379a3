package org.nestwork.bench;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.nestwork.graph.Partition;

/** The rows that one section adds to the tables of docs/performance.md. */
final class SpeedReport {
    private final Table races =
            new Table("Graph", "Edges", "`native`", "Leiden", "`native` / Leiden", "`java`", "`java` / `native`");
    private final Table ratios = new Table("Comparison", "First", "Second", "Ratio");
    private final Table large = new Table("Graph", "Time", "Peak memory", "Levels found", "Planted", "Recall");
    private final Table details = new Table("Run", "Time", "Peak memory", "Accuracy", "Products", "Stages (ms)");

    /** Four programs on one graph. */
    record Race(Timing onNative, Timing onJava, Timing igraph, Timing javaLeiden) {
        /** False where igraph is missing. */
        boolean isIgraphFaster() {
            return igraph.seconds() < javaLeiden.seconds();
        }

        Timing leiden() {
            return isIgraphFaster() ? igraph : javaLeiden;
        }
    }

    void race(Workload work, Race race) {
        String edges = Table.format("%,d", work.graph().edgeCount());
        String peer = race.isIgraphFaster() ? " (igraph)" : " (Java)";
        race(work.title(), edges, race.onNative(), race.leiden(), peer, race.onJava());
    }

    void geometricMean(String title, List<Race> all) {
        race(title, "", mean(all, Race::onNative), mean(all, Race::leiden), "", mean(all, Race::onJava));
    }

    private static Timing mean(List<Race> all, Function<Race, Timing> program) {
        double logarithm = all.stream()
                .mapToDouble(race -> Math.log(program.apply(race).seconds()))
                .average()
                .orElseThrow();
        return Timing.of(Math.exp(logarithm), false, Double.NaN);
    }

    private void race(String title, String edges, Timing onNative, Timing leiden, String peer, Timing onJava) {
        races.row(
                title,
                edges,
                onNative.time(),
                leiden.time() + peer,
                quotient(onNative, leiden),
                onJava.time(),
                quotient(onJava, onNative));
    }

    void ratio(String comparison, Timing first, Timing second) {
        ratios.row(comparison, first.time(), second.time(), quotient(first, second));
    }

    private static String quotient(Timing first, Timing second) {
        double ratio = first.seconds() / second.seconds();
        return Double.isNaN(ratio)
                ? ""
                : (second.stopped() ? "< " : "") + Table.format(ratio < 0.1 ? "%.3f" : "%.2f", ratio);
    }

    void large(String title, Timing timing, List<Partition> found, List<Partition> planted, double recall) {
        large.row(title, timing.time(), timing.memory(), Measures.counts(found), Measures.counts(planted), recall);
    }

    Timing detail(Workload work, String program, Timing timing) {
        String run = work.title() + ": " + program;
        System.err.println(run + ": " + timing.time());
        String stages = timing.stages().entrySet().stream()
                .map(stage -> stage.getKey() + Table.format(" %.0f", 1000 * stage.getValue()))
                .collect(Collectors.joining(", "));
        details.row(run, timing.time(), timing.memory(), work.accuracy(timing.levels()), timing.products(), stages);
        return timing;
    }

    void publish(PerformancePage page) throws IOException {
        page.publish("leiden", races);
        page.publish("ratios", ratios);
        page.publish("large", large);
        page.publish("details", details);
    }
}
