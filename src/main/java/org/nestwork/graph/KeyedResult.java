package org.nestwork.graph;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;

/**
 * An immutable view of a result in which nodes are the caller's own objects, and not positions.
 *
 * @param <K> the type of the nodes
 */
public final class KeyedResult<K> {
    private final KeyedGraph<K> graph;
    private final Hierarchy hierarchy;
    private final List<K> keys;

    private KeyedResult(KeyedGraph<K> graph, Hierarchy hierarchy) {
        this.graph = graph;
        this.hierarchy = hierarchy;
        this.keys = graph.keysOf(hierarchy.labels());
    }

    /**
     * {@return a view of a result} Nodes are matched by label, so the result may have been stored and read back.
     *
     * @param <K> the type of the nodes
     * @param graph has a key for every node of the result, in any order
     * @param hierarchy the result
     * @throws IllegalArgumentException if the graph lacks a node of the result
     */
    public static <K> KeyedResult<K> of(KeyedGraph<K> graph, Hierarchy hierarchy) {
        return new KeyedResult<>(graph, hierarchy);
    }

    /**
     * {@return a node's position in the result, or -1 if the result lacks it}
     *
     * @param key any key
     */
    public int indexOf(K key) {
        return graph.labelOf(key).map(hierarchy.labels()::indexOf).orElse(-1);
    }

    /**
     * {@return the key of the node at a position}
     *
     * @param position from 0 to the number of nodes, exclusive
     */
    public K keyAt(int position) {
        return keys.get(position);
    }

    /**
     * {@return a node's group at a level}
     *
     * @param level a level of this result
     * @param key a node of the result
     * @throws NoSuchElementException if the result has no such node
     */
    public int groupOf(Level level, K key) {
        return groupOf(hierarchy.own(level).partition(), key);
    }

    /**
     * {@return a node's group in a partition}
     *
     * @param partition a cut or another partition of this result
     * @param key a node of the result
     * @throws NoSuchElementException if the result has no such node
     */
    public int groupOf(Partition partition, K key) {
        return hierarchy.checked(partition).groupOf(positionOf(key));
    }

    /**
     * {@return the members of a group at a level}
     *
     * @param level a level of this result
     * @param group a group's number
     */
    public List<K> members(Level level, int group) {
        return members(hierarchy.own(level).partition(), group);
    }

    /**
     * {@return the members of a group in a partition}
     *
     * @param partition a cut or another partition of this result
     * @param group a group's number
     */
    public List<K> members(Partition partition, int group) {
        return Arrays.stream(hierarchy.checked(partition).members(group))
                .mapToObj(this::keyAt)
                .toList();
    }

    /**
     * {@return a node's {@linkplain Hierarchy#confidence(int) confidence}}
     *
     * @param key a node of the result
     * @throws NoSuchElementException if the result has no such node
     */
    public double confidence(K key) {
        return hierarchy.confidence(positionOf(key));
    }

    /**
     * {@return the {@linkplain Level#groupId lasting id} of each node's group, as a database would store it}
     *
     * @param level one of the result's levels; an equal level of another result gives this result's ids
     */
    public Map<K, Long> groupIds(Level level) {
        return hierarchy.own(level).idsBy(this::keyAt);
    }

    private int positionOf(K key) {
        int position = indexOf(key);
        if (position < 0) {
            throw new NoSuchElementException("No node has the key " + key);
        }
        return position;
    }
}
