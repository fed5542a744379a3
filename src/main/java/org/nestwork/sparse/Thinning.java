package org.nestwork.sparse;

/** A random choice of nine edges in ten, which gives the same answer from both ends of an edge and stores nothing. */
public record Thinning(long seed) {
    public static final double DROPPED_SHARE = 0.1;

    private static final long DROPPED_BELOW = (long) (DROPPED_SHARE * (1L << 32));

    public boolean keeps(int node, int other) {
        long mixed = (seed + ((long) Math.min(node, other) << 32 | Math.max(node, other))) * 0x9E3779B97F4A7C15L;
        return ((mixed ^ mixed >>> 32) * 0xBF58476D1CE4E5B9L) >>> 32 >= DROPPED_BELOW;
    }
}
