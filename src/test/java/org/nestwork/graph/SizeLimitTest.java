package org.nestwork.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nestwork.Examples;
import org.nestwork.HierarchyDetector;
import org.nestwork.groups.Bisection;
import org.nestwork.planted.BlockModel;

class SizeLimitTest {
    @Test
    void largeGroupsSplitAlongTheLevels() {
        Hierarchy hierarchy = Examples.structured();
        assertThat(hierarchy.cutToSize(Examples.GRAPH, 8))
                .isEqualTo(hierarchy.mainLevel().partition());
        assertThat(hierarchy.cutToSize(Examples.GRAPH, 7))
                .isEqualTo(hierarchy.levels().getFirst().partition());
        assertThat(hierarchy.cutToSize(Examples.GRAPH, 1).groupCount()).isEqualTo(19);
        assertThatIllegalArgumentException().isThrownBy(() -> hierarchy.cutToSize(Examples.GRAPH, 0));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> hierarchy.cutToSize(Graph.builder().build(), 5));
    }

    @Test
    void everyLimitHoldsAndFollowsTheHierarchy() {
        Graph graph = BlockModel.of(
                        new int[] {40, 60, 100},
                        new double[][] {{0.4, 0.05, 0.01}, {0.05, 0.3, 0.01}, {0.01, 0.01, 0.2}})
                .generate(1)
                .graph();
        Hierarchy hierarchy = HierarchyDetector.create().detect(graph);
        Partition main = hierarchy.mainLevel().partition();
        for (int limit = 1; limit <= 110; limit++) {
            Partition limited = hierarchy.cutToSize(graph, limit);
            assertThat(limited.groupSize(0)).isLessThanOrEqualTo(limit);
            assertThat(limited.isNestedIn(main)).isTrue();
            assertThat(limited.groupCount()).isLessThanOrEqualTo(2 * 200 / limit + main.groupCount());
            for (int group = 0; group < main.groupCount(); group++) {
                if (main.groupSize(group) <= limit) {
                    assertThat(Arrays.stream(main.members(group))
                                    .map(limited::groupOf)
                                    .distinct())
                            .hasSize(1);
                }
            }
        }
    }

    @Test
    void bisectionCutsBetweenCliques() {
        Graph.Builder ring = Graph.builder();
        IntStream.range(0, 80).forEach(node -> ring.addNode("n" + node));
        for (int node = 0; node < 80; node++) {
            for (int other = node % 8; other < node; other += 8) {
                ring.connect(node, other);
            }
        }
        IntStream.range(0, 8).forEach(clique -> ring.connect(clique, 8 + (clique + 1) % 8));
        assertThat(Partition.of(Bisection.split(ring.build().asNeighbors(), new int[80], 11)))
                .isEqualTo(Partition.of(
                        IntStream.range(0, 80).map(node -> node % 8).toArray()));
    }

    @Test
    void aStarIsNotShatteredIntoLeaves() {
        Graph star = Graph.of(101, new int[100], IntStream.rangeClosed(1, 100).toArray());
        Partition pieces = Partition.of(Bisection.split(star.asNeighbors(), new int[101], 20));
        assertThat(pieces.groupCount()).isEqualTo(6);
        assertThat(pieces.groupSize(5)).isGreaterThanOrEqualTo(6);
    }
}
