package org.nestwork.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.nestwork.collect.Buckets;
import org.nestwork.parallel.Workers;
import org.nestwork.sources.Source;
import org.nestwork.sparse.Adjacency;
import org.nestwork.sparse.Subgraphs;

/**
 * The part of a graph that is searched for groups: its large components, without the hubs. A small component is a
 * group as it stands, and the nodes without edges are the leftover.
 *
 * @param nodes the whole graph's node for each of the core's
 * @param places for each node of the whole graph, the number of its small component, or one of the negative constants
 * @param leaders as in {@link Source}; empty for given groups
 * @param isDivided whether the graph has several components that chance would not give
 */
public record Core(
        Adjacency graph, int[] nodes, int[] places, int smallCount, int[] hubs, int[] leaders, boolean isDivided) {
    public static final int INSIDE = -1;
    public static final int LEFTOVER = -2;

    /** A hub, a node that only links to hubs, or a follower. */
    public static final int ATTACHED = -3;

    public static Core of(Source source, Workers workers) {
        Adjacency whole = source.graph();
        int[] leaders = source.leaders();
        int[] components = Subgraphs.componentIds(whole);
        int[] sizes = Buckets.sizes(components, Buckets.count(components));

        double least = leastLarge(Arrays.stream(sizes).max().orElseThrow(), components.length);
        int[] ofComponents = new int[sizes.length];
        int smallCount = 0;
        for (int component = 0; component < sizes.length; component++) {
            ofComponents[component] = sizes[component] == 1 && whole.entryCount() > 0
                    ? LEFTOVER
                    : sizes[component] >= least ? INSIDE : smallCount++;
        }
        int[] places = Buckets.pick(ofComponents, components);
        int[] hubs = Hubs.in(whole);
        attach(whole, hubs, places);
        Arrays.setAll(
                places,
                node -> leaders[node] < 0
                        ? places[node]
                        : places[leaders[node]] == INSIDE ? ATTACHED : places[leaders[node]]);
        return of(whole, places, smallCount, hubs, leaders, countBeyondChance(whole, components, sizes) > 1, workers);
    }

    /** Small means small beside a giant. Where there is none, the components are the graph's own groups. */
    public static double leastLarge(int largestComponent, int nodeCount) {
        return largestComponent / Math.sqrt(nodeCount);
    }

    /** Given groups stay whole. Those from the main count on are the small ones. */
    public static Core of(Adjacency whole, Groups groups, Workers workers) {
        int[] places = Arrays.stream(groups.ids())
                .map(id -> Math.max(INSIDE, id - groups.mainCount()))
                .toArray();
        return of(whole, places, groups.count() - groups.mainCount(), new int[0], new int[0], false, workers);
    }

    private static Core of(
            Adjacency whole,
            int[] places,
            int smallCount,
            int[] hubs,
            int[] leaders,
            boolean isDivided,
            Workers workers) {
        int[] nodes = Buckets.where(places.length, node -> places[node] == INSIDE);
        return new Core(Subgraphs.ofMost(whole, nodes, workers), nodes, places, smallCount, hubs, leaders, isDivided);
    }

    private static void attach(Adjacency whole, int[] hubs, int[] places) {
        int[] toHubs = new int[hubs.length == 0 ? 0 : places.length];
        for (int hub : hubs) {
            places[hub] = ATTACHED;
            for (int other : whole.neighborsOf(hub)) {
                places[other] = ++toHubs[other] == whole.degree(other) ? ATTACHED : places[other];
            }
        }
    }

    /**
     * Beside its giant, a sparse random graph has only trees that seldom branch, now and then with one cycle. Of the
     * cliques, only a pair is such a component.
     */
    private static long countBeyondChance(Adjacency graph, int[] components, int[] sizes) {
        long[] ends = new long[sizes.length];
        long[] onward = new long[sizes.length];
        for (int node = 0; node < components.length; node++) {
            ends[components[node]] += graph.degree(node);
            onward[components[node]] += graph.degree(node) * (graph.degree(node) - 1L);
        }
        return IntStream.range(0, sizes.length)
                .filter(i -> ends[i] > 2L * sizes[i] || (ends[i] == 6 && sizes[i] == 3) || onward[i] > 2 * ends[i])
                .count();
    }
}
