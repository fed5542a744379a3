package org.nestwork.io.formats;

import org.nestwork.graph.Graph;

/** What a reader was asked to keep of a file. Signs imply weights. */
public record GraphKind(boolean weighted, boolean directed, boolean signed, boolean bipartite) {
    public static final GraphKind PLAIN = new GraphKind(false, false, false, false);

    public boolean usesWeights() {
        return weighted || signed;
    }

    Graph.Builder builder() {
        Graph.Builder builder = directed ? Graph.builder().directed() : Graph.builder();
        return signed ? builder.signed() : builder;
    }
}
