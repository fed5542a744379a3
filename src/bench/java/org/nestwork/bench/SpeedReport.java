package org.nestwork.bench;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.nestwork.graph.Partition;

/** The rows that one section adds to the tables of targets and details. */
final class SpeedReport {
    private final Table targets = new Table("Work", "Ours", "Peer", "Ratio", "Target", "Met?");
    private final Table details =
            new Table("Run", "Time", "Peak memory", "Accuracy", "Groups", "Products", "Stages (ms)");

    void time(String work, Timing ours, Timing peer, double most) {
        target(work, ours.time(), peer.time(), ours.seconds() / peer.seconds(), most, peer.stopped());
    }

    void memory(String work, Timing ours, Timing peer, double most) {
        target(work, ours.memory(), peer.memory(), ours.mebibytes() / peer.mebibytes(), most, false);
    }

    void levels(String work, String found, String planted) {
        targets.row(work, found, planted, "", "equal", found.equals(planted) ? "yes" : "no");
    }

    /** An upper bound on the ratio can show that a target is met, but not that it is missed. */
    private void target(String work, String ours, String peer, double ratio, double most, boolean bound) {
        boolean absent = Double.isNaN(ratio);
        String met = ratio <= most ? "yes" : absent || bound ? "unknown" : "no";
        targets.row(work, ours, peer, absent ? "" : Table.format(bound ? "< %.3f" : "%.3f", ratio), "≤ " + most, met);
    }

    Timing detail(Workload work, String program, Timing timing) {
        return detail(work.title() + ": " + program, timing, work.accuracy(timing.levels()), timing.levels());
    }

    Timing detail(String run, Timing timing, String accuracy, List<Partition> levels) {
        System.err.println(run + ": " + timing.time());
        String stages = timing.stages().entrySet().stream()
                .map(stage -> stage.getKey() + Table.format(" %.0f", 1000 * stage.getValue()))
                .collect(Collectors.joining(", "));
        details.row(run, timing.time(), timing.memory(), accuracy, Measures.counts(levels), timing.products(), stages);
        return timing;
    }

    void publish(PerformancePage page) throws IOException {
        page.publish("targets", targets);
        page.publish("details", details);
    }
}
