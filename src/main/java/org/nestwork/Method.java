package org.nestwork;

import java.util.Locale;

/** How the groups and levels are found. */
public enum Method {
    /**
     * The default: a degree-corrected spectral embedding, refined under the block model and split inside its groups. It
     * takes weights, uneven degrees and thousands of groups.
     */
    REFINED,
    /** Algorithms 1 to 4 of the paper. Unweighted graphs only. */
    PAPER,
    /** The paper's method with Algorithm 5, for uneven degrees, in place of Algorithm 1. Unweighted graphs only. */
    DEGREE_CORRECTED;

    /** {@return the name on the command line and in results, such as {@code degree-corrected}} */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
