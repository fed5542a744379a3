package org.nestwork.eigen;

import org.nestwork.eigen.spi.Operator;

/**
 * A polynomial of an operator that keeps an unwanted interval within ±1 and rises steeply above it. A Lanczos solver
 * then takes fewer steps, and so orthogonalises less. The degree is odd, which makes anything below the interval
 * negative and harmless.
 */
final class ChebyshevFilter implements Operator {
    /** Beyond this range, rounding errors along the top eigenvector would drown the pairs near the interval. */
    private static final double MAX_GAIN = 1e7;

    private static final int BASE_DEGREE = 5;
    private static final int MAX_DEGREE = 41;

    private final Operator operator;
    private final double centre;
    private final double halfWidth;
    private final int degree;
    private final double[][] terms;

    private ChebyshevFilter(Operator operator, double lower, double upper, int degree) {
        this.operator = operator;
        this.degree = degree;
        centre = (lower + upper) / 2;
        halfWidth = (upper - lower) / 2;
        terms = new double[3][operator.size()];
    }

    /** Damps everything below the edge. Hubs widen that interval, and the degree grows to keep the slope at the edge. */
    static ChebyshevFilter above(Operator operator, double edge, Probe probe) {
        double lower = Math.min(probe.lowest(), edge - 1);
        double halfWidth = (edge - lower) / 2;
        double growth = acosh(1 + Math.max(0, probe.highest() - edge) / halfWidth);
        double degree = Math.min(BASE_DEGREE * Math.sqrt(halfWidth), Math.log(MAX_GAIN) / growth - 1);
        return new ChebyshevFilter(operator, lower, edge, 2 * (int) (Math.clamp(degree, 1, MAX_DEGREE) / 2) + 1);
    }

    /** Only shifts the spectrum above 1, where a relative test of convergence means something. */
    static ChebyshevFilter shifted(Operator operator, Probe probe) {
        return new ChebyshevFilter(operator, probe.lowest() - 3, probe.lowest() - 1, 1);
    }

    private static double acosh(double x) {
        return Math.log(x + Math.sqrt(x * x - 1));
    }

    int degree() {
        return degree;
    }

    double halfWidth() {
        return halfWidth;
    }

    /** The filter's value at an eigenvalue above the interval. */
    double valueAt(double eigenvalue) {
        return Math.cosh(degree * acosh(Math.max(1, (eigenvalue - centre) / halfWidth)));
    }

    @Override
    public int size() {
        return operator.size();
    }

    @Override
    public void apply(double[] x, double[] y) {
        double[] previous = x;
        double[] current = x;
        for (int term = 1; term <= degree; term++) {
            double[] next = term == degree ? y : terms[term % terms.length];
            operator.apply(current, next);
            recur(term, previous, current, next);
            previous = current;
            current = next;
        }
    }

    /** Turns the product with the current term into the next term. */
    private void recur(int term, double[] previous, double[] current, double[] next) {
        double factor = (term == 1 ? 1 : 2) / halfWidth;
        double back = term == 1 ? 0 : 1;
        for (int i = 0; i < next.length; i++) {
            next[i] = factor * (next[i] - centre * current[i]) - back * previous[i];
        }
    }
}
