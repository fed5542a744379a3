package org.nestwork.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.nestwork.sparse.Adjacency;

/**
 * Finds the nodes that link to a large part of the graph without regard to its groups. Their edges say nothing about
 * any other node, and would drown those that do.
 */
final class Hubs {

    /** A hub links to this share of the nodes, or to so many that two such nodes would expect several edges between them. */
    private static final double LEAST_SHARE = 1.0 / 16;

    /** With fewer edges at its neighbours, a group's centre could pass for a hub. */
    private static final int LEAST_EVIDENCE = 500;

    /** The centre of a group has more edges among its neighbours than chance gives, by so many standard errors. */
    private static final double SIGNIFICANT = 3;

    private static final int SAMPLED_EDGES = 2048;

    private final Adjacency graph;
    private final boolean[] large;
    private final int[] degrees;
    private final long volume;

    /** For each node, 1 more than the last tested hub that links to it. */
    private final int[] lastHubs;

    private Hubs(Adjacency graph, int[] candidates) {
        this.graph = graph;
        lastHubs = new int[graph.nodeCount()];
        large = new boolean[graph.nodeCount()];
        degrees = IntStream.range(0, large.length).map(graph::degree).toArray();
        for (int node : candidates) {
            large[node] = true;
            Arrays.stream(graph.neighborsOf(node)).forEach(other -> degrees[other]--);
        }
        Arrays.stream(candidates).forEach(node -> degrees[node] = 0);
        volume = Arrays.stream(degrees).asLongStream().sum();
    }

    static int[] in(Adjacency graph) {
        int[] candidates = candidates(graph);
        return candidates.length == 0
                ? candidates
                : Arrays.stream(candidates)
                        .filter(new Hubs(graph, candidates)::isBlind)
                        .toArray();
    }

    /** Each round measures the nodes against the graph without the last round's candidates. */
    private static int[] candidates(Adjacency graph) {
        int[] found = {};
        while (true) {
            long theirs = Arrays.stream(found).mapToLong(graph::degree).sum();
            double rest = Math.max(graph.nodeCount(), graph.entryCount() - 2 * theirs);
            double bound = Math.min(Math.sqrt(rest), LEAST_SHARE * graph.nodeCount());
            int[] next = IntStream.range(0, graph.nodeCount())
                    .filter(node -> graph.degree(node) > bound)
                    .toArray();
            if (next.length == found.length || next.length > Math.sqrt(graph.entryCount())) {
                return found;
            }
            found = next;
        }
    }

    /** The centre of a star is no hub: without it, its neighbours would have nothing to be grouped by. */
    private boolean isBlind(int hub) {
        int[] neighbors = graph.neighborsOf(hub);
        long reached = Arrays.stream(neighbors).mapToLong(node -> degrees[node]).sum();
        long stranded = Arrays.stream(neighbors)
                .filter(node -> degrees[node] == 0 && !large[node])
                .count();
        if (reached < LEAST_EVIDENCE || 2 * stranded > neighbors.length) {
            return false;
        }
        for (int node : neighbors) {
            lastHubs[node] = hub + 1;
        }
        int stride = (int) Math.ceilDiv(reached, SAMPLED_EDGES);
        double seen = 0;
        double closed = 0;
        int skip = 0;
        for (int node : neighbors) {
            if (!large[node]) {
                for (; skip < graph.degree(node); skip += stride) {
                    int other = graph.neighbors()[graph.offsets()[node] + skip];
                    seen += large[other] ? 0 : 1;
                    closed += !large[other] && lastHubs[other] == hub + 1 ? 1 : 0;
                }
                skip -= graph.degree(node);
            }
        }
        double chance = (double) reached / volume;
        // An edge among the neighbours may be seen from both ends, which doubles the variance.
        double error = Math.sqrt(2 * seen * chance * (1 - chance));
        return Math.abs(closed - seen * chance) <= SIGNIFICANT * error;
    }
}
