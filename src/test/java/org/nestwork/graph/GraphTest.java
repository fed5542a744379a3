package org.nestwork.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nestwork.collect.Limits;

class GraphTest {
    @Property(tries = 40, seed = "1")
    void holdsWhatADenseMatrixOfTheSameEdgesHolds(
            @ForAll @IntRange(min = 1, max = 120) int nodes,
            @ForAll @IntRange(max = 10_000) int edges,
            @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int[] sources = random.ints(edges, 0, nodes).toArray();
        int[] targets = random.ints(edges, 0, nodes).toArray();
        double[] weights = random.ints(edges, 0, 4).asDoubleStream().toArray();
        double[][] summed = new double[nodes][nodes];
        double[][] present = new double[nodes][nodes];
        for (int edge = 0; edge < edges; edge++) {
            int a = sources[edge];
            int b = targets[edge];
            if (a != b) {
                summed[a][b] += weights[edge];
                summed[b][a] += weights[edge];
                present[a][b] = 1;
                present[b][a] = 1;
            }
        }
        assertHolds(Graph.of(nodes, sources, targets), present);
        assertHolds(Graph.of(nodes, sources, targets, weights), summed);
    }

    private static void assertHolds(Graph graph, double[][] matrix) {
        int ends = 0;
        for (int i = 0; i < matrix.length; i++) {
            int node = i;
            assertThat(IntStream.range(0, graph.degree(node))
                            .map(p -> graph.neighbor(node, p))
                            .toArray())
                    .isEqualTo(IntStream.range(0, matrix.length)
                            .filter(j -> matrix[node][j] > 0)
                            .toArray());
            assertThat(IntStream.range(0, graph.degree(node))
                            .mapToDouble(p -> graph.weight(node, p))
                            .toArray())
                    .isEqualTo(Arrays.stream(matrix[node])
                            .filter(weight -> weight > 0)
                            .toArray());
            ends += graph.degree(node);
        }
        assertThat(graph.edgeCount()).isEqualTo(ends / 2);
    }

    @Test
    void labelsAreTextInTheOrderOfFirstMention() {
        Graph graph = Graph.builder()
                .addEdge("7", "007")
                .addEdge("007", "7")
                .addEdge("Ada", "Ada")
                .build();
        assertThat(graph.labels()).containsExactly("7", "007", "Ada");
        assertThat(graph.labels().indexOf("007")).isEqualTo(1);
        assertThat(graph.labels().indexOf("07")).isEqualTo(-1);
        assertThat(graph.edgeCount()).isEqualTo(1);
        assertThat(graph.degree(2)).isZero();
        assertThatThrownBy(() -> graph.labels().set(0, "x")).isInstanceOf(UnsupportedOperationException.class);
    }

    @Test
    void edgesWithoutAWeightWeighOneOnceAnyHasOne() {
        Graph.Builder builder = Graph.builder();
        for (int repeat = 0; repeat < 5000; repeat++) {
            builder.addEdge("a", "b");
        }
        Graph graph = builder.addEdge("b", "c", 2.5).addEdge("c", "a").build();
        assertHolds(graph, new double[][] {{0, 5000, 1}, {5000, 0, 2.5}, {1, 2.5, 0}});
        assertHolds(graph.unweighted(), new double[][] {{0, 1, 1}, {1, 0, 1}, {1, 1, 0}});
        assertThat(graph.isWeighted()).isTrue();
        assertThat(graph.unweighted().isWeighted()).isFalse();
    }

    @Test
    void aGraphIsUntouchedByLaterUseOfItsBuilder() {
        Graph.Builder builder = Graph.builder().addEdge("0", "1");
        Graph first = builder.build();
        Graph second = builder.addEdge("1", "2").build();
        assertThat(first).isEqualTo(Graph.of(2, new int[] {1}, new int[] {0})).isNotEqualTo(second);
        assertThat(second.edgeCount()).isEqualTo(2);
    }

    @Test
    void theOrderOfRepeatedEdgesDoesNotChangeTheirRounding() {
        int[] zeros = {0, 0, 0};
        int[] ones = {1, 1, 1};
        Graph graph = Graph.of(2, zeros, ones, new double[] {0.1, 0.2, 0.3});
        Graph reversed = Graph.of(2, ones, zeros, new double[] {0.3, 0.2, 0.1});
        assertThat(graph).isEqualTo(reversed).hasSameHashCodeAs(reversed).isNotEqualTo(graph.unweighted());
    }

    @Test
    void aGraphMayBeEmpty() {
        assertThat(Graph.builder().build()).isEqualTo(Graph.of(0, new int[0], new int[0]));
        assertThat(Graph.builder().build().edgeCount()).isZero();
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, Double.NaN, Double.POSITIVE_INFINITY})
    void refusesABadWeight(double weight) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Graph.of(2, new int[] {0}, new int[] {1}, new double[] {weight}))
                .withMessageContaining("" + weight);
    }

    @Test
    void aRefusedEdgeLeavesTheBuilderAsItWas() {
        Graph.Builder builder = Graph.builder().addEdge("a", "b");
        Graph before = builder.build();
        assertThatIllegalArgumentException().isThrownBy(() -> builder.addEdge("c", "d", -1));
        assertThatIllegalArgumentException().isThrownBy(() -> builder.connect(0, 2, 3));
        assertThat(builder.build()).isEqualTo(before);
    }

    @Test
    void refusesWeightsThatAddUpToInfinity() {
        Graph.Builder builder = Graph.builder().addEdge("a", "b", 1e308).addEdge("b", "a", 1e308);
        assertThatIllegalArgumentException().isThrownBy(builder::build).withMessageContaining("infinity");
    }

    @Test
    void refusesArraysThatDoNotFit() {
        int[] zero = {0};
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Graph.of(-1, zero, zero))
                .withMessageContaining("-1");
        assertThatIllegalArgumentException().isThrownBy(() -> Graph.of(Limits.MAX_NODES + 1, zero, zero));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Graph.of(2, zero, new int[] {2}))
                .withMessageContaining("0-2");
        assertThatIllegalArgumentException().isThrownBy(() -> Graph.of(2, new int[] {-1}, zero));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Graph.of(2, zero, new int[2]))
                .withMessageContaining("2 targets");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Graph.of(2, zero, zero, new double[0]))
                .withMessageContaining("0 weights");
    }

    @Test
    void aPositionNeverReachesIntoAnotherNodesRow() {
        Graph graph = Graph.of(2, new int[] {0}, new int[] {1});
        assertThatIndexOutOfBoundsException().isThrownBy(() -> graph.neighbor(0, 1));
        assertThatIndexOutOfBoundsException().isThrownBy(() -> graph.weight(1, -1));
    }
}
