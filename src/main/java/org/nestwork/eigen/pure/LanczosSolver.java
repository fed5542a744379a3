package org.nestwork.eigen.pure;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.nestwork.eigen.spi.Eigenpairs;
import org.nestwork.eigen.spi.Operator;
import org.nestwork.eigen.spi.SolverException;
import org.nestwork.eigen.spi.SparseSolver;
import org.nestwork.parallel.Workers;

/** The sparse solver in Java: thick-restart Lanczos (Wu and Simon, 2000) with full reorthogonalisation. */
public final class LanczosSolver implements SparseSolver {
    /** Below this share of its length, what is left of an orthogonalised vector is rounding error. */
    private static final double BREAKDOWN = 1e-13;

    private final Workers workers;

    public LanczosSolver(Workers workers) {
        this.workers = workers;
    }

    @Override
    public Outcome largest(Operator operator, Request request) {
        Factorization krylov = new Factorization(operator, request);
        for (int restart = 0; ; restart++) {
            krylov.extend();
            Eigenpairs ritz = new HouseholderSolver(workers).decompose(krylov.projection);
            int[] converged = IntStream.range(0, request.count())
                    .filter(i -> Math.abs(krylov.residual(ritz.vectors()[i]))
                            <= request.tolerance() * Math.abs(ritz.values()[i]))
                    .toArray();
            if (converged.length == request.count() || restart == request.restarts()) {
                return new Outcome(krylov.lift(ritz.select(converged)), ritz.values());
            }
            int spare = request.basisSize() - request.count();
            krylov.restart(ritz.first(request.count() + Math.min(converged.length + 1, spare / 3)));
        }
    }

    /** Holds A V = V T + β v eᵀ, with V the basis, T the projection and v the vector after the basis. */
    private final class Factorization {
        private final Operator operator;
        private final int size;
        private final double[][] basis;
        private final double[][] projection;
        private final SplittableRandom random = new SplittableRandom(0);
        private int kept;
        private double beta;

        Factorization(Operator operator, Request request) {
            this.operator = operator;
            size = request.basisSize();
            basis = new double[size + 1][operator.size()];
            projection = new double[size][size];
            Vectors.add(1, request.start(), basis[0]);
            Vectors.normalize(basis[0]);
        }

        void extend() {
            for (int j = kept; j < size; j++) {
                double[] next = basis[j + 1];
                operator.apply(basis[j], next);
                double length = Vectors.norm(next);
                if (!Double.isFinite(length)) {
                    throw new SolverException("A product for the Lanczos solver is not finite");
                }
                // Taking out the known large parts first lets one pass of Gram-Schmidt do, most of the time.
                projection[j][j] = Vectors.dot(basis[j], next);
                for (int i = j == kept ? 0 : j - 1; i <= j; i++) {
                    Vectors.add(-projection[j][i], basis[i], next);
                }
                beta = orthonormalize(j + 1, next);
                if (beta <= BREAKDOWN * length) {
                    // The basis spans an invariant subspace. Other copies of its eigenvalues lie outside.
                    beta = 0;
                    basis[j + 1] = Vectors.random(operator.size(), random);
                    orthonormalize(j + 1, basis[j + 1]);
                }
                if (j + 1 < size) {
                    projection[j][j + 1] = beta;
                    projection[j + 1][j] = beta;
                }
            }
        }

        private double orthonormalize(int count, double[] x) {
            double removed = Vectors.norm(Vectors.orthogonalize(basis, count, x, workers));
            if (removed > Vectors.norm(x)) {
                Vectors.orthogonalize(basis, count, x, workers);
            }
            return Vectors.normalize(x);
        }

        /** For an eigenvector s of T, the residual of V s is β times the last entry of s. */
        double residual(double[] ritzVector) {
            return beta * ritzVector[size - 1];
        }

        /** Keeps the Ritz vectors. T becomes their values, bordered by their residuals. */
        void restart(Eigenpairs ritz) {
            kept = ritz.count();
            Vectors.rotate(basis, ritz.vectors(), workers);
            System.arraycopy(basis[size], 0, basis[kept], 0, operator.size());
            for (double[] row : projection) {
                Arrays.fill(row, 0);
            }
            for (int i = 0; i < kept; i++) {
                projection[i][i] = ritz.values()[i];
                projection[i][kept] = residual(ritz.vectors()[i]);
                projection[kept][i] = projection[i][kept];
            }
        }

        Eigenpairs lift(Eigenpairs ritz) {
            Vectors.rotate(basis, ritz.vectors(), workers);
            return new Eigenpairs(ritz.values(), Arrays.copyOf(basis, ritz.count()));
        }
    }
}
