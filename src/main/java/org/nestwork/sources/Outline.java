package org.nestwork.sources;

import org.nestwork.sparse.Adjacency;

/** The main level of one layer alone. */
public interface Outline {
    /** Each node's group, or -1 for one outside the layer's core. */
    int[] groups();

    /** The lift on the layer's left-out edges. */
    double lift();

    /** The lift on the edges of another layer, or 0 if chance may explain it. */
    double liftOf(Adjacency other);
}
