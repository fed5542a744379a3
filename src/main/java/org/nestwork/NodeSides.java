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

    /** Stops at the first odd cycle, which a breadth-first walk of most graphs meets after few of their edges. */
    private static Optional<int[]> found(Graph graph) {
        int[] sides = new int[graph.nodeCount()];
        Arrays.fill(sides, NONE);
        int[] queue = new int[sides.length];
        int forestEdges = 0;
        for (int start = 0; start < sides.length; start++) {
            if (sides[start] == NONE && graph.degree(start) > 0) {
                int size = walk(graph, start, sides, queue);
                if (size == 0) {
                    return Optional.empty();
                }
                forestEdges += size - 1;
            }
        }
        // Every forest is bipartite, so its sides say nothing about its nodes.
        long ends = IntStream.range(0, sides.length).mapToLong(graph::degree).sum();
        return ends / 2 > forestEdges ? Optional.of(sides) : Optional.empty();
    }

    /** The size of the start's component, or 0 if that has an odd cycle. */
    private static int walk(Graph graph, int start, int[] sides, int[] queue) {
        int size = 1;
        queue[0] = start;
        sides[start] = 0;
        for (int head = 0; head < size; head++) {
            int node = queue[head];
            for (int i = 0; i < graph.degree(node); i++) {
                int other = graph.neighbor(node, i);
                if (sides[other] == sides[node]) {
                    return 0;
                }
                if (sides[other] == NONE) {
                    sides[other] = 1 - sides[node];
                    queue[size++] = other;
                }
            }
        }
        return size;
    }
}
