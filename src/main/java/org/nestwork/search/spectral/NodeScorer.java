package org.nestwork.search.spectral;

import java.util.random.RandomGenerator;
import org.nestwork.sparse.Adjacency;

/** How likely a node is in each group, given the groups of all the others. An instance serves one thread. */
public interface NodeScorer {
    /** Returns log-likelihoods up to a constant, in an object that the next call reuses. */
    Choices score(int node, int[] ids, RandomGenerator random);

    /** The same scorer for another thread. */
    NodeScorer copy();

    static NodeScorer of(Adjacency graph, BlockFit fit) {
        return TableScorer.suits(fit) ? new TableScorer(graph, fit) : new NearbyScorer(graph, fit);
    }
}
