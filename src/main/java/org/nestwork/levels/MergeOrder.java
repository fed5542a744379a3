package org.nestwork.levels;

import java.util.ArrayList;
import java.util.List;
import org.nestwork.eigen.Solvers;
import org.nestwork.graph.Partition;
import org.nestwork.sparse.Blocks;

/** The merges that lead from the finest groups through every level to one group, which define the cuts. */
public final class MergeOrder {
    private MergeOrder() {}

    /** Returns pairs of finest groups. The blocks are those of the finest partition, in its numbering. */
    public static int[] through(Blocks blocks, Partition finest, List<Coarsening> levels, Solvers solvers) {
        int k = finest.groupCount();
        Agglomeration agglomeration = new Agglomeration(Links.of(blocks, k, solvers.dense()), solvers.workers());
        List<Agglomeration.Merge> merges = new ArrayList<>();
        for (Coarsening level : levels) {
            int[] parents = new int[k];
            for (int node = 0; node < finest.nodeCount(); node++) {
                parents[finest.groupOf(node)] = level.partition().groupOf(node);
            }
            merges.addAll(agglomeration.mergeWithin(parents));
        }
        merges.addAll(agglomeration.mergeWithin(new int[k]));
        int[] pairs = new int[2 * merges.size()];
        for (int i = 0; i < merges.size(); i++) {
            pairs[2 * i] = merges.get(i).first();
            pairs[2 * i + 1] = merges.get(i).second();
        }
        return pairs;
    }
}
