package org.nestwork.search.spectral;

import org.nestwork.search.moves.Units;
import org.nestwork.sources.Fold;
import org.nestwork.sparse.Adjacency;

/** A graph whose edges lie in other processes. Each method is one pass over them, and these ignore the weights. */
public interface RemoteRows extends Units {
    double[] degrees();

    /** A x. */
    double[] multiply(double[] x);

    /** A X, for the rows of a block. */
    float[] multiply(float[] block);

    /** The edges between all pairs of a few groups, counted from both ends. */
    double[][] counts(int[] ids, int count);

    /** For each node, the group g with the highest sum of {@code priors[g]}, and of {@code scores[h][g]} for each neighbour's group h. */
    int[] likeliest(int[] ids, double[][] scores, double[] priors);

    /** The edges among some nodes, in ascending order, which one process must have room for. */
    Adjacency subgraph(int[] members);

    /** The same, left where they are. */
    RemoteRows within(int[] members);

    /** The most entries that one process may hold. */
    long room();

    /** As {@link #without}, however few edges remain. */
    RemoteRows thinned(Fold fold);
}
