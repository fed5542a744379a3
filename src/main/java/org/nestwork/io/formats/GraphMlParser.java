package org.nestwork.io.formats;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Notice;
import org.nestwork.io.formats.DeclaredGraph.Attribute;
import org.nestwork.io.text.Source;

/** Reads GraphML in one pass. Graphs nested in nodes, such as yEd's groups, join the outer one. */
public final class GraphMlParser {
    /** Stands for the key that holds yEd's drawing of a node, with the label inside. */
    private static final String DRAWING = "nodegraphics";

    private static final List<String> LABELS = List.of("label", "name", "shared name", DRAWING);
    private static final List<String> WEIGHTS = List.of("weight", "value", "edge weight");

    /** The keys of nodes or of edges: the wanted names, best first, the name of each key, and the defaults by name. */
    private record Keys(List<String> wanted, Map<String, String> names, Map<String, Attribute> defaults) {
        Keys(List<String> wanted) {
            this(wanted, new HashMap<>(), new HashMap<>());
        }

        /** Names match in any case, unless another key has the name in lower case. Call it once all are declared. */
        void settle(Map<String, Attribute> defaultsById) {
            Set<String> written = new HashSet<>(names.values());
            names.replaceAll((unused, name) -> {
                String plain = name.toLowerCase(Locale.ROOT);
                return written.contains(plain) ? name : plain;
            });
            defaultsById.forEach((id, value) -> {
                String name = names.get(id);
                if (name != null) {
                    keep(new Attribute(name, value.text(), value.line()), defaults);
                }
            });
        }

        @Nullable
        Attribute best(Map<String, Attribute> found) {
            for (String name : wanted) {
                Attribute value = found.getOrDefault(name, defaults.get(name));
                if (value != null) {
                    return value;
                }
            }
            return null;
        }
    }

    private final XmlElements xml;
    private final DeclaredGraph graph;
    private final Keys nodeKeys = new Keys(LABELS);
    private final Keys edgeKeys = new Keys(WEIGHTS);
    private final Map<String, Attribute> defaultsById = new LinkedHashMap<>();

    public GraphMlParser(Source source, GraphKind kind) throws IOException {
        this.xml = new XmlElements(source);
        this.graph = new DeclaredGraph(source, kind);
    }

    public Graph parse(Consumer<Notice> notices) throws IOException {
        xml.document("graphml", name -> {
            if (name.equals("key")) {
                key();
            } else if (name.equals("graph")) {
                graph.begin(xml.line());
                nodeKeys.settle(defaultsById);
                edgeKeys.settle(defaultsById);
                graph();
            }
        });
        graph.stripLabels();
        return graph.build("GraphML", notices);
    }

    private void key() throws IOException {
        String id = xml.required("id").text();
        String name = xml.attribute("attr.name", xml.attribute("yfiles.type", id));
        List<Keys> owners = switch (xml.attribute("for", "all")) {
            case "node" -> List.of(nodeKeys);
            case "edge" -> List.of(edgeKeys);
            case "all" -> List.of(nodeKeys, edgeKeys);
            default -> List.of();
        };
        owners.forEach(keys -> keys.names.put(id, name));
        xml.children(child -> {
            if (child.equals("default")) {
                defaultsById.put(id, xml.content(name));
            }
        });
    }

    private void graph() throws IOException {
        boolean directed = xml.attribute("edgedefault", "").equals("directed");
        xml.children(name -> {
            switch (name) {
                case "node" -> {
                    Attribute id = xml.required("id");
                    graph.reserve(id);
                    graph.addNode(id, data(nodeKeys));
                }
                case "edge" -> {
                    String own = xml.attribute("directed", Boolean.toString(directed));
                    boolean arc = own.equals("1") || Boolean.parseBoolean(own);
                    graph.addEdge(xml.required("source"), xml.required("target"), data(edgeKeys), arc);
                }
                case "hyperedge" -> throw xml.error("a hyperedge cannot be read; replace it with plain edges");
                default -> {}
            }
        });
    }

    /** Reads a node or an edge, and returns its label or its weight. */
    private @Nullable Attribute data(Keys keys) throws IOException {
        Map<String, Attribute> found = new HashMap<>();
        xml.children(child -> {
            if (child.equals("graph")) {
                graph();
            } else if (child.equals("data")) {
                String key = xml.attribute("key", "");
                String name = keys.names.getOrDefault(key, key.toLowerCase(Locale.ROOT));
                if (name.equals(DRAWING)) {
                    drawing(found);
                } else if (keys.wanted.contains(name)) {
                    keep(key.equals("label") ? xml.paddedContent(name) : xml.content(name), found);
                }
            }
        });
        return keys.best(found);
    }

    private void drawing(Map<String, Attribute> found) throws IOException {
        xml.children(child -> {
            if (child.equals("nodelabel")) {
                keep(xml.content(DRAWING), found);
            } else {
                drawing(found);
            }
        });
    }

    private static void keep(Attribute value, Map<String, Attribute> found) {
        if (!value.text().isBlank()) {
            found.putIfAbsent(value.key(), value);
        }
    }
}
