package org.nestwork.eigen.spi;

import java.io.Serial;

/** A solver is unusable, or gave no trustworthy answer. */
public final class SolverException extends RuntimeException {
    @Serial
    private static final long serialVersionUID = 1;

    public SolverException(String message) {
        super(message);
    }
}
