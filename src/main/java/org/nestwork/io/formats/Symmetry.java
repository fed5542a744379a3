package org.nestwork.io.formats;

/** Tells in constant memory whether each entry of a matrix has its mirror image, by a 64-bit checksum. */
final class Symmetry {
    private long balance;

    void add(int row, int column, double value) {
        long pair = (long) Math.min(row, column) << Integer.SIZE | Math.max(row, column);
        balance += Integer.signum(row - column) * mix(mix(pair) + Double.doubleToLongBits(value));
    }

    boolean holds() {
        return balance == 0;
    }

    private static long mix(long bits) {
        long first = (bits ^ (bits >>> 31)) * 0x9e3779b97f4a7c15L;
        long second = (first ^ (first >>> 29)) * 0x9e3779b97f4a7c15L;
        return second ^ (second >>> 32);
    }
}
