package org.nestwork.io.formats;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Notice;
import org.nestwork.io.base.Messages;
import org.nestwork.io.tables.Numbers;
import org.nestwork.io.text.ContentException;
import org.nestwork.io.text.Source;

/**
 * The sink for formats that declare each node with an id and perhaps a label, and name the ends of edges by id. Nodes
 * and edges may come in any order.
 */
final class DeclaredGraph {
    /** The text of an attribute, with its key and its line. */
    record Attribute(String key, String text, long line) {}

    private final Source source;
    private final GraphKind kind;
    private final boolean weighted;
    private final Graph.Builder byId;
    private final EdgeSink edges;
    private final List<String> labels = new ArrayList<>();
    private final BitSet declared = new BitSet();
    private final Map<Integer, Attribute> awaited = new LinkedHashMap<>();
    private final Set<String> weightKeys = new TreeSet<>();
    private long missingWeights;
    private boolean begun;

    DeclaredGraph(Source source, GraphKind kind) {
        this.source = source;
        this.weighted = kind.usesWeights();
        this.kind = kind;
        this.byId = kind.builder();
        this.edges = new EdgeSink(byId, kind);
    }

    /** Marks the start of the graph, and refuses a second one in the same file. */
    void begin(long line) throws ContentException {
        if (begun) {
            throw source.error(line, "a second graph starts here; save each graph in a file of its own");
        }
        begun = true;
    }

    boolean hasBegun() {
        return begun;
    }

    void markDirected() {
        edges.markDirected();
    }

    /** Gives a node its number now, so that it precedes the nodes nested in it, which are added first. */
    void reserve(Attribute id) {
        nodeOf(id);
    }

    void addNode(Attribute id, @Nullable Attribute label) throws ContentException {
        int node = nodeOf(id);
        if (declared.get(node)) {
            throw source.error(id.line(), "a second node has the id " + Messages.shown(id.text()));
        }
        declared.set(node);
        awaited.remove(node);
        labels.set(node, label == null ? "" : label.text());
    }

    /** Adds a node that has no id, and so no edges, under a name that is still free. Call it after all the others. */
    void addAnonymousNode(Attribute label) throws ContentException {
        String name = label.text().isBlank() ? "node" : label.text();
        int node = labels.size();
        Attribute id = new Attribute("id", name, label.line());
        for (int suffix = node + 1; nodeOf(id) != node; suffix++) {
            id = new Attribute("id", name + " " + suffix, label.line());
        }
        addNode(id, label);
    }

    /** Takes the blanks around the labels off, unless only they tell two labels apart. */
    void stripLabels() {
        if (labels.stream().map(String::strip).distinct().count() == labels.size()) {
            labels.replaceAll(String::strip);
        }
    }

    void addEdge(Attribute from, Attribute to, @Nullable Attribute weight, boolean arc) throws ContentException {
        int first = endOf(from);
        int second = endOf(to);
        double value = weightOf(weight);
        if (value == 0) {
            edges.skipZeroWeight();
        } else {
            edges.add(first, second, value, arc);
        }
    }

    private int nodeOf(Attribute id) {
        int node = byId.addNode(id.text());
        if (node == labels.size()) {
            labels.add("");
        }
        return node;
    }

    private int endOf(Attribute id) {
        int node = nodeOf(id);
        if (!declared.get(node)) {
            awaited.putIfAbsent(node, id);
        }
        return node;
    }

    private double weightOf(@Nullable Attribute weight) throws ContentException {
        if (weight == null) {
            missingWeights++;
            return 1;
        }
        double value = Numbers.parse(weight.text().strip(), false);
        if (edges.refuses(value)) {
            throw source.error(weight.line(), WeightMessages.refusal(value, weight.text()));
        }
        if (!Double.isNaN(value)) {
            weightKeys.add(weight.key());
        }
        return value;
    }

    /** Checks and builds the graph. The format's name, such as "GML", goes into the first notice. */
    Graph build(String format, Consumer<Notice> notices) throws ContentException {
        check();
        String flaw = NodeNames.flaw(labels, labels.size());
        Graph graph = flaw.isEmpty() ? NodeNames.copy(source, byId.build(), labels, kind, 1) : byId.build();
        String keys = weightKeys.stream().map(Messages::shown).collect(Collectors.joining(" or "));
        notices.accept(Notice.of(
                Notice.Kind.READING,
                "Read " + format + ": " + NodeNames.notice(flaw)
                        + (weighted && !keys.isEmpty() ? "; weights are in " + keys : "") + "."));
        source.reportEncoding(notices);
        edges.report(graph, "edge", notices);
        if (weighted && missingWeights > 0) {
            notices.accept(WeightMessages.defaulted(missingWeights));
        }
        if (!weighted && !keys.isEmpty()) {
            notices.accept(WeightMessages.unused(keys));
        }
        return graph;
    }

    private void check() throws ContentException {
        if (!awaited.isEmpty()) {
            Attribute end = awaited.values().iterator().next();
            throw source.error(
                    end.line(), "no node has the id " + Messages.shown(end.text()) + ", an edge's " + end.key());
        }
        if (labels.isEmpty()) {
            throw source.error(0, "the graph has no nodes");
        }
        if (weighted && weightKeys.isEmpty() && missingWeights > 0) {
            throw source.error(0, "weights were asked for, but no edge has one");
        }
    }
}
