package org.nestwork.spark;

/** Nodes and groups are named by longs. Every choice that looks random is a hash of those, and so is the same on any partitions. */
final class Ids {
    /** The label of the nodes without edges. */
    static final long LEFTOVER = Long.MIN_VALUE;

    private Ids() {}

    static long mixed(long first, long second) {
        return mixed(mixed(first) + second);
    }

    static long mixed(long value) {
        long bits = (value + 1) * 0x9E3779B97F4A7C15L;
        bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
        return bits ^ (bits >>> 31);
    }

    /** From 0 up to 1. */
    static double uniform(long first, long second) {
        return (mixed(first, second) >>> 11) * 0x1p-53;
    }

    /** The part that holds a node, or that keeps the books of a group. */
    static int owner(long id, int parts) {
        return (int) (((mixed(id) >>> Integer.SIZE) * parts) >>> Integer.SIZE);
    }

    /** The name of something that a block numbers by itself. */
    static long inBlock(int block, int number) {
        return (long) block << Integer.SIZE | number;
    }
}
