package org.nestwork.eigen;

import java.lang.System.Logger.Level;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import org.nestwork.eigen.arpack.ArpackSolver;
import org.nestwork.eigen.kernel.NativeKernel;
import org.nestwork.eigen.lapack.LapackSolver;
import org.nestwork.eigen.loader.NativeLibrary;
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
    private volatile boolean usesArpack;

    private Solvers(Workers workers, boolean arpack, boolean lapack, Kernel kernel, boolean mayFallBack) {
        this.kernel = kernel;
        this.workers = workers;
        this.mayFallBack = mayFallBack;
        products = new LongAdder();
        usesArpack = arpack;
        dense = lapack ? new LapackSolver() : new HouseholderSolver(workers);
    }

    private Solvers(Solvers whole) {
        workers = whole.workers;
        dense = whole.dense;
        kernel = whole.kernel;
        products = whole.products;
        mayFallBack = true;
    }

    /** For the many small problems inside groups. Java solves those side by side, so it is picked where that is allowed. */
    public Solvers forSubgraphs() {
        return mayFallBack ? new Solvers(this) : this;
    }

    public static Solvers pureJava(Workers workers) {
        return new Solvers(workers, false, false, new JavaKernel(), false);
    }

    /** ARPACK and LAPACK, or an exception with the reason. */
    public static Solvers nativeOnly(Workers workers) {
        Optional<String> problem = Backends.sparseProblem().or(Backends::denseProblem);
        if (problem.isPresent()) {
            throw new SolverException(problem.get());
        }
        return new Solvers(workers, true, true, fastestKernel(), false);
    }

    /** Each native solver where it is usable, and Java in its place where not. */
    public static Solvers automatic(Workers workers) {
        if (!NativeLibrary.isAccessEnabled()) {
            // Trying anyway would make the JVM print a warning.
            logFallback(NativeLibrary.accessAdvice());
            return pureJava(workers);
        }
        Backends.sparseProblem().ifPresent(Solvers::logFallback);
        Backends.denseProblem().ifPresent(Solvers::logFallback);
        return new Solvers(
                workers,
                Backends.sparseProblem().isEmpty(),
                Backends.denseProblem().isEmpty(),
                fastestKernel(),
                true);
    }

    /** Both kernels give the same products, so even the back end 'native' does without the C one. */
    private static Kernel fastestKernel() {
        Backends.kernelProblem().ifPresent(Solvers::logFallback);
        return Backends.kernelProblem().isPresent()
                ? new JavaKernel()
                : new NativeKernel(
                        NativeKernel.Instructions.widest(),
                        Backends.denseProblem().isEmpty());
    }

    private static void logFallback(String reason) {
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
        SparseSolver solver = usesArpack ? new ArpackSolver() : new LanczosSolver(workers);
        return solver.largest(operator, request);
    }

    /** Turns to the Java solver for the rest of the run, if that is allowed and has not happened yet. */
    boolean giveUpArpack(String reason) {
        if (!usesArpack || !mayFallBack) {
            return false;
        }
        logFallback(reason);
        usesArpack = false;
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
        return usesArpack;
    }

    public boolean isDenseNative() {
        return dense instanceof LapackSolver;
    }
}
