package org.nestwork.io.formats;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Notice;
import org.nestwork.io.base.Messages;
import org.nestwork.io.text.Source;

/** Names nodes by their labels, where each has one of its own. */
final class NodeNames {
    /** The prefixes that keep equal names on the two sides apart. They are equally long. */
    static final String FIRST_SIDE = "r:";

    static final String SECOND_SIDE = "c:";

    private NodeNames() {}

    /** Why the labels cannot name the nodes, or the empty string if they can. */
    static String flaw(List<String> labels, int nodeCount) {
        long missing =
                nodeCount - labels.stream().filter(label -> !label.isBlank()).count();
        if (missing > 0) {
            return missing == nodeCount
                    ? "none has a label"
                    : "the label is missing from " + Messages.count(missing, "node");
        }
        Set<String> seen = new HashSet<>();
        for (String label : labels) {
            if (!seen.add(label)) {
                return "the label " + Messages.shown(label) + " is not unique";
            }
        }
        return "";
    }

    static String notice(String flaw) {
        return "nodes are named by their " + (flaw.isEmpty() ? "label" : "id, as " + flaw);
    }

    /** Takes the prefixes of the sides off the labels, unless the sides share a name, and says which it did. */
    static Graph withoutSidePrefixes(Source source, Graph graph, GraphKind kind, Consumer<Notice> notices) {
        List<String> names = graph.labels().stream()
                .map(label -> label.substring(FIRST_SIDE.length()))
                .toList();
        if (new HashSet<>(names).size() == names.size()) {
            return copy(source, graph, names, kind, 1);
        }
        notices.accept(Notice.of(
                Notice.Kind.RENAMED_NODES,
                "The two sides share names, so the first side's start with " + FIRST_SIDE + " and the second's with "
                        + SECOND_SIDE + "."));
        return graph;
    }

    /** The graph under other labels, with any weights multiplied by the scale. */
    static Graph copy(Source source, Graph graph, List<String> labels, GraphKind kind, double scale) {
        Graph.Builder builder = kind.builder();
        labels.forEach(builder::addNode);
        EdgeSink copy = new EdgeSink(builder, kind);
        for (int node = 0; node < graph.nodeCount(); node++) {
            source.checkInterrupt();
            if (graph.isBipartite()) {
                builder.side(node, graph.side(node));
            }
            for (int position = 0; position < graph.degree(node); position++) {
                int other = graph.neighbor(node, position);
                if (graph.isDirected() ? graph.outWeight(node, position) != 0 : other < node) {
                    copy.add(node, other, scale * graph.outWeight(node, position));
                }
            }
        }
        return builder.build();
    }
}
