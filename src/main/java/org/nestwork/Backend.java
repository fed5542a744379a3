package org.nestwork;

import java.util.Locale;

/** Which eigensolvers run. */
public enum Backend {
    /** ARPACK and LAPACK where each is usable and free, and otherwise Java. */
    AUTO,
    /** ARPACK and LAPACK. A run waits while ARPACK is busy, and fails with the reason if either is unusable. */
    NATIVE,
    /** Pure Java. No native library is loaded. */
    JAVA;

    /** {@return the name on the command line and in results, such as {@code native}} */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
