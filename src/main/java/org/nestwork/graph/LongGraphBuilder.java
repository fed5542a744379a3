package org.nestwork.graph;

/**
 * Builds a graph whose nodes are {@code long} ids, by the rules of {@link Graph.Builder}. It keeps no box or string for
 * a node. The label is the id in decimal, so updates and stored results match nodes by id. {@link LongResult} reads a
 * result by id. A builder is for one thread.
 */
public final class LongGraphBuilder {
    private final Graph.Builder edges = Graph.builder();

    private LongGraphBuilder() {}

    /** {@return an empty builder} */
    public static LongGraphBuilder create() {
        return new LongGraphBuilder();
    }

    /**
     * Makes each edge an arc from its source to its target. Call it before adding an edge.
     *
     * @return this builder
     */
    public LongGraphBuilder directed() {
        edges.directed();
        return this;
    }

    /**
     * Allows negative weights. Call it before adding an edge.
     *
     * @return this builder
     */
    public LongGraphBuilder signed() {
        edges.signed();
        return this;
    }

    /**
     * Adds a node unless it is there.
     *
     * @param id the node
     * @return this builder
     */
    public LongGraphBuilder addNode(long id) {
        edges.addNode(id);
        return this;
    }

    /**
     * Adds a node unless it is there, and declares its side as {@link Graph.Builder#side} does.
     *
     * @param id the node
     * @param side 0 or 1
     * @return this builder
     */
    public LongGraphBuilder side(long id, int side) {
        edges.side(edges.addNode(id), side);
        return this;
    }

    /**
     * Adds an edge, and its ends unless they are there.
     *
     * @param source one end
     * @param target the other
     * @return this builder
     */
    public LongGraphBuilder addEdge(long source, long target) {
        edges.connect(edges.addNode(source), edges.addNode(target));
        return this;
    }

    /**
     * Adds a weighted edge, and its ends unless they are there.
     *
     * @param source one end
     * @param target the other
     * @param weight finite, and not negative unless the graph is {@link #signed}
     * @return this builder
     */
    public LongGraphBuilder addEdge(long source, long target, double weight) {
        edges.checkWeight(weight);
        edges.connect(edges.addNode(source), edges.addNode(target), weight);
        return this;
    }

    /** {@return the graph of everything added so far} */
    public Graph build() {
        return edges.build();
    }
}
