package org.nestwork.io.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.Level;
import org.nestwork.graph.Partition;
import org.nestwork.io.base.Messages;
import org.nestwork.io.text.XmlEscape;
import org.nestwork.report.atlas.Atlas;

/**
 * GraphML with the CSV's columns as node attributes. It is written directly, since the JDK's XML writer lets through
 * control characters that make the file unreadable.
 */
public final class HierarchyGraphMl {
    /** Gephi draws a node with the radius 10, and its y points up. */
    private static final double GEPHI_SCALE = 15;

    private final Hierarchy hierarchy;
    private final Map<String, IntUnaryOperator> columns;
    private final Map<String, Level> leftovers = new LinkedHashMap<>();
    private final List<String> ids;
    private final Writer out;

    private HierarchyGraphMl(Hierarchy hierarchy, List<Partition> cuts, Writer out) {
        this.hierarchy = hierarchy;
        this.out = out;
        columns = LevelCsv.columns(
                hierarchy.levels().stream().map(Level::partition).toList(), cuts);
        if (hierarchy.hasSides()) {
            columns.put("side", hierarchy::side);
        }
        for (int index = 0; index < hierarchy.levels().size(); index++) {
            if (hierarchy.levels().get(index).leftoverGroup().isPresent()) {
                leftovers.put("leftover_" + (index + 1), hierarchy.levels().get(index));
            }
        }
        ids = GraphMlIds.of(hierarchy.labels());
    }

    public static void write(Hierarchy hierarchy, List<Partition> cuts, @Nullable Graph graph, OutputStream out)
            throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        HierarchyGraphMl layout = new HierarchyGraphMl(hierarchy, cuts, text);
        text.write(
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
        layout.keys(graph != null && graph.isWeighted());
        boolean directed = graph == null ? hierarchy.isDirected() : graph.isDirected();
        text.write("<graph edgedefault=\"" + (directed ? "directed" : "undirected") + "\">\n");
        layout.nodes(Atlas.of(hierarchy, graph));
        if (graph != null) {
            layout.edges(graph);
        }
        text.write("</graph>\n</graphml>\n");
        text.flush();
    }

    private void keys(boolean weighted) throws IOException {
        key("node", "label", "string");
        for (String column : columns.keySet()) {
            key("node", column, "int");
        }
        for (String column : leftovers.keySet()) {
            key("node", column, "boolean");
        }
        key("node", "confidence", "double");
        key("node", "x", "float");
        key("node", "y", "float");
        if (weighted) {
            key("edge", "weight", "double");
        }
    }

    private void key(String owner, String name, String type) throws IOException {
        out.write(
                "<key id=\"%1$s\" for=\"%2$s\" attr.name=\"%1$s\" attr.type=\"%3$s\"/>\n".formatted(name, owner, type));
    }

    private void nodes(Atlas atlas) throws IOException {
        for (int node = 0; node < ids.size(); node++) {
            out.write("<node id=\"" + ids.get(node) + "\">"
                    + data("label", XmlEscape.DATA.apply(hierarchy.labels().get(node))));
            for (Map.Entry<String, IntUnaryOperator> column : columns.entrySet()) {
                out.write(data(column.getKey(), column.getValue().applyAsInt(node)));
            }
            for (Map.Entry<String, Level> column : leftovers.entrySet()) {
                Level level = column.getValue();
                out.write(data(
                        column.getKey(),
                        level.groupOf(node) == level.leftoverGroup().orElseThrow()));
            }
            out.write(data("confidence", hierarchy.confidence(node))
                    + data("x", Messages.decimal(GEPHI_SCALE * atlas.x(node), 1))
                    + data("y", Messages.decimal(-GEPHI_SCALE * atlas.y(node), 1)) + "</node>\n");
        }
    }

    private void edges(Graph graph) throws IOException {
        for (int node = 0; node < graph.nodeCount(); node++) {
            for (int i = 0; i < graph.degree(node); i++) {
                if (graph.isDirected() ? graph.outWeight(node, i) != 0 : graph.neighbor(node, i) > node) {
                    out.write("<edge source=\"" + ids.get(node) + "\" target=\"" + ids.get(graph.neighbor(node, i)));
                    out.write(
                            graph.isWeighted()
                                    ? "\">" + data("weight", graph.outWeight(node, i)) + "</edge>\n"
                                    : "\"/>\n");
                }
            }
        }
    }

    private static String data(String key, Object value) {
        return "<data key=\"" + key + "\">" + value + "</data>";
    }
}
