package org.nestwork.backend;

import java.util.Optional;
import org.nestwork.eigen.Solvers;
import org.nestwork.eigen.pure.HouseholderSolver;
import org.nestwork.eigen.pure.JavaKernel;
import org.nestwork.eigen.spi.SolverException;
import org.nestwork.ffm.Natives;
import org.nestwork.parallel.Workers;
import org.nestwork.search.moves.JavaPasses;
import org.nestwork.search.moves.Passes;

/** The solvers and the passes of local moves for one run, each in its native or its Java form, with the reason where a native one was wanted. */
public record Engine(Solvers solvers, Passes passes, Optional<String> whyJava) {
    public static Engine pureJava(Workers workers) {
        return new Engine(Solvers.pureJava(workers), new JavaPasses(), Optional.empty());
    }

    /** ARPACK and LAPACK, or an exception with the reason. */
    public static Engine nativeOnly(Workers workers) {
        Optional<String> problem = Natives.sparseProblem().or(Natives::denseProblem);
        if (problem.isPresent()) {
            throw new SolverException(problem.get());
        }
        return fastest(workers, false);
    }

    /** Each native part where it is usable, and Java in its place where not. */
    public static Engine automatic(Workers workers) {
        Optional<String> denied = Natives.accessProblem();
        // Trying without access would make the JVM print a warning.
        return isUsable(denied)
                ? fastest(workers, true)
                : new Engine(Solvers.pureJava(workers), new JavaPasses(), denied);
    }

    /** Both kernels give the same bits, so even the back end 'native' does without the C one. */
    private static Engine fastest(Workers workers, boolean mayFallBack) {
        boolean hasKernel = isUsable(Natives.kernelProblem());
        return new Engine(
                new Solvers(
                        workers,
                        isUsable(Natives.sparseProblem()) ? Natives.arpack() : null,
                        isUsable(Natives.denseProblem()) ? Natives.lapack() : new HouseholderSolver(workers),
                        hasKernel ? Natives.kernel() : new JavaKernel(),
                        mayFallBack),
                hasKernel ? Natives.passes() : new JavaPasses(),
                Natives.kernelProblem()
                        .map(why -> "The C kernel is not usable: " + why)
                        .or(Natives::sparseProblem)
                        .or(Natives::denseProblem));
    }

    private static boolean isUsable(Optional<String> problem) {
        problem.ifPresent(Solvers::logFallback);
        return problem.isEmpty();
    }
}
