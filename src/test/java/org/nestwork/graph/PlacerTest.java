package org.nestwork.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nestwork.Examples;
import org.nestwork.io.HierarchyReader;
import org.nestwork.io.HierarchyWriter;

class PlacerTest {
    /** Groups of four nodes, named by their numbers, in which the weight of an edge depends on the two groups. */
    private static Placer placer(Graph.Builder builder, int count, IntBinaryOperator weight) {
        int nodes = 4 * count;
        IntStream.range(0, nodes).forEach(node -> builder.addNode(Integer.toString(node)));
        for (int pair = 0; pair < nodes * nodes; pair++) {
            builder.connect(pair / nodes, pair % nodes, weight.applyAsInt(pair / nodes / 4, pair % nodes / 4));
        }
        Graph graph = builder.build();
        Partition groups =
                Partition.of(IntStream.range(0, nodes).map(node -> node / 4).toArray());
        return Placer.of(Hierarchy.builder(
                        graph.labels(), graph.edgeCount(), new Provenance("refined", "java", "java", 1, true, 0))
                .addLevel(groups, Affinity.of(graph, groups), Evidence.of(Evidence.Kind.GIVEN, 0))
                .merges(IntStream.range(1, count)
                        .flatMap(group -> IntStream.of(0, group))
                        .toArray())
                .confidences(new double[nodes])
                .build());
    }

    @Test
    void aStoredResultPlacesAsTheOriginalDoes(@TempDir Path folder) throws IOException {
        Hierarchy original = Examples.structured();
        HierarchyWriter.of(original).write(folder.resolve("r.json"));
        List<String> neighbors = List.of("n8", "n13", "n8", "stranger");
        Placement placed =
                Placer.of(HierarchyReader.read(folder.resolve("r.json"))).place(neighbors);
        assertThat(placed.group().id()).isEqualTo(6);
        assertThat(placed.knownNeighbors()).isEqualTo(2);
        assertThat(placed.confidence())
                .isGreaterThan(0.9)
                .isEqualTo(Placer.of(original).place(neighbors).confidence());
    }

    @Test
    void weightsDecideWhateverTheirUnit() {
        Placer placer = Placer.of(Examples.structured());
        List<String> both = List.of("n0", "n8");
        Placement placed = placer.place(both, new double[] {1, 9});
        assertThat(placed.group().number()).isEqualTo(1);
        assertThat(placer.place(both, new double[] {1e300, 9e300}).confidence())
                .isCloseTo(placed.confidence(), within(1e-9));
        assertThat(placer.place(both).confidence()).isLessThanOrEqualTo(0.5);
        for (double[] bad : List.of(new double[] {1}, new double[] {1, -1}, new double[] {1, Double.NaN})) {
            assertThatIllegalArgumentException().isThrownBy(() -> placer.place(both, bad));
        }
    }

    @Test
    void withoutNeighboursTheConfidenceIsTheGroupsShare() {
        Placement placed = Placer.of(Examples.structured()).place(List.of("stranger"));
        assertThat(placed.knownNeighbors()).isZero();
        assertThat(placed.confidence()).isEqualTo(8.0 / 19);
    }

    @Test
    void aDisassortativeNodeJoinsTheOtherSide() {
        Placer placer = placer(Graph.builder(), 2, (a, b) -> a == b ? 0 : 1);
        assertThat(placer.place(List.of("0", "1")).group().number()).isEqualTo(1);
    }

    @Test
    void directionTellsThePlaceInACycle() {
        Placer placer = placer(Graph.builder().directed(), 3, (a, b) -> (a + 1) % 3 == b ? 1 : 0);
        assertThat(placer.placeDirected(List.of("4"), List.of()).group().number())
                .isZero();
        assertThat(placer.placeDirected(List.of(), List.of("4")).group().number())
                .isEqualTo(2);
        assertThat(placer.place(List.of("0", "4")).group().number()).isEqualTo(2);
    }

    @Test
    void anEnemyOfOneFactionJoinsTheOther() {
        Placer placer = placer(Graph.builder().signed(), 2, (a, b) -> a == b ? 1 : -1);
        assertThat(placer.place(List.of("0"), new double[] {-1}).group().number())
                .isEqualTo(1);
        assertThat(placer.place(List.of("0"), new double[] {1}).group().number())
                .isZero();
    }

    @Test
    void groupsThatAreNotCandidatesStillLowerTheConfidence() {
        Placer placer = placer(Graph.builder(), 51, (a, b) -> a == 0 && b > 0 ? 1 : 0);
        assertThat(placer.place(List.of("0")).confidence()).isCloseTo(1.0 / 50, within(1e-4));
    }
}
