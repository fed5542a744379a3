package org.nestwork.graph;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One level of a hierarchy: a partition of all the nodes, with its affinity matrix and the evidence for it. */
public final class Level {
    private final Labels labels;
    private final Partition partition;
    private final Affinity affinity;
    private final Evidence evidence;

    Level(Labels labels, Partition partition, Affinity affinity, Evidence evidence) {
        this.labels = labels;
        this.partition = partition;
        this.affinity = affinity;
        this.evidence = evidence;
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
     * @param node a node number
     */
    public int groupOf(int node) {
        return partition.groupOf(node);
    }

    /** {@return the groups} */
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

    @Override
    public boolean equals(@Nullable Object other) {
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
