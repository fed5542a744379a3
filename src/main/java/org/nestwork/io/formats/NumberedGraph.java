package org.nestwork.io.formats;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.nestwork.collect.Limits;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Notice;
import org.nestwork.io.base.Heap;
import org.nestwork.io.base.Messages;
import org.nestwork.io.text.ContentException;
import org.nestwork.io.text.Source;

/**
 * The sink for formats that state a number of nodes and then refer to them by position. Nodes are made only when an
 * edge or the end of the file calls for them, so that a false claim costs nothing.
 */
final class NumberedGraph {
    private final Source source;
    private final LongSupplier line;
    private final int nodeCount;
    private final GraphKind kind;
    private final boolean weighted;
    private final Graph.Builder builder;
    private final EdgeSink edges;
    private final Symmetry symmetry = new Symmetry();
    private IntFunction<String> ids = node -> Integer.toString(node + 1);
    private int made;
    private long cells;
    private boolean listedEdges;
    private boolean values;
    private boolean otherValuesThanOne;
    private long missingValues;
    private boolean arcs;
    private int firstSide;

    NumberedGraph(Source source, LongSupplier line, long claimed, GraphKind kind) throws ContentException {
        this.source = source;
        this.line = line;
        this.weighted = kind.usesWeights();
        this.kind = kind;
        this.builder = kind.builder();
        this.edges = new EdgeSink(builder, kind);
        if (claimed == 0) {
            throw error("the graph has no nodes");
        }
        if (claimed > Limits.MAX_NODES) {
            throw error("the file declares " + Messages.count(claimed, "node") + ", but a graph has at most "
                    + Messages.count(Limits.MAX_NODES, "node") + "; correct the count, or give the edges as a list");
        }
        if (!Heap.canHold(claimed * Heap.NODE_BYTES)) {
            throw error(Heap.refusal("the declared " + Messages.count(claimed, "node")));
        }
        this.nodeCount = (int) claimed;
    }

    int nodeCount() {
        return nodeCount;
    }

    /** Replaces the default ids 1, 2, ... with other distinct ones. Call it before the first edge is added. */
    void identifyBy(IntFunction<String> distinctIds) {
        ids = distinctIds;
    }

    /** Says whether the listed edges that follow have a direction. At first they have none. */
    void listArcs(boolean directed) {
        arcs = directed;
    }

    /**
     * Puts so many nodes on the first side, and the rest on the second, if sides were asked for: they add a column to
     * the results. Call it before the first edge is added.
     */
    void divideAt(int firstSideSize) {
        firstSide = kind.bipartite() ? firstSideSize : 0;
    }

    /** Reads a position from 1 to the count, and returns it counted from 0. */
    static int position(Words words, String role, long count) throws IOException {
        long number = words.count(role);
        if (number < 1 || number > count) {
            throw words.error(
                    "expected " + role + " from 1 to " + count + ", but found " + Messages.shown(words.last()));
        }
        return (int) number - 1;
    }

    void addEdge(int from, int to) throws ContentException {
        listedEdges = true;
        missingValues++;
        connect(from, to, 1, true);
    }

    void addEdge(int from, int to, double weight, Supplier<String> written) throws ContentException {
        listedEdges = true;
        check(weight, written);
        if (weight == 0) {
            edges.skipZeroWeight();
        } else {
            connect(from, to, weight, true);
        }
    }

    /** An entry of a full matrix. If the matrix proves symmetric, an entry and its mirror image are one edge. */
    void addCell(int row, int column, double value, Supplier<String> written) throws ContentException {
        if (value != 0) {
            check(value, written);
            symmetry.add(row, column, weighted ? value : 1);
            cells += row == column ? 0 : 1;
            connect(row, column, value, false);
        }
    }

    private void check(double weight, Supplier<String> written) throws ContentException {
        if (edges.refuses(weight)) {
            throw error(WeightMessages.refusal(weight, written.get()));
        }
        values = true;
        otherValuesThanOne |= weight != 1 && weight != 0;
    }

    private void connect(int from, int to, double weight, boolean listed) throws ContentException {
        makeNodes(Math.max(from, to) + 1);
        if (firstSide > 0 && from != to && (from < firstSide) == (to < firstSide)) {
            throw error("this edge joins two nodes of one side; leave out withBipartite(true)");
        }
        try {
            if (listed) {
                edges.add(from, to, weight, arcs);
            } else {
                edges.add(from, to, weight);
            }
        } catch (IllegalArgumentException limit) {
            throw error(String.valueOf(limit.getMessage()));
        }
    }

    private void makeNodes(int count) {
        for (; made < count; made++) {
            source.checkInterrupt();
            builder.addNode(ids.apply(made));
        }
    }

    /** Builds the graph. {@code reading} completes the first notice, "Read ...". Any labels replace the ids. */
    Graph build(String reading, List<String> labels, Consumer<Notice> notices) throws ContentException {
        if (weighted && !values && missingValues > 0) {
            throw source.error(0, "weights were asked for, but no edge has one");
        }
        makeNodes(nodeCount);
        for (int node = 0; firstSide > 0 && node < nodeCount; node++) {
            builder.side(node, node < firstSide ? 0 : 1);
        }
        Graph graph = builder.build();
        boolean mirrored = !kind.directed() && cells > 0 && !listedEdges && symmetry.holds();
        if (!labels.isEmpty() || (mirrored && weighted)) {
            graph = NodeNames.copy(source, graph, labels.isEmpty() ? graph.labels() : labels, kind, mirrored ? 0.5 : 1);
        }
        notices.accept(Notice.of(Notice.Kind.READING, "Read " + reading + "."));
        if (mirrored) {
            edges.discount(cells / 2);
        }
        if (!symmetry.holds()) {
            edges.markDirected();
        }
        source.reportEncoding(notices);
        edges.report(graph, "edge", notices);
        if (weighted && missingValues > 0) {
            notices.accept(WeightMessages.defaulted(missingValues));
        }
        if (!weighted && otherValuesThanOne) {
            notices.accept(WeightMessages.unused("the file"));
        }
        return graph;
    }

    private ContentException error(String cause) {
        return source.error(line.getAsLong(), cause);
    }
}
