package org.nestwork.eigen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.LifecycleContext;
import net.jqwik.api.lifecycle.SkipExecutionHook;
import org.nestwork.ffm.Natives;

@AddLifecycleHook(BackEndsAgreeTest.NeedsNativeLibraries.class)
class BackEndsAgreeTest {
    static final class NeedsNativeLibraries implements SkipExecutionHook {
        @Override
        public SkipResult shouldBeSkipped(LifecycleContext context) {
            return Natives.sparseProblem()
                    .or(Natives::denseProblem)
                    .map(SkipResult::skip)
                    .orElseGet(SkipResult::doNotSkip);
        }
    }

    @Property(tries = 40, seed = "1", shrinking = ShrinkingMode.OFF)
    void allFourSolversAgreeOnRandomGraphs(
            @ForAll @IntRange(min = 2, max = 200) int nodes,
            @ForAll @IntRange(min = 1, max = 12) int degree,
            @ForAll @IntRange(min = 1, max = 20) int wanted,
            @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] matrix = new double[nodes][nodes];
        for (int i = 0; i < nodes; i++) {
            for (int j = 0; j < i; j++) {
                matrix[i][j] = random.nextInt(nodes) < degree ? 1 : 0;
                matrix[j][i] = matrix[i][j];
            }
        }
        double[] lapack = BackEnd.NATIVE.solvers().dense().decompose(matrix).values();
        assertThat(BackEnd.JAVA.solvers().dense().decompose(matrix).values()).containsExactly(lapack, within(1e-10));

        KnownSpectrum graph = KnownSpectrum.of("random", nodes, (i, j) -> matrix[i][j] == 1, k -> lapack[k]);
        int count = Math.min(wanted, nodes);
        double threshold = lapack[count - 1] - 0.01;
        for (BackEnd backEnd : BackEnd.values()) {
            assertThat(graph.search(backEnd.solvers(), 1e-7, seed)
                            .largest(count, Double.NEGATIVE_INFINITY)
                            .values())
                    .containsExactly(Arrays.copyOf(lapack, count), within(1e-6));
            assertThat(graph.search(backEnd.solvers(), 1e-7, seed)
                            .allAbove(threshold, nodes)
                            .values())
                    .containsExactly(graph.valuesAbove(threshold), within(1e-6));
        }
    }
}
