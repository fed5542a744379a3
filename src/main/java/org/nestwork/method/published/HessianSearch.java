package org.nestwork.method.published;

import java.util.SplittableRandom;
import org.nestwork.eigen.EigenSearch;
import org.nestwork.eigen.Probe;
import org.nestwork.eigen.Solvers;
import org.nestwork.eigen.spi.Eigenpairs;
import org.nestwork.hessian.BetheHessian;
import org.nestwork.hessian.BetheSpectrum;
import org.nestwork.hessian.BulkEdge;
import org.nestwork.hessian.NormalizedHessian;
import org.nestwork.hessian.Side;
import org.nestwork.sparse.Adjacency;

/** The eigenproblems of the published methods, on the Bethe Hessian itself. */
final class HessianSearch {
    /** Algorithm 3 runs k-means for every count below the finest, so its cost grows with the fourth power. */
    static final int MAX_GROUPS = 1000;

    private static final double TOLERANCE = 1e-3;
    private static final int COUNTING_STEPS = 60;
    private static final int BOUNDING_STEPS = 20;

    private final Adjacency graph;
    private final Solvers solvers;
    private final SplittableRandom random;

    HessianSearch(Adjacency graph, Solvers solvers, SplittableRandom random) {
        this.graph = graph;
        this.solvers = solvers;
        this.random = random;
    }

    /** All pairs with a negative eigenvalue at +r and at -r. */
    BetheSpectrum negative(double r) {
        if (r <= 1) {
            return BetheSpectrum.NONE;
        }
        // One Krylov space counts for both signs, and most graphs then need no solve at -r.
        Probe both = Probe.of(NormalizedHessian.of(graph, r, solvers), COUNTING_STEPS, random);
        double threshold = BulkEdge.threshold(graph.nodeCount());
        int plus = both.countAbove(threshold);
        int minus = both.negated().countAbove(threshold);
        refuseAbove(MAX_GROUPS + 6 * Math.sqrt(MAX_GROUPS), plus + minus);
        BetheSpectrum spectrum = spectrum(r, above(threshold, r, plus), above(threshold, -r, minus));
        refuseAbove(MAX_GROUPS, spectrum.count());
        return spectrum;
    }

    private Eigenpairs above(double threshold, double r, int expected) {
        if (expected == 0) {
            return Eigenpairs.none();
        }
        BetheHessian hessian = new BetheHessian(graph, r, solvers);
        Probe bounds = Probe.of(hessian, BOUNDING_STEPS, random);
        // One estimate is rough, and too small a basis costs a second solve.
        int likely = Math.clamp(bounds.countAbove(threshold), expected, 2 * expected);
        Probe sketch = new Probe(
                new double[] {Math.max(bounds.highest(), threshold + TOLERANCE), Math.min(1, bounds.lowest())},
                new double[] {likely, graph.nodeCount() - likely});
        // The sketch always claims a value above the threshold, so that the solver, and not an estimate, has the last
        // word.
        return new EigenSearch(solvers, hessian, sketch, TOLERANCE, random).allAbove(threshold, MAX_GROUPS);
    }

    /** The lowest pairs over both signs, whether negative or not. */
    BetheSpectrum lowest(int count, double r) {
        refuseAbove(MAX_GROUPS, count);
        Probe both = Probe.of(NormalizedHessian.of(graph, r, solvers), COUNTING_STEPS, random);
        Side richer = both.countAbove(1) >= both.negated().countAbove(1) ? Side.ASSORTATIVE : Side.DISASSORTATIVE;
        Eigenpairs first = search(richer.sign() * r, COUNTING_STEPS).largest(count, Double.NEGATIVE_INFINITY);
        Eigenpairs second = search(richer.other().sign() * r, COUNTING_STEPS)
                .allAbove(first.values()[count - 1] + TOLERANCE, count);
        return (richer == Side.ASSORTATIVE ? spectrum(r, first, second) : spectrum(r, second, first)).lowest(count);
    }

    /** The lowest pairs at a signed r, as many as there are vectors to start from, where all are known not to be positive. */
    Eigenpairs again(double r, double[][] start) {
        Eigenpairs pairs = search(r, BOUNDING_STEPS).startingFrom(start).largest(start.length, 1 - 20 * TOLERANCE);
        return spectrum(r, pairs, Eigenpairs.none()).assortative();
    }

    private EigenSearch search(double r, int probeSteps) {
        BetheHessian hessian = new BetheHessian(graph, r, solvers);
        return new EigenSearch(solvers, hessian, Probe.of(hessian, probeSteps, random), TOLERANCE, random);
    }

    private BetheSpectrum spectrum(double r, Eigenpairs plus, Eigenpairs minus) {
        return BetheSpectrum.of(r, plus, minus, new BetheHessian(graph, r, solvers)::unscaled);
    }

    static void refuseAbove(double limit, int groups) {
        if (groups > limit) {
            throw new IllegalArgumentException(
                    "The published methods handle at most " + MAX_GROUPS + " groups, and this run needs about " + groups
                            + ". Use the method 'refined', or ask for fewer groups.");
        }
    }
}
