package org.nestwork.planted;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Node weights from a capped Pareto distribution, scaled to a mean of 1. */
record PowerLaw(double exponent, double cap) {
    static final PowerLaw EVEN = new PowerLaw(2, 1);

    PowerLaw {
        if (!(exponent > 1 && cap >= 1 && Double.isFinite(cap))) {
            throw new IllegalArgumentException(
                    "A power law needs an exponent above 1 and a finite cap of at least 1, not " + exponent + " and "
                            + cap);
        }
    }

    double[] draw(int count, SplittableRandom random) {
        double[] weights = new double[count];
        Arrays.setAll(weights, unused -> Math.min(cap, StrictMath.pow(1 - random.nextDouble(), 1 / (1 - exponent))));
        double mean = Arrays.stream(weights).sum() / count;
        Arrays.setAll(weights, node -> weights[node] / mean);
        return weights;
    }
}
