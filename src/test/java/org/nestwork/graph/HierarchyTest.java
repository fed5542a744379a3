package org.nestwork.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.NoSuchElementException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HierarchyTest {
    private static final List<String> LABELS = List.of("a", "b", "c", "d", "e", "f");
    private static final Graph GRAPH = Graph.of(6, new int[] {0, 1, 2, 3, 4}, new int[] {1, 2, 3, 4, 5});
    private static final Provenance PROVENANCE = new Provenance("paper", "java", "java", 1, false, 0);
    private static final Evidence GIVEN = Evidence.of(Evidence.Kind.GIVEN, 0);
    private static final Partition FINE = Partition.of(0, 0, 1, 2, 3, 4);
    private static final Partition COARSE = Partition.of(1, 1, 1, 0, 0, 0);

    private static Hierarchy.Builder withLevels(Partition... levels) {
        Hierarchy.Builder builder = Hierarchy.builder(LABELS, GRAPH.edgeCount(), PROVENANCE);
        for (Partition level : levels) {
            builder.addLevel(level, Affinity.of(GRAPH, level), GIVEN);
        }
        return builder.merges(3, 4, 0, 1, 2, 4, 1, 2).confidences(1, 1, 0.5, 1, 1, 0);
    }

    private final Hierarchy hierarchy = withLevels(FINE, COARSE).build();

    @Test
    void cutsFollowTheMergesAndALevelKeepsItsNumbering() {
        assertThat(hierarchy.cut(5)).isEqualTo(FINE);
        assertThat(hierarchy.cut(4)).isEqualTo(Partition.of(0, 0, 1, 2, 3, 3));
        assertThat(hierarchy.cut(3)).isEqualTo(Partition.of(0, 0, 0, 1, 2, 2));
        assertThat(hierarchy.cut(2).toArray()).containsExactly(1, 1, 1, 0, 0, 0);
        assertThat(hierarchy.cut(1).toArray()).containsOnly(0);
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 0, 6})
    void refusesACutOutsideTheRange(int groupCount) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> hierarchy.cut(groupCount))
                .withMessageContaining("1 to 5");
    }

    @Test
    void findsNodesByLabel() {
        assertThat(hierarchy.levels().getLast().groupOf("c")).isEqualTo(1);
        assertThat(hierarchy.confidence("c")).isEqualTo(0.5);
        assertThatThrownBy(() -> hierarchy.levels().getFirst().groupOf("z"))
                .isInstanceOf(NoSuchElementException.class)
                .hasMessageContaining("'z'");
    }

    @Test
    void isAValue() {
        hierarchy.merges()[0] = 0;
        Hierarchy same = withLevels(FINE, COARSE).build();
        assertThat(hierarchy)
                .isEqualTo(same)
                .hasSameHashCodeAs(same)
                .isNotEqualTo(withLevels(FINE).build());
        assertThat(hierarchy)
                .isNotEqualTo(
                        withLevels(FINE, COARSE).confidences(new double[6]).build());
    }

    @Test
    void refusesLevelsThatDoNotNest() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> withLevels(COARSE, FINE))
                .withMessageContaining("Level 2");
        assertThatIllegalArgumentException().isThrownBy(() -> withLevels(FINE, FINE));
        assertThatIllegalArgumentException().isThrownBy(() -> withLevels(FINE, Partition.of(0, 1, 1, 1, 1, 1)));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> withLevels().addLevel(FINE, Affinity.of(GRAPH, COARSE), GIVEN));
        assertThatIllegalArgumentException()
                .isThrownBy(withLevels()::build)
                .withMessageContaining("at least one level");
    }

    @Test
    void refusesMergesThatDoNotLeadThroughTheLevelsToOneGroup() {
        int[] tooFew = {3, 4};
        int[] unknownGroup = {3, 4, 0, 1, 2, 4, 1, 5};
        int[] cycle = {3, 4, 0, 1, 2, 4, 2, 3};
        int[] pastTheLevel = {3, 4, 0, 1, 1, 2, 2, 4};
        for (int[] merges : List.of(tooFew, unknownGroup, cycle, pastTheLevel)) {
            assertThatIllegalArgumentException()
                    .isThrownBy(withLevels(FINE, COARSE).merges(merges)::build)
                    .withMessageContaining("merges");
        }
    }

    @Test
    void refusesBadConfidencesAndRepeatedLabels() {
        assertThatIllegalArgumentException().isThrownBy(withLevels(FINE).confidences(1, 1)::build);
        assertThatIllegalArgumentException().isThrownBy(withLevels(FINE).confidences(1, 1, 1, 1, 1, 1.1)::build);
        assertThatIllegalArgumentException().isThrownBy(withLevels(FINE).confidences(1, 1, 1, 1, 1, Double.NaN)::build);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Hierarchy.builder(List.of("a", "a"), 0, PROVENANCE))
                .withMessageContaining("distinct");
    }
}
