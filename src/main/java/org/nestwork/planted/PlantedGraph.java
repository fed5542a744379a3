package org.nestwork.planted;

import java.util.List;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Partition;

/**
 * A random graph and the groups that it was drawn from.
 *
 * @param graph the graph, whose labels are the node numbers
 * @param levels the planted partitions, finest first, each nested in the next
 */
public record PlantedGraph(Graph graph, List<Partition> levels) {
    /**
     * Copies the list.
     *
     * @param graph see above
     * @param levels copied
     */
    public PlantedGraph {
        levels = List.copyOf(levels);
    }
}
