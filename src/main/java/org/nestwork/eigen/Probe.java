package org.nestwork.eigen;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.nestwork.eigen.pure.Tridiagonal;
import org.nestwork.eigen.pure.Vectors;
import org.nestwork.eigen.spi.Eigenpairs;
import org.nestwork.eigen.spi.Operator;
import org.nestwork.eigen.spi.SolverException;
import org.nestwork.eigen.spi.SparseSolver;

/**
 * A sketch of a whole spectrum, from a short Lanczos run. Its nodes are the Ritz values, and the outer ones approach the
 * two ends from inside. With their weights they are a Gauss quadrature of the eigenvalue density.
 *
 * @param nodes descending
 * @param weights how many eigenvalues each node stands for; 1 after a solver's run, whose counts are thus lower bounds
 */
public record Probe(double[] nodes, double[] weights) {
    private static final double BREAKDOWN = 1e-10;
    private static final int ATTEMPTS = 3;

    /** The solvers' test of convergence is relative, so it needs a top eigenvalue well above 0. */
    private static final double SHIFT = 2;

    /** So loose that the first pass meets it, since a restart would discard the lower end. */
    private static final double TOLERANCE = 0.5;

    private static final double ROUNDING = 1e-6;

    /** By a run that keeps only three vectors. */
    public static Probe of(Operator operator, int steps, RandomGenerator random) {
        return of(operator, steps, random, unused -> false);
    }

    /** Whether a sketch of so many steps counts more eigenvalues above a threshold. It stops once it no longer could. */
    public static boolean countsMore(
            Operator operator, double threshold, double count, int steps, RandomGenerator random) {
        Probe probe = of(operator, steps, random, early -> early.get().mostAbove(threshold) + 1 < count);
        return probe.countAbove(threshold) > count;
    }

    private static Probe of(Operator operator, int steps, RandomGenerator random, Predicate<Supplier<Probe>> isEnough) {
        int most = Math.min(steps, operator.size());
        double[] alphas = new double[most];
        double[] betas = new double[most];
        double[] previous = new double[operator.size()];
        double[] current = Vectors.random(operator.size(), random);
        double[] next = new double[operator.size()];
        int done = 0;
        while (done < most && (done == 0 || betas[done - 1] > BREAKDOWN)) {
            operator.apply(current, next);
            Vectors.add(done == 0 ? 0 : -betas[done - 1], previous, next);
            alphas[done] = Vectors.dot(current, next);
            if (!Double.isFinite(alphas[done])) {
                throw new SolverException("A product for the estimate of the spectrum is not finite");
            }
            Vectors.add(-alphas[done], current, next);
            betas[done++] = Vectors.normalize(next);
            double[] spare = previous;
            previous = current;
            current = next;
            next = spare;
            int length = done;
            if (isEnough.test(() -> quadrature(alphas, betas, length, operator.size()))) {
                break;
            }
        }
        return quadrature(alphas, betas, done, operator.size());
    }

    private static Probe quadrature(double[] alphas, double[] betas, int done, int size) {
        double[][] firstEntries = new double[done][1];
        firstEntries[0][0] = 1;
        Eigenpairs ritz = Tridiagonal.decompose(Arrays.copyOf(alphas, done), betas.clone(), firstEntries, () -> {});
        double[] weights = new double[done];
        Arrays.setAll(weights, i -> size * ritz.vectors()[i][0] * ritz.vectors()[i][0]);
        return new Probe(ritz.values(), weights);
    }

    /** One pass of ARPACK, or of its Java counterpart, for an operator whose bulk ends near 1. */
    public static Probe bySolver(Operator operator, int steps, Solvers solvers, RandomGenerator random) {
        if (operator.size() <= 2 * steps) {
            return of(operator, operator.size(), random);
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
                    return ofRitzValues(Arrays.stream(outcome.ritzValues()).map(value -> value - SHIFT));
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

    private static Probe ofRitzValues(DoubleStream values) {
        double[] nodes =
                values.map(value -> -value).sorted().map(value -> -value).toArray();
        return new Probe(nodes, Arrays.stream(nodes).map(unused -> 1).toArray());
    }

    /** The same nodes as mere Ritz values, with an eigenvalue that had been set aside. */
    public Probe with(double value) {
        return ofRitzValues(DoubleStream.concat(Arrays.stream(nodes), DoubleStream.of(value)));
    }

    /** At least as many eigenvalues as nodes lie above any threshold. */
    public double[] above(double threshold) {
        return Arrays.stream(nodes).filter(node -> node > threshold).toArray();
    }

    public double highest() {
        return nodes[0];
    }

    public double lowest() {
        return nodes[nodes.length - 1];
    }

    /** An estimate, with a variance of about twice the count. It is 0 only if no node lies above the threshold. */
    public int countAbove(double threshold) {
        double count = 0;
        for (int i = 0; i < nodes.length && nodes[i] > threshold; i++) {
            count += weights[i];
        }
        return highest() > threshold ? Math.max(1, (int) Math.ceil(count)) : 0;
    }

    /** No longer run from the same start counts more, by the Markov-Stieltjes inequality. */
    private double mostAbove(double threshold) {
        double count = weights[0];
        for (int i = 1; i < nodes.length && nodes[i - 1] > threshold; i++) {
            count += weights[i];
        }
        return count;
    }

    /** How far the spectrum reaches from 0, on either side. */
    public double reach() {
        return Math.max(highest(), -lowest());
    }

    /** The same sketch for the negated operator. */
    public Probe negated() {
        double[] mirroredNodes = new double[nodes.length];
        double[] mirroredWeights = new double[nodes.length];
        Arrays.setAll(mirroredNodes, i -> -nodes[nodes.length - 1 - i]);
        Arrays.setAll(mirroredWeights, i -> weights[nodes.length - 1 - i]);
        return new Probe(mirroredNodes, mirroredWeights);
    }
}
