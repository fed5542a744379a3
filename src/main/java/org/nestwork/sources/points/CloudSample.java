package org.nestwork.sources.points;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.nestwork.collect.Buckets;
import org.nestwork.graph.Features;
import org.nestwork.sparse.Subgraphs;

/** One cloud without a valley, which has the correlations of some points, and roughly the skew and the tails of each of their columns. */
public final class CloudSample {
    private static final int MOST_POINTS = 4000;

    /** A sum of so many random rows, with Gaussian factors, is about Gaussian. */
    private static final int TERMS = 16;

    /** A column is matched at these quantiles, which are too few to leave it a valley. */
    private static final double[] SHARES = {0.01, 0.1, 0.5, 0.9, 0.99};

    /** The same quantiles of a unit Gaussian. */
    private static final double[] GAUSSIAN = {-2.33, -1.28, 0, 1.28, 2.33};

    private CloudSample() {}

    public static Features like(Terrain points, RandomGenerator random) {
        int width = points.width();
        int[] components = Subgraphs.componentIds(points.graph());
        int[] sizes = Buckets.sizes(components, Buckets.count(components));
        float[] centred = centred(points, components, sizes);
        int count = centred.length / width;
        // As large as a point's component is on average, since the patches of a denser cloud have another shape.
        long typical = Arrays.stream(components)
                        .mapToLong(component -> sizes[component])
                        .sum()
                / count;
        float[] values = new float[(int) Math.min(typical, MOST_POINTS) * width];
        for (int start = 0; start < values.length; start += width) {
            for (int term = 0; term < TERMS; term++) {
                int row = random.nextInt(count);
                double factor = random.nextGaussian() / Math.sqrt(TERMS);
                for (int column = 0; column < width; column++) {
                    values[start + column] += (float) (factor * centred[row * width + column]);
                }
            }
        }
        int[] rows = count <= MOST_POINTS
                ? Buckets.identity(count)
                : random.ints(MOST_POINTS, 0, count).toArray();
        IntStream.range(0, width)
                .forEach(column -> reshape(
                        values,
                        width,
                        column,
                        Arrays.stream(rows)
                                .mapToDouble(row -> centred[row * width + column])
                                .sorted()
                                .toArray()));
        return Features.of(values, width);
    }

    /** The distances between components are no part of any cloud. */
    private static float[] centred(Terrain points, int[] components, int[] sizes) {
        int width = points.width();
        double[][] means = new double[sizes.length][width];
        float[] values = points.values().clone();
        for (int at = 0; at < values.length; at++) {
            means[components[at / width]][at % width] += (double) values[at] / sizes[components[at / width]];
        }
        for (int at = 0; at < values.length; at++) {
            values[at] -= (float) means[components[at / width]][at % width];
        }
        return values;
    }

    /** Maps a Gaussian column to one with the quantiles of the given values. */
    private static void reshape(float[] values, int width, int column, double[] sorted) {
        double spread = Math.sqrt(
                Arrays.stream(sorted).map(value -> value * value).average().orElseThrow());
        double[] quantiles = Arrays.stream(SHARES)
                .map(share -> sorted[(int) (share * sorted.length)])
                .toArray();
        // A column of a few values would pile the points up.
        boolean isContinuous = Arrays.stream(quantiles).distinct().count() == quantiles.length;
        for (int at = column; isContinuous && at < values.length; at += width) {
            double place = values[at] / spread;
            int low = 0;
            while (low < GAUSSIAN.length - 2 && place > GAUSSIAN[low + 1]) {
                low++;
            }
            values[at] = (float) (quantiles[low]
                    + (quantiles[low + 1] - quantiles[low])
                            * (place - GAUSSIAN[low])
                            / (GAUSSIAN[low + 1] - GAUSSIAN[low]));
        }
    }
}
