package org.nestwork.sources;

import java.util.Map;
import java.util.Optional;
import org.nestwork.graph.Graph;
import org.nestwork.sparse.Adjacency;

/**
 * All the sources as one graph.
 *
 * @param shares of the whole weight, by the name of each source; empty for a single source
 * @param crossed the combinations of the layers' own groups. Where each layer shows another factor, those are the groups.
 */
public record Mixture(Adjacency graph, Map<String, Double> shares, Optional<int[]> crossed) {
    public static boolean isNeededFor(Graph graph) {
        return !graph.layers().isEmpty() || graph.attributes().isPresent();
    }
}
