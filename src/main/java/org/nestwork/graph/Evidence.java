package org.nestwork.graph;

import java.util.List;
import java.util.Objects;

/**
 * The evidence for a level.
 *
 * @param kind the test that was applied, which gives the score its unit
 * @param score the strength of the evidence; larger is stronger
 * @param degenerate whether another way to merge the level below is as good as this one
 * @param observedErrors for {@link Kind#PROJECTION_ERROR}, the mean projection error for 1, 2, ... groups; else empty
 * @param expectedErrors the fitted expected error for the same counts
 */
public record Evidence(
        Kind kind, double score, boolean degenerate, List<Double> observedErrors, List<Double> expectedErrors) {

    /** The tests that a level can pass. */
    public enum Kind {
        /** No structure was found. The score is 0. */
        NONE,
        /** The caller fixed the groups or their number. The score is 0. */
        GIVEN,
        /** The score is the number of negative eigenvalues of the Bethe Hessian. */
        EIGENVALUES,
        /** The score is the share of the misfit to the projection errors that the accepted levels remove, 0 to 1. */
        PROJECTION_ERROR,
        /**
         * The score is the number of bits that the level saves in a description of the graph, against one group. It is
         * negative where the description is longer.
         */
        BITS_SAVED
    }

    /**
     * Checks and copies the values.
     *
     * @param kind not null
     * @param score finite
     * @param degenerate see above
     * @param observedErrors copied
     * @param expectedErrors copied; as many as were observed
     */
    public Evidence {
        Objects.requireNonNull(kind, "kind");
        observedErrors = List.copyOf(observedErrors);
        expectedErrors = List.copyOf(expectedErrors);
        if (!Double.isFinite(score) || observedErrors.size() != expectedErrors.size()) {
            throw new IllegalArgumentException(
                    "Evidence needs a finite score, and as many expected as observed errors");
        }
    }

    /**
     * {@return evidence that is not degenerate and has no error curves}
     *
     * @param kind the test that the level passed
     * @param score the strength of the evidence
     */
    public static Evidence of(Kind kind, double score) {
        return new Evidence(kind, score, false, List.of(), List.of());
    }
}
