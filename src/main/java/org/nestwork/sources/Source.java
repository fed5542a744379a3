package org.nestwork.sources;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.nestwork.graph.Graph;
import org.nestwork.sparse.Adjacency;

/**
 * All that was observed, as one graph.
 *
 * @param derivation empty where the graph's own edges were observed
 * @param leaders for each node that is not searched, the node whose groups it takes; -1 for the others
 * @param shares of the whole weight, by the name of each layer or table; empty where there is only one
 * @param start groups that a fit may begin with
 */
public record Source(
        Adjacency graph,
        Optional<Derivation> derivation,
        int[] leaders,
        Map<String, Double> shares,
        Optional<int[]> start) {
    public static Source of(Adjacency edges) {
        return new Source(edges, Optional.empty(), noLeaders(edges), Map.of(), Optional.empty());
    }

    static int[] noLeaders(Adjacency graph) {
        int[] leaders = new int[graph.nodeCount()];
        Arrays.fill(leaders, -1);
        return leaders;
    }

    /** Lets each node without an edge or a leader follow a node that has an edge, and that another graph links it to. */
    static void lead(Adjacency graph, Adjacency other, int[] leaders) {
        for (int node = 0; node < leaders.length; node++) {
            if (graph.degree(node) == 0 && leaders[node] < 0) {
                leaders[node] = Arrays.stream(other.neighborsOf(node))
                        .filter(end -> graph.degree(end) > 0)
                        .findFirst()
                        .orElse(-1);
            }
        }
    }

    /** Whether a graph has more than one kind of observation. */
    public static boolean isMixed(Graph graph) {
        return !graph.layers().isEmpty() || graph.attributes().isPresent();
    }
}
