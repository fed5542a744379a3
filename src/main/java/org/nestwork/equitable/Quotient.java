package org.nestwork.equitable;

import org.nestwork.graph.Affinity;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Partition;

/** A graph seen through a partition: one node for each group. Immutable. */
public final class Quotient {
    private final Partition partition;
    private final Affinity affinity;

    private Quotient(Partition partition, Affinity affinity) {
        this.partition = partition;
        this.affinity = affinity;
    }

    /**
     * {@return the quotient, in time linear in the edges}
     *
     * @param graph any graph
     * @param partition a partition of its nodes
     */
    public static Quotient of(Graph graph, Partition partition) {
        return new Quotient(partition, Affinity.of(graph, partition));
    }

    /**
     * {@return the quotient by a coarser partition, without another pass over the edges}
     *
     * @param coarser a partition in which this one is nested
     */
    public Quotient coarsen(Partition coarser) {
        return new Quotient(coarser, affinity.merge(partition, coarser));
    }

    /** {@return the groups} */
    public Partition partition() {
        return partition;
    }

    /** {@return the affinity matrix Ω: the density of edges between each two groups} */
    public Affinity affinity() {
        return affinity;
    }
}
