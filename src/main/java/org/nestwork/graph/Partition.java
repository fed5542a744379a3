package org.nestwork.graph;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.nestwork.collect.Buckets;

/**
 * An immutable division of the nodes into groups that are numbered from 0, largest first. Two partitions are equal
 * when they put the same nodes together.
 */
public final class Partition {
    private final int[] groups;
    private final int[] sizes;
    private volatile int @Nullable [][] members;

    private Partition(int[] groups, int[] sizes) {
        this.groups = groups;
        this.sizes = sizes;
    }

    /**
     * {@return the partition that puts nodes with equal ids together} Groups of equal size keep the order of their ids.
     *
     * @param ids any integer for each node
     */
    public static Partition of(int... ids) {
        int[] dense = denseIds(ids);
        int[] counts = Buckets.sizes(dense, ids.length);
        long[] order = new long[ids.length];
        int groupCount = 0;
        for (int id = 0; id < counts.length; id++) {
            if (counts[id] > 0) {
                order[groupCount++] = (long) -counts[id] << Integer.SIZE | id;
            }
        }
        Arrays.sort(order, 0, groupCount);
        int[] sizes = new int[groupCount];
        int[] rank = new int[ids.length];
        for (int group = 0; group < groupCount; group++) {
            sizes[group] = counts[(int) order[group]];
            rank[(int) order[group]] = group;
        }
        return new Partition(Buckets.pick(rank, dense), sizes);
    }

    /** Maps the ids into the range of the node numbers, keeping their order. */
    private static int[] denseIds(int[] ids) {
        boolean inRange = true;
        for (int id : ids) {
            inRange &= id >= 0 && id < ids.length;
        }
        if (inRange) {
            return ids;
        }
        int[] distinct = Arrays.stream(ids).sorted().distinct().toArray();
        return Arrays.stream(ids).map(id -> Arrays.binarySearch(distinct, id)).toArray();
    }

    /** {@return the number of nodes} */
    public int nodeCount() {
        return groups.length;
    }

    /** {@return the number of groups, none of which is empty} */
    public int groupCount() {
        return sizes.length;
    }

    /**
     * {@return a node's group}
     *
     * @param node a node number
     */
    public int groupOf(int node) {
        return groups[node];
    }

    /**
     * {@return the number of nodes in a group}
     *
     * @param group a group number
     */
    public int groupSize(int group) {
        return sizes[group];
    }

    /**
     * {@return a group's nodes in ascending order} The first call takes a pass over all nodes, and later ones
     * only the size of their group.
     *
     * @param group a group number
     */
    public int[] members(int group) {
        int[][] known = members;
        if (known == null) {
            known = Buckets.of(groups, sizes.length);
            members = known;
        }
        return known[group].clone();
    }

    /** Not a copy. */
    int[] sizes() {
        return sizes;
    }

    /** {@return a new array with each node's group} */
    public int[] toArray() {
        return groups.clone();
    }

    /**
     * {@return whether each of these groups lies within one group of the other partition}
     *
     * @param coarser a partition of the same nodes
     */
    public boolean isNestedIn(Partition coarser) {
        if (coarser.nodeCount() != nodeCount()) {
            return false;
        }
        int[] parents = Buckets.parents(groups, coarser.groups);
        for (int node = 0; node < groups.length; node++) {
            if (parents[groups[node]] != coarser.groups[node]) {
                return false;
            }
        }
        return true;
    }

    /**
     * {@return the coarser partition that joins groups with equal ids}
     *
     * @param ids any integer for each group
     */
    public Partition merge(int... ids) {
        if (ids.length != groupCount()) {
            throw new IllegalArgumentException(groupCount() + " groups need as many ids, not " + ids.length);
        }
        return of(Buckets.pick(ids, groups));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Partition that && groupCount() == that.groupCount() && isNestedIn(that);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(sizes);
    }

    @Override
    public String toString() {
        return "Partition[" + nodeCount() + " nodes in " + groupCount() + " groups]";
    }
}
