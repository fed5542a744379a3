package org.nestwork.io.formats;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Notice;
import org.nestwork.io.formats.JsonElement.Value;
import org.nestwork.io.text.ContentException;
import org.nestwork.io.text.Source;

/** Finds the lists of nodes and links in the JSON of NetworkX, D3, Cytoscape.js and VOSviewer. */
public final class NodeLinkParser {
    /** JSON Lines: an object on the first line that holds no graph, and another on the next. */
    private static final Pattern LINES = Pattern.compile(
            "\\s*+\\{(?![^\r\n]*\"(?:links|edges|nodes)\"\\s*+:\\s*+\\[)[^\r\n]*\\}[ \t]*+[\r\n]\\s*+\\{");

    private final Source source;
    private final NodeLinkGraph graph;
    private final JsonParser json;
    private final boolean isLines;
    private boolean metNodes;
    private boolean metLinks;

    public NodeLinkParser(Source source, GraphKind kind) throws IOException {
        this.source = source;
        this.isLines = LINES.matcher(source.head()).lookingAt();
        this.graph = new NodeLinkGraph(source, kind);
        this.json = JsonSyntax.parser(source);
    }

    public Graph parse(Consumer<Notice> notices) throws IOException {
        try (json) {
            try {
                if (isLines) {
                    while (json.nextToken() != null) {
                        addElement();
                    }
                } else {
                    json.nextToken();
                    container();
                }
                if (json.nextToken() != null) {
                    throw error("a second JSON value starts here; save one graph, or one array of links, in a file");
                }
            } catch (JsonProcessingException fault) {
                throw JsonSyntax.malformed(source, json, fault);
            }
        }
        if (!metLinks) {
            throw source.error(0, "this JSON has no array 'links' or 'edges'; save the graph as node-link data");
        }
        return graph.build(notices);
    }

    /** An object that holds the lists, or one array of nodes and links. */
    private void container() throws IOException {
        if (json.currentToken() == JsonToken.START_ARRAY) {
            elements();
        } else if (json.currentToken() == JsonToken.START_OBJECT) {
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                String key = json.currentName().toLowerCase(Locale.ROOT);
                field(key, json.nextToken());
            }
        }
    }

    private void field(String key, JsonToken value) throws IOException {
        boolean list = value == JsonToken.START_ARRAY;
        if (list && (key.equals("nodes") || key.equals("items") || key.equals("vertices"))) {
            metNodes = once(metNodes, "nodes");
            nodes();
        } else if (list && (key.equals("links") || key.equals("edges"))) {
            metLinks = once(metLinks, "links");
            while (json.nextToken() != JsonToken.END_ARRAY) {
                long line = line();
                graph.addLink(element(), line);
            }
        } else if (key.equals("elements") || key.equals("network")) {
            container();
        } else if (key.equals("directed") && value.isScalarValue()) {
            graph.declareDirection(json.getText());
        } else if (key.equals("options") && value == JsonToken.START_OBJECT) {
            graph.declareDirection(JsonElement.read(json).text("type"));
        } else {
            json.skipChildren();
        }
    }

    private boolean once(boolean met, String content) throws ContentException {
        if (met) {
            throw error("a second array of " + content + " starts here; keep only one");
        }
        return true;
    }

    private void nodes() throws IOException {
        while (json.nextToken() != JsonToken.END_ARRAY) {
            long line = line();
            if (json.currentToken() == JsonToken.START_OBJECT) {
                addNode(JsonElement.read(json), line);
            } else {
                graph.addNode(JsonElement.value("id", json), null, line);
            }
        }
    }

    private void elements() throws IOException {
        while (json.nextToken() != JsonToken.END_ARRAY) {
            addElement();
        }
    }

    private void addElement() throws IOException {
        long line = line();
        JsonElement element = element();
        String group = element.text("group");

        if (group.equals("edges") || (element.isLink() && !group.equals("nodes"))) {
            metLinks = true;
            graph.addLink(element, line);
        } else if (isLines && !element.hasName()) {
            graph.skipLink(); // Both of its ends are missing.
        } else {
            addNode(element, line);
        }
    }

    private void addNode(JsonElement node, long line) {
        Value label = node.first(JsonElement.LABELS);
        graph.addNode(node.first(JsonElement.IDS), label, line);
    }

    private JsonElement element() throws IOException {
        if (json.currentToken() != JsonToken.START_OBJECT) {
            throw error("expected a JSON object such as {\"source\": \"a\", \"target\": \"b\"}");
        }
        return JsonElement.read(json);
    }

    private long line() {
        return json.currentTokenLocation().getLineNr();
    }

    private ContentException error(String cause) {
        return source.error(line(), cause);
    }
}
