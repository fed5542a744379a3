package org.nestwork.sources.points;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.nestwork.eigen.pure.Vectors;

/** The principal axes of a few points. */
final class Shape {
    private static final int POWER_STEPS = 12;

    private final double[][] centred;

    Shape(float[] values, int width, int[] rows) {
        centred = new double[rows.length][width];
        for (int column = 0; column < width; column++) {
            double mean = 0;
            for (int row : rows) {
                mean += (double) values[row * width + column] / rows.length;
            }
            for (int i = 0; i < rows.length; i++) {
                centred[i][column] = values[rows[i] * width + column] - mean;
            }
        }
    }

    /** The number of axes that the points spread along, as (Σλ)²/Σλ² over the eigenvalues of their covariance. */
    double dimension() {
        double trace = 0;
        double squares = 0;
        for (double[] first : centred) {
            trace += Vectors.dot(first, first);
            for (double[] second : centred) {
                squares += Math.pow(Vectors.dot(first, second), 2);
            }
        }
        return squares == 0 ? 0 : trace * trace / squares;
    }

    /** Whether each point lies beyond the median along the longest axis. */
    boolean[] halves() {
        double[] axis = Collections.max(Arrays.asList(centred), Comparator.comparingDouble(Vectors::norm))
                .clone();
        double[] places = new double[centred.length];
        for (int step = 0; step < POWER_STEPS; step++) {
            Vectors.normalize(axis);
            Arrays.setAll(places, i -> Vectors.dot(centred[i], axis));
            Arrays.fill(axis, 0);
            for (int i = 0; i < places.length; i++) {
                Vectors.add(places[i], centred[i], axis);
            }
        }
        double median = Arrays.stream(places).sorted().toArray()[places.length / 2];
        boolean[] halves = new boolean[places.length];
        IntStream.range(0, places.length).forEach(i -> halves[i] = places[i] >= median);
        return halves;
    }
}
