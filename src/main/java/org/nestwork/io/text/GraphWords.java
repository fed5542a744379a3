package org.nestwork.io.text;

import java.util.stream.IntStream;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Hierarchy;
import org.nestwork.io.base.Messages;

/** How the printed table and the report describe the graph of a result. */
public final class GraphWords {
    private GraphWords() {}

    /** Such as {@code edge} or {@code directed signed edge}. */
    public static String edge(Hierarchy hierarchy) {
        String weights = hierarchy.provenance().weighted() ? "weighted " : "";
        return (hierarchy.isDirected() ? "directed " : "") + (hierarchy.isSigned() ? "signed " : weights) + "edge";
    }

    /** Counts the edges that {@link #edge} names: two opposite arcs are two, though they link one pair of nodes. */
    public static long edgeCount(Graph graph) {
        if (!graph.isDirected()) {
            return graph.edgeCount();
        }
        long arcs = 0;
        for (int node = 0; node < graph.nodeCount(); node++) {
            for (int i = 0; i < graph.degree(node); i++) {
                arcs += graph.outWeight(node, i) == 0 ? 0 : 1;
            }
        }
        return arcs;
    }

    /** Such as {@code 40 nodes on side 0 and 60 on side 1}. */
    public static String sides(Hierarchy hierarchy) {
        return Messages.count(sizeOf(hierarchy, 0), "node") + " on side 0 and " + Messages.count(sizeOf(hierarchy, 1))
                + " on side 1";
    }

    private static long sizeOf(Hierarchy hierarchy, int side) {
        return IntStream.range(0, hierarchy.nodeCount())
                .filter(node -> hierarchy.side(node) == side)
                .count();
    }
}
