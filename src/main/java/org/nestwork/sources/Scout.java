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

    /**
     * How well some groups predict left-out edges.
     *
     * @param deviations how far that is beyond chance, in standard errors
     */
    record Merit(double value, double deviations) {}

    /** Of the best groups in some samples; 0 if chance may explain them. */
    Merit merit(List<Sample> samples);
}
