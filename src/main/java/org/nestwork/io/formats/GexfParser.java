package org.nestwork.io.formats;

import java.io.IOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.nestwork.graph.Graph;
import org.nestwork.io.formats.DeclaredGraph.Attribute;
import org.nestwork.io.tables.Numbers;
import org.nestwork.io.text.Source;

/** Reads GEXF 1.0 to 1.3 in one pass. Nested nodes join the graph, and all times are taken together. */
public final class GexfParser {
    private final XmlElements xml;
    private final DeclaredGraph graph;
    private String edgeType = "";

    /** The id of the edge attribute that holds weights, as those of a dynamic graph must. */
    private String weightId = "weight";

    private @Nullable Attribute attributeWeight;

    public GexfParser(Source source, GraphKind kind) throws IOException {
        this.xml = new XmlElements(source);
        this.graph = new DeclaredGraph(source, kind);
    }

    public Graph parse(Consumer<String> notices) throws IOException {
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
                    xml.children(_ -> {
                        if (xml.attribute("title", "").equalsIgnoreCase("weight")) {
                            weightId = xml.attribute("id", weightId);
                        }
                    });
                }
            }
            default -> {}
        }
    }

    private void edge() throws IOException {
        boolean arc = xml.attribute("type", edgeType).equals("directed");
        Attribute from = xml.required("source");
        Attribute to = xml.required("target");
        Attribute weight = xml.attribute("weight");
        attributeWeight = null;
        xml.children(this::visitValues);
        graph.addEdge(from, to, weight == null ? attributeWeight : weight, arc);
    }

    /** The weights of an edge's periods are added, like those of repeated edges. */
    private void visitValues(String name) throws IOException {
        if (name.equals("attvalues")) {
            xml.children(this::visitValues);
        } else if (name.equals("attvalue")
                && xml.attribute("for", xml.attribute("id", "")).equals(weightId)) {
            Attribute value = xml.required("value");
            String total = attributeWeight == null
                    ? value.text()
                    : Double.toString(
                            Numbers.parse(attributeWeight.text(), false) + Numbers.parse(value.text(), false));
            attributeWeight = new Attribute("weight", total, value.line());
        }
    }
}
