package org.nestwork.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Partition;
import org.nestwork.planted.PlantedGraph;

class LfrTest {
    private static final int NODES = 2000;

    private static PlantedGraph generate(double mixing, long seed) {
        return new Lfr(NODES, 10, 50, 20, 100, mixing).generate(seed);
    }

    /** The chance that a power law from the least to the most gives less than a bound, by its integral. */
    private static double below(int bound, int least, int most, double exponent) {
        double power = 1 - exponent;
        return (Math.pow(least, power) - Math.pow(bound, power)) / (Math.pow(least, power) - Math.pow(most + 1, power));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.3, 0.6})
    void realisesItsMixingAndItsDegrees(double mixing) {
        PlantedGraph planted = generate(mixing, 1);
        Graph graph = planted.graph();
        Partition groups = planted.levels().getFirst();
        double leaving = 0;
        for (int node = 0; node < NODES; node++) {
            for (int i = 0; i < graph.degree(node); i++) {
                leaving += groups.groupOf(node) == groups.groupOf(graph.neighbor(node, i)) ? 0 : 1;
            }
        }
        assertThat(leaving / (2 * graph.edgeCount())).isCloseTo(mixing, within(0.01));
        int[] degrees = IntStream.range(0, NODES).map(graph::degree).sorted().toArray();
        assertThat(degrees[NODES - 1]).isBetween(45, 50);
        // Beside the sampling error, up to about 3% of the edge ends find no partner, which lowers the degrees.
        for (int bound : new int[] {12, 20, 35}) {
            assertThat((double) Arrays.stream(degrees)
                                    .filter(degree -> degree < bound)
                                    .count()
                            / NODES)
                    .isCloseTo(below(bound, 10, 50, 2.5), within(0.05));
        }
    }

    @Test
    void groupSizesFollowTheirPowerLaw() {
        Partition groups =
                new Lfr(20_000, 2, 4, 20, 100, 0.3).generate(1).levels().getFirst();
        int[] sizes =
                IntStream.range(0, groups.groupCount()).map(groups::groupSize).toArray();
        assertThat(sizes[sizes.length - 1]).isEqualTo(20);
        // Only the last group drawn may be larger, as it takes the nodes that are too few for another.
        assertThat(sizes[0]).isLessThan(120);
        assertThat(sizes[1]).isBetween(95, 100);
        assertThat((double) Arrays.stream(sizes).filter(size -> size < 45).count() / sizes.length)
                .isCloseTo(below(45, 20, 100, 1.5), within(0.06));
    }

    @Test
    void theSeedDecidesTheGraph() {
        assertThat(generate(0.3, 1)).isEqualTo(generate(0.3, 1)).isNotEqualTo(generate(0.3, 2));
    }
}
