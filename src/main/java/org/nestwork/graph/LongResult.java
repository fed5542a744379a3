package org.nestwork.graph;

import java.util.Arrays;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.nestwork.collect.LongIndex;

/** An immutable view of a result in which nodes are {@code long} ids, and not positions. */
public final class LongResult {
    private final Hierarchy hierarchy;
    private final LongIndex ids;

    private LongResult(Hierarchy hierarchy) {
        this.hierarchy = hierarchy;
        this.ids = Labels.of(hierarchy.labels()).ids();
    }

    /**
     * {@return a view of a result} This takes constant time if the graph came from {@link LongGraphBuilder}. Otherwise,
     * as for a result read from JSON, the labels are parsed once.
     *
     * @param hierarchy a result whose labels are all longs in decimal
     * @throws IllegalArgumentException if a label is not
     */
    public static LongResult of(Hierarchy hierarchy) {
        return new LongResult(hierarchy);
    }

    /**
     * {@return a node's position, or -1 if the result lacks it}
     *
     * @param id any id
     */
    public int indexOf(long id) {
        return ids.indexOf(id);
    }

    /**
     * {@return the id of the node at a position}
     *
     * @param position from 0 to the number of nodes, exclusive
     */
    public long idAt(int position) {
        return ids.get(Objects.checkIndex(position, ids.size()));
    }

    /**
     * {@return a node's group at a level}
     *
     * @param level a level of this result
     * @param id a node of the result
     * @throws NoSuchElementException if the result has no such node
     */
    public int groupOf(Level level, long id) {
        return groupOf(hierarchy.own(level).partition(), id);
    }

    /**
     * {@return a node's group in a partition}
     *
     * @param partition a cut or another partition of this result
     * @param id a node of the result
     * @throws NoSuchElementException if the result has no such node
     */
    public int groupOf(Partition partition, long id) {
        return hierarchy.checked(partition).groupOf(positionOf(id));
    }

    /**
     * {@return the members of a group at a level}
     *
     * @param level a level of this result
     * @param group a group's number
     */
    public long[] members(Level level, int group) {
        return members(hierarchy.own(level).partition(), group);
    }

    /**
     * {@return the members of a group in a partition}
     *
     * @param partition a cut or another partition of this result
     * @param group a group's number
     */
    public long[] members(Partition partition, int group) {
        return Arrays.stream(hierarchy.checked(partition).members(group))
                .mapToLong(this::idAt)
                .toArray();
    }

    /**
     * {@return a node's {@linkplain Hierarchy#confidence(int) confidence}}
     *
     * @param id a node of the result
     * @throws NoSuchElementException if the result has no such node
     */
    public double confidence(long id) {
        return hierarchy.confidence(positionOf(id));
    }

    /**
     * {@return the {@linkplain Level#groupId lasting id} of each node's group, as a database would store it}
     *
     * @param level one of the result's levels; an equal level of another result gives this result's ids
     */
    public Map<Long, Long> groupIds(Level level) {
        return hierarchy.own(level).idsBy(this::idAt);
    }

    private int positionOf(long id) {
        int position = indexOf(id);
        if (position < 0) {
            throw new NoSuchElementException("No node has the id " + id);
        }
        return position;
    }
}
