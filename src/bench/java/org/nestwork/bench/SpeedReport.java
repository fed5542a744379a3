package org.nestwork.bench;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.nestwork.compare.Scores;
import org.nestwork.graph.Partition;

/** The rows that one section adds to the tables of docs/performance.md. */
final class SpeedReport {
    private final Table races =
            new Table("Graph", "Edges", "`native`", "NetworKit", "`native` / NetworKit", "`java` / `native`");
    private final Table ratios = new Table("Comparison", "First", "Second", "Ratio");
    private final Table large =
            new Table("Graph", "Time", "Peak memory", "Bytes an edge", "Groups", "Planted", "Recall");
    private final Table clustered = new Table(
            "Graph",
            "Time",
            "NetworKit",
            "Ratio",
            "Peak memory",
            "NetworKit's",
            "Ratio of peaks",
            "Groups",
            "Planted",
            "AMI");
    private final Table details = new Table("Run", "Time", "Peak memory", "Accuracy", "Products", "Stages (ms)");

    /** Both back ends and the faster peer, on one graph. */
    record Race(Timing onNative, Timing onJava, Timing peer) {}

    void race(Workload work, Race race) {
        race(work.title(), Table.format("%,d", work.graph().edgeCount()), race);
    }

    void geometricMean(String title, List<Race> all) {
        race(title, "", new Race(mean(all, Race::onNative), mean(all, Race::onJava), mean(all, Race::peer)));
    }

    private static Timing mean(List<Race> all, Function<Race, Timing> program) {
        double logarithm = all.stream()
                .mapToDouble(race -> Math.log(program.apply(race).seconds()))
                .average()
                .orElseThrow();
        return Timing.of(Math.exp(logarithm), false, Double.NaN);
    }

    private void race(String title, String edges, Race race) {
        races.row(
                title,
                edges,
                race.onNative.time(),
                race.peer.time(),
                quotient(race.onNative, race.peer),
                quotient(race.onJava, race.onNative));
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

    void clustered(String title, Timing ours, Timing peer, Partition found, Partition planted) {
        clustered.row(
                title,
                ours.time(),
                peer.time(),
                quotient(ours, peer),
                ours.memory(),
                peer.memory(),
                Double.isNaN(peer.mebibytes()) ? "" : Table.format("%.2f", ours.mebibytes() / peer.mebibytes()),
                found.groupCount(),
                planted.groupCount(),
                Scores.ami(found, planted));
    }

    void large(String title, long edges, Timing timing, List<Partition> found, List<Partition> planted) {
        large.row(
                title,
                timing.time(),
                timing.memory(),
                Math.round(timing.mebibytes() * (1 << 20) / edges),
                Measures.counts(found),
                Measures.counts(planted),
                Scores.of(found, planted).recall());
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

    void recall(String title, Timing timing, double recall) {
        details.row(title + ": neighbours", timing.time(), "", Table.format("recall %.3f", recall), "", "");
    }

    void publish(PerformancePage page) throws IOException {
        page.publish("peer", races);
        page.publish("ratios", ratios);
        page.publish("clustered", clustered);
        page.store("large", large);
        page.store("speed", details);
    }
}
