package org.nestwork.graph;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.nestwork.parallel.Lazy;

/** One level of a hierarchy: a partition of all the nodes, with its affinity matrix and the evidence for it. */
public final class Level {
    private final Labels labels;
    private final Partition partition;
    private final Affinity affinity;
    private final Evidence evidence;
    private final double support;
    private final double[] groupSupports;
    private final OptionalInt leftoverGroup;
    private final long[] ids;
    private final Supplier<Double> modularity;

    Level(Labels labels, Partition partition, Affinity affinity, Evidence evidence, long firstId) {
        this.labels = labels;
        ids = LongStream.range(firstId, firstId + partition.groupCount()).toArray();
        this.partition = partition;
        this.affinity = affinity;
        modularity = new Lazy<>(affinity::modularity);
        this.evidence = evidence;
        support = Double.NaN;
        groupSupports = new double[partition.groupCount()];
        Arrays.fill(groupSupports, Double.NaN);
        leftoverGroup = OptionalInt.empty();
    }

    private Level(Level level, double support, double[] groupSupports, OptionalInt leftoverGroup, long[] ids) {
        this.ids = ids;
        labels = level.labels;
        partition = level.partition;
        affinity = level.affinity;
        modularity = level.modularity;
        evidence = level.evidence;
        this.support = support;
        this.groupSupports = groupSupports;
        this.leftoverGroup = leftoverGroup;
    }

    Level withSupport(double level, double[] groups) {
        return new Level(this, level, groups, leftoverGroup, ids);
    }

    Level withLeftoverGroup(int group) {
        return new Level(this, support, groupSupports, OptionalInt.of(group), ids);
    }

    Level withIds(long[] groupIds) {
        return new Level(this, support, groupSupports, leftoverGroup, groupIds);
    }

    /**
     * {@return a group's id, which lasts across updates} No other group of any level has it, now or later.
     *
     * @param group a group number
     */
    public long groupId(int group) {
        return ids[group];
    }

    /** {@return the {@linkplain #groupId lasting id} of each node's group, by the node's label and in node order} */
    public Map<String, Long> idsByLabel() {
        return idsBy(labels::get);
    }

    <K> Map<K, Long> idsBy(IntFunction<K> keyAt) {
        Map<K, Long> all = LinkedHashMap.newLinkedHashMap(labels.size());
        for (int node = 0; node < labels.size(); node++) {
            all.put(keyAt.apply(node), ids[partition.groupOf(node)]);
        }
        return all;
    }

    /** {@return the number of groups} */
    public int groupCount() {
        return partition.groupCount();
    }

    /**
     * {@return a node's group}
     *
     * @param label the node's label
     * @throws java.util.NoSuchElementException if no node has that label
     */
    public int groupOf(String label) {
        return partition.groupOf(labels.nodeOf(label));
    }

    /**
     * {@return a node's group}
     *
     * @param node a position from 0, and not an id; {@link LongResult} and {@link KeyedResult} look up by id
     */
    public int groupOf(int node) {
        return partition.groupOf(node);
    }

    /** {@return the groups as numbers} To walk them with their members, parents and ids, use {@link Hierarchy#groups}. */
    public Partition partition() {
        return partition;
    }

    /** {@return how densely the groups are linked} */
    public Affinity affinity() {
        return affinity;
    }

    /** {@return why this level is reported} */
    public Evidence evidence() {
        return evidence;
    }

    /** {@return how surely this level would be found again, from 0 to 1, or NaN if that was not measured} */
    public double support() {
        return support;
    }

    /**
     * {@return how surely a group would be found again, from 0 to 1, or NaN if that was not measured}
     *
     * @param group a group number
     */
    public double groupSupport(int group) {
        return groupSupports[group];
    }

    /** {@return the {@linkplain Affinity#modularity modularity}, with the graph's own weights; 0 without edges} */
    public double modularity() {
        return modularity.get();
    }

    /** {@return the group that pools isolated nodes and small components, if any} It is not a community. */
    public OptionalInt leftoverGroup() {
        return leftoverGroup;
    }

    /** {@return whether both have the same labels, partition, affinity and evidence} Supports, ids and marks do not count. */
    @Override
    public boolean equals(@Nullable Object other) {
        if (other == this) {
            return true;
        }
        return other instanceof Level that
                && partition.equals(that.partition)
                && affinity.equals(that.affinity)
                && evidence.equals(that.evidence)
                && labels.equals(that.labels);
    }

    @Override
    public int hashCode() {
        return Objects.hash(partition, evidence);
    }

    @Override
    public String toString() {
        return "Level[" + groupCount() + " groups]";
    }
}
