package org.nestwork.eigen;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Optional;
import org.nestwork.backend.Engine;
import org.nestwork.ffm.Natives;
import org.nestwork.parallel.Workers;

/** The two sets of solvers, which get the same tests. */
enum BackEnd {
    NATIVE,
    JAVA;

    /** Skips the calling test where the native libraries are unusable. */
    Solvers solvers() {
        if (this == JAVA) {
            return Solvers.pureJava(new Workers(1));
        }
        Optional<String> problem = Natives.sparseProblem().or(Natives::denseProblem);
        assumeTrue(problem.isEmpty(), () -> "Skipped: " + problem.orElseThrow());
        return Engine.nativeOnly(new Workers(1)).solvers();
    }
}
