package org.nestwork.report.atlas;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nestwork.Examples;
import org.nestwork.HierarchyDetector;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.Level;
import org.nestwork.planted.Family;
import org.nestwork.samples.Lattices;

class AtlasTest {
    private static void assertNestedAndApart(Hierarchy found, Atlas atlas) {
        for (int level = 0; level < found.levels().size(); level++) {
            Level own = found.levels().get(level);
            for (int node = 0; node < found.nodeCount(); node++) {
                Circle home = atlas.circle(level, own.groupOf(node));
                assertThat(home.distance(atlas.x(node), atlas.y(node))).isLessThan(home.radius());
            }
            double overlap = 0;
            for (int group = 0; group < own.groupCount(); group++) {
                for (int other = 0; other < group; other++) {
                    Circle first = atlas.circle(level, group);
                    Circle second = atlas.circle(level, other);
                    overlap = Math.max(
                            overlap, first.radius() + second.radius() - first.distance(second.x(), second.y()));
                }
            }
            assertThat(overlap).isLessThan(1e-6);
        }
    }

    @Test
    void groupsLieInsideTheirParentsAndApart() {
        Graph graph = Family.SYMMETRIC.model(1800, 40, 12, 3, 3).generate(1).graph();
        Hierarchy found = HierarchyDetector.create().detect(graph);
        assertThat(found.levels()).hasSize(2);
        assertNestedAndApart(found, Atlas.of(found, graph));
    }

    @Test
    void veryManySiblingsStayApart() {
        Hierarchy found =
                HierarchyDetector.create().detect(Lattices.ringOfCliques(900, 4).graph());
        assertNestedAndApart(found, Atlas.of(found, null));
    }

    @Test
    void linkedGroupsLieNearerThanOthers() {
        Graph graph = Lattices.ringOfCliques(40, 5).graph();
        Hierarchy found = HierarchyDetector.create().detect(graph);
        Atlas atlas = Atlas.of(found, graph);
        IntToDoubleFunction distance = step -> IntStream.range(0, 40)
                .mapToDouble(clique -> {
                    Circle other = atlas.circle(0, found.mainLevel().groupOf((clique + step) % 40 * 5));
                    return atlas.circle(0, found.mainLevel().groupOf(clique * 5))
                            .distance(other.x(), other.y());
                })
                .average()
                .orElseThrow();
        assertThat(distance.applyAsDouble(1)).isLessThan(0.6 * distance.applyAsDouble(20));
    }

    @Test
    void aMapIsReusedOnlyForTheSameResultAndGraph() {
        Hierarchy found = Examples.structured();
        Atlas atlas = Atlas.of(found, Examples.GRAPH);
        assertThat(Atlas.of(found, Examples.GRAPH)).isSameAs(atlas);
        assertThat(Atlas.of(found, null)).isNotSameAs(atlas);
        assertThat(Atlas.of(Examples.structured(), Examples.GRAPH)).isNotSameAs(atlas);
        Atlas again = Atlas.of(found, Examples.GRAPH);
        assertThat(Atlas.of(found, Examples.GRAPH.withNotices(List.of()))).isNotSameAs(again);
    }
}
