package org.nestwork.graph;

/**
 * How a result came from an earlier one.
 *
 * @param kind what was computed
 * @param sharedNodes how many nodes both have; if hardly any, the earlier result was probably of another graph
 */
public record Update(Kind kind, int sharedNodes) {
    /** What an update computed. */
    public enum Kind {
        /** Only single nodes were placed or moved. The levels and their supports are the earlier ones. */
        QUICK,
        /** The groups were detected afresh, and took the earlier ids. */
        FULL
    }
}
