package org.nestwork.search.spectral;

/** Natural logs of the numbers of ways to arrange things. */
public final class Combinatorics {
    private static final double LOG_ROOT_TWO_PI = 0.5 * Math.log(2 * Math.PI);

    private Combinatorics() {}

    /** Stirling's series, within 0.001 from 1 up. */
    static double logGamma(double x) {
        return (x - 0.5) * Math.log(x) - x + LOG_ROOT_TWO_PI + (1 - 1 / (40 * x * x)) / (12 * x);
    }

    static double logFactorial(double n) {
        return n < 2 ? 0 : logGamma(n + 1);
    }

    static double logChoose(double n, double k) {
        return logFactorial(n) - logFactorial(k) - logFactorial(n - k);
    }

    /** The ways to pair an even number of things. */
    static double logPairings(double n) {
        return logFactorial(n) - logFactorial(n / 2) - n / 2 * Math.log(2);
    }

    /** The ways to divide n things into k sets that are not empty: Stirling's number, by its saddle point, within 0.1. */
    public static double logPartitions(int n, int k) {
        if (k <= 1 || k >= n) {
            return 0;
        }
        double mean = (double) n / k;
        // Newton's method for the rate at which a Poisson count without its zeros has this mean.
        double rate = Math.min(mean, 2 * (mean - 1));
        for (int step = 0; step < 8; step++) {
            rate -= (rate + mean * Math.expm1(-rate)) / (1 - mean * Math.exp(-rate));
        }
        double variance = n * (1 + rate - mean);
        return logFactorial(n)
                - logFactorial(k)
                + k * (rate + Math.log(-Math.expm1(-rate)))
                - n * Math.log(rate)
                - 0.5 * Math.log(variance)
                - LOG_ROOT_TWO_PI;
    }
}
