package org.nestwork.sources.points;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nestwork.graph.Features;
import org.nestwork.parallel.Workers;

/**
 * Where the values of a column lie, by a sample.
 *
 * @param deviation the standard deviation without the extreme percent at each end, so that a far row does not set it
 * @param ofModes the same for one mode that is as wide as all of the column's together; the gaps between groups do not count
 */
record Spread(double mean, double deviation, double ofModes) {
    private static final int SAMPLE = 4096;
    private static final int WINDOWS = 16;

    /** The typical density of a unit Gaussian. */
    private static final double GAUSSIAN_DENSITY = 0.32;

    /** Of each column. The means are of all rows, so that exact centring shows. */
    static List<Spread> all(Features table, int[] order, Workers workers) {
        double[] sums = new double[table.columnCount()];
        int[] counts = new int[sums.length];
        for (int row : order) {
            for (int column = 0; column < sums.length; column++) {
                float value = table.value(row, column);
                sums[column] += Float.isNaN(value) ? 0 : value;
                counts[column] += Float.isNaN(value) ? 0 : 1;
            }
        }
        return workers.map(sums.length, column -> of(sorted(table, column, order), sums[column] / counts[column]));
    }

    private static Spread of(double[] values, double mean) {

        if (values.length == 0) {
            return new Spread(0, 0, 0);
        }
        double deviation = deviation(values, Math.min(values.length / 4, Math.ceilDiv(values.length, 100)));
        deviation = deviation > 0 ? deviation : deviation(values, 0);
        int window = Math.ceilDiv(values.length, WINDOWS);
        double[] widths = IntStream.range(window, values.length)
                .mapToDouble(i -> values[i] - values[i - window])
                .sorted()
                .toArray();
        double typical = widths.length == 0 ? 0 : widths[widths.length / 2] * values.length / window * GAUSSIAN_DENSITY;
        return new Spread(mean, deviation, typical > 0 ? Math.min(deviation, typical) : deviation);
    }

    /** A sample of the cells that are there, which does not depend on the order of the rows. */
    static double[] sorted(Features table, int column, int[] order) {
        int stride = Math.ceilDiv(order.length, SAMPLE);
        return IntStream.range(0, order.length / stride)
                .mapToDouble(i -> table.value(order[i * stride + i % stride], column))
                .filter(value -> !Double.isNaN(value))
                .sorted()
                .toArray();
    }

    private static double deviation(double[] sorted, int extremes) {
        double[] held = Arrays.stream(sorted)
                .map(value ->
                        Math.clamp(value, sorted[extremes], sorted[sorted.length - 1 - extremes]) - sorted[extremes])
                .toArray();
        double mean = Arrays.stream(held).average().orElseThrow();
        return Math.sqrt(Arrays.stream(held)
                        .map(value -> (value - mean) * (value - mean))
                        .sum()
                / held.length);
    }
}
