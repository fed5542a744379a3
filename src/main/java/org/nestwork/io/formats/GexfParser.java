package org.nestwork.io.formats;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Notice;
import org.nestwork.io.formats.DeclaredGraph.Attribute;
import org.nestwork.io.tables.Numbers;
import org.nestwork.io.text.Source;

/** Reads GEXF 1.0 to 1.3 in one pass. Nested nodes join the graph, and all times are taken together. */
public final class GexfParser {
    private static final List<String> TIMES = List.of("start", "end", "startopen", "endopen", "timestamp");

    private final XmlElements xml;
    private final DeclaredGraph graph;
    private String edgeType = "";

    /** The id of the edge attribute that holds weights, as those of a dynamic graph must. */
    private String weightId = "weight";

    private boolean exactTitle;
    private boolean dynamicAttribute;
    private @Nullable Attribute defaultWeight;

    private @Nullable Attribute attributeWeight;
    private boolean timedWeight;

    public GexfParser(Source source, GraphKind kind) throws IOException {
        this.xml = new XmlElements(source);
        this.graph = new DeclaredGraph(source, kind);
    }

    public Graph parse(Consumer<Notice> notices) throws IOException {
        xml.document("gexf", name -> {
            if (name.equals("graph")) {
                graph.begin(xml.line());
                edgeType = xml.attribute("defaultedgetype", "");
                xml.children(this::visit);
            }
        });
        return graph.build("GEXF", notices);
    }

    private void visit(String name) throws IOException {
        switch (name) {
            case "nodes", "edges" -> xml.children(this::visit);
            case "node" -> {
                graph.addNode(xml.required("id"), xml.attribute("label"));
                xml.children(this::visit);
            }
            case "edge" -> edge();
            case "attributes" -> {
                if (xml.attribute("class", "").equals("edge")) {
                    boolean dynamic = xml.attribute("mode", "").equals("dynamic");
                    xml.children(unused -> edgeAttribute(dynamic));
                }
            }
            default -> {}
        }
    }

    private void edgeAttribute(boolean dynamic) throws IOException {
        String title = xml.attribute("title", "");
        if (title.equals("weight") || (!exactTitle && title.equalsIgnoreCase("weight"))) {
            exactTitle = title.equals("weight");
            weightId = xml.attribute("id", weightId);
            dynamicAttribute = dynamic;
            defaultWeight = null;
            xml.children(child -> {
                if (child.equals("default")) {
                    Attribute value = xml.content("weight");
                    defaultWeight = value.text().isEmpty() ? null : value;
                }
            });
        }
    }

    /** The weight is the dynamic one, or else the edge's own, a static attribute's, or that attribute's default. */
    private void edge() throws IOException {
        boolean arc = xml.attribute("type", edgeType).equals("directed");
        Attribute from = xml.required("source");
        Attribute to = xml.required("target");
        Attribute weight = xml.attribute("weight");
        attributeWeight = null;
        timedWeight = false;
        xml.children(this::visitValues);
        if (weight == null || timedWeight) {
            weight = attributeWeight == null ? defaultWeight : attributeWeight;
        }
        graph.addEdge(from, to, weight, arc);
    }

    /** The weights of an edge's periods are added, like those of repeated edges. */
    private void visitValues(String name) throws IOException {
        if (name.equals("attvalues")) {
            xml.children(this::visitValues);
        } else if (name.equals("attvalue")
                && xml.attribute("for", xml.attribute("id", "")).equals(weightId)) {
            Attribute value = xml.required("value");
            timedWeight |= dynamicAttribute || TIMES.stream().anyMatch(time -> xml.attribute(time) != null);
            String total = attributeWeight == null
                    ? value.text()
                    : Double.toString(
                            Numbers.parse(attributeWeight.text(), false) + Numbers.parse(value.text(), false));
            attributeWeight = new Attribute("weight", total, value.line());
        }
    }
}
