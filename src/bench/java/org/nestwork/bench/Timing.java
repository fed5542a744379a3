package org.nestwork.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.nestwork.graph.Partition;

/** What a child process measured. A program that is missing has NaN for its figures. */
record Timing(
        double seconds,
        boolean stopped,
        double mebibytes,
        String products,
        Map<String, Double> stages,
        List<Partition> levels) {
    static final Timing MISSING = of(Double.NaN, false, Double.NaN);

    static Timing of(double seconds, boolean stopped, double mebibytes) {
        return new Timing(seconds, stopped, mebibytes, "", Map.of(), List.of());
    }

    /** Reads lines of a key, a tab and a value. A key other than those below names a stage. */
    static Timing parse(List<String> lines, double mebibytes) {
        Map<String, List<Double>> samples = new LinkedHashMap<>();
        List<Partition> levels = new ArrayList<>();
        String products = "";
        for (String line : lines) {
            String[] fields = line.split("\t", 2);
            if (fields.length < 2) {
                continue;
            }
            switch (fields[0]) {
                case "products" -> products = fields[1];
                case "level" ->
                    levels.add(Partition.of(Arrays.stream(fields[1].split(" ", -1))
                            .mapToInt(Integer::parseInt)
                            .toArray()));
                default ->
                    samples.computeIfAbsent(fields[0], unused -> new ArrayList<>())
                            .add(Double.valueOf(fields[1]));
            }
        }
        double seconds = median(samples.getOrDefault("seconds", List.of(Double.NaN)));
        samples.remove("seconds");
        Map<String, Double> stages = new LinkedHashMap<>();
        samples.forEach((stage, times) -> stages.put(stage, median(times)));
        return new Timing(seconds, false, mebibytes, products, stages, levels);
    }

    static double median(List<Double> values) {
        List<Double> sorted = values.stream().sorted().toList();
        return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
    }

    /** The other, where this program is missing. */
    Timing orFaster(Timing other) {
        return seconds < other.seconds ? this : other;
    }

    Timing stage(String name) {
        return of(stages.getOrDefault(name, Double.NaN), false, mebibytes);
    }

    String time() {
        return Double.isNaN(seconds) ? "missing" : Table.format(stopped ? "> %.0f s" : "%.3f s", seconds);
    }

    String memory() {
        return Double.isNaN(mebibytes) ? "missing" : Table.format(stopped ? "≥ %.0f MiB" : "%.0f MiB", mebibytes);
    }
}
