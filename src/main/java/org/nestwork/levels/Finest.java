package org.nestwork.levels;

import java.util.Arrays;
import org.nestwork.collect.Buckets;
import org.nestwork.eigen.spi.DenseSolver;
import org.nestwork.graph.Partition;
import org.nestwork.search.Groups;
import org.nestwork.search.Problem;
import org.nestwork.search.spectral.Blocks;
import org.nestwork.search.spectral.GroupLinks;
import org.nestwork.sparse.Adjacency;

/**
 * The finest groups under ids that do not depend on the order of a file's lines, as a partition's numbers can.
 *
 * @param members one node of each group
 * @param weightSpread the mean squared weight, which is the variance of a block's weight over its mean
 */
public record Finest(Partition partition, int[] members, Groups groups, GroupLinks links, double weightSpread) {
    public static Finest of(Problem problem, Groups groups) {
        return of(
                problem.adjacency(), problem.order(), groups, problem.solvers().dense());
    }

    static Finest of(Adjacency graph, int[] order, Groups groups, DenseSolver dense) {
        return new Finest(
                Partition.of(Buckets.parents(order, groups.ids())),
                Buckets.parents(groups.ids(), order),
                groups,
                GroupLinks.of(groups.blocks(), groups.mainCount(), dense),
                graph.meanSquaredWeight());
    }

    public Blocks blocks() {
        return groups.blocks();
    }

    public int mainCount() {
        return groups.mainCount();
    }

    public int groupCount() {
        return members.length;
    }

    /** The partition's own number for an id. */
    public int numberOf(int group) {
        return partition.groupOf(members[group]);
    }

    /** Joins the groups with equal parents. The small components, which have none, become one group. */
    public Partition merge(int[] mainParents) {
        int[] parents = new int[members.length];
        for (int group = 0; group < parents.length; group++) {
            parents[numberOf(group)] = group < mainParents.length ? mainParents[group] : -1;
        }
        return partition.merge(parents);
    }

    /** Each group's parent in a coarser partition, numbered from 0 in order of first use. */
    public int[] parentsIn(Partition coarser) {
        int[] parents = Arrays.stream(members).map(coarser::groupOf).toArray();
        Buckets.compact(parents);
        return parents;
    }
}
