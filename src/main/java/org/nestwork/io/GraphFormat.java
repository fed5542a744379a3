package org.nestwork.io;

import java.util.Locale;

/** The kinds of file that {@link GraphReader} reads. Later releases may add more. */
public enum GraphFormat {
    /** Recognised from the content and the name. */
    AUTO,
    /** An edge list separated by runs of spaces and tabs. */
    SPACES,
    /** An edge list separated by commas, or by semicolons where most lines have them. */
    CSV,
    /** An edge list separated by single tabs. */
    TSV,
    /** An edge list with any separator, even if it looks like another format. */
    EDGELIST,
    /** The Graph Modelling Language, as igraph, NetworkX, Gephi and yEd write it. */
    GML;

    /** {@return the name on the command line, such as {@code csv}} */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
