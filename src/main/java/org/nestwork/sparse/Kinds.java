package org.nestwork.sparse;

import java.util.stream.IntStream;

/**
 * The kind of each entry of an {@link Adjacency}: its direction and its sign, as seen from the entry's row. The block
 * model treats each kind as a layer with degrees and affinities of its own.
 */
public record Kinds(byte[] entries, boolean isDirected, boolean isSigned) {
    public static final int MUTUAL = 0;
    public static final int OUT = 1;
    public static final int IN = 2;

    /** Two nodes that point to each other are mutual, unless one weight is this many times the other. */
    private static final double ONE_WAY_RATIO = 10;

    /** The sign is that of the heavier direction. */
    public byte of(double out, double in) {
        int direction = Math.abs(out) > ONE_WAY_RATIO * Math.abs(in)
                ? OUT
                : Math.abs(in) > ONE_WAY_RATIO * Math.abs(out) ? IN : MUTUAL;
        return (byte) (direction + (out + in < 0 ? directions() : 0));
    }

    private int directions() {
        return isDirected ? 3 : 1;
    }

    public int count() {
        return directions() * (isSigned ? 2 : 1);
    }

    public int direction(int entry) {
        return entries[entry] % directions();
    }

    public boolean isNegative(int entry) {
        return entries[entry] >= directions();
    }

    /** For each kind, the kind that the same edge has from its other end. */
    public int[] mirrors() {
        return IntStream.range(0, count())
                .map(kind -> switch (kind % directions()) {
                    case OUT -> kind + 1;
                    case IN -> kind - 1;
                    default -> kind;
                })
                .toArray();
    }

    Kinds at(int[] kept, int count) {
        byte[] picked = new byte[count];
        for (int i = 0; i < count; i++) {
            picked[i] = entries[kept[i]];
        }
        return new Kinds(picked, isDirected, isSigned);
    }
}
