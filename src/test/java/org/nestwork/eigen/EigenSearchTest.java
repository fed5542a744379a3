package org.nestwork.eigen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.nestwork.eigen.spi.Eigenpairs;
import org.nestwork.eigen.spi.Operator;
import org.nestwork.eigen.spi.SolverException;

@ParameterizedClass
@EnumSource(BackEnd.class)
class EigenSearchTest {
    static final List<KnownSpectrum> GRAPHS = KnownSpectrum.examples();
    private static final double TOLERANCE = 1e-6;

    private final BackEnd backEnd;

    EigenSearchTest(BackEnd backEnd) {
        this.backEnd = backEnd;
    }

    private EigenSearch search(KnownSpectrum graph) {
        return graph.search(backEnd.solvers(), TOLERANCE, 1);
    }

    private static void assertPairs(KnownSpectrum graph, Eigenpairs pairs, double[] expected) {
        assertThat(pairs.values()).containsExactly(expected, within(10 * TOLERANCE));
        graph.assertEigenvectors(pairs, 100 * TOLERANCE);
    }

    @ParameterizedTest
    @FieldSource("GRAPHS")
    void findsEveryPairAboveAThreshold(KnownSpectrum graph) {
        for (double threshold : graph.thresholds()) {
            assertPairs(graph, search(graph).allAbove(threshold, graph.size()), graph.valuesAbove(threshold));
        }
    }

    @ParameterizedTest
    @FieldSource("GRAPHS")
    void findsTheLargestPairsWithAndWithoutAFloor(KnownSpectrum graph) {
        for (int wanted : new int[] {1, 2, 9, 70}) {
            int count = Math.min(wanted, graph.size());
            double[] expected = Arrays.copyOf(graph.values(), count);
            assertPairs(graph, search(graph).largest(count, Double.NEGATIVE_INFINITY), expected);
            assertPairs(graph, search(graph).largest(count, expected[count - 1] - 0.1), expected);
        }
    }

    @Test
    void aShortProbeFindsALoneEigenvalueOnePercentOfTheWidthAboveTheThreshold() {
        // The ring fills -2 to 2, and the star adds the root of 5.
        KnownSpectrum graph = KnownSpectrum.ring(1000).beside(KnownSpectrum.star(5));
        for (long seed = 0; seed < 10; seed++) {
            EigenSearch search = graph.search(backEnd.solvers(), TOLERANCE, seed, 60);
            assertPairs(graph, search.allAbove(0.98 * Math.sqrt(5), 10), new double[] {Math.sqrt(5)});
        }
    }

    @Test
    void stopsOnceItHasMoreThanTheLimit() {
        KnownSpectrum graph = KnownSpectrum.cliques(400, 3);
        assertThat(search(graph).allAbove(1, 10).count()).isBetween(11, 399);
    }

    @Test
    void aWarmStartFindsTheSamePairs() {
        KnownSpectrum graph = KnownSpectrum.hypercube(8);
        double[][] near = search(graph).largest(3, 5).vectors();
        assertPairs(graph, search(graph).startingFrom(near).allAbove(5, 100), graph.valuesAbove(5));
    }

    @Test
    void aSeedGivesTheSameBitsEveryTime() {
        KnownSpectrum graph = KnownSpectrum.ring(200);
        assertThat(search(graph).allAbove(1.9, 100).vectors())
                .isDeepEqualTo(search(graph).allAbove(1.9, 100).vectors());
    }

    @Test
    void aProductThatIsNotFiniteIsAnErrorAndHarmsNoLaterSearch() {
        KnownSpectrum graph = KnownSpectrum.hypercube(7);
        Operator broken = new Operator() {
            @Override
            public int size() {
                return graph.size();
            }

            @Override
            public void apply(double[] x, double[] y) {
                graph.apply(x, y);
                y[5] = Double.NaN;
            }
        };
        SplittableRandom random = new SplittableRandom(1);
        EigenSearch search = new EigenSearch(backEnd.solvers(), broken, Probe.of(graph, 60, random), TOLERANCE, random);
        assertThatThrownBy(() -> search.allAbove(4, 100))
                .isInstanceOf(SolverException.class)
                .hasMessageContaining("not finite");
        assertThatThrownBy(() -> Probe.of(broken, 60, random))
                .isInstanceOf(SolverException.class)
                .hasMessageContaining("not finite");
        assertPairs(graph, search(graph).allAbove(4, 100), graph.valuesAbove(4));
    }
}
