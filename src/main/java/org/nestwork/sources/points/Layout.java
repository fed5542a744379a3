package org.nestwork.sources.points;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.nestwork.collect.Buckets;
import org.nestwork.eigen.Solvers;
import org.nestwork.eigen.pure.Vectors;
import org.nestwork.eigen.spi.Eigenpairs;
import org.nestwork.graph.Features;
import org.nestwork.sparse.NodeOrder;

/** Coordinates that have given distances, by classical scaling on some landmarks (de Silva and Tenenbaum, 2004). */
public final class Layout {
    private static final int MOST_LANDMARKS = 600;
    private static final int MOST_AXES = 128;

    /** An axis with a smaller share of the first one's variance is rounding. */
    private static final double LEAST_SHARE = 1e-4;

    private Layout() {}

    /** The two directions of a pair are averaged. */
    public static Features of(Features distances, Solvers solvers) {
        check(distances);
        int[] order = NodeOrder.canonical(distances.labels());
        int[] landmarks = order.length <= MOST_LANDMARKS
                ? order
                : Buckets.pick(
                        order,
                        new SplittableRandom(1)
                                .ints(0, order.length)
                                .distinct()
                                .limit(MOST_LANDMARKS)
                                .toArray());
        double[][] squares = Arrays.stream(landmarks)
                .mapToObj(row -> centredSquares(distances, row, landmarks))
                .toArray(double[][]::new);
        double[] means = new double[landmarks.length];
        Arrays.stream(squares).forEach(row -> Vectors.add(1.0 / means.length, row, means));
        Arrays.stream(squares).forEach(row -> Vectors.add(-1, means, row));
        Eigenpairs all = solvers.dense().decompose(squares);
        // Distances that no space has give negative values, and the positive ones of their size mean as little.
        Eigenpairs axes = all.above(Math.max(
                        LEAST_SHARE * all.values()[0], Math.max(0, -all.values()[all.count() - 1] / 2)))
                .first(MOST_AXES);
        int width = Math.max(1, axes.count());
        float[] values = new float[order.length * width];
        solvers.workers().forEach(order.length, row -> {
            double[] own = centredSquares(distances, row, landmarks);
            Vectors.add(-1, means, own);
            for (int axis = 0; axis < axes.count(); axis++) {
                values[row * width + axis] =
                        (float) (Vectors.dot(own, axes.vectors()[axis]) / Math.sqrt(axes.values()[axis]));
            }
        });
        for (int axis = 0; axis < width; axis++) {
            centre(values, width, axis);
        }
        return Features.of(values, width).withLabels(distances.labels());
    }

    private static void check(Features distances) {
        int size = distances.rowCount();
        if (distances.isSparse() || distances.columnCount() != size) {
            throw new IllegalArgumentException(
                    "A matrix of distances has every cell of a square, but this table has " + size + " rows and "
                            + distances.columnCount() + (distances.isSparse() ? " sparse" : "") + " columns");
        }
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                double distance = between(distances, row, column);
                if (!(distance >= 0)
                        || (row == column && distance > 1e-3 * between(distances, row, (row + 1) % size))) {
                    throw new IllegalArgumentException(
                            "The distance from '" + distances.labels().get(row) + "' to '"
                                    + distances.labels().get(column) + "' is "
                                    + (Double.isNaN(distance) ? "missing" : String.valueOf((float) distance))
                                    + ". Distances are not negative, and 0 on the diagonal; similarities are the weights of a graph");
                }
            }
        }
    }

    /** One triangle of the matrix may be missing. */
    private static double between(Features distances, int first, int second) {
        double there = distances.value(first, second);
        double back = distances.value(second, first);
        double mean = Double.isNaN(there) ? back : Double.isNaN(back) ? there : (there + back) / 2;
        return first == second && !(Math.abs(mean) > 1e-6) ? 0 : mean;
    }

    /** Minus half the squared distances to the landmarks, less their mean. */
    private static double[] centredSquares(Features distances, int row, int[] landmarks) {
        double[] squares = Arrays.stream(landmarks)
                .mapToDouble(other -> -Math.pow(between(distances, row, other), 2) / 2)
                .toArray();
        double mean = Arrays.stream(squares).average().orElseThrow();
        return Arrays.stream(squares).map(square -> square - mean).toArray();
    }

    private static void centre(float[] values, int width, int axis) {
        int rows = values.length / width;
        double mean = IntStream.range(0, rows)
                .mapToDouble(row -> values[row * width + axis])
                .average()
                .orElseThrow();
        IntStream.range(0, rows).forEach(row -> values[row * width + axis] -= (float) mean);
    }
}
