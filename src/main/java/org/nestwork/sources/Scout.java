package org.nestwork.sources;

import java.util.List;
import java.util.Optional;
import org.nestwork.sparse.Adjacency;

/** The searches that weighing the sources needs. */
public interface Scout {
    /**
     * The main level of one layer alone.
     *
     * @param groups of each node, or -1 for a hub or a node without edges
     * @param lift on the layer's left-out edges
     */
    record Outline(int[] groups, double lift) {}

    /** Empty where the layer shows no level. */
    Optional<Outline> outline(Adjacency layer);

    /** How well the best groups in some samples predict their left-out edges. */
    double merit(List<Sample> samples);
}
