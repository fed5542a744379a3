package org.nestwork.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.nestwork.collect.Limits;
import org.nestwork.collect.Tally;
import org.nestwork.graph.internal.Internals;
import org.nestwork.groups.Neighbors;

/**
 * An immutable simple graph. Nodes are numbered from 0, and each has a distinct text label. For nodes of your
 * own type, see {@link LongGraphBuilder} and {@link KeyedGraph}.
 *
 * <p>However a graph is made, repeated and reversed edges are merged and their weights added. Self-loops and edges of
 * weight 0 are dropped, and {@link #notices} counts all three.
 * An edge takes 8 bytes, or 24 with a weight. A graph can be given 100 million nodes
 * and 1 billion edges, repeats included.
 *
 * <p>A graph may also be {@linkplain #isDirected directed}, {@linkplain #isSigned signed} or {@linkplain #isBipartite
 * two-sided}. A directed graph keeps reversed edges apart as arcs, but {@link #degree} and {@link #neighbor} list every
 * node that is linked in either direction. Its linked pairs take 10 bytes each, or 58 with weights.
 */
public final class Graph {
    static {
        Internals.install(new Access());
    }

    private final Labels labels;
    private final int[] offsets;
    private final int[] neighbors;
    private final double @Nullable [] weights;
    private final @Nullable Arcs arcs;
    private final boolean signed;
    private final byte @Nullable [] sides;
    private final List<Notice> notices;
    private final Sources sources;

    Graph(
            Labels labels,
            int[] offsets,
            int[] neighbors,
            double @Nullable [] weights,
            @Nullable Arcs arcs,
            boolean signed,
            byte @Nullable [] sides) {
        this.arcs = arcs;
        this.signed = signed;
        this.sides = sides;
        this.labels = labels;
        this.offsets = offsets;
        this.neighbors = neighbors;
        this.weights = weights;
        this.notices = List.of();
        this.sources = Sources.NONE;
    }

    private Graph(Graph graph, List<Notice> notices, Sources sources) {
        this.sources = sources;
        this.arcs = graph.arcs;
        this.signed = graph.signed;
        this.sides = graph.sides;
        this.labels = graph.labels;
        this.offsets = graph.offsets;
        this.neighbors = graph.neighbors;
        this.weights = graph.weights;
        this.notices = List.copyOf(notices);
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
        Graph graph = edges.toGraph(Labels.numbered(nodeCount));
        return graph.withNotices(edges.lossesIn(graph).notices());
    }

    /** {@return the number of nodes, isolated ones included} */
    public int nodeCount() {
        return labels.size();
    }

    /** {@return the number of linked pairs of nodes} */
    public int edgeCount() {
        return offsets[nodeCount()] / 2;
    }

    /** {@return the labels in node order; {@code indexOf} finds a node in constant time} */
    public List<String> labels() {
        return labels;
    }

    /** {@return what the reader or builder of this graph decided, merged or left out} They play no part in equality. */
    public List<Notice> notices() {
        return notices;
    }

    /**
     * {@return an equal graph with other notices} It shares this one's memory.
     *
     * @param notices what a reader of your own has to tell
     */
    public Graph withNotices(List<Notice> notices) {
        return new Graph(this, notices, sources);
    }

    /**
     * {@return one graph of several kinds of edge, which a detector weighs by what they predict} Nodes are matched by label, and need
     * not be in every layer. The graph's own edges are those of all the layers together.
     *
     * @param layers at least one, by name, and each without layers or attributes of its own
     */
    public static Graph ofLayers(Map<String, Graph> layers) {
        if (layers.isEmpty()
                || layers.values().stream()
                        .anyMatch(layer ->
                                !layer.layers().isEmpty() || layer.attributes().isPresent())) {
            throw new IllegalArgumentException("Give one or more layers, each without layers or attributes of its own");
        }
        if (layers.size() == 1) {
            return layers.values().iterator().next();
        }
        // A map without an order would number the nodes differently in each process.
        Map<String, Graph> ordered =
                layers instanceof SequencedMap ? new LinkedHashMap<>(layers) : new TreeMap<>(layers);
        return new Graph(
                Sources.union(ordered.values(), List.of()),
                List.of(),
                new Sources(Collections.unmodifiableMap(ordered), Optional.empty(), Optional.empty()));
    }

    /** {@return the {@linkplain #ofLayers layers} by name; empty if there is only one kind of edge} */
    public Map<String, Graph> layers() {
        return sources.layers();
    }

    /**
     * {@return this graph with attributes, which a detector uses as far as they go with the edges} Rows are matched by label. A node
     * may lack a row, and a row of another label becomes a node without edges.
     *
     * @param attributes numbers, counts, or a 1 for each category that a node is in
     */
    public Graph withAttributes(Features attributes) {
        List<String> unknown = attributes.labels().stream()
                .filter(label -> !labels.contains(label))
                .toList();
        if (unknown.size() == attributes.rowCount() && nodeCount() > 0) {
            throw new IllegalArgumentException("No row of the attributes names a node, such as '" + labels.getFirst()
                    + "'; the first row is '" + unknown.getFirst() + "'");
        }
        return new Graph(
                unknown.isEmpty() ? this : Sources.union(List.of(this), unknown),
                notices,
                new Sources(layers(), Optional.of(attributes), points()));
    }

    /** {@return the {@linkplain #withAttributes attributes}, if there are any} */
    public Optional<Features> attributes() {
        return sources.attributes();
    }

    /**
     * {@return this graph, marked as that of the nearest neighbours among some points} {@code HierarchyDetector.neighborGraph} makes
     * such a graph. The points name its groups, and add no evidence. A node with one edge, to an equal point, just follows that point.
     *
     * @param points a row for each node, in the same order; the nodes take their labels
     */
    public Graph withPoints(Features points) {
        if (points.rowCount() != nodeCount() || !sources.equals(Sources.NONE)) {
            throw new IllegalArgumentException(
                    "Points need a graph of " + points.rowCount() + " nodes, without layers or attributes");
        }
        Graph named = new Graph(Labels.of(points.labels()), offsets, neighbors, weights, arcs, signed, sides);
        return new Graph(named, notices, new Sources(Map.of(), Optional.empty(), Optional.of(points)));
    }

    /** {@return the {@linkplain #withPoints points} that the edges came from, if any} */
    public Optional<Features> points() {
        return sources.points();
    }

    /** {@return whether the edges carry weights, which a detector then uses} */
    public boolean isWeighted() {
        return weights != null;
    }

    /** {@return whether the edges have directions, which {@link #outWeight} and {@link #inWeight} tell} */
    public boolean isDirected() {
        return arcs != null;
    }

    /** {@return whether weights may be negative; a signed graph is weighted} */
    public boolean isSigned() {
        return signed;
    }

    /** {@return whether each node was declared to be on one of two sides, with all edges between the sides} */
    public boolean isBipartite() {
        return sides != null;
    }

    /**
     * {@return a node's side, 0 or 1, or -1 if no sides were declared}
     *
     * @param node a node number
     */
    public int side(int node) {
        Objects.checkIndex(node, nodeCount());
        return sides == null ? -1 : sides[node];
    }

    /** {@return the same nodes, edges, directions and sides without weights, and so without signs} */
    public Graph unweighted() {
        if (weights == null) {
            return this;
        }
        Map<String, Graph> layers = new LinkedHashMap<>(layers());
        layers.replaceAll((unused, layer) -> layer.unweighted());
        return new Graph(
                new Graph(labels, offsets, neighbors, null, arcs == null ? null : arcs.unweighted(), false, sides),
                notices,
                new Sources(Collections.unmodifiableMap(layers), attributes(), points()));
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
     * {@return the weight of the edge to {@link #neighbor}, or 1 in an unweighted graph} The weights of two opposite
     * arcs are added.
     *
     * @param node a node number
     * @param position from 0 to the node's degree, exclusive
     */
    public double weight(int node, int position) {
        Objects.checkIndex(position, degree(node));
        return weights == null ? 1 : weights[offsets[node] + position];
    }

    /**
     * {@return the weight of the arc from a node to its {@link #neighbor}, or 0 if there is none} An unweighted arc
     * weighs 1. In an undirected graph this is {@link #weight}.
     *
     * @param node a node number
     * @param position from 0 to the node's degree, exclusive
     */
    public double outWeight(int node, int position) {
        return arcs == null
                ? weight(node, position)
                : arcs.out(offsets[node] + Objects.checkIndex(position, degree(node)));
    }

    /**
     * {@return the weight of the arc to a node from its {@link #neighbor}, or 0 if there is none} An unweighted arc
     * weighs 1. In an undirected graph this is {@link #weight}.
     *
     * @param node a node number
     * @param position from 0 to the node's degree, exclusive
     */
    public double inWeight(int node, int position) {
        return arcs == null
                ? weight(node, position)
                : arcs.in(offsets[node] + Objects.checkIndex(position, degree(node)));
    }

    int[] offsets() {
        return offsets;
    }

    int[] neighbors() {
        return neighbors;
    }

    Neighbors asNeighbors() {
        return new Neighbors() {
            @Override
            public int degree(int node) {
                return Graph.this.degree(node);
            }

            @Override
            public int neighbor(int node, int position) {
                return Graph.this.neighbor(node, position);
            }

            @Override
            public double weight(int node, int position) {
                return Graph.this.weight(node, position);
            }
        };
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
                && signed == that.signed
                && sources.equals(that.sources)
                && Objects.equals(arcs, that.arcs)
                && Arrays.equals(sides, that.sides)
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
        return "Graph[" + nodeCount() + " nodes, " + edgeCount() + (isDirected() ? " directed" : "")
                + (signed ? " signed" : "") + (isWeighted() && !signed ? " weighted" : "") + " edges"
                + (isBipartite() ? ", two sides]" : "]");
    }

    /**
     * Collects nodes and edges. Nodes are numbered in the order of their first mention. The graph is weighted if any
     * edge was given a weight; the others then weigh 1. A builder is for one thread.
     */
    public static final class Builder {
        private final Names names = new Names();
        private final EdgeBuffer edges = new EdgeBuffer();

        /** In a directed graph, the arcs towards lower nodes; {@code edges} then has the others. */
        private final EdgeBuffer falling = new EdgeBuffer();

        private final BitSet sided = new BitSet();
        private final BitSet secondSide = new BitSet();
        private int nodeCount;
        private boolean directed;
        private boolean signed;

        private Builder() {}

        /**
         * Makes each edge an arc from its source to its target. Call it before adding an edge.
         *
         * @return this builder
         */
        public Builder directed() {
            requireNoEdges("directed");
            directed = true;
            return this;
        }

        /**
         * Allows negative weights. Repeated edges whose weights cancel are dropped. Call it before adding an edge.
         *
         * @return this builder
         */
        public Builder signed() {
            requireNoEdges("signed");
            signed = true;
            edges.allowSigns();
            falling.allowSigns();
            return this;
        }

        private void requireNoEdges(String method) {
            if (edges.isUsed() || falling.isUsed()) {
                throw new IllegalStateException("Call " + method + "() before adding an edge");
            }
        }

        /**
         * Declares a node's side. If any node has a side, {@link #build()} requires that all have, and that every edge
         * joins the two sides.
         *
         * @param node a number from {@link #addNode}
         * @param side 0 or 1
         * @return this builder
         */
        public Builder side(int node, int side) {
            if (node < 0 || node >= nodeCount) {
                throw new IllegalArgumentException("The node " + node + " is outside 0 to " + (nodeCount - 1));
            }
            if (side != 0 && side != 1) {
                throw new IllegalArgumentException("A side is 0 or 1, not " + side);
            }
            sided.set(node);
            secondSide.set(node, side == 1);
            return this;
        }

        /**
         * Adds a node unless it is there.
         *
         * @param label the node's label
         * @return the node's number, for {@link #connect(int, int)}
         */
        public int addNode(String label) {
            return names.nodeOf(Objects.requireNonNull(label, "label"), this::addUnlabelled);
        }

        int addNode(long number) {
            return names.nodeOf(number, this::addUnlabelled);
        }

        /** For the builders that keep their own keys, and so pass the labels to {@link #build(Labels)}. */
        int addUnlabelled() {
            if (nodeCount == Limits.MAX_NODES) {
                throw new IllegalArgumentException("A graph has at most " + Limits.MAX_NODES + " nodes");
            }
            return nodeCount++;
        }

        void checkWeight(double weight) {
            edges.checkWeight(weight);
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
         * @param weight finite, and not negative unless the graph is {@link #signed}
         * @return this builder
         */
        public Builder addEdge(String source, String target, double weight) {
            edges.checkWeight(weight);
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
            bufferFor(source, target).add(nodeCount, source, target);
            return this;
        }

        /**
         * Adds a weighted edge without looking up labels.
         *
         * @param source a number from {@link #addNode}
         * @param target another such number
         * @param weight finite, and not negative unless the graph is {@link #signed}
         * @return this builder
         */
        public Builder connect(int source, int target, double weight) {
            bufferFor(source, target).add(nodeCount, source, target, weight);
            return this;
        }

        /** {@return the graph of everything added so far} */
        public Graph build() {
            return build(names.labels());
        }

        Graph build(Labels labels) {
            Graph links = edges.toGraph(labels);
            Losses losses = edges.lossesIn(links);
            if (directed) {
                Graph down = falling.toGraph(labels);
                losses = losses.plus(falling.lossesIn(down));
                links = Arcs.merge(labels, links, down);
            }
            return new Graph(
                            labels,
                            links.offsets,
                            links.neighbors,
                            links.weights,
                            links.arcs,
                            signed,
                            sided.isEmpty() ? null : checkedSides(links))
                    .withNotices(losses.notices());
        }

        private EdgeBuffer bufferFor(int source, int target) {
            return directed && source > target ? falling : edges;
        }

        private byte[] checkedSides(Graph links) {
            if (sided.nextClearBit(0) < nodeCount) {
                throw new IllegalArgumentException(
                        "The node '" + links.labels.get(sided.nextClearBit(0)) + "' has no side, though others have");
            }
            byte[] sides = new byte[nodeCount];
            for (int node = 0; node < sides.length; node++) {
                sides[node] = (byte) (secondSide.get(node) ? 1 : 0);
                for (int position = 0; position < links.degree(node); position++) {
                    int other = links.neighbor(node, position);
                    if (secondSide.get(node) == secondSide.get(other)) {
                        throw new IllegalArgumentException("The nodes '" + links.labels.get(node) + "' and '"
                                + links.labels.get(other) + "' are linked, but on the same side");
                    }
                }
            }
            return sides;
        }
    }
}
