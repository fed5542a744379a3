package org.nestwork.eigen.pure;

import org.nestwork.eigen.spi.Eigenpairs;
import org.nestwork.eigen.spi.SolverException;

/** The symmetric tridiagonal eigenproblem, by implicit QR steps with Wilkinson's shift (Golub and Van Loan, 8.3). */
public final class Tridiagonal {
    private static final double EPSILON = Math.ulp(1.0);
    private static final int MAX_STEPS_PER_VALUE = 60;

    private Tridiagonal() {}

    /**
     * Diagonalises T, overwriting all arguments.
     *
     * @param offDiagonal entry i couples i and i+1
     * @param basis the vectors in which T is expressed, which become the eigenvectors; they may be cut to any length
     */
    public static Eigenpairs decompose(double[] diagonal, double[] offDiagonal, double[][] basis, Runnable checkpoint) {
        double norm = 0;
        for (int i = 0; i < diagonal.length; i++) {
            norm = Math.max(norm, Math.abs(diagonal[i]) + (i > 0 ? Math.abs(offDiagonal[i - 1]) : 0));
        }
        int steps = 0;
        int last = diagonal.length - 1;
        while (last > 0) {
            int first = last;
            while (first > 0 && !(Math.abs(offDiagonal[first - 1]) <= EPSILON * norm)) {
                first--;
            }
            if (first == last) {
                last--;
            } else if (++steps > MAX_STEPS_PER_VALUE * diagonal.length) {
                throw new SolverException("The dense Java solver did not converge at size " + diagonal.length);
            } else {
                checkpoint.run();
                chaseBulge(diagonal, offDiagonal, basis, first, last);
            }
        }
        return new Eigenpairs(diagonal, basis).descending();
    }

    private static void chaseBulge(double[] d, double[] e, double[][] basis, int first, int last) {
        double half = (d[last - 1] - d[last]) / 2;
        double coupling = e[last - 1] * e[last - 1];
        double shift = d[last] - coupling / (half + Math.copySign(Math.sqrt(half * half + coupling), half));
        double x = d[first] - shift;
        double bulge = e[first];
        for (int i = first; i < last; i++) {
            double length = Math.sqrt(x * x + bulge * bulge);
            double c = length == 0 ? 1 : x / length;
            double s = length == 0 ? 0 : bulge / length;
            if (i > first) {
                e[i - 1] = length;
            }
            double turn = s * (d[i + 1] - d[i]) + 2 * c * e[i];
            d[i] += s * turn;
            d[i + 1] -= s * turn;
            e[i] = c * turn - e[i];
            x = e[i];
            if (i + 1 < last) {
                bulge = s * e[i + 1];
                e[i + 1] *= c;
            }
            rotate(basis[i], basis[i + 1], c, s);
        }
    }

    private static void rotate(double[] x, double[] y, double c, double s) {
        for (int i = 0; i < x.length; i++) {
            double a = x[i];
            double b = y[i];
            x[i] = c * a + s * b;
            y[i] = c * b - s * a;
        }
    }
}
