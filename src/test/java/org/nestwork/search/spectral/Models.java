package org.nestwork.search.spectral;

import java.util.stream.IntStream;
import org.nestwork.Tiny;
import org.nestwork.collect.Buckets;
import org.nestwork.graph.Graph;
import org.nestwork.sources.WorkingCopy;
import org.nestwork.sparse.Adjacency;

/** What the tests of the likelihood share. */
final class Models {
    private Models() {}

    static BlockFit fit(Adjacency graph, int[] ids) {
        return BlockFit.of(Blocks.of(graph, ids, Buckets.count(ids), Tiny.SERIAL), graph);
    }

    /** The log of the Gamma density, less the terms that do not depend on the mean. */
    static double logGammaDensity(double weight, double shape, double mean) {
        double rate = shape / mean;
        return shape * Math.log(rate) - rate * weight;
    }

    static Adjacency adjacency(Graph graph) {
        return WorkingCopy.of(graph, IntStream.range(0, graph.nodeCount()).toArray(), Tiny.SERIAL);
    }
}
