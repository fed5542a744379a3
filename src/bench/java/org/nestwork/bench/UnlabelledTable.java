package org.nestwork.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.Level;

/** The levels of the public networks that have no labels. */
record UnlabelledTable(Trials trials, Path folder) {
    private static final List<Network> NETWORKS = List.of(
            Network.ENRON, Network.NORTHWESTERN, Network.DBLP, Network.GR_QC, Network.POWER, Network.NETSCIENCE);

    Table table() throws IOException {
        Table table = new Table(
                "Graph", "Nodes", "Edges", "Groups", "Main level's support", "Its modularity", "Best modularity");
        for (Network network : NETWORKS) {
            Trials.progress(network);
            Graph graph = network.read(folder);
            Hierarchy found = trials.detect(graph);
            table.row(
                    network,
                    Table.format("%,d", graph.nodeCount()),
                    Table.format("%,d", graph.edgeCount()),
                    Measures.markedCounts(found),
                    found.mainLevel().support(),
                    found.mainLevel().modularity(),
                    found.levels().stream().mapToDouble(Level::modularity).max().orElseThrow());
        }
        return table;
    }
}
