package org.nestwork.eigen;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.nestwork.eigen.pure.Vectors;
import org.nestwork.eigen.spi.Eigenpairs;
import org.nestwork.eigen.spi.Operator;
import org.nestwork.eigen.spi.SolverException;
import org.nestwork.eigen.spi.SparseSolver;

/**
 * The Ritz values of a short Lanczos run, which approach the ends of a spectrum from inside. At least as many
 * eigenvalues as Ritz values lie beyond any threshold.
 *
 * @param values kept in descending order
 */
public record Ends(double[] values) {
    private static final int ATTEMPTS = 3;

    /** The solvers' test of convergence is relative, so it needs a top eigenvalue well above 0. */
    private static final double SHIFT = 2;

    /** So loose that the first pass meets it, since a restart would discard the lower end. */
    private static final double TOLERANCE = 0.5;

    private static final double ROUNDING = 1e-6;

    public Ends {
        values = Arrays.stream(values)
                .map(value -> -value)
                .sorted()
                .map(value -> -value)
                .toArray();
    }

    /** One pass of ARPACK, or of its Java counterpart, for an operator whose bulk ends near 1. */
    public static Ends bySolver(Operator operator, int steps, Solvers solvers, RandomGenerator random) {
        if (operator.size() <= 2 * steps) {
            return new Ends(Probe.of(operator, operator.size(), random).nodes());
        }
        Operator shifted = Operator.of(operator.size(), (x, y) -> {
            operator.apply(x, y);
            Vectors.add(SHIFT, x, y);
        });
        String trouble = "";
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            try {
                double[] start = Vectors.random(operator.size(), random);
                SparseSolver.Outcome outcome =
                        solvers.largest(shifted, new SparseSolver.Request(1, steps, TOLERANCE, 1, start));
                if (isRitzPair(outcome.converged(), shifted)) {
                    return new Ends(Arrays.stream(outcome.ritzValues())
                            .map(value -> value - SHIFT)
                            .toArray());
                }
                trouble = "it gave no true Ritz pair";
            } catch (SolverException e) {
                trouble = solvers.troubleOf(e);
            }
        }
        solvers.giveUp(operator, ATTEMPTS, trouble);
        return bySolver(operator, steps, solvers, random);
    }

    /** Trusts nothing that the solver says: its vector must have length 1, and its value as Rayleigh quotient. */
    private static boolean isRitzPair(Eigenpairs pairs, Operator operator) {
        if (pairs.count() == 0 || !(Math.abs(Vectors.norm(pairs.vectors()[0]) - 1) < ROUNDING)) {
            return false;
        }
        double[] product = new double[operator.size()];
        operator.apply(pairs.vectors()[0], product);
        return Math.abs(Vectors.dot(pairs.vectors()[0], product) / pairs.values()[0] - 1) < ROUNDING;
    }

    public double highest() {
        return values[0];
    }

    public double lowest() {
        return values[values.length - 1];
    }

    /** How far the spectrum reaches from 0, on either side. */
    public double reach() {
        return Math.max(highest(), -lowest());
    }

    public double[] above(double threshold) {
        return Arrays.stream(values).filter(value -> value > threshold).toArray();
    }

    /** With an eigenvalue that had been set aside. */
    public Ends with(double value) {
        return new Ends(DoubleStream.concat(Arrays.stream(values), DoubleStream.of(value))
                .toArray());
    }

    /** The same for the negated operator. */
    public Ends negated() {
        return new Ends(Arrays.stream(values).map(value -> -value).toArray());
    }
}
