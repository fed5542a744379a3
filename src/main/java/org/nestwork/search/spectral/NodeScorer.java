package org.nestwork.search.spectral;

import java.util.function.ObjIntConsumer;
import java.util.random.RandomGenerator;
import org.nestwork.eigen.spi.Kernel;
import org.nestwork.sparse.Adjacency;

/** How likely a node is in each group, given the groups of all the others. An instance serves one thread. */
public interface NodeScorer {
    /** Returns log-likelihoods up to a constant, in an object that the next call reuses. */
    Choices score(int node, int[] ids, RandomGenerator random);

    /** Hands the log-likelihoods of each of some nodes to a sink, in their order. */
    default void scoreAll(int[] nodes, int[] ids, RandomGenerator random, Kernel kernel, ObjIntConsumer<Choices> sink) {
        for (int node : nodes) {
            sink.accept(score(node, ids, random), node);
        }
    }

    /** The same scorer for another thread. */
    NodeScorer copy();

    static NodeScorer of(Adjacency graph, BlockFit fit) {
        return TableScorer.suits(fit) ? new TableScorer(graph, fit) : new NearbyScorer(graph, fit);
    }
}
