package org.nestwork.eigen.pure;

import java.util.Arrays;
import org.nestwork.eigen.spi.DenseSolver;
import org.nestwork.eigen.spi.Eigenpairs;
import org.nestwork.parallel.Workers;

/**
 * The dense solver in Java: Householder reflections to tridiagonal form, then QR steps.
 *
 * <p>Start-up is the reason not to use ojAlgo 56.0.0: at n = 27 the first call in a JVM took 0.21 s there and 0.04 s
 * here. Warm, both took 0.06 ms, and at n = 300 ojAlgo took 29 ms against 21 ms. Its jar would add 2.5 MB.
 */
public final class HouseholderSolver implements DenseSolver {
    private final Workers workers;

    public HouseholderSolver(Workers workers) {
        this.workers = workers;
    }

    @Override
    public Eigenpairs decompose(double[][] symmetric) {
        int n = symmetric.length;
        DenseSolver.check(symmetric, n);
        double scale = powerOfTwoNear(symmetric);
        double[][] a = new double[n][n];
        for (int row = 0; row < n; row++) {
            Vectors.add(1 / scale, symmetric[row], a[row]);
        }
        double[] diagonal = new double[n];
        double[] offDiagonal = new double[n];
        double[][] reflectors = new double[n][];
        for (int last = n - 1; last >= 0; last--) {
            workers.checkInterrupt();
            diagonal[last] = a[last][last];
            reflectors[last] = Arrays.copyOf(a[last], last);
            if (last > 0) {
                offDiagonal[last - 1] = toReflector(reflectors[last]);
                reflectBothSides(a, reflectors[last]);
            }
        }
        Eigenpairs pairs = Tridiagonal.decompose(diagonal, offDiagonal, productOf(reflectors), workers::checkInterrupt);
        Arrays.setAll(pairs.values(), pair -> pairs.values()[pair] * scale);
        return pairs;
    }

    /** Dividing by it is exact, and keeps squares from overflowing or vanishing. */
    private static double powerOfTwoNear(double[][] matrix) {
        double largest = Double.MIN_NORMAL;
        for (double[] row : matrix) {
            for (double value : row) {
                largest = Math.max(largest, Math.abs(value));
            }
        }
        return Math.scalb(1.0, Math.getExponent(largest));
    }

    /** Turns x into the unit u for which I - 2uuᵀ maps x onto its last axis, and returns where it lands. */
    private static double toReflector(double[] x) {
        double image = -Math.copySign(Vectors.norm(x), x[x.length - 1]);
        if (Math.abs(image) < 1e-100) {
            Arrays.fill(x, 0);
            return 0;
        }
        x[x.length - 1] -= image;
        Vectors.normalize(x);
        return image;
    }

    /** With p = 2Au and q = p - (uᵀp)u, the reflected leading block is A - uqᵀ - quᵀ. */
    private static void reflectBothSides(double[][] a, double[] u) {
        double[] q = new double[u.length];
        Arrays.setAll(q, row -> 2 * Vectors.dot(u, a[row]));
        Vectors.add(-Vectors.dot(u, q), u, q);
        for (int row = 0; row < u.length; row++) {
            Vectors.add(-u[row], q, a[row]);
            Vectors.add(-q[row], u, a[row]);
        }
    }

    private double[][] productOf(double[][] reflectors) {
        int n = reflectors.length;
        double[][] basis = new double[n][n];
        for (int axis = 0; axis < n; axis++) {
            workers.checkInterrupt();
            basis[axis][axis] = 1;
            for (int last = axis + 1; last < n; last++) {
                Vectors.add(-2 * Vectors.dot(reflectors[last], basis[axis]), reflectors[last], basis[axis]);
            }
        }
        return basis;
    }

    @Override
    public double[][] gram(double[][] rows) {
        DenseSolver.check(rows, rows.length == 0 ? 0 : rows[0].length);
        double[][] gram = new double[rows.length][rows.length];
        workers.forRanges(rows.length, 8, (from, to) -> {
            for (int row = from; row < to; row++) {
                for (int column = 0; column <= row; column++) {
                    gram[row][column] = Vectors.dot(rows[row], rows[column]);
                    gram[column][row] = gram[row][column];
                }
            }
        });
        return gram;
    }
}
