package org.nestwork.blockmodel;

/** Natural logs of the numbers of ways to arrange things. */
final class Combinatorics {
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
}
