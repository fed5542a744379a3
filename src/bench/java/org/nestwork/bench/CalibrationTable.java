package org.nestwork.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nestwork.graph.Partition;
import org.nestwork.planted.Family;

/** Each node's confidence against how often its finest group is right. */
record CalibrationTable(Trials trials, PlantedRuns runs) {
    private static final int BINS = 10;

    Table table() {
        List<Bins> columns = Stream.of(3, 4, 8).map(this::binsAt).toList();
        Table table = new Table("Confidence", "SNR 3", "SNR 4", "SNR 8");
        for (int bin = 0; bin < BINS; bin++) {
            table.row(
                    Table.format("%.1f", (double) bin / BINS) + " to " + Table.format("%.1f", (bin + 1.0) / BINS),
                    columns.get(0).cell(bin),
                    columns.get(1).cell(bin),
                    columns.get(2).cell(bin));
        }
        table.row(
                "Expected calibration error",
                columns.get(0).error(),
                columns.get(1).error(),
                columns.get(2).error());
        return table;
    }

    private Bins binsAt(int snr) {
        Bins bins = new Bins();
        for (Family family : PlantedRuns.ASSORTATIVE_FAMILIES) {
            runs.of(new PlantedRuns.Setting(family, snr, false), trials.subject(), Trials.SEEDS)
                    .forEach(bins::add);
        }
        return bins;
    }

    private static final class Bins {
        private final int[] nodes = new int[BINS];
        private final int[] right = new int[BINS];
        private final double[] confidence = new double[BINS];

        void add(PlantedRuns.Run run) {
            Partition found = run.found().levels().getFirst().partition();
            Partition planted = run.planted().getFirst();
            for (int group = 0; group < found.groupCount(); group++) {
                int[] members = found.members(group);
                int match = majority(members, planted);
                for (int node : members) {
                    double claimed = run.found().confidence(node);
                    int bin = Math.min(BINS - 1, (int) (claimed * BINS));
                    nodes[bin]++;
                    confidence[bin] += claimed;
                    right[bin] += planted.groupOf(node) == match ? 1 : 0;
                }
            }
        }

        private static int majority(int[] members, Partition planted) {
            int[] votes = new int[planted.groupCount()];
            int best = 0;
            for (int node : members) {
                int group = planted.groupOf(node);
                best = ++votes[group] > votes[best] ? group : best;
            }
            return best;
        }

        String cell(int bin) {
            return nodes[bin] == 0
                    ? ""
                    : String.format(
                            Locale.ROOT,
                            "%.3f / %.3f (%,d)",
                            confidence[bin] / nodes[bin],
                            (double) right[bin] / nodes[bin],
                            nodes[bin]);
        }

        double error() {
            return IntStream.range(0, BINS)
                            .mapToDouble(bin -> Math.abs(confidence[bin] - right[bin]))
                            .sum()
                    / Arrays.stream(nodes).sum();
        }
    }
}
