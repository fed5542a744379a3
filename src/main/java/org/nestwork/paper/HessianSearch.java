package org.nestwork.paper;

import java.util.SplittableRandom;
import org.nestwork.eigen.EigenSearch;
import org.nestwork.eigen.Probe;
import org.nestwork.eigen.Solvers;
import org.nestwork.eigen.spi.Eigenpairs;
import org.nestwork.eigen.spi.Operator;
import org.nestwork.hessian.BetheHessian;
import org.nestwork.hessian.BetheSpectrum;
import org.nestwork.hessian.BulkEdge;
import org.nestwork.hessian.NormalizedHessian;
import org.nestwork.hessian.Side;
import org.nestwork.sparse.Adjacency;

/** The eigenproblems of the published methods, on the Bethe Hessian itself. */
final class HessianSearch {
    private static final double TOLERANCE = 1e-3;
    private static final int COUNTING_STEPS = 60;
    private static final int BOUNDING_STEPS = 20;
    private static final int RECOUNTS = 2;
    private static final int RECOUNTING_STEPS = 15;
    private static final int LEAST_ENTRIES_TO_RECOUNT = 1 << 18;
    private static final double WIDE_GAP = 0.12;

    private final Adjacency graph;
    private final Solvers solvers;
    private final SplittableRandom random;
    private final WorkLimits limits;

    HessianSearch(Adjacency graph, Solvers solvers, SplittableRandom random) {
        this.graph = graph;
        this.solvers = solvers;
        this.random = random;
        limits = new WorkLimits(graph);
    }

    /** All pairs with a negative eigenvalue at +r and at -r. */
    BetheSpectrum negative(double r) {
        if (r <= 1) {
            return BetheSpectrum.NONE;
        }
        // One Krylov space counts for both signs, and most graphs then need no solve at -r.
        Probe both = Probe.of(NormalizedHessian.of(graph, r, solvers), COUNTING_STEPS, random);
        double threshold = BulkEdge.threshold(graph.nodeCount());
        limits.expect(both, threshold);
        BetheSpectrum spectrum = spectrum(r, above(threshold, r, both), above(threshold, -r, both.negated()));
        WorkLimits.refuseAbove(WorkLimits.MAX_GROUPS, spectrum.count());
        return spectrum;
    }

    private Eigenpairs above(double threshold, double r, Probe normalized) {
        int expected = normalized.countAbove(threshold);
        if (expected == 0) {
            return Eigenpairs.none();
        }
        Operator hessian = hessian(r);
        Probe bounds = probe(hessian, BOUNDING_STEPS);
        // One estimate is rough, and too small a basis costs a second solve.
        int likely = Math.clamp(bounds.countAbove(threshold), expected, 2 * expected);
        int second = bounds.countAbove(threshold);
        if (Math.abs(second - expected) > 1.5 * Math.sqrt(likely) && isWorthRecounting(normalized, threshold)) {
            likely = Math.min(likely, recount(r, threshold, expected + second));
        }
        Probe sketch = new Probe(
                new double[] {Math.max(bounds.highest(), threshold + TOLERANCE), Math.min(1, bounds.lowest())},
                new double[] {likely, graph.nodeCount() - likely});
        // The sketch always claims a value above the threshold, so that the solver, and not an estimate, has the last
        // word.
        return new EigenSearch(solvers, hessian, sketch, TOLERANCE, random).allAbove(threshold, WorkLimits.MAX_GROUPS);
    }

    /** Across a wide gap a short probe counts well, and costs about as much as one group too many. */
    private boolean isWorthRecounting(Probe normalized, double threshold) {
        return graph.entryCount() >= LEAST_ENTRIES_TO_RECOUNT && Gap.width(normalized, threshold) > WIDE_GAP;
    }

    /** The mean of two estimates that disagree and some more, whose own generator leaves the draws of k-means as they are. */
    private int recount(double r, double threshold, int sumOfTwo) {
        Operator side =
                NormalizedHessian.of(graph, Math.abs(r), solvers).on(r > 0 ? Side.ASSORTATIVE : Side.DISASSORTATIVE);
        SplittableRandom own = new SplittableRandom(sumOfTwo);
        int sum = sumOfTwo;
        for (int i = 0; i < RECOUNTS; i++) {
            sum += Probe.of(side, RECOUNTING_STEPS, own).countAbove(threshold);
        }
        return Math.ceilDiv(sum, 2 + RECOUNTS);
    }

    /** The lowest pairs over both signs, whether negative or not. */
    BetheSpectrum lowest(int count, double r) {
        limits.expect(count);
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
        Operator hessian = hessian(r);
        return new EigenSearch(solvers, hessian, probe(hessian, probeSteps), TOLERANCE, random);
    }

    private Operator hessian(double r) {
        Operator hessian = limits.metered(new BetheHessian(graph, r, solvers));
        return limits.isSlowedByHubs()
                ? HubFreeHessian.of(hessian, graph, solvers.workers()).orElse(hessian)
                : hessian;
    }

    private Probe probe(Operator hessian, int steps) {
        Probe probe = Probe.of(hessian, steps, random);
        limits.checkWidth(probe);
        return probe;
    }

    private BetheSpectrum spectrum(double r, Eigenpairs plus, Eigenpairs minus) {
        return BetheSpectrum.of(r, plus, minus, new BetheHessian(graph, r, solvers)::unscaled);
    }
}
