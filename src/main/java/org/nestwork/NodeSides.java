package org.nestwork;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nestwork.graph.Graph;

/** The sides that a result reports: those declared, or else those of a graph that is bipartite as a whole. */
final class NodeSides {
    private static final int NONE = -1;

    private NodeSides() {}

    static Optional<int[]> of(Graph graph) {
        return graph.isBipartite()
                ? Optional.of(
                        IntStream.range(0, graph.nodeCount()).map(graph::side).toArray())
                : found(graph);
    }

    /**
     * Stops at the first odd cycle, which a breadth-first walk of most graphs meets after few of their edges. That is why
     * it does not use {@code Sides}, which needs a copy of the rows and walks them all.
     */
    private static Optional<int[]> found(Graph graph) {
        int[] sides = new int[graph.nodeCount()];
        Arrays.fill(sides, NONE);
        int[] queue = new int[sides.length];
        int forestEdges = 0;
        for (int start = 0, head = 0, size = 0; start < sides.length; start++) {
            if (sides[start] == NONE && graph.degree(start) > 0) {
                sides[start] = 0;
                queue[size++] = start;
            }
            for (; head < size; head++) {
                int node = queue[head];
                for (int i = 0; i < graph.degree(node); i++) {
                    int other = graph.neighbor(node, i);
                    if (sides[other] == sides[node]) {
                        return Optional.empty();
                    }
                    if (sides[other] == NONE) {
                        sides[other] = 1 - sides[node];
                        queue[size++] = other;
                        forestEdges++;
                    }
                }
            }
        }
        // Every forest is bipartite, so its sides say nothing about its nodes.
        return graph.edgeCount() > forestEdges ? Optional.of(sides) : Optional.empty();
    }
}
