package org.nestwork.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.nestwork.Examples;
import org.nestwork.HierarchyDetector;
import org.nestwork.graph.Evidence;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.NoStructure;
import org.nestwork.graph.Partition;

class SummaryTest {
    private static List<String> table(Hierarchy hierarchy, Partition... cuts) {
        StringWriter text = new StringWriter();
        Summary.print(Examples.GRAPH, hierarchy, List.of(cuts), Duration.ZERO, new PrintWriter(text));
        return text.toString().lines().skip(1).toList();
    }

    @Test
    void showsSupportModularityTheMainLevelTheCutAndTheLeftovers() {
        Hierarchy hierarchy = Examples.structured();
        // With 26 edges, a clique has 6 inside and degree 13: 4 (6/26 - 1/16) = 0.673.
        assertThat(table(hierarchy, hierarchy.cut(4)))
                .containsExactly(
                        "level  groups  sizes          evidence          support  modularity",
                        "    1       5  4, 4, 4, 4, 3  1,234 bits saved     0.75       0.673",
                        "    2       3  8, 8, 3        no bits saved        0.98       0.500  <- main",
                        "  cut       4  8, 4, 4, 3     not a level             -       0.587",
                        "No bits saved: naming each node's group costs more than it tells about the edges,"
                                + " as is usual in a small or sparse graph. Go by the support.",
                        "Leftover isolated nodes and small components, not a community: group 4 of level 1 (3 nodes),"
                                + " group 2 of level 2 (3 nodes), group 3 of the cut (3 nodes).");
    }

    @Test
    void aCutThatIsALevelSaysSo() {
        Hierarchy hierarchy = Examples.structured();
        assertThat(table(hierarchy, hierarchy.cut(3)).get(3)).containsSubsequence("cut", "same as level 2", "0.98");
        assertThat(table(hierarchy, hierarchy.cut(1)).getLast()).doesNotContain("the cut");
    }

    @ParameterizedTest
    @EnumSource
    void noStructureGivesItsReasonBelowTheUnsupportedLevels(NoStructure reason) {
        List<String> lines = table(Examples.unsupported(reason));
        assertThat(lines.get(3)).matches(" +3 +1 +19 +no structure found +- +0.000 +<- main");
        assertThat(lines.get(4)).contains(reason.explanation(), "--groups K");
    }

    @Test
    void oneGroupShowsNoSupport() {
        Hierarchy found = HierarchyDetector.create()
                .detect(Graph.builder().addEdge("a", "b").addEdge("b", "c").build());
        assertThat(table(found).get(1)).matches(".*no structure found +- .*");
    }

    @Test
    void theHintNeedsNoReasonButIsLeftOutWhereOneGroupWasAskedFor() {
        assertThat(table(Examples.oneGroup(Evidence.Kind.NONE)))
                .endsWith("No structure. To divide it anyway, use --groups K.");
        assertThat(table(Examples.oneGroup(Evidence.Kind.GIVEN))).hasSize(2);
    }
}
