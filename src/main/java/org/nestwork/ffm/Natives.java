package org.nestwork.ffm;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nestwork.eigen.spi.DenseSolver;
import org.nestwork.eigen.spi.Kernel;
import org.nestwork.eigen.spi.SparseSolver;
import org.nestwork.search.moves.Passes;

/** The native parts behind their plain interfaces, or why one cannot be used. Ask for a part only where it has no problem. */
public final class Natives {
    /** The Foreign Function and Memory API is final from this version. Before it, no code that uses it may run. */
    private static final int LEAST_JAVA = 22;

    private Natives() {}

    public static SparseSolver arpack() {
        return new ArpackSolver();
    }

    public static DenseSolver lapack() {
        return new LapackSolver();
    }

    public static Kernel kernel() {
        return new NativeKernel(
                NativeKernel.Instructions.widest(), denseProblem().isEmpty());
    }

    public static Passes passes() {
        return new NativePasses();
    }

    private static Optional<String> versionProblem() {
        int version = Runtime.version().feature();
        return version >= LEAST_JAVA
                ? Optional.empty()
                : Optional.of(
                        "The native path needs Java " + LEAST_JAVA + " or later, and this is Java " + version + ".");
    }

    /** Empty if native calls would run without the JVM's warning. */
    public static Optional<String> accessProblem() {
        return versionProblem().or(Loading::accessProblem);
    }

    public static Optional<String> kernelProblem() {
        return versionProblem().or(Loading::kernelProblem);
    }

    public static Optional<String> sparseProblem() {
        return versionProblem().or(Loading::sparseProblem);
    }

    public static Optional<String> denseProblem() {
        return versionProblem().or(Loading::denseProblem);
    }

    /** Each library tried, the outcome, and what to do about a failure. */
    public static List<String> diagnose() {
        String system = "Java " + Runtime.version() + " on " + System.getProperty("os.name") + " "
                + System.getProperty("os.arch");
        List<String> parts = versionProblem()
                .map(why -> List.of(why, "Block kernel: Java", "Sparse solver: Java", "Dense solver: Java"))
                .orElseGet(Loading::diagnose);
        return Stream.concat(Stream.of(system), parts.stream()).toList();
    }
}
