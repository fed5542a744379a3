package org.nestwork.graph;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.nestwork.io.HierarchyWriter;

/** Two results with the same two pairs of nodes, under other numbers and other ids. */
class EqualLevelsTest {
    private static final KeyedGraph<Integer> GRAPH =
            KeyedGraph.<Integer>builder().addEdge(7, 5).addEdge(9, 3).build();
    private static final Hierarchy OWN = result(Partition.of(0, 0, 1, 1), 10, 11);
    private static final Level FOREIGN =
            result(Partition.of(1, 1, 0, 0), 20, 21).mainLevel();

    private static Hierarchy result(Partition groups, long... ids) {
        return Hierarchy.builder(GRAPH.graph().labels(), 2, new Provenance("refined", "java", "java", 1, false, 0))
                .addLevel(groups, Affinity.of(GRAPH.graph(), groups), Evidence.of(Evidence.Kind.GIVEN, 0))
                .groupIds(List.of(ids), 100, List.of())
                .merges(0, 1)
                .confidences(1, 1, 1, 1)
                .build();
    }

    @Test
    void aLevelGivesItsOwnIdsInNodeOrder() {
        assertThat(FOREIGN).isEqualTo(OWN.mainLevel());
        assertThat(FOREIGN.idsByLabel())
                .containsExactly(entry("7", 21L), entry("5", 21L), entry("9", 20L), entry("3", 20L));
    }

    @Test
    void aViewGivesTheIdsOfItsOwnResult() {
        for (Level level : List.of(OWN.mainLevel(), FOREIGN)) {
            assertThat(KeyedResult.of(GRAPH, OWN).groupIds(level))
                    .containsExactly(entry(7, 10L), entry(5, 10L), entry(9, 11L), entry(3, 11L));
            assertThat(LongResult.of(OWN).groupIds(level))
                    .containsExactly(entry(7L, 10L), entry(5L, 10L), entry(9L, 11L), entry(3L, 11L));
        }
    }

    @Test
    void viewsPlacersAndWritersUseTheNumbersOfTheirOwnResult() throws IOException {
        assertThat(KeyedResult.of(GRAPH, OWN).members(FOREIGN, 0)).containsExactly(7, 5);
        assertThat(LongResult.of(OWN).groupOf(FOREIGN, 9)).isOne();
        assertThat(Placer.of(OWN, FOREIGN).place(List.of("7", "5")).group().members())
                .containsExactly("7", "5");
        ByteArrayOutputStream csv = new ByteArrayOutputStream();
        HierarchyWriter.of(OWN).withLevel(FOREIGN).writeCsv(csv);
        assertThat(csv.toString(UTF_8).lines()).containsExactly("node,group", "7,0", "5,0", "9,1", "3,1");
    }

    @Test
    void aLevelWithOtherGroupsIsRefused() {
        Level other = result(Partition.of(0, 1, 0, 1), 10, 11).mainLevel();
        assertThatIllegalArgumentException().isThrownBy(() -> LongResult.of(OWN).groupIds(other));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> KeyedResult.of(GRAPH, OWN).groupIds(other));
    }
}
