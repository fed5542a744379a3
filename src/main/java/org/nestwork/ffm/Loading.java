package org.nestwork.ffm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.nestwork.eigen.spi.Operator;
import org.nestwork.eigen.spi.SolverException;
import org.nestwork.eigen.spi.SparseSolver;

/** Loads and tests each native part once, and tells what came of it. */
final class Loading {

    private static final List<NativeLibrary> SPARSE_LIBRARIES = List.of(NativeLibrary.ARPACK);
    private static final List<NativeLibrary> DENSE_LIBRARIES = List.of(NativeLibrary.LAPACKE, NativeLibrary.CBLAS);

    private Loading() {}

    private static final class Sparse {
        static final Optional<String> PROBLEM = problem(SPARSE_LIBRARIES, Loading::arpackWorks);
    }

    private static final class Dense {
        static final Optional<String> PROBLEM = problem(DENSE_LIBRARIES, Loading::lapackWorks);
    }

    private static final class Products {
        static final Optional<String> PROBLEM = KernelLibrary.search().found()
                ? NativeKernel.selfTest()
                : Optional.of(String.join("; ", KernelLibrary.search().attempts()) + ". "
                        + KernelLibrary.search().advice() + ".");
    }

    /** Empty if native calls would run without the JVM's warning. */
    static Optional<String> accessProblem() {
        return Loading.class.getModule().isNativeAccessEnabled()
                ? Optional.empty()
                : Optional.of("Native access is not enabled. " + NativeLibrary.accessAdvice() + ".");
    }

    static Optional<String> kernelProblem() {
        return Products.PROBLEM;
    }

    static Optional<String> sparseProblem() {
        return Sparse.PROBLEM;
    }

    static Optional<String> denseProblem() {
        return Dense.PROBLEM;
    }

    /** Each library tried, the outcome, and what to do about a failure. */
    static List<String> diagnose() {
        List<String> lines = new ArrayList<>();
        accessProblem().ifPresent(why -> lines.add(why + " Until then 'auto' runs in Java."));
        for (NativeLibrary library : NativeLibrary.values()) {
            lines.add(library + " (" + String.join(", ", library.symbols()) + ")");
            library.search().attempts().forEach(attempt -> lines.add("  " + attempt));
            if (!library.search().found()) {
                lines.add("  " + library.search().advice() + ".");
            }
        }
        lines.add("Block kernel: "
                + kernelProblem()
                        .map(why -> "Java, since the C kernel is not usable: " + why)
                        .orElseGet(() -> "native (C, " + NativeKernel.Instructions.widest() + "), self-test passed"));
        lines.add("Sparse solver: " + verdict("ARPACK", SPARSE_LIBRARIES, sparseProblem()));
        lines.add("Dense solver: " + verdict("LAPACK", DENSE_LIBRARIES, denseProblem()));
        return lines;
    }

    private static String verdict(String solver, List<NativeLibrary> libraries, Optional<String> problem) {
        if (!libraries.stream().allMatch(library -> library.search().found())) {
            return "Java, since " + solver + " is not usable (see above)";
        }
        return problem.map(why -> "Java. " + why).orElse("native (" + solver + "), self-test passed");
    }

    private static Optional<String> problem(List<NativeLibrary> libraries, BooleanSupplier selfTest) {
        Optional<String> cramped = AddressSpace.problem();
        if (cramped.isPresent()) {
            return cramped;
        }
        for (NativeLibrary library : libraries) {
            NativeLibrary.Search search = library.search();
            if (!search.found()) {
                return Optional.of(library + " is not usable (" + String.join("; ", search.attempts()) + "). "
                        + search.advice() + ".");
            }
        }
        String failed = libraries.getFirst() + " failed its self-test";
        String advice = ". Nestwork needs LAPACKE and arpack-ng 3.8 or later, built with 32-bit integers.";
        try {
            return selfTest.getAsBoolean() ? Optional.empty() : Optional.of(failed + " with a wrong answer" + advice);
        } catch (SolverException | LinkageError | IndexOutOfBoundsException e) {
            return Optional.of(failed + ": " + e.getMessage() + advice);
        }
    }

    private static boolean arpackWorks() {
        double[] diagonal = {1, 2, 3, 4, 5, 6};
        Operator operator = Operator.of(diagonal.length, (x, y) -> Arrays.setAll(y, i -> diagonal[i] * x[i]));
        SparseSolver.Request request = new SparseSolver.Request(1, 5, 1e-10, 100, diagonal);
        return uninterrupted(() ->
                isNear(new ArpackSolver().largest(operator, request).converged().values(), 6));
    }

    private static boolean lapackWorks() {
        LapackSolver lapack = new LapackSolver();
        return uninterrupted(() -> isNear(
                lapack.decompose(lapack.gram(new double[][] {{2, 1}, {1, 2}})).values(), 9));
    }

    private static boolean isNear(double[] values, double largest) {
        return values.length > 0 && Math.abs(values[0] - largest) < 1e-8;
    }

    /** The verdict is kept for good, so one caller's interruption must not decide it. */
    private static boolean uninterrupted(BooleanSupplier test) {
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    return test.getAsBoolean();
                } catch (CancellationException e) {
                    interrupted |= Thread.interrupted();
                }
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
