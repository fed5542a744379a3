package org.nestwork.evidence;

/** All that the rule for levels may know of some candidates, which are numbered from the finest. */
public interface Judge {
    /** Stands for a finer or coarser level that is not there. */
    int NONE = -1;

    int count();

    /** Whether the nodes have about as many edges each, as those of a lattice or a cloud do. */
    default boolean hasEvenDegrees() {
        return false;
    }

    /** How surely a candidate is found again. */
    double support(int candidate);

    /** What a candidate says about left-out edges, beyond the levels on either side of it. */
    Prediction prediction(int candidate, int finer, int coarser);
}
