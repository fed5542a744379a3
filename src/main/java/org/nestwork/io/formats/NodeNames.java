package org.nestwork.io.formats;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.nestwork.graph.Graph;
import org.nestwork.io.text.Messages;
import org.nestwork.io.text.Source;

/** Names nodes by their labels, where each has one of its own. */
final class NodeNames {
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

    /** The graph under other labels, with any weights multiplied by the scale. */
    static Graph copy(Source source, Graph graph, List<String> labels, boolean weighted, double scale) {
        Graph.Builder builder = Graph.builder();
        labels.forEach(builder::addNode);
        EdgeSink copy = new EdgeSink(builder, weighted);
        for (int node = 0; node < graph.nodeCount(); node++) {
            source.checkInterrupt();
            for (int position = 0; position < graph.degree(node) && graph.neighbor(node, position) < node; position++) {
                copy.add(node, graph.neighbor(node, position), scale * graph.weight(node, position));
            }
        }
        return builder.build();
    }
}
