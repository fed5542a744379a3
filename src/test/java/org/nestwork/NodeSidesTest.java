package org.nestwork;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Hierarchy;
import org.nestwork.io.HierarchyWriter;

class NodeSidesTest {
    @Test
    void foundSidesReachTheResultButNotTheCsv() throws IOException {
        Graph square = Graph.of(7, new int[] {0, 1, 2, 3, 5}, new int[] {1, 2, 3, 0, 6});
        Hierarchy found = HierarchyDetector.create().detect(square);
        assertThat(IntStream.range(0, 7).map(found::side)).containsExactly(0, 1, 0, 1, -1, 0, 1);
        assertThat(found.hasDeclaredSides()).isFalse();
        ByteArrayOutputStream csv = new ByteArrayOutputStream();
        HierarchyWriter.of(found).writeCsv(csv);
        assertThat(csv.toString(StandardCharsets.UTF_8)).doesNotContain("side");
    }

    @Test
    void forestsAndGraphsWithAnOddCycleHaveNone() {
        assertThat(NodeSides.of(Graph.of(5, new int[] {0, 1, 3}, new int[] {1, 2, 4})))
                .isEmpty();
        assertThat(NodeSides.of(Graph.of(7, new int[] {0, 1, 2, 3, 4, 5, 6}, new int[] {1, 2, 3, 0, 5, 6, 4})))
                .isEmpty();
    }

    @Test
    void declaredSidesReachTheResult() {
        Hierarchy found = HierarchyDetector.create().detect(new DenseGraph(24, false, false, true, 1).graph);
        assertThat(found.hasDeclaredSides()).isTrue();
        IntStream.range(0, 24)
                .forEach(node -> assertThat(found.side("n" + node)).isEqualTo(DenseGraph.sideOf(node)));
    }
}
