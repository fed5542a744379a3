package org.nestwork.eigen;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.nestwork.eigen.pure.Vectors;
import org.nestwork.eigen.spi.Eigenpairs;
import org.nestwork.eigen.spi.Operator;
import org.nestwork.eigen.spi.SolverException;
import org.nestwork.eigen.spi.SparseSolver;

/**
 * Finds the largest eigenpairs of an operator whose eigenvalues of interest are of order 1, when their number is not
 * known.
 *
 * <p>Each round estimates how many are left, gives the solver a short budget, and keeps the pairs whose residual passes
 * a check of our own. The next round looks at the operator without them. That finds the copies of repeated eigenvalues,
 * and spends nothing on converging the edge of the bulk.
 *
 * <p>The price is a limit of resolution: short Lanczos runs decide whether any are left, so an eigenvalue that barely
 * stands out from a dense bulk just below the threshold can be missed. With a probe of 60 steps, that concerns only
 * those within about 1% of the spectrum's width above it.
 */
public final class EigenSearch {
    /** Up to this size a full dense decomposition is quicker than iterating, and cannot break down. */
    private static final int DENSE_SIZE = 48;

    private static final int MAX_BATCH = 128;
    private static final int MAX_FRUITLESS_ROUNDS = 6;
    private static final int LOOK_AGAIN_PRODUCTS = 80;

    private final Solvers solvers;
    private final Operator operator;
    private final Probe probe;
    private final double tolerance;
    private final RandomGenerator random;
    private Eigenpairs found = Eigenpairs.none();
    private double[] hint;
    private double[] ritzValues = {};
    private int effort;
    private int leastEffort;
    private int fruitlessRounds;

    /** The tolerance is the largest residual, relative to the eigenvalue or to 1 if that is larger. */
    public EigenSearch(Solvers solvers, Operator operator, Probe probe, double tolerance, RandomGenerator random) {
        this.solvers = solvers;
        this.operator = operator;
        this.probe = probe;
        this.tolerance = tolerance;
        this.random = random;
        hint = new double[operator.size()];
    }

    /** Starts warm, from vectors near the wanted ones. */
    public EigenSearch startingFrom(double[][] vectors) {
        for (double[] vector : vectors) {
            Vectors.add(1, vector, hint);
        }
        return this;
    }

    /** Every pair above the threshold. The search stops early once it has more than the limit. */
    public Eigenpairs allAbove(double threshold, int limit) {
        if (operator.size() <= DENSE_SIZE) {
            return densely().above(threshold);
        }
        ChebyshevFilter filter = ChebyshevFilter.above(operator, threshold - tolerance, probe);
        int expected = probe.countAbove(threshold);
        while (expected > 0 && found.above(threshold).count() <= limit) {
            int before = found.above(threshold).count();
            solveForAtLeastOne(filter, withMargin(expected));
            int seen = (int) Arrays.stream(ritzValues)
                    .filter(value -> value > filter.valueAt(threshold))
                    .count();
            expected = seen - (found.above(threshold).count() - before);
            if (expected <= 0) {
                boolean sawEdge = before == 0 && ritzValues.length - seen >= stepsToEdge(filter);
                expected =
                        countLeft(filter, threshold, sawEdge ? stepsToCopies(filter, threshold) : stepsToEdge(filter));
            }
        }
        return found.above(threshold);
    }

    /**
     * The largest pairs, wherever they lie.
     *
     * @param count at least 1
     * @param floor a value that all of them are known to exceed, which allows a filter, or negative infinity
     */
    public Eigenpairs largest(int count, double floor) {
        if (operator.size() <= Math.max(DENSE_SIZE, 2 * count)) {
            return densely().first(count);
        }
        ChebyshevFilter filter = floor > probe.lowest()
                ? ChebyshevFilter.above(operator, floor, probe)
                : ChebyshevFilter.shifted(operator, probe);
        effort = 1;
        leastEffort = 1;
        while (found.count() < count) {
            solve(filter, count - found.count());
        }
        int missed;
        while ((missed = countLeft(filter, found.values()[count - 1] + tolerance, stepsToEdge(filter))) > 0) {
            solveForAtLeastOne(filter, Math.min(count, missed));
        }
        return found.first(count);
    }

    private static int withMargin(int estimate) {
        return estimate + (int) Math.ceil(1.5 * Math.sqrt(estimate));
    }

    private int countLeft(ChebyshevFilter filter, double threshold, int steps) {
        return Probe.of(remaining(filter), steps, random).countAbove(filter.valueAt(threshold));
    }

    /** Each step of a filter reaches as far at the edge as so many plain steps on a spectrum of width 2. */
    private static int stepsToEdge(ChebyshevFilter filter) {
        double reach = filter.degree() / Math.sqrt(filter.halfWidth());
        return Math.max(12, (int) (LOOK_AGAIN_PRODUCTS / reach));
    }

    /** Enough to raise a copy of the least value found above the bulk, even from a start that nearly lacks it. */
    private int stepsToCopies(ChebyshevFilter filter, double threshold) {
        double least = Arrays.stream(found.above(threshold).values()).min().orElse(threshold);
        double steps = 1 + Math.log(1e3 * Math.sqrt(operator.size())) / Math.log(filter.valueAt(least));
        return (int) Math.min(Math.ceil(steps), stepsToEdge(filter));
    }

    private Operator remaining(Operator filter) {
        return Deflated.of(filter, found.vectors(), solvers.workers());
    }

    /** A probe that saw an eigenvalue has proved it, so a second and less lucky one must not end the search. */
    private void solveForAtLeastOne(ChebyshevFilter filter, int wanted) {
        int before = found.count();
        while (found.count() == before) {
            solve(filter, wanted);
        }
    }

    private void solve(ChebyshevFilter filter, int wanted) {
        int count = Math.min(Math.min(wanted, MAX_BATCH), operator.size() / 2);
        int basisSize = Math.min(operator.size(), count + Math.max(16 + 4 * effort, count * 2 / 3));
        // Asking for nearly the whole basis makes the first attempt a single pass, which yields whatever has converged.
        int asked = effort == 0 ? Math.max(count, basisSize - 2) : count;
        double[] start = Vectors.random(operator.size(), random);
        Vectors.normalize(hint);
        Vectors.add(100, hint, start);
        hint = new double[operator.size()];
        SparseSolver.Request request = new SparseSolver.Request(
                asked, basisSize, tolerance / Math.pow(4, fruitlessRounds), 1 << (2 * effort), start);
        String trouble = "no eigenpair converged within " + request.restarts() + " restarts";
        int before = found.count();
        try {
            SparseSolver.Outcome outcome = solvers.largest(remaining(filter), request);
            keepVerified(outcome.converged());
            ritzValues = outcome.ritzValues();
        } catch (SolverException e) {
            trouble = solvers.troubleOf(e);
        }
        fruitlessRounds = found.count() > before ? 0 : fruitlessRounds + 1;
        effort = Math.max(leastEffort, fruitlessRounds);
        if (fruitlessRounds == MAX_FRUITLESS_ROUNDS) {
            solvers.giveUp(operator, MAX_FRUITLESS_ROUNDS, trouble);
            fruitlessRounds = 0;
            effort = 1;
        }
    }

    /** Trusts nothing that the solver says: a pair counts only if it is a new eigenpair of the operator itself. */
    private void keepVerified(Eigenpairs candidates) {
        double[] values = new double[candidates.count()];
        double[] product = new double[operator.size()];
        IntStream.Builder verified = IntStream.builder();
        for (int pair = 0; pair < values.length; pair++) {
            double[] vector = candidates.vectors()[pair];
            Vectors.orthogonalize(found.vectors(), found.count(), vector, solvers.workers());
            if (!(Math.abs(Vectors.normalize(vector) - 1) < 0.1)) {
                continue;
            }
            operator.apply(vector, product);
            values[pair] = Vectors.dot(vector, product);
            Vectors.add(-values[pair], vector, product);
            // Errors in the earlier vectors leave a residual along them that no solver could remove.
            Vectors.orthogonalize(found.vectors(), found.count(), product, solvers.workers());
            if (Vectors.norm(product) <= tolerance * Math.max(1, Math.abs(values[pair]))) {
                verified.add(pair);
            } else {
                Vectors.add(1, vector, hint);
            }
        }
        found = found.with(new Eigenpairs(values, candidates.vectors())
                .select(verified.build().toArray()));
    }

    private Eigenpairs densely() {
        double[][] matrix = new double[operator.size()][operator.size()];
        double[] axis = new double[operator.size()];
        for (int column = 0; column < axis.length; column++) {
            Arrays.fill(axis, 0);
            axis[column] = 1;
            operator.apply(axis, matrix[column]);
        }
        return solvers.dense().decompose(matrix);
    }
}
