package org.nestwork.method;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nestwork.parallel.Workers;
import org.nestwork.tree.Agglomeration;
import org.nestwork.tree.MergeTree;

/** The merges that lead from the finest groups through every level to one group, which define the cuts. */
public final class MergeOrder {
    private final Finest finest;
    private final Agglomeration agglomeration;
    private final IntStream.Builder pairs = IntStream.builder();

    private MergeOrder(Finest finest, Workers workers) {
        this.finest = finest;
        agglomeration = new Agglomeration(finest.links().alike(), workers);
    }

    /** The leaves are the finest groups, in the partition's numbering. */
    public static MergeTree through(Finest finest, List<Coarsening> levels, Workers workers) {
        MergeOrder order = new MergeOrder(finest, workers);
        int pool = finest.mainCount();
        for (int small = finest.groupCount() - 1; small > pool; small--) {
            order.add(pool, small);
        }
        int[] parents = IntStream.range(0, pool).toArray();
        for (Coarsening level : levels) {
            parents = Arrays.copyOf(finest.parentsIn(level.partition()), pool);
            order.mergeWithin(parents);
        }
        // The small components give way first, so that a cut into two parts does not spend one on them.
        if (pool < finest.groupCount()) {
            order.add(pool, order.inSmallest(parents));
        }
        order.mergeWithin(new int[pool]);
        return MergeTree.ofPairs(order.pairs.build().toArray());
    }

    private void mergeWithin(int[] parents) {
        agglomeration.mergeWithin(parents).forEach(merge -> add(merge.first(), merge.second()));
    }

    private int inSmallest(int[] parents) {
        int[] sizes = new int[parents.length];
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
