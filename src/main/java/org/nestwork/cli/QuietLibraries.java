package org.nestwork.cli;

import java.util.logging.Level;
import java.util.logging.Logger;

/** Drops the lines in which the Parquet library announces its choices, unless the user has configured logging. */
final class QuietLibraries {
    /** Logging forgets the level of a logger that nothing holds. */
    private static final Logger PARQUET = Logger.getLogger("dev.hardwood");

    private QuietLibraries() {}

    static void apply() {
        if (System.getProperty("java.util.logging.config.file") == null
                && System.getProperty("java.util.logging.config.class") == null) {
            PARQUET.setLevel(Level.WARNING);
        }
    }
}
