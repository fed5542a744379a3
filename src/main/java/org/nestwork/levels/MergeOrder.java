package org.nestwork.levels;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nestwork.collect.Buckets;
import org.nestwork.groups.Agglomeration;
import org.nestwork.groups.Links;
import org.nestwork.groups.Merge;
import org.nestwork.groups.MergeTree;
import org.nestwork.parallel.Workers;

/** The merges that lead from the finest groups through every level to one group, which define the cuts. */
public final class MergeOrder {
    private final Finest finest;
    private final Agglomeration.Linkage linkage;
    private final Workers workers;
    private final IntStream.Builder pairs = IntStream.builder();
    private boolean isPooled;

    /** The links between the clusters so far, and one finest group of each. */
    private Links links;

    private int[] members;

    private MergeOrder(Finest finest, Agglomeration.Linkage linkage, Workers workers) {
        this.linkage = linkage;
        this.finest = finest;
        this.workers = workers;
        links = finest.links().alike();
        members = IntStream.range(0, links.groupCount()).toArray();
    }

    /**
     * The leaves are the finest groups, in the partition's numbering.
     *
     * @param levels nested, finest first, each as a parent for every finest group
     */
    public static MergeTree through(Finest finest, List<int[]> levels, Agglomeration.Linkage linkage, Workers workers) {
        MergeOrder order = new MergeOrder(finest, linkage, workers);
        int pool = finest.mainCount();
        int[] parents = IntStream.range(0, pool).toArray();
        for (int[] all : levels) {
            if (Buckets.count(all) > 1) {
                if (pool < all.length && all[pool] == all[all.length - 1]) {
                    order.poolSmallComponents();
                }
                parents = Arrays.copyOf(all, pool);
                order.mergeWithin(parents);
            }
        }
        order.poolSmallComponents();
        // The small components give way first, so that a cut into two parts does not spend one on them.
        if (pool < finest.groupCount()) {
            order.add(pool, order.inSmallest(parents));
        }
        order.mergeWithin(new int[pool]);
        return MergeTree.ofPairs(order.pairs.build().toArray());
    }

    private void poolSmallComponents() {
        for (int small = finest.groupCount() - 1; small > finest.mainCount() && !isPooled; small--) {
            add(finest.mainCount(), small);
        }
        isPooled = true;
    }

    private void mergeWithin(int[] parents) {
        int[] ofClusters = Buckets.pick(parents, members);
        if (Buckets.compact(ofClusters) == members.length) {
            return;
        }
        for (Merge merge : Agglomeration.within(links, ofClusters, linkage, workers)) {
            add(members[merge.first()], members[merge.second()]);
        }
        links = links.merged(ofClusters);
        members = Buckets.parents(ofClusters, members);
    }

    private int inSmallest(int[] parents) {
        int[] sizes = new int[Buckets.count(parents)];
        for (int group = 0; group < parents.length; group++) {
            sizes[parents[group]] += finest.blocks().sizes()[group];
        }
        int smallest = 0;
        for (int group = 0; group < parents.length; group++) {
            smallest = sizes[parents[group]] < sizes[parents[smallest]] ? group : smallest;
        }
        return smallest;
    }

    private void add(int first, int second) {
        pairs.add(finest.numberOf(first)).add(finest.numberOf(second));
    }
}
