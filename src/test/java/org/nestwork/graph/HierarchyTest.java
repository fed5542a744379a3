package org.nestwork.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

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
    private static final Partition ONE = Partition.of(new int[6]);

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

    @Test
    void supportAndTheLeftoverGroupBelongToTheLevelAddedLast() {
        Hierarchy marked =
                withLevels(FINE, COARSE).leftoverGroup(1).support(0.7, 0.9, 0.5).build();
        Level coarse = marked.levels().getLast();
        assertThat(coarse.support()).isEqualTo(0.7);
        assertThat(coarse.groupSupport(1)).isEqualTo(0.5);
        assertThat(coarse.leftoverGroup()).hasValue(1);
        Level fine = marked.levels().getFirst();
        assertThat(fine.support()).isNaN();
        assertThat(fine.groupSupport(4)).isNaN();
        assertThat(fine.leftoverGroup()).isEmpty();
    }

    @Test
    void equalityCoversOnlyWhatEveryProgramCanRebuild() {
        Hierarchy full = withLevels(FINE, COARSE)
                .leftoverGroup(1)
                .support(0.7, 0.9, 0.5)
                .mainLevel(0)
                .fingerprint(new byte[] {1})
                .sides(true, 0, 1, 0, 1, 0, 1)
                .groupIds(List.of(new long[] {9, 8, 7, 6, 5}, new long[] {1, 2}), 10, List.of())
                .build();
        assertThat(full).isEqualTo(hierarchy).hasSameHashCodeAs(hierarchy);
    }

    @Test
    void refusesBadSupportsLeftoversAndMainLevels() {
        assertThatIllegalArgumentException().isThrownBy(() -> withLevels(COARSE).support(1, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> withLevels(COARSE).support(1.1, 1, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> withLevels(COARSE).support(1, 1, Double.NaN));
        assertThatIllegalArgumentException().isThrownBy(() -> withLevels(COARSE).leftoverGroup(2));
        assertThatIllegalArgumentException().isThrownBy(() -> withLevels(COARSE).leftoverGroup(-1));
        assertThatIllegalArgumentException().isThrownBy(() -> withLevels(FINE).mainLevel(-1));
        assertThatIllegalArgumentException().isThrownBy(withLevels(FINE).mainLevel(1)::build);
        assertThatIllegalStateException().isThrownBy(() -> withLevels().support(1));
    }

    @Test
    void theMainLevelIsTheMostModularUnlessOneWasChosen() {
        // Each half of the path holds two of the five edges and half of the degrees.
        assertThat(hierarchy.mainLevel().modularity()).isCloseTo(2 * (2 / 5.0 - 0.25), within(1e-12));
        assertThat(hierarchy.mainLevel().partition()).isEqualTo(COARSE);
        Hierarchy chosen = withLevels(FINE, COARSE).mainLevel(0).build();
        assertThat(chosen.mainLevel().partition()).isEqualTo(FINE);
    }

    @Test
    void onlyAMainLevelWithOneGroupHasAReason() {
        Hierarchy.Builder builder = withLevels(FINE, ONE).noStructure(NoStructure.CONTINUUM);
        assertThat(builder.mainLevel(1).build().noStructure()).hasValue(NoStructure.CONTINUUM);
        assertThat(builder.build().mainLevel().modularity()).isZero();
        assertThat(builder.mainLevel(0).build().noStructure()).isEmpty();
        assertThat(withLevels(ONE).merges().build().noStructure()).isEmpty();
    }

    @Test
    void cutsReachBelowTheFinestLevel() {
        Hierarchy halves = withLevels(COARSE)
                .merges(0, 1)
                .finerCuts(FINE, 3, 4, 0, 1, 2, 4)
                .build();
        Hierarchy whole =
                withLevels(ONE).merges().finerCuts(FINE, hierarchy.merges()).build();
        for (Hierarchy coarse : List.of(halves, whole)) {
            assertThat(coarse.maxCut()).isEqualTo(5);
            for (int count = 1; count <= 5; count++) {
                assertThat(coarse.cut(count)).isEqualTo(hierarchy.cut(count));
            }
            assertThat(coarse.cut(5).toArray()).isEqualTo(FINE.toArray());
        }
        assertThat(halves.merges()).containsExactly(0, 1);
        assertThat(halves).isEqualTo(withLevels(COARSE).merges(0, 1).build());
        assertThat(withLevels(FINE, COARSE).finerCuts(FINE).build()).isEqualTo(hierarchy);
    }

    @Test
    void refusesFinerCutsThatDoNotLeadToTheFinestLevel() {
        int[] tooFew = {3, 4};
        int[] unknownPart = {3, 4, 0, 1, 2, 5};
        int[] cycle = {3, 4, 0, 1, 4, 3};
        int[] acrossGroups = {3, 4, 0, 1, 1, 2};
        for (int[] pairs : List.of(tooFew, unknownPart, cycle, acrossGroups)) {
            assertThatIllegalArgumentException()
                    .isThrownBy(withLevels(COARSE).merges(0, 1).finerCuts(FINE, pairs)::build)
                    .withMessageContaining("finer cuts");
        }
        assertThatIllegalArgumentException()
                .isThrownBy(withLevels(FINE).finerCuts(COARSE)::build)
                .withMessageContaining("not nested");
    }
}
