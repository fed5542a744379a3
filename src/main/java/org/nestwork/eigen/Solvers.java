package org.nestwork.eigen;

import java.lang.System.Logger.Level;
import java.util.Objects;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;
import org.nestwork.eigen.pure.HouseholderSolver;
import org.nestwork.eigen.pure.JavaKernel;
import org.nestwork.eigen.pure.LanczosSolver;
import org.nestwork.eigen.spi.Block;
import org.nestwork.eigen.spi.DenseSolver;
import org.nestwork.eigen.spi.Kernel;
import org.nestwork.eigen.spi.Operator;
import org.nestwork.eigen.spi.SolverException;
import org.nestwork.eigen.spi.SparseSolver;
import org.nestwork.parallel.Workers;

/** The solvers of one run, with a record of what they did. */
public final class Solvers {
    private final Workers workers;
    private final DenseSolver dense;
    private final Kernel kernel;
    private final boolean mayFallBack;
    private final LongAdder products;
    private volatile @Nullable SparseSolver arpack;

    /** Without ARPACK, Lanczos runs in Java. */
    public Solvers(
            Workers workers, @Nullable SparseSolver arpack, DenseSolver dense, Kernel kernel, boolean mayFallBack) {
        this(workers, dense, kernel, mayFallBack, new LongAdder());
        this.arpack = arpack;
    }

    private Solvers(Workers workers, DenseSolver dense, Kernel kernel, boolean mayFallBack, LongAdder products) {
        this.workers = workers;
        this.dense = dense;
        this.kernel = kernel;
        this.mayFallBack = mayFallBack;
        this.products = products;
    }

    public static Solvers pureJava(Workers workers) {
        return new Solvers(workers, null, new HouseholderSolver(workers), new JavaKernel(), false);
    }

    /** For the many small problems inside groups. Java solves those side by side, so it is picked where that is allowed. */
    public Solvers forSubgraphs() {
        return mayFallBack ? withoutArpack() : this;
    }

    /** For a solve that must not wait for its turn. */
    public Solvers withoutArpack() {
        return new Solvers(workers, dense, kernel, true, products);
    }

    public static void logFallback(String reason) {
        System.getLogger("org.nestwork").log(Level.DEBUG, "Using a Java solver. {0}", reason);
    }

    public Workers workers() {
        return workers;
    }

    public Kernel kernel() {
        return kernel;
    }

    public DenseSolver dense() {
        return dense;
    }

    /** Waits for a busy ARPACK: the two solvers round differently, so the choice must not depend on the load. */
    SparseSolver.Outcome largest(Operator operator, SparseSolver.Request request) {
        return Objects.requireNonNullElse(arpack, new LanczosSolver(workers)).largest(operator, request);
    }

    /** What went wrong in one attempt. After a problem that is too large, only the Java solver may try again. */
    String troubleOf(SolverException failure) {
        String trouble = String.valueOf(failure.getMessage());
        if (failure.isTooLarge() && !fallBack(trouble)) {
            throw failure;
        }
        return trouble;
    }

    /** After so many failed attempts, turns to the Java solver or ends the run. */
    void giveUp(Operator operator, int attempts, String trouble) {
        String message = (isSparseNative() ? "ARPACK" : "The Java solver") + " did not converge on a problem of size "
                + operator.size() + " in " + attempts + " attempts: " + trouble + ".";
        if (!fallBack(message)) {
            throw new SolverException(message + " Try another back end or seed.");
        }
    }

    /** Turns to the Java solver for the rest of the run, if that is allowed and has not happened yet. */
    private boolean fallBack(String reason) {
        if (arpack == null || !mayFallBack) {
            return false;
        }
        logFallback(reason);
        arpack = null;
        return true;
    }

    public void countProduct() {
        products.increment();
    }

    void countBlockProduct() {
        products.add(Block.WIDTH);
    }

    public long productCount() {
        return products.sum();
    }

    public boolean isSparseNative() {
        return arpack != null;
    }

    public boolean isDenseNative() {
        return !(dense instanceof HouseholderSolver);
    }
}
