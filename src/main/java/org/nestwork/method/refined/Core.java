package org.nestwork.method.refined;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.nestwork.method.Groups;
import org.nestwork.sparse.Adjacency;
import org.nestwork.sparse.Subgraphs;

/**
 * The part of a graph that is searched for groups: its large components, without the hubs. A small component is a
 * group as it stands. Those that chance alone produces, such as isolated nodes and paths, are the leftover.
 *
 * @param nodes the whole graph's node for each of the core's
 * @param places for each node of the whole graph, the number of its small group, or one of the negative constants
 * @param hubs those nodes, and with each the ones that have nothing else to go by
 */
record Core(Adjacency graph, int[] nodes, int[] places, int smallCount, List<int[]> hubs) {
    static final int INSIDE = -1;
    static final int LEFTOVER = -2;

    static Core of(Adjacency whole) {
        int[] hubs = Hubs.in(whole);
        int[] isHub = new int[whole.nodeCount()];
        Arrays.stream(hubs).forEach(hub -> isHub[hub] = 1);
        Subgraphs split = new Subgraphs(whole, isHub, 2);
        Adjacency rest = split.subgraph(0);
        Subgraphs components = Subgraphs.components(rest);
        List<int[]> all = IntStream.range(0, components.count())
                .mapToObj(components::members)
                .toList();
        List<int[]> kept =
                all.stream().filter(members -> isMoreThanChance(rest, members)).toList();
        if (kept.isEmpty()) {
            kept = all.stream().max(Comparator.comparingInt(members -> members.length)).stream()
                    .toList();
        }
        double least = Math.sqrt(
                kept.stream().mapToInt(members -> members.length).max().orElse(0));
        int[] places = new int[isHub.length];
        Arrays.fill(places, LEFTOVER);
        int smallCount = 0;
        for (int[] members : kept) {
            int place = members.length >= least ? INSIDE : smallCount++;
            Arrays.stream(members).forEach(node -> places[split.members(0)[node]] = place);
        }
        return of(whole, places, smallCount, withDependants(whole, hubs, places));
    }

    /** Given groups stay whole. Those from the main count on are the small ones. */
    static Core of(Adjacency whole, Groups groups) {
        int[] places = Arrays.stream(groups.ids())
                .map(id -> Math.max(INSIDE, id - groups.mainCount()))
                .toArray();
        return of(whole, places, groups.count() - groups.mainCount(), List.of());
    }

    private static Core of(Adjacency whole, int[] places, int smallCount, List<int[]> hubs) {
        int[] isOutside =
                Arrays.stream(places).map(place -> place == INSIDE ? 0 : 1).toArray();
        Subgraphs split = new Subgraphs(whole, isOutside, 2);
        return new Core(split.subgraph(0), split.members(0), places, smallCount, hubs);
    }

    /** The small components of a sparse random graph are trees that seldom branch, and now and then have one cycle. */
    private static boolean isMoreThanChance(Adjacency graph, int[] members) {
        long ends = 0;
        long onward = 0;
        for (int node : members) {
            ends += graph.degree(node);
            onward += graph.degree(node) * (graph.degree(node) - 1L);
        }
        return ends > 2L * members.length || (ends == 6 && members.length == 3) || onward > 2 * ends;
    }

    /** Walks from each hub through the leftover nodes that no earlier hub has reached. */
    private static List<int[]> withDependants(Adjacency whole, int[] hubs, int[] places) {
        boolean[] taken = new boolean[places.length];
        Arrays.stream(hubs).forEach(hub -> taken[hub] = true);
        List<int[]> families = new ArrayList<>();
        for (int hub : hubs) {
            List<Integer> family = new ArrayList<>(List.of(hub));
            for (int i = 0; i < family.size(); i++) {
                for (int other : whole.neighborsOf(family.get(i))) {
                    if (places[other] == LEFTOVER && !taken[other]) {
                        taken[other] = true;
                        family.add(other);
                    }
                }
            }
            families.add(family.stream().mapToInt(Integer::intValue).toArray());
        }
        return families;
    }
}
