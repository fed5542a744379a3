package org.nestwork;

import java.util.Locale;

/** Which eigensolvers run. A run waits while a native one is busy, so that no result depends on the load. */
public enum Backend {
    /** ARPACK and LAPACK where each is usable, and otherwise Java. Java also takes over if ARPACK fails. */
    AUTO,
    /** ARPACK and LAPACK. A run fails with the reason if either is unusable. */
    NATIVE,
    /** Pure Java. No native library is loaded. */
    JAVA;

    /** {@return the name on the command line and in results, such as {@code native}} */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
