package org.nestwork.sources.points;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.nestwork.graph.Features;
import org.nestwork.sources.neighbors.Duplicates;
import org.nestwork.sources.neighbors.NeighborGraph;

/**
 * Undoes coarse rounding. Where a column's values are equal steps apart, and a point has all its neighbours within one
 * step, each value would pass for a group. Such values are spread evenly over their step.
 */
final class Rounding {
    private static final int QUERIES = 32;

    /** A column that is rounded has at least three values, and each occurs so often on average. */
    private static final int LEAST_REPEATS = 4;

    private Rounding() {}

    /** Changes the flat table in place. Equal rows stay equal. */
    static void undo(float[] values, Features table, int[] order) {
        int width = table.columnCount();
        double[] steps = IntStream.range(0, width)
                .mapToDouble(column -> step(Spread.sorted(table, column, order)))
                .toArray();
        if (Arrays.stream(steps).allMatch(step -> step == 0)) {
            return;
        }
        int[] originals = Duplicates.originals(table, order);
        int[] distinct =
                Arrays.stream(order).filter(row -> originals[row] == row).toArray();
        double reach = reach(values, width, distinct);
        for (int row = 0; row < order.length; row++) {
            RandomGenerator random = new SplittableRandom(Duplicates.hash(table, row));
            for (int column = 0; column < width; column++) {
                values[row * width + column] +=
                        steps[column] > reach ? (float) (steps[column] * (random.nextDouble() - 0.5)) : 0;
            }
        }
    }

    /** The difference that most successive values have, or 0. */
    private static double step(double[] sorted) {
        double[] gaps = IntStream.range(1, sorted.length)
                .mapToDouble(i -> sorted[i] - sorted[i - 1])
                .filter(gap -> gap > 0)
                .sorted()
                .toArray();
        return gaps.length > 1 && gaps.length * LEAST_REPEATS < sorted.length && gaps[gaps.length / 2] < 1.01 * gaps[0]
                ? gaps[0]
                : 0;
    }

    /** The median distance to a point's last neighbour, with a margin so that a lattice is left as it is. */
    private static double reach(float[] values, int width, int[] rows) {
        int rank = Math.min(rows.length - 1, NeighborGraph.defaultCount(rows.length) + 1);
        double[] reaches = IntStream.range(0, QUERIES)
                .map(i -> rows[(int) ((long) i * rows.length / QUERIES)])
                .mapToDouble(query -> Arrays.stream(rows)
                        .mapToDouble(row -> Space.distance(values, width, query, row))
                        .sorted()
                        .toArray()[rank])
                .sorted()
                .toArray();
        return rows.length < NeighborGraph.LEAST_ROWS ? Double.POSITIVE_INFINITY : 1.01 * reaches[QUERIES / 2];
    }
}
