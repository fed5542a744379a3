package org.nestwork.samples;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;

/** Tables of points with known groups. Point i is in group i modulo the number of groups. */
public final class PointSets {
    private static final int LATENT = 16;

    private PointSets() {}

    /** Unit Gaussians on a grid of two rows, ten standard deviations apart. */
    public static float[][] clouds(int points, int dimensions, int groups, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        float[][] rows = new float[points][dimensions];
        for (int point = 0; point < points; point++) {
            for (int axis = 0; axis < dimensions; axis++) {
                rows[point][axis] = (float) random.nextGaussian();
            }
            int column = point % groups / 2;
            rows[point][0] += 10f * column;
            rows[point][1] += 10f * (point % groups % 2);
        }
        return rows;
    }

    /** Circles around one centre, with the radii 1, 2 and so on, and noise of 0.05. */
    public static float[][] rings(int points, int groups, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        float[][] rows = new float[points][];
        Arrays.setAll(rows, point -> {
            double angle = random.nextDouble(2 * Math.PI);
            double radius = 1 + point % groups + 0.05 * random.nextGaussian();
            return new float[] {(float) (radius * Math.cos(angle)), (float) (radius * Math.sin(angle))};
        });
        return rows;
    }

    /** As embeddings do, each group spreads along a few directions of its own: 16, with a little noise in all others. */
    public static float[] embeddings(int points, int dimensions, int groups, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        float[] values = new float[points * dimensions];
        for (int group = 0; group < groups; group++) {
            double[][] axes = new double[LATENT + 1][];
            Arrays.setAll(
                    axes,
                    unused -> DoubleStream.generate(random::nextGaussian)
                            .limit(dimensions)
                            .toArray());
            for (int point = group; point < points; point += groups) {
                double[] row = axes[LATENT].clone();
                for (int latent = 0; latent < LATENT; latent++) {
                    double factor = random.nextGaussian() / Math.sqrt(LATENT);
                    for (int axis = 0; axis < dimensions; axis++) {
                        row[axis] += factor * axes[latent][axis];
                    }
                }
                for (int axis = 0; axis < dimensions; axis++) {
                    values[point * dimensions + axis] = (float) (row[axis] + 0.1 * random.nextGaussian());
                }
            }
        }
        return values;
    }

    /** The nearest rows of a flat table to one of them, itself included, by measuring all in double precision. */
    public static int[] nearest(float[] values, int dimensions, int row, int count) {
        double[] distances = new double[values.length / dimensions];
        for (int other = 0; other < distances.length; other++) {
            double sum = 0;
            for (int axis = 0; axis < dimensions; axis++) {
                double difference = (double) values[row * dimensions + axis] - values[other * dimensions + axis];
                sum += difference * difference;
            }
            distances[other] = sum;
        }
        PriorityQueue<Integer> best = new PriorityQueue<>(Comparator.comparingDouble(other -> -distances[other]));
        for (int other = 0; other < distances.length; other++) {
            if (best.size() < count || distances[other] < distances[best.element()]) {
                best.add(other);
            }
            if (best.size() > count) {
                best.remove();
            }
        }
        return best.stream().mapToInt(other -> other).sorted().toArray();
    }
}
