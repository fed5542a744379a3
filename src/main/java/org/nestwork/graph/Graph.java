package org.nestwork.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.nestwork.collect.Limits;
import org.nestwork.collect.Tally;

/**
 * An immutable simple undirected graph. Nodes are numbered from 0, and each has a distinct text label.
 *
 * <p>However a graph is made, repeated and reversed edges are merged and their weights added. Self-loops and edges of
 * weight 0 are dropped. An edge takes 8 bytes, or 24 with a weight. A graph can be given 100 million nodes
 * and 1 billion edges, repeats included.
 */
public final class Graph {
    private final Labels labels;
    private final int[] offsets;
    private final int[] neighbors;
    private final double @Nullable [] weights;

    Graph(Labels labels, int[] offsets, int[] neighbors, double @Nullable [] weights) {
        this.labels = labels;
        this.offsets = offsets;
        this.neighbors = neighbors;
        this.weights = weights;
    }

    /** {@return a builder for a graph with labelled nodes} */
    public static Builder builder() {
        return new Builder();
    }

    /**
     * {@return an unweighted graph whose labels are the node numbers}
     *
     * @param nodeCount the number of nodes
     * @param sources one end of each edge
     * @param targets the other end of each edge
     */
    public static Graph of(int nodeCount, int[] sources, int[] targets) {
        return fromArrays(nodeCount, sources, targets, null);
    }

    /**
     * {@return a weighted graph whose labels are the node numbers}
     *
     * @param nodeCount the number of nodes
     * @param sources one end of each edge
     * @param targets the other end of each edge
     * @param weights a finite, non-negative weight for each edge
     */
    public static Graph of(int nodeCount, int[] sources, int[] targets, double[] weights) {
        return fromArrays(nodeCount, sources, targets, Objects.requireNonNull(weights, "weights"));
    }

    private static Graph fromArrays(int nodeCount, int[] sources, int[] targets, double @Nullable [] weights) {
        if (nodeCount < 0 || nodeCount > Limits.MAX_NODES) {
            throw new IllegalArgumentException("A graph has 0 to " + Limits.MAX_NODES + " nodes, not " + nodeCount);
        }
        if (sources.length != targets.length || (weights != null && weights.length != sources.length)) {
            throw new IllegalArgumentException("The edge arrays differ in length: " + sources.length + " sources, "
                    + targets.length + " targets" + (weights == null ? "" : ", " + weights.length + " weights"));
        }
        EdgeBuffer edges = new EdgeBuffer();
        for (int edge = 0; edge < sources.length; edge++) {
            if (weights == null) {
                edges.add(nodeCount, sources[edge], targets[edge]);
            } else {
                edges.add(nodeCount, sources[edge], targets[edge], weights[edge]);
            }
        }
        return edges.toGraph(Labels.numbered(nodeCount));
    }

    /** {@return the number of nodes, isolated ones included} */
    public int nodeCount() {
        return labels.size();
    }

    /** {@return the number of undirected edges} */
    public int edgeCount() {
        return offsets[nodeCount()] / 2;
    }

    /** {@return the labels in node order; {@code indexOf} finds a node in constant time} */
    public List<String> labels() {
        return labels;
    }

    /** {@return whether the edges carry weights, which a detector then uses} */
    public boolean isWeighted() {
        return weights != null;
    }

    /** {@return the same nodes and edges without weights} */
    public Graph unweighted() {
        return weights == null ? this : new Graph(labels, offsets, neighbors, null);
    }

    /**
     * {@return the number of a node's neighbours}
     *
     * @param node a node number
     */
    public int degree(int node) {
        return offsets[node + 1] - offsets[node];
    }

    /**
     * {@return one of a node's neighbours, which are in ascending order}
     *
     * @param node a node number
     * @param position from 0 to the node's degree, exclusive
     */
    public int neighbor(int node, int position) {
        return neighbors[offsets[node] + Objects.checkIndex(position, degree(node))];
    }

    /**
     * {@return the weight of the edge to {@link #neighbor}, or 1 in an unweighted graph}
     *
     * @param node a node number
     * @param position from 0 to the node's degree, exclusive
     */
    public double weight(int node, int position) {
        Objects.checkIndex(position, degree(node));
        return weights == null ? 1 : weights[offsets[node] + position];
    }

    void addEdgesTo(Tally row, int node, int[] groups) {
        int end = offsets[node + 1];
        for (int entry = offsets[node]; entry < end; entry++) {
            row.add(groups[neighbors[entry]], 1, weights == null ? 1 : weights[entry]);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof Graph that && labels.equals(that.labels) && Arrays.equals(offsets, that.offsets))) {
            return false;
        }
        int used = offsets[nodeCount()];
        return Arrays.equals(neighbors, 0, used, that.neighbors, 0, used)
                && ((weights == null || that.weights == null)
                        ? isWeighted() == that.isWeighted()
                        : Arrays.equals(weights, 0, used, that.weights, 0, used));
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(offsets);
    }

    @Override
    public String toString() {
        return "Graph[" + nodeCount() + " nodes, " + edgeCount() + (isWeighted() ? " weighted edges]" : " edges]");
    }

    /**
     * Collects nodes and edges. Nodes are numbered in the order of their first mention. The graph is weighted if any
     * edge was given a weight; the others then weigh 1. A builder is for one thread.
     */
    public static final class Builder {
        private final List<String> labels = new ArrayList<>();
        private final Map<String, Integer> nodes = new HashMap<>();
        private final EdgeBuffer edges = new EdgeBuffer();

        private Builder() {}

        /**
         * Adds a node unless it is there.
         *
         * @param label the node's label
         * @return the node's number, for {@link #connect(int, int)}
         */
        public int addNode(String label) {
            Integer known = nodes.get(Objects.requireNonNull(label, "label"));
            if (known != null) {
                return known;
            }
            if (labels.size() == Limits.MAX_NODES) {
                throw new IllegalArgumentException("A graph has at most " + Limits.MAX_NODES + " nodes");
            }
            nodes.put(label, labels.size());
            labels.add(label);
            return labels.size() - 1;
        }

        /**
         * Adds an edge, and its ends unless they are there.
         *
         * @param source the label of one end
         * @param target the label of the other
         * @return this builder
         */
        public Builder addEdge(String source, String target) {
            return connect(addNode(source), addNode(target));
        }

        /**
         * Adds a weighted edge, and its ends unless they are there.
         *
         * @param source the label of one end
         * @param target the label of the other
         * @param weight finite and not negative
         * @return this builder
         */
        public Builder addEdge(String source, String target, double weight) {
            EdgeBuffer.checkWeight(weight);
            return connect(addNode(source), addNode(target), weight);
        }

        /**
         * Adds an edge without looking up labels.
         *
         * @param source a number from {@link #addNode}
         * @param target another such number
         * @return this builder
         */
        public Builder connect(int source, int target) {
            edges.add(labels.size(), source, target);
            return this;
        }

        /**
         * Adds a weighted edge without looking up labels.
         *
         * @param source a number from {@link #addNode}
         * @param target another such number
         * @param weight finite and not negative
         * @return this builder
         */
        public Builder connect(int source, int target, double weight) {
            edges.add(labels.size(), source, target, weight);
            return this;
        }

        /** {@return the graph of everything added so far} */
        public Graph build() {
            return edges.toGraph(Labels.ofDistinct(labels));
        }
    }
}
