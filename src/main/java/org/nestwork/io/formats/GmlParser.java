package org.nestwork.io.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Notice;
import org.nestwork.io.base.Messages;
import org.nestwork.io.formats.DeclaredGraph.Attribute;
import org.nestwork.io.formats.GmlTokens.Kind;
import org.nestwork.io.text.ContentException;
import org.nestwork.io.text.Source;

/** Reads GML in one pass. A file is a list of keys with values, and a value may be such a list in brackets. */
public final class GmlParser {
    static final int MAX_DEPTH = 100;
    private static final Set<String> NODE_KEYS = Set.of("id", "label", "name");
    private static final Set<String> EDGE_KEYS = Set.of("source", "target", "weight", "value", "directed");
    private static final Set<String> ID_KEYS = Set.of("id", "source", "target");
    private static final Pattern INTEGER = Pattern.compile("[+-]?\\d{1,18}");

    /** Called for each key, with the cursor on its value. A list that the visitor leaves unread is skipped. */
    private interface Visitor {
        void visit(String key, Kind value) throws IOException;
    }

    private final Source source;
    private final GmlTokens tokens;
    private final DeclaredGraph graph;
    private final boolean keepsDirections;

    /** The labels of the nodes without an id. */
    private final List<Attribute> anonymous = new ArrayList<>();

    /** How each integer id was first written, since 1, 01 and +1 are one id. */
    private final Map<Long, String> spellings = new HashMap<>();

    private boolean directed;
    private boolean metEdges;
    private boolean listUnread;
    private int depth;

    public GmlParser(Source source, GraphKind kind) {
        this.source = source;
        this.tokens = new GmlTokens(source);
        this.keepsDirections = kind.directed();
        this.graph = new DeclaredGraph(source, kind);
    }

    public Graph parse(Consumer<Notice> notices) throws IOException {
        try {
            pairs(0, this::visitFile);
            if (!graph.hasBegun()) {
                throw source.error(0, "there is no 'graph [', so this is not GML; withFormat names another format");
            }
            for (Attribute label : anonymous) {
                graph.addAnonymousNode(label);
            }
            return graph.build("GML", notices);
        } catch (IllegalArgumentException limit) {
            throw error(String.valueOf(limit.getMessage()));
        }
    }

    private void visitFile(String key, Kind value) throws IOException {
        if (value != Kind.OPEN) {
            return;
        }
        if (key.equalsIgnoreCase("graph")) {
            graph.begin(tokens.line());
            list(this::visitGraph);
        } else if (key.equalsIgnoreCase("node") || key.equalsIgnoreCase("edge")) {
            throw error("this " + key + " is outside 'graph [ ... ]'; is there a ']' too many?");
        }
    }

    private void visitGraph(String key, Kind value) throws IOException {
        long line = tokens.line();
        switch (key.toLowerCase(Locale.ROOT)) {
            case "node" -> {
                Map<String, Attribute> node = attributes(key, value, NODE_KEYS);
                Attribute label = node.getOrDefault("label", node.get("name"));
                if (node.containsKey("id")) {
                    graph.addNode(required(node, "id", line), label);
                } else {
                    anonymous.add(label == null ? new Attribute("label", "", line) : label);
                }
            }
            case "edge" -> {
                Map<String, Attribute> edge = attributes(key, value, EDGE_KEYS);
                Attribute own = edge.get("directed");
                metEdges = true;
                graph.addEdge(
                        required(edge, "source", line),
                        required(edge, "target", line),
                        edge.getOrDefault("weight", edge.get("value")),
                        own == null ? directed : isTrue(own));
            }
            case "directed" -> declareDirection(isTrue(attribute(key, value)));
            default -> {}
        }
    }

    private void declareDirection(boolean declared) throws ContentException {
        if (declared && !directed && metEdges && keepsDirections) {
            throw error("'directed' comes after edges that it applies to; move it above them");
        }
        directed = declared;
        if (declared) {
            graph.markDirected();
        }
    }

    private static boolean isTrue(Attribute flag) {
        return flag.text().equals("1") || flag.text().equalsIgnoreCase("true");
    }

    /**
     * Reads the wanted keys of a node or an edge. They match in any case, but the lower-case spelling wins, since
     * {@code ID} or {@code Label} beside it is the user's own attribute.
     */
    private Map<String, Attribute> attributes(String owner, Kind start, Set<String> wanted) throws IOException {
        if (start != Kind.OPEN) {
            throw error("expected '[' after " + Messages.shown(owner) + ", but found " + Messages.shown(tokens.text()));
        }
        Map<String, Attribute> found = new HashMap<>();
        Set<String> exact = new HashSet<>();
        Set<String> integers = new HashSet<>();
        list((key, value) -> {
            String plain = key.toLowerCase(Locale.ROOT);
            if (wanted.contains(key) && !key.equals("name") && !exact.add(key)) {
                // NetworkX writes a list by repeating its key. A list is no id and no weight.
                if (ID_KEYS.contains(key) || key.equals("directed")) {
                    throw error("this " + owner + " has a second " + Messages.shown(key));
                }
                if (!key.equals("label")) {
                    found.put(key, new Attribute(key, "[a list]", tokens.line()));
                }
            } else if (exact.contains(key) || (wanted.contains(plain) && !found.containsKey(plain))) {
                found.put(plain, attribute(plain, value));
                if (value == Kind.WORD && ID_KEYS.contains(plain)) {
                    integers.add(plain);
                } else {
                    integers.remove(plain);
                }
            }
        });
        for (String key : integers) {
            found.computeIfPresent(key, (unused, id) -> firstSpelling(id));
        }
        return found;
    }

    private Attribute firstSpelling(Attribute id) {
        return INTEGER.matcher(id.text()).matches()
                ? new Attribute(
                        id.key(), spellings.computeIfAbsent(Long.valueOf(id.text()), unused -> id.text()), id.line())
                : id;
    }

    private Attribute attribute(String key, Kind value) {
        return new Attribute(key, value == Kind.OPEN ? "" : Entities.decode(tokens.text()), tokens.line());
    }

    private Attribute required(Map<String, Attribute> attributes, String key, long line) throws ContentException {
        Attribute attribute = attributes.get(key);
        if (attribute == null || attribute.text().isEmpty()) {
            throw source.error(line, "the " + key + " is missing from the list that opens here");
        }
        return attribute;
    }

    private void list(Visitor visitor) throws IOException {
        if (++depth > MAX_DEPTH) {
            throw error("lists are nested more than " + MAX_DEPTH + " deep");
        }
        listUnread = false;
        pairs(tokens.line(), visitor);
        depth--;
    }

    /** Reads to the bracket that matches the one on the given line, or for line 0 to the end of the file. */
    private void pairs(long opening, Visitor visitor) throws IOException {
        Kind last = opening == 0 ? Kind.END : Kind.CLOSE;
        for (Kind kind = tokens.next(); kind != last; kind = tokens.next()) {
            if (kind == Kind.END) {
                throw error("the '[' of line " + opening + " is never closed; is the file truncated?");
            }
            String key = tokens.text();
            if (kind != Kind.WORD || !(Character.isLetter(key.codePointAt(0)) || key.startsWith("_"))) {
                throw error("expected a GML key, but found " + Messages.shown(key)
                        + (opening == 0 ? "" : "; text needs quotes, and a quote inside it is written &quot;"));
            }
            Kind value = tokens.next();
            if (value == Kind.CLOSE || value == Kind.END) {
                throw error(
                        Messages.shown(key) + " has no value" + (value == Kind.END ? "; is the file truncated?" : ""));
            }
            listUnread = value == Kind.OPEN;
            visitor.visit(key, value);
            if (listUnread) {
                list((unused, unused2) -> {});
            }
        }
    }

    private ContentException error(String cause) {
        return source.error(tokens.line(), cause);
    }
}
