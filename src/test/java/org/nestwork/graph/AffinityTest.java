package org.nestwork.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AffinityTest {
    /** A triangle, a linked pair and a single node, in a chain. */
    private static final Graph GRAPH =
            Graph.of(6, new int[] {0, 1, 2, 2, 3, 4}, new int[] {1, 2, 0, 3, 4, 5}, new double[] {1, 2, 3, 3, 5, 8});

    private static final Partition GROUPS = Partition.of(0, 0, 0, 1, 1, 2);
    private static final int[] ZERO = {0};

    @Test
    void holdsTheShareOfPossibleEdges() {
        assertThat(Affinity.of(GRAPH.unweighted(), GROUPS).toArray()).isDeepEqualTo(new double[][] {
            {1, 1.0 / 6, 0}, {1.0 / 6, 1, 0.5}, {0, 0.5, 0}
        });
    }

    @Test
    void holdsMeanWeightsAndCountsAnInsideEdgeTwice() {
        Affinity affinity = Affinity.of(GRAPH, GROUPS);
        assertThat(affinity.toArray()).isDeepEqualTo(new double[][] {{2, 0.5, 0}, {0.5, 5, 4}, {0, 4, 0}});
        assertThat(affinity.weight(0, 0)).isEqualTo(12);
        assertThat(affinity.weight(1, 0)).isEqualTo(3);
        assertThat(affinity.get(2, 2)).isZero();
        assertThat(affinity.linkedGroups(0)).containsExactly(0, 1);
        assertThat(affinity.linkedGroups(2)).containsExactly(1);
    }

    @Test
    void mergingEqualsCountingAgain() {
        Partition coarser = GROUPS.merge(0, 1, 0);
        assertThat(Affinity.of(GRAPH, GROUPS).merge(GROUPS, coarser)).isEqualTo(Affinity.of(GRAPH, coarser));
    }

    @Test
    void storedTotalsGiveAnEqualMatrix() {
        Affinity stored =
                Affinity.of(GROUPS, new int[] {2, 0, 1, 0}, new int[] {1, 0, 1, 1}, new double[] {8, 12, 10, 3});
        assertThat(stored).isEqualTo(Affinity.of(GRAPH, GROUPS)).hasSameHashCodeAs(Affinity.of(GRAPH, GROUPS));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -1, Double.NaN})
    void refusesAStoredTotalThatIsNotPositive(double weight) {
        assertThatIllegalArgumentException().isThrownBy(() -> Affinity.of(GROUPS, ZERO, ZERO, new double[] {weight}));
    }

    @Test
    void refusesPartsThatDoNotFit() {
        Affinity affinity = Affinity.of(GRAPH, GROUPS);
        assertThatIllegalArgumentException().isThrownBy(() -> Affinity.of(GRAPH, Partition.of(0, 1)));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Affinity.of(GROUPS, ZERO, new int[] {3}, new double[] {1}));
        assertThatIllegalArgumentException().isThrownBy(() -> Affinity.of(GROUPS, ZERO, ZERO, new double[0]));
        assertThatIllegalArgumentException().isThrownBy(() -> affinity.merge(GROUPS, Partition.of(0, 0, 1, 1, 1, 1)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-300, 1, 1e300})
    void modularityIsNewmansSumOverPairsAtAnyScale(double scale) {
        int[] from = {0, 0, 1, 2, 3, 3};
        int[] to = {1, 2, 2, 3, 4, 5};
        double[] weights = {1, 2, 3, 0.5, 4, 1.5};
        Partition groups = Partition.of(0, 0, 0, 1, 1, 2, 2);
        double[][] matrix = new double[7][7];
        for (int edge = 0; edge < from.length; edge++) {
            matrix[from[edge]][to[edge]] = weights[edge];
            matrix[to[edge]][from[edge]] = weights[edge];
        }
        double total = 2 * Arrays.stream(weights).sum();
        double expected = 0;
        for (int i = 0; i < 7; i++) {
            for (int j : groups.members(groups.groupOf(i))) {
                expected += (matrix[i][j]
                                - Arrays.stream(matrix[i]).sum()
                                        * Arrays.stream(matrix[j]).sum()
                                        / total)
                        / total;
            }
        }
        Graph graph = Graph.of(
                7,
                from,
                to,
                Arrays.stream(weights).map(weight -> weight * scale).toArray());
        assertThat(Affinity.of(graph, groups).modularity()).isCloseTo(expected, within(1e-12));
        assertThat(Affinity.of(Graph.of(7, new int[0], new int[0]), groups).modularity())
                .isZero();
    }
}
