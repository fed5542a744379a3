package org.nestwork.sources;

/**
 * One of ten disjoint random tenths of the edges. It gives the same answer from both ends of an edge, and stores nothing.
 *
 * @param index from 0 to 9; folds with the same seed share no edge
 */
public record Fold(long seed, int index) {
    public static final int COUNT = 10;

    /** Where the observations are points. */
    public boolean holds(int node) {
        return holds(node, node);
    }

    public boolean holds(int node, int other) {
        long mixed = (seed + ((long) Math.min(node, other) << 32 | Math.max(node, other))) * 0x9E3779B97F4A7C15L;
        return ((((mixed ^ (mixed >>> 32)) * 0xBF58476D1CE4E5B9L) >>> 32) * COUNT) >>> 32 == index;
    }
}
