package org.nestwork.sources;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.nestwork.sparse.Adjacency;
import org.nestwork.sparse.EdgeList;
import org.nestwork.sparse.Subgraphs;

/**
 * A source without one fold.
 *
 * @param graph derived from what is left
 * @param volumes of the nodes, by the observed edges that are left
 * @param leftOut the observed edges of the fold, between nodes that have a volume
 */
public record Sample(Adjacency graph, double[] volumes, EdgeList leftOut) {
    /** The same among some nodes, in ascending order. */
    Sample within(int[] nodes) {
        int[] ranks = new int[volumes.length];
        Arrays.fill(ranks, -1);
        IntStream.range(0, nodes.length).forEach(rank -> ranks[nodes[rank]] = rank);
        EdgeList.Builder edges = new EdgeList.Builder();
        for (int edge = 0; edge < leftOut.size(); edge++) {
            int source = ranks[leftOut.sources()[edge]];
            int target = ranks[leftOut.targets()[edge]];
            if (source >= 0 && target >= 0) {
                edges.add(source, target, leftOut.weights()[edge]);
            }
        }
        Adjacency among = new Subgraphs(
                        graph,
                        Arrays.stream(ranks).map(rank -> rank < 0 ? 1 : 0).toArray(),
                        2)
                .subgraph(0);
        return new Sample(
                among, Arrays.stream(nodes).mapToDouble(node -> volumes[node]).toArray(), edges.build());
    }
}
