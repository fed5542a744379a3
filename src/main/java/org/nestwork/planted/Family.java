package org.nestwork.planted;

import java.util.Locale;

/**
 * The synthetic networks of Schaub, Li and Peel, Phys. Rev. E 107, 054305 (2023). The nodes are split into equal groups
 * at a given signal-to-noise ratio, and groups are split again at the same ratio, keeping the mean degree. Groups are
 * detectable above a ratio of 1. At 0 the graph is random, and its planted levels leave no trace in the edges.
 */
public enum Family {
    /** Every group is split: 3, 9 and 27 groups of 19,683 nodes. */
    SYMMETRIC(19_683),
    /** One group of each split is split again: 3, 5 and 7 groups of 19,683 nodes. */
    ASYMMETRIC(19_683),
    /** Every group is halved: 2, 4 and 8 groups of 16,384 nodes. */
    ASSORTATIVE(16_384),
    /** As {@link #ASSORTATIVE}, with the columns of the affinity matrix reversed. */
    DISASSORTATIVE(16_384),
    /** One split and no hierarchy: 64 groups of 16,384 nodes. */
    FLAT(16_384),
    /**
     * Not from the paper: 3 and 9 groups of 6,561 nodes that show only in direction. The parts of each split form a
     * cycle along which arcs tend to run, and all pairs of nodes are equally likely to have an arc one way or the
     * other. The degree is the mean out-degree. One split, of 3 or more parts, gives a flat cycle.
     */
    DIRECTED(6_561);

    /** The mean degree in the paper's experiments. */
    public static final double DEFAULT_DEGREE = 50;

    private final int nodes;

    Family(int nodes) {
        this.nodes = nodes;
    }

    /** {@return the number of nodes that {@link #model(double)} uses} */
    public int defaultNodeCount() {
        return nodes;
    }

    /**
     * {@return the model at the paper's size and mean degree}
     *
     * @param snr the signal-to-noise ratio of each split
     */
    public BlockModel model(double snr) {
        return model(nodes, DEFAULT_DEGREE, snr);
    }

    /**
     * {@return the model at any size}
     *
     * @param nodes the number of nodes
     * @param degree the mean degree
     * @param snr the signal-to-noise ratio of each split
     * @param branching the number of parts in each split, coarsest first; none for the family's own
     * @throws IllegalArgumentException if no graph has these values; the message gives the largest feasible ratio
     */
    public BlockModel model(int nodes, double degree, double snr, int... branching) {
        if (this == FLAT && branching.length > 1) {
            throw new IllegalArgumentException("The flat family has one split, so its branching is one number");
        }
        int[] parts = branching.length > 0 ? branching.clone() : defaultBranching();
        return new NestedSplits(this, nodes, degree, parts).model(snr);
    }

    private int[] defaultBranching() {
        return switch (this) {
            case SYMMETRIC, ASYMMETRIC -> new int[] {3, 3, 3};
            case ASSORTATIVE, DISASSORTATIVE -> new int[] {2, 2, 2};
            case DIRECTED -> new int[] {3, 3};
            case FLAT -> new int[] {64};
        };
    }

    /** {@return the name on the command line, such as {@code symmetric}} */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
