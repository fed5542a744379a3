package org.nestwork.io.formats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Notice;
import org.nestwork.io.base.Heap;
import org.nestwork.io.base.Messages;
import org.nestwork.io.formats.DeclaredGraph.Attribute;
import org.nestwork.io.formats.JsonElement.Value;
import org.nestwork.io.tables.EdgeNames;
import org.nestwork.io.tables.Numbers;
import org.nestwork.io.text.ContentException;
import org.nestwork.io.text.Source;

/**
 * The nodes and links of a JSON file. They are kept until its end, since keys come in any order, and only all links
 * together tell whether their ends are ids, positions or labels.
 */
final class NodeLinkGraph {
    private static final int LINK_BYTES = 160;

    private enum Direction {
        DIRECTED,
        UNDIRECTED,
        UNSTATED;

        static Direction of(String word) {
            return switch (word.toLowerCase(Locale.ROOT)) {
                case "true", "1", "directed" -> DIRECTED;
                case "false", "0", "undirected" -> UNDIRECTED;
                default -> UNSTATED;
            };
        }
    }

    private record Node(@Nullable Value id, @Nullable Value label, long line) {}

    private record Link(Value from, Value to, @Nullable Value weight, Direction direction, long line) {}

    private final Source source;
    private final GraphKind kind;
    private final List<Node> nodes = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();

    /** One copy of each value that is the end of a link. */
    private final Map<Value, Value> ends = new HashMap<>();

    private Direction direction = Direction.UNSTATED;
    private List<String> endKeys = List.of();
    private long skipped;

    /** The refusal, should no link have both its ends. */
    private @Nullable ContentException firstGap;

    NodeLinkGraph(Source source, GraphKind kind) {
        this.source = source;
        this.kind = kind;
    }

    void declareDirection(String word) {
        direction = Direction.of(word) == Direction.UNSTATED ? direction : Direction.of(word);
    }

    void addNode(@Nullable Value id, @Nullable Value label, long line) {
        nodes.add(new Node(id, label, line));
    }

    void addLink(JsonElement link, long line) throws ContentException {
        // The order of a JSON object's fields may vary, so the keys of one link hold for those that follow.
        if (endKeys.isEmpty() || !link.hasAll(endKeys)) {
            endKeys = link.endKeys();
        }
        Value from = end(link, endKeys.isEmpty() ? EdgeNames.SOURCES : endKeys.subList(0, 1), line);
        Value to = end(link, endKeys.isEmpty() ? EdgeNames.TARGETS : endKeys.subList(1, 2), line);
        if (from == null || to == null || isNaN(from, to) || isNaN(to, from)) {
            skipLink();
            if (firstGap == null) {
                firstGap = source.error(line, "this link has no '" + (from == null ? "source" : "target") + "'");
            }
            return;
        }
        boolean vosViewer =
                from.key().equals("source_id") && !link.text("strength").isEmpty();
        Direction own = vosViewer || link.text("undirected").equals("true")
                ? Direction.UNDIRECTED
                : Direction.of(link.text("directed"));
        links.add(new Link(
                ends.computeIfAbsent(from, end -> end),
                ends.computeIfAbsent(to, end -> end),
                link.first(EdgeNames.WEIGHTS),
                own,
                line));
        if (links.size() > Heap.size() / LINK_BYTES) {
            throw source.error(line, Heap.refusal(Messages.count(links.size(), "edge")));
        }
    }

    private @Nullable Value end(JsonElement link, List<String> keys, long line) throws ContentException {
        Value end = link.first(keys);
        if (end == null || end.text().isEmpty()) {
            return null;
        }
        if (end.text().equals("{...}")) {
            throw source.error(line, "this link has no '" + keys.getFirst() + "'");
        }
        return end;
    }

    /** Python writes a missing number as NaN. */
    private static boolean isNaN(Value end, Value other) {
        return end.text().equals("NaN") && other.integer();
    }

    void skipLink() {
        skipped++;
    }

    Graph build(Consumer<Notice> notices) throws ContentException {
        if (links.isEmpty() && firstGap != null) {
            throw firstGap;
        }
        if (skipped > 0) {
            notices.accept(MissingEnds.notice(skipped, "link"));
        }
        DeclaredGraph graph = new DeclaredGraph(source, kind);
        try {
            List<String> ids = ids();
            for (int at = 0; at < nodes.size(); at++) {
                Node node = nodes.get(at);
                graph.addNode(new Attribute("id", ids.get(at), node.line), optional(node.label, node.line));
            }
            if (nodes.isEmpty()) {
                addMentionedNodes(graph);
            }
            boolean byPosition = endsArePositions(ids);
            for (Link link : links) {
                source.checkInterrupt();
                Direction stated = link.direction == Direction.UNSTATED ? direction : link.direction;
                graph.addEdge(
                        idOf(link.from, byPosition, ids, link.line),
                        idOf(link.to, byPosition, ids, link.line),
                        optional(link.weight, link.line),
                        stated == Direction.UNSTATED ? kind.directed() : stated == Direction.DIRECTED);
            }
            return graph.build(byPosition ? "JSON, whose links count the nodes from 0" : "JSON", notices);
        } catch (IllegalArgumentException limit) {
            throw source.error(0, String.valueOf(limit.getMessage()));
        }
    }

    /** Nodes without ids go by their position if the links are numbers, and otherwise by their label. */
    private List<String> ids() throws ContentException {
        boolean anyId = nodes.stream().anyMatch(node -> node.id != null);
        boolean numbered = !anyId && ends.keySet().stream().allMatch(Value::integer) && !labelsAreTheEnds();
        List<String> ids = new ArrayList<>();
        for (Node node : nodes) {
            Value id = anyId ? node.id : node.label;
            if (numbered) {
                ids.add(Integer.toString(ids.size()));
            } else if (id == null) {
                throw source.error(node.line, "this node has no 'id'");
            } else {
                ids.add(id.text());
            }
        }
        return ids;
    }

    /** NetworkX can be told to write a node's number under 'name'. */
    private boolean labelsAreTheEnds() {
        Set<String> numbers = new HashSet<>();
        for (Node node : nodes) {
            if (node.label != null && node.label.integer()) {
                numbers.add(node.label.text());
            }
        }
        return numbers.size() == nodes.size() && ends.keySet().stream().allMatch(end -> numbers.contains(end.text()));
    }

    /** Where some id is a number, an end that matches none is a fault and not a position. */
    private boolean endsArePositions(List<String> ids) {
        return !ids.isEmpty()
                && ids.stream().noneMatch(Numbers::isNumber)
                && ends.keySet().stream().allMatch(Value::integer);
    }

    private void addMentionedNodes(DeclaredGraph graph) throws ContentException {
        Set<String> seen = new HashSet<>();
        for (Link link : links) {
            for (Value end : List.of(link.from, link.to)) {
                if (seen.add(end.text())) {
                    graph.addNode(new Attribute("id", end.text(), link.line), null);
                }
            }
        }
    }

    private Attribute idOf(Value end, boolean byPosition, List<String> ids, long line) throws ContentException {
        if (!byPosition) {
            return new Attribute(end.key(), end.text(), line);
        }
        double position = Double.parseDouble(end.text());
        if (position < 0 || position >= ids.size()) {
            throw source.error(line, "no node has the id or the position " + Messages.shown(end.text()));
        }
        return new Attribute(end.key(), ids.get((int) position), line);
    }

    private static @Nullable Attribute optional(@Nullable Value value, long line) {
        return value == null ? null : new Attribute(value.key(), value.text(), line);
    }
}
