package org.nestwork.kmeans;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/** Greedy k-means++ (Arthur and Vassilvitskii, 2007): each centre is the best of a few draws. */
final class Seeding {
    private Seeding() {}

    static float[][] centres(Points points, int count, RandomGenerator random, Runnable checkpoint) {
        int draws = 2 + (int) Math.log(count);
        float[][] centres = new float[count][];
        float[] nearest = new float[points.count()];
        Arrays.fill(nearest, Float.MAX_VALUE);
        float[] best = new float[nearest.length];
        float[] trial = new float[nearest.length];
        double cost = 0;
        for (int centre = 0; centre < count; centre++) {
            checkpoint.run();
            double bestCost = Double.POSITIVE_INFINITY;
            for (int draw = 0; draw < (centre == 0 ? 1 : draws); draw++) {
                float[] candidate = points.point(cost > 0 ? draw(nearest, cost, random) : random.nextInt(best.length));
                double trialCost = withCentre(points, candidate, nearest, trial);
                if (trialCost < bestCost) {
                    bestCost = trialCost;
                    centres[centre] = candidate;
                    System.arraycopy(trial, 0, best, 0, best.length);
                }
            }
            System.arraycopy(best, 0, nearest, 0, best.length);
            cost = bestCost;
        }
        return centres;
    }

    private static int draw(float[] weights, double total, RandomGenerator random) {
        double left = random.nextDouble() * total;
        int point = 0;
        while (point < weights.length - 1 && (left -= weights[point]) >= 0) {
            point++;
        }
        return point;
    }

    private static double withCentre(Points points, float[] centre, float[] nearest, float[] result) {
        float[] distances = new float[Math.min(Points.BLOCK, nearest.length)];
        double cost = 0;
        for (int block = 0; block < points.blockCount(); block++) {
            int length = points.distances(block, centre, distances);
            int start = block * Points.BLOCK;
            for (int i = 0; i < length; i++) {
                result[start + i] = Math.max(0, Math.min(nearest[start + i], distances[i]));
                cost += result[start + i];
            }
        }
        return cost;
    }
}
