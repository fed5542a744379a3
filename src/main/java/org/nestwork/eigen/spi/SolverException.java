package org.nestwork.eigen.spi;

import java.io.Serial;

/** A solver is unusable, or gave no trustworthy answer. */
public final class SolverException extends RuntimeException {
    @Serial
    private static final long serialVersionUID = 1;

    private final boolean tooLarge;

    public SolverException(String message) {
        this(message, false);
    }

    private SolverException(String message, boolean tooLarge) {
        super(message);
        this.tooLarge = tooLarge;
    }

    /** The problem does not fit the solver's memory or indices, so another attempt would not help. */
    public static SolverException tooLarge(String message) {
        return new SolverException(message, true);
    }

    public boolean isTooLarge() {
        return tooLarge;
    }
}
