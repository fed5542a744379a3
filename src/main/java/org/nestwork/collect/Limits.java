package org.nestwork.collect;

/** The largest graph. These are not exported, so that a later release can raise them. */
public final class Limits {
    public static final int MAX_NODES = 100_000_000;

    /** Repeats count too. */
    public static final int MAX_EDGES = 1_000_000_000;

    /** The cells of a table lie in one array. */
    public static final int MAX_VALUES = 2_000_000_000;

    /** Each layer is searched on its own. More of them suggest a column of times or ids. */
    public static final int MAX_LAYERS = 10_000;

    private Limits() {}
}
