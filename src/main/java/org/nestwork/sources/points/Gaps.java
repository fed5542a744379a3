package org.nestwork.sources.points;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.nestwork.collect.Buckets;
import org.nestwork.parallel.Workers;

/**
 * Fills each gap from the nearest row that has the cell, going by the cells that both have. A column's mean would put all
 * such rows on one plane, which would pass for a group.
 */
final class Gaps {
    /** The rows with gaps look at so many cells in all, unless that leaves too few donors. */
    private static final double WORK = 2e9;

    private static final int LEAST_DONORS = 256;

    private Gaps() {}

    /** The values are a flat table, in which NaN is a gap. A cell that no donor has becomes 0. */
    static float[] filled(float[] values, int width, int[] order, Workers workers) {
        int[] rows = Arrays.stream(order)
                .filter(row -> hasGap(values, row * width, width))
                .toArray();
        if (rows.length == 0) {
            return values;
        }
        int[] donors = order.length <= WORK / rows.length / width
                ? order
                : Buckets.pick(
                        order,
                        new SplittableRandom(1)
                                .ints((long) Math.max(LEAST_DONORS, WORK / rows.length / width), 0, order.length)
                                .toArray());
        float[] filled = values.clone();
        workers.forEach(rows.length, i -> fill(values, width, rows[i] * width, donors, filled));
        return filled;
    }

    private static boolean hasGap(float[] values, int start, int width) {
        for (int at = start; at < start + width; at++) {
            if (Float.isNaN(values[at])) {
                return true;
            }
        }
        return false;
    }

    private static void fill(float[] values, int width, int start, int[] donors, float[] filled) {
        int[] gaps = IntStream.range(0, width)
                .filter(column -> Float.isNaN(values[start + column]))
                .toArray();
        double[] nearest = new double[gaps.length];
        Arrays.fill(nearest, Double.POSITIVE_INFINITY);
        Arrays.stream(gaps).forEach(column -> filled[start + column] = 0);
        for (int donor : donors) {
            double distance = distance(values, width, start, donor * width);
            for (int i = 0; i < gaps.length; i++) {
                if (distance < nearest[i] && !Float.isNaN(values[donor * width + gaps[i]])) {
                    nearest[i] = distance;
                    filled[start + gaps[i]] = values[donor * width + gaps[i]];
                }
            }
        }
    }

    /** The mean squared difference over the shared cells. */
    private static double distance(float[] values, int width, int first, int second) {
        double sum = 0;
        int shared = 0;
        for (int column = 0; column < width; column++) {
            double difference = (double) values[first + column] - values[second + column];
            if (!Double.isNaN(difference)) {
                sum += difference * difference;
                shared++;
            }
        }
        return shared == 0 ? Double.MAX_VALUE : sum / shared;
    }
}
