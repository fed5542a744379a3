package org.nestwork.search.moves;

import java.util.random.RandomGenerator;
import org.nestwork.parallel.Workers;
import org.nestwork.sources.Fold;
import org.nestwork.sparse.EdgeList;

/**
 * A graph of things that move as one: first nodes, then pieces of groups. It is all that local moves see of the edges, and
 * each method is one pass over them.
 */
public interface Units {
    /** The weight of all the edges at each unit's nodes, those inside it included. The array is shared. */
    double[] volumes();

    /** Twice the number of linked pairs of units, which is what a pass costs. */
    long entryCount();

    default int count() {
        return volumes().length;
    }

    /** The same units, for use after their run has ended. */
    default Units on(Workers workers) {
        return this;
    }

    /** Gives each due unit the chance to move once, and returns the gain in units of weight. */
    double sweep(Sweep sweep, RandomGenerator random);

    /** The quotient graph, in which the units with equal ids are one. The ids run from 0, with none unused. */
    Units contracted(int[] ids, int count);

    /** Without the edges between different groups. The volumes stay as they are. */
    Units confined(int[] ids);

    /** Without the edges of a fold. */
    Units without(Fold fold);

    /** The edges of a fold, or a sample of them in a large graph, but for those at a node that has no volume without it. */
    EdgeList edgesOf(Fold fold, double[] keptVolumes);

    /** Names each unit after the first one that it can reach without leaving its group. */
    int[] connectedParts(int[] ids);
}
