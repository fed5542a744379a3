package org.nestwork.groups;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.nestwork.collect.Buckets;
import org.nestwork.collect.DisjointSets;
import org.nestwork.collect.Tally;

/** Joins the tiny pieces that a limit on size leaves, so that none straddles a group of any level. */
public final class SizeLimit {
    /** A piece is tiny if so many of its size would fit the limit. */
    private static final int TINY_PER_LIMIT = 4;

    private final Neighbors graph;
    private final List<int[]> levels;
    private final List<int[]> groupSizes;
    private final int limit;

    /** The levels go from the finest to the main one. */
    public SizeLimit(Neighbors graph, List<int[]> levels, int limit) {
        this.graph = graph;
        this.levels = levels;
        this.limit = limit;
        groupSizes = levels.stream()
                .map(ids -> Buckets.sizes(ids, Buckets.count(ids)))
                .toList();
    }

    /**
     * A merge tree often sheds small clusters one at a time. Smallest first, each joins the sibling with room that it
     * is most strongly linked to, or else other tiny siblings. The pieces are numbered from the largest.
     */
    public int[] joinTiny(int[] pieces) {
        int count = Buckets.count(pieces);
        int[][] members = Buckets.of(pieces, count);
        int[] sizes = Buckets.sizes(pieces, count);
        long[] homes = new long[count];
        Arrays.setAll(homes, piece -> home(members[piece][0]));
        DisjointSets joined = new DisjointSets(count);
        Tally links = new Tally(count);
        Map<Long, Integer> pools = new HashMap<>();
        for (int piece = count - 1; piece >= 0; piece--) {
            int own = joined.find(piece);
            if (homes[piece] < 0 || sizes[own] > Math.max(1, limit / TINY_PER_LIMIT)) {
                continue;
            }
            for (int node : members[piece]) {
                for (int i = 0; i < graph.degree(node); i++) {
                    int other = joined.find(pieces[graph.neighbor(node, i)]);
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
        return Buckets.pick(joined.roots(), pieces);
    }

    /** The id of the finest group around a node that is too large, which siblings share; -1 if its main group fits. */
    private long home(int node) {
        for (int level = 0; level < levels.size(); level++) {
            int group = levels.get(level)[node];
            if (groupSizes.get(level)[group] > limit) {
                return (long) level << Integer.SIZE | group;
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
