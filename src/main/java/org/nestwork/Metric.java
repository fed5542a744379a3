package org.nestwork;

import java.util.Locale;

/** How the distance between two points is measured. */
public enum Metric {
    /** The straight line, and the default for a dense table. */
    EUCLIDEAN,
    /** The angle, which ignores a row's length, and the default for a sparse table. */
    COSINE;

    /** {@return the name on the command line} */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
