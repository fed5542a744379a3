package org.nestwork.io.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Notice;
import org.nestwork.io.base.Heap;
import org.nestwork.io.base.Messages;
import org.nestwork.io.formats.DeclaredGraph.Attribute;
import org.nestwork.io.formats.DotTokens.Kind;
import org.nestwork.io.text.ContentException;
import org.nestwork.io.text.Source;

/** Reads the DOT language of Graphviz in one pass. Subgraphs join the graph, and ports are left out. */
public final class DotParser {
    private static final int MAX_DEPTH = 100;
    private static final int STRICT_EDGE_BYTES = 256;
    private static final Set<String> WANTED = Set.of("label", "name", "weight", "value", "dir", "key");
    private static final List<String> KEYWORDS = List.of("graph", "digraph", "subgraph", "node", "edge", "strict");

    /** A graph or a subgraph: its nodes, its named subgraphs, and the defaults for edges that it sets itself. */
    private record Scope(Set<String> nodes, Map<String, Scope> children, Map<String, Attribute> edgeDefaults) {
        Scope() {
            this(new LinkedHashSet<>(), new HashMap<>(), new HashMap<>());
        }
    }

    private record Ends(String from, String to, String key) {}

    private final Source source;
    private final DotTokens tokens;
    private final DeclaredGraph graph;
    private final Map<String, Attribute> labels = new HashMap<>();

    /** A strict graph has one edge for each pair, and any graph one for each pair and key, which later statements may change. */
    private final Map<Ends, Map<String, Attribute>> strictEdges = new LinkedHashMap<>();

    private boolean strict;
    private boolean directed;
    private int depth;

    public DotParser(Source source, GraphKind kind) {
        this.source = source;
        this.tokens = new DotTokens(source);
        this.graph = new DeclaredGraph(source, kind);
    }

    public Graph parse(Consumer<Notice> notices) throws IOException {
        try {
            Scope root = readGraph();
            for (String node : root.nodes) {
                graph.addNode(attribute(node), labels.get(node));
            }
            for (Map.Entry<Ends, Map<String, Attribute>> edge : strictEdges.entrySet()) {
                addEdge(edge.getKey(), edge.getValue());
            }
            return graph.build("DOT", notices);
        } catch (IllegalArgumentException limit) {
            throw tokens.error(String.valueOf(limit.getMessage()));
        }
    }

    private Scope readGraph() throws IOException {
        tokens.advance();
        graph.begin(tokens.line());
        strict = tokens.skip("strict");
        directed = tokens.skip("digraph");
        if (!directed && !tokens.skip("graph")) {
            throw tokens.error("expected 'graph' or 'digraph', with which DOT starts; withFormat names another format");
        }
        if (!tokens.is("{")) {
            name();
        }
        Scope root = new Scope();
        block(root, Map.of());
        tokens.skip(";");
        if (tokens.is("strict") || tokens.is("graph") || tokens.is("digraph")) {
            graph.begin(tokens.line());
        }
        if (tokens.kind() != Kind.END) {
            throw tokens.error(Messages.shown(tokens.text()) + " is outside the graph; is there a '}' too many?");
        }
        return root;
    }

    private void block(Scope scope, Map<String, Attribute> inherited) throws IOException {
        if (++depth > MAX_DEPTH) {
            throw tokens.error("subgraphs are nested more than " + MAX_DEPTH + " deep");
        }
        require("{");
        while (!tokens.skip("}")) {
            if (tokens.skip("edge")) {
                scope.edgeDefaults.putAll(attributes());
            } else if (tokens.skip("node") || tokens.skip("graph")) {
                attributes();
            } else if (!tokens.skip(";")) {
                statement(scope, overlaid(inherited, scope.edgeDefaults));
            }
        }
        depth--;
    }

    private void statement(Scope scope, Map<String, Attribute> defaults) throws IOException {
        boolean ofNodes = !atSubgraph();
        Collection<String> first;
        if (ofNodes) {
            String name = name();
            if (tokens.skip("=")) {
                value();
                return;
            }
            first = nodes(name, scope);
        } else {
            first = subgraph(scope, defaults);
        }
        List<Collection<String>> chain = new ArrayList<>();
        chain.add(first);
        while (tokens.skip(directed ? "->" : "--")) {
            chain.add(atSubgraph() ? subgraph(scope, defaults) : nodes(name(), scope));
        }
        if (tokens.is("->") || tokens.is("--")) {
            throw tokens.error("the edges of a 'graph' are written --, and those of a 'digraph' ->");
        }
        Map<String, Attribute> own = tokens.is("[") ? attributes() : Map.of();
        if (ofNodes && chain.size() == 1) {
            label(first, own);
        }
        for (int link = 1; link < chain.size(); link++) {
            for (String from : chain.get(link - 1)) {
                source.checkInterrupt();
                for (String to : chain.get(link)) {
                    connect(from, to, defaults, own);
                }
            }
        }
    }

    private void label(Collection<String> nodes, Map<String, Attribute> own) {
        Attribute label = own.getOrDefault("label", own.get("name"));
        if (label != null) {
            for (String node : nodes) {
                labels.put(node, attribute(label.text().replace("\\N", node)));
            }
        }
    }

    private boolean atSubgraph() {
        return tokens.is("subgraph") || tokens.is("{");
    }

    private Collection<String> subgraph(Scope parent, Map<String, Attribute> defaults) throws IOException {
        boolean named = tokens.skip("subgraph") && !tokens.is("{");
        Scope scope = named ? parent.children.computeIfAbsent(name(), unused -> new Scope()) : new Scope();
        block(scope, defaults);
        parent.nodes.addAll(scope.nodes);
        return scope.nodes;
    }

    /** Reads the rest of a list of nodes, whose first name has been read. */
    private List<String> nodes(String first, Scope scope) throws IOException {
        List<String> nodes = new ArrayList<>();
        for (String node = first; ; node = name()) {
            graph.reserve(attribute(node));
            scope.nodes.add(node);
            nodes.add(node);
            while (tokens.skip(":")) {
                value();
            }
            if (!tokens.skip(",")) {
                return nodes;
            }
        }
    }

    private void connect(String from, String to, Map<String, Attribute> defaults, Map<String, Attribute> own)
            throws ContentException {
        Attribute named = own.get("key");
        String key = strict || named == null ? "" : named.text();
        if (!strict && named == null) {
            addEdge(new Ends(from, to, key), overlaid(defaults, own));
            return;
        }
        Ends ends = directed || from.compareTo(to) <= 0 ? new Ends(from, to, key) : new Ends(to, from, key);
        strictEdges.put(ends, overlaid(strictEdges.getOrDefault(ends, defaults), own));
        if (strictEdges.size() > Heap.size() / STRICT_EDGE_BYTES) {
            throw tokens.error(Heap.refusal(Messages.count(strictEdges.size(), "edge")));
        }
    }

    private void addEdge(Ends ends, Map<String, Attribute> attributes) throws ContentException {
        Attribute arrows = attributes.get("dir");
        boolean mutual = arrows != null && List.of("none", "both").contains(arrows.text());
        Attribute weight = attributes.getOrDefault("weight", attributes.get("value"));
        boolean isBack = arrows != null && arrows.text().equals("back");
        graph.addEdge(
                attribute(isBack ? ends.to : ends.from),
                attribute(isBack ? ends.from : ends.to),
                weight == null || weight.text().isEmpty() ? null : weight,
                directed && !mutual);
    }

    private static Map<String, Attribute> overlaid(Map<String, Attribute> below, Map<String, Attribute> above) {
        if (above.isEmpty()) {
            return below;
        }
        Map<String, Attribute> both = new HashMap<>(below);
        both.putAll(above);
        return both;
    }

    /** Reads one or more lists in brackets. Keys match in any case, but the lower-case spelling wins. */
    private Map<String, Attribute> attributes() throws IOException {
        Map<String, Attribute> exact = new HashMap<>();
        Map<String, Attribute> otherCase = new HashMap<>();
        require("[");
        do {
            while (!tokens.skip("]")) {
                String key = value();
                String plain = key.toLowerCase(Locale.ROOT);
                if (tokens.skip("=")) {
                    // An HTML label is a drawing, and no name.
                    boolean wanted = WANTED.contains(plain) && tokens.kind() != Kind.HTML;
                    long line = tokens.line();
                    String text = value();
                    if (wanted) {
                        (key.equals(plain) ? exact : otherCase).put(plain, new Attribute(plain, text, line));
                    }
                }
                if (!tokens.skip(",")) {
                    tokens.skip(";");
                }
            }
        } while (tokens.skip("["));
        return overlaid(otherCase, exact);
    }

    private String name() throws IOException {
        if (KEYWORDS.stream().anyMatch(tokens::is)) {
            throw tokens.error(Messages.shown(tokens.text()) + " is a keyword; as a name it needs double quotes");
        }
        return value();
    }

    private String value() throws IOException {
        if (tokens.kind() == Kind.SYMBOL || tokens.kind() == Kind.END) {
            throw tokens.expected("a name");
        }
        String text = tokens.text();
        tokens.advance();
        return text;
    }

    private void require(String symbol) throws IOException {
        if (!tokens.skip(symbol)) {
            throw tokens.expected("'" + symbol + "'");
        }
    }

    private Attribute attribute(String text) {
        return new Attribute("node", text, tokens.line());
    }
}
