package org.nestwork.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nestwork.DenseGraph;
import org.nestwork.equitable.Equitability;
import org.nestwork.equitable.Quotient;

class AffinityKindsTest {
    @ParameterizedTest
    @CsvSource({"false,false", "true,false", "false,true", "true,true"})
    void agreesWithDenseSums(boolean directed, boolean signed) {
        for (int seed = 0; seed < 10; seed++) {
            DenseGraph dense = new DenseGraph(9 + seed, directed, signed, false, seed);
            Quotient quotient = Quotient.of(dense.graph, dense.fine);
            double[][] sums = new double[4][4];
            double[][] links = new double[dense.matrix.length][4];
            for (int from = 0; from < links.length; from++) {
                for (int to = 0; to < links.length; to++) {
                    sums[dense.fine.groupOf(from)][dense.fine.groupOf(to)] += dense.matrix[from][to];
                    links[from][dense.fine.groupOf(to)] += dense.matrix[from][to];
                }
            }
            assertThat(quotient.aggregated()).isDeepEqualTo(sums);
            assertThat(quotient.affinity().modularity()).isCloseTo(modularity(dense.matrix, dense.fine), within(1e-12));
            Affinity merged = quotient.coarsen(dense.coarse).affinity();
            assertThat(merged).isEqualTo(Affinity.of(dense.graph, dense.coarse));
            assertThat(merged.modularity()).isCloseTo(modularity(dense.matrix, dense.coarse), within(1e-12));
            double squares = 0;
            for (int node = 0; node < links.length; node++) {
                for (int group = 0; group < 4; group++) {
                    squares += Math.pow(links[node][group] - quotient.adjacency()[dense.fine.groupOf(node)][group], 2);
                }
            }
            assertThat(Equitability.of(dense.graph, dense.fine).departure())
                    .isCloseTo(Math.sqrt(squares / links.length), within(1e-12));
        }
    }

    private static double modularity(double[][] matrix, Partition groups) {
        double excess = 0;
        double both = 0;
        for (int sign : new int[] {1, -1}) {
            double[] out = new double[matrix.length];
            double[] in = new double[matrix.length];
            for (int from = 0; from < out.length; from++) {
                for (int to = 0; to < out.length; to++) {
                    out[from] += Math.max(0, sign * matrix[from][to]);
                    in[to] += Math.max(0, sign * matrix[from][to]);
                }
            }
            double total = Arrays.stream(out).sum();
            both += total;
            for (int from = 0; total > 0 && from < out.length; from++) {
                for (int to : groups.members(groups.groupOf(from))) {
                    excess += sign * (Math.max(0, sign * matrix[from][to]) - out[from] * in[to] / total);
                }
            }
        }
        return excess / both;
    }

    @Test
    void groupsWhoseWeightsCancelStayLinked() {
        Graph graph = Graph.builder()
                .signed()
                .addEdge("a", "c", 1)
                .addEdge("b", "c", -1)
                .build();
        Affinity affinity = Affinity.of(graph, Partition.of(0, 1, 0));
        assertThat(affinity.linkedGroups(0)).containsExactly(1);
        assertThat(affinity.weight(0, 1)).isZero();
        assertThat(affinity.negativeWeight(1, 0)).isEqualTo(1);
    }

    @Test
    void enemiesApartAreModular() {
        Graph graph = Graph.builder().signed().addEdge("a", "b", -3).build();
        assertThat(Affinity.of(graph, Partition.of(0, 1)).modularity()).isEqualTo(0.5);
    }

    @Test
    void refusesStoredPairsWithoutWeightOrWithANegativePart() {
        for (double negative : new double[] {0, -1, Double.NaN}) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Affinity.of(
                            Partition.of(0, 1), true, new int[] {0}, new int[] {1}, new double[] {0}, new double[] {
                                negative
                            }));
        }
    }
}
