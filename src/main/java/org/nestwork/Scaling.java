package org.nestwork;

import java.util.Locale;

/** Whether the columns of a table of points are given one spread before distances are measured. */
public enum Scaling {
    /** Measurements on different scales are. Coordinates, embeddings and points that go by angle are left alone. */
    AUTO,
    /** The values count as they are. */
    NONE,
    /** Each column is divided by its standard deviation, which is taken without its most extreme values. */
    STANDARD;

    /** {@return the name on the command line} */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
