package org.nestwork.graph;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.nestwork.collect.Buckets;
import org.nestwork.collect.DisjointSets;
import org.nestwork.collect.Tally;

/** Divides the main level's groups into pieces that fit a limit, none of which straddles a group of any level. */
final class SizeLimit {
    /** A piece is tiny if so many of its size would fit the limit. */
    private static final int TINY_PER_LIMIT = 4;

    private final Graph graph;
    private final List<Level> levels;
    private final int limit;

    private SizeLimit(Graph graph, List<Level> levels, int limit) {
        this.graph = graph;
        this.levels = levels;
        this.limit = limit;
    }

    static Partition apply(Hierarchy hierarchy, Cuts cuts, Graph graph, int limit) {
        if (limit < 1) {
            throw new IllegalArgumentException("The largest group size must be at least 1, not " + limit);
        }
        if (!graph.labels().equals(hierarchy.labels())) {
            throw new IllegalArgumentException("The graph does not have the hierarchy's nodes, in their order");
        }
        Partition main = hierarchy.mainLevel().partition();
        if (main.groupCount() == 0 || main.groupSize(0) <= limit) {
            return main;
        }
        List<Level> upToMain = hierarchy.levels().stream()
                .filter(level -> level.groupCount() >= main.groupCount())
                .toList();
        Partition pieces = Bisection.split(graph, cuts.largestClusters(limit, main.groupCount()), limit);
        return new SizeLimit(graph, upToMain, limit).joinTiny(pieces);
    }

    /**
     * A merge tree often sheds small clusters one at a time. Smallest first, each joins the sibling with room that it
     * is most strongly linked to, or else other tiny siblings.
     */
    private Partition joinTiny(Partition pieces) {
        int count = pieces.groupCount();
        int[] sizes = IntStream.range(0, count).map(pieces::groupSize).toArray();
        long[] homes = new long[count];
        Arrays.setAll(homes, piece -> home(pieces.members(piece)[0]));
        DisjointSets joined = new DisjointSets(count);
        Tally links = new Tally(count);
        Map<Long, Integer> pools = new HashMap<>();
        for (int piece = count - 1; piece >= 0; piece--) {
            int own = joined.find(piece);
            if (homes[piece] < 0 || sizes[own] > Math.max(1, limit / TINY_PER_LIMIT)) {
                continue;
            }
            for (int node : pieces.members(piece)) {
                for (int i = 0; i < graph.degree(node); i++) {
                    int other = joined.find(pieces.groupOf(graph.neighbor(node, i)));
                    if (other != own && homes[other] == homes[piece] && sizes[other] + sizes[own] <= limit) {
                        links.add(other, 1, graph.weight(node, i));
                    }
                }
            }
            int target = strongest(links);
            links.clear();
            if (target < 0) {
                int pool = joined.find(pools.getOrDefault(homes[piece], own));
                target = sizes[pool] + sizes[own] <= limit ? pool : own;
                pools.put(homes[piece], target);
            }
            if (joined.union(own, target)) {
                sizes[joined.find(own)] = sizes[own] + sizes[target];
            }
        }
        return Partition.of(Buckets.pick(joined.roots(), pieces.toArray()));
    }

    /** The id of the finest group around a node that is too large, which siblings share; -1 if its main group fits. */
    private long home(int node) {
        for (Level level : levels) {
            if (level.partition().groupSize(level.groupOf(node)) > limit) {
                return level.groupId(level.groupOf(node));
            }
        }
        return -1;
    }

    private static int strongest(Tally links) {
        int best = -1;
        for (int i = 0; i < links.size(); i++) {
            if (links.weight(links.group(i)) > (best < 0 ? 0 : links.weight(best))) {
                best = links.group(i);
            }
        }
        return best;
    }
}
