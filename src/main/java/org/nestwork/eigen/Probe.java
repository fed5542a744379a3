package org.nestwork.eigen;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.nestwork.eigen.pure.Tridiagonal;
import org.nestwork.eigen.pure.Vectors;
import org.nestwork.eigen.spi.Eigenpairs;
import org.nestwork.eigen.spi.Operator;
import org.nestwork.eigen.spi.SolverException;

/**
 * A sketch of a whole spectrum, from a short Lanczos run that keeps three vectors. Its nodes and weights are a Gauss
 * quadrature of the eigenvalue density, and the outer nodes approach the two ends from inside.
 *
 * @param nodes descending
 * @param weights how many eigenvalues each node stands for
 */
public record Probe(double[] nodes, double[] weights) {
    private static final double BREAKDOWN = 1e-10;

    public static Probe of(Operator operator, int steps, RandomGenerator random) {
        return of(operator, steps, random, _ -> false);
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
