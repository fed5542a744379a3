package org.nestwork.eigen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.nestwork.backend.Engine;
import org.nestwork.eigen.pure.Vectors;
import org.nestwork.eigen.spi.Eigenpairs;
import org.nestwork.graph.Graph;
import org.nestwork.hessian.NormalizedHessian;
import org.nestwork.parallel.Workers;
import org.nestwork.sources.WorkingCopy;
import org.nestwork.sparse.Adjacency;

class BlockSolverTest {
    private static final double THRESHOLD = 1.01;

    private static NormalizedHessian hessian(int groups, int size, Solvers solvers) {
        Graph graph = new ClearGroups(groups, size).graph(1);
        Adjacency adjacency =
                WorkingCopy.of(graph, IntStream.range(0, graph.nodeCount()).toArray(), solvers.workers());
        return NormalizedHessian.of(adjacency, Math.sqrt(adjacency.meanNeighborDegree() - 1), solvers);
    }

    private static Eigenpairs solve(NormalizedHessian hessian, Solvers solvers, int most) {
        SplittableRandom random = new SplittableRandom(1);
        return BlockSolver.above(
                hessian.onBlocks(), Probe.bySolver(hessian, 18, solvers, random), THRESHOLD, 1.1, most, random);
    }

    /** Twenty groups need a second block. */
    @ParameterizedTest
    @CsvSource({"JAVA, 4", "NATIVE, 4", "JAVA, 20", "NATIVE, 20"})
    void findsWhatADenseDecompositionFinds(BackEnd backEnd, int groups) {
        Solvers solvers = backEnd.solvers();
        NormalizedHessian hessian = hessian(groups, 30, solvers);
        Eigenpairs exact =
                solvers.dense().decompose(hessian.onBlocks().toDense()).above(THRESHOLD);
        Eigenpairs rough = solve(hessian, solvers, 32);
        assertThat(rough.count()).isEqualTo(exact.count()).isEqualTo(groups);
        for (int pair = 0; pair < groups; pair++) {
            assertThat(rough.values()[pair]).isCloseTo(exact.values()[pair], withinPercentage(groups > 16 ? 10 : 0.1));
            double inSpan = 0;
            for (double[] vector : rough.vectors()) {
                inSpan += Math.pow(Vectors.dot(vector, exact.vectors()[pair]), 2);
            }
            assertThat(inSpan).isCloseTo(1, withinPercentage(5));
        }
    }

    @ParameterizedTest
    @EnumSource
    void theBitsDoNotDependOnTheThreads(BackEnd backEnd) {
        Solvers serial = backEnd.solvers();
        Eigenpairs expected = solve(hessian(10, 500, serial), serial, 16);
        try (Workers workers = new Workers(3)) {
            Solvers parallel = backEnd == BackEnd.JAVA
                    ? Solvers.pureJava(workers)
                    : Engine.nativeOnly(workers).solvers();
            Eigenpairs actual = solve(hessian(10, 500, parallel), parallel, 16);
            assertThat(actual.count()).isEqualTo(10);
            assertThat(actual.vectors()).isDeepEqualTo(expected.vectors());
        }
    }
}
