package org.nestwork.kmeans;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.nestwork.parallel.Workers;

/** k-means with restarts. They run on a sample of a large set, and only the best goes on to all the points. */
public final class KMeans {
    private static final int SAMPLE_PER_GROUP = 128;
    private static final int LEAST_SAMPLE = 2048;

    private KMeans() {}

    /** Returns each point's group. All groups are used, so there must be at least as many points. */
    public static int[] cluster(Points points, int groups, int restarts, SplittableRandom random, Workers workers) {
        if (groups < 1 || groups > points.count()) {
            throw new IllegalArgumentException(points.count() + " points cannot form " + groups + " groups");
        }
        if (groups == 1 || groups == points.count()) {
            return IntStream.range(0, points.count())
                    .map(point -> point % groups)
                    .toArray();
        }
        long sampleSize = Math.max(LEAST_SAMPLE, (long) SAMPLE_PER_GROUP * groups);
        Points sample = points.count() > 2 * sampleSize ? points.sample((int) sampleSize, random) : points;
        long[] seeds = random.longs(restarts).toArray();
        Lloyd[] fits = new Lloyd[restarts];
        workers.forEach(restarts, restart -> {
            float[][] start =
                    Seeding.centres(sample, groups, new SplittableRandom(seeds[restart]), workers::checkInterrupt);
            fits[restart] = descend(sample, start, workers);
        });
        Lloyd best = fits[0];
        for (Lloyd fit : fits) {
            best = fit.cost() < best.cost() ? fit : best;
        }
        return (sample.count() == points.count() ? best : descend(points, best.centres(), workers)).groups();
    }

    private static Lloyd descend(Points points, float[][] start, Workers workers) {
        Lloyd fit = new Lloyd(points, start, workers);
        for (int move = 2; move < start.length; move++) {
            Lloyd relocated = new Lloyd(points, fit.withCentreRelocated(), workers);
            if (!(relocated.cost() < 0.999 * fit.cost())) {
                break;
            }
            fit = relocated;
        }
        return fit;
    }
}
