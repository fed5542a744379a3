package org.nestwork.levels;

import java.util.Arrays;
import org.nestwork.collect.Buckets;
import org.nestwork.graph.Partition;
import org.nestwork.sparse.Blocks;

/**
 * The finest groups under ids that do not depend on the order of a file's lines, as a partition's numbers can.
 *
 * @param members one node of each group
 * @param mainCount the groups from this id on are small components, which have no say in the levels
 * @param weightSpread the mean squared weight, which is the variance of a block's weight over its mean
 */
public record Finest(Partition partition, int[] members, Blocks blocks, int mainCount, double weightSpread) {
    int groupCount() {
        return members.length;
    }

    /** The partition's own number for an id. */
    int numberOf(int group) {
        return partition.groupOf(members[group]);
    }

    /** Joins the groups with equal parents. The small components, which have none, become one group. */
    Partition merge(int[] mainParents) {
        int[] parents = new int[members.length];
        for (int group = 0; group < parents.length; group++) {
            parents[numberOf(group)] = group < mainParents.length ? mainParents[group] : -1;
        }
        return partition.merge(parents);
    }

    /** Each group's parent in a coarser partition, numbered from 0 in order of first use. */
    int[] parentsIn(Partition coarser) {
        int[] parents = Arrays.stream(members).map(coarser::groupOf).toArray();
        Buckets.compact(parents);
        return parents;
    }
}
