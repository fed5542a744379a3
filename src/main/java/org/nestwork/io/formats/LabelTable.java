package org.nestwork.io.formats;

import java.util.Arrays;
import org.nestwork.collect.Limits;
import org.nestwork.graph.Graph;
import org.nestwork.graph.internal.Internals;
import org.nestwork.io.tables.Rows;

/**
 * Finds a node from the bytes of its label, so that a string is made once for each node and not for each edge. A label
 * of up to seven bytes is its own key, and then a look-up touches one cache line. Small numbers, the usual labels of
 * large files, are also kept in a plain array, which fits in the processor's cache for much longer.
 */
final class LabelTable {
    private static final int PACKED_BYTES = 7;
    private static final int MOST_DIGITS = 9;
    /** The array of numbers may have so many places for each node. */
    private static final int MOST_SPREAD = 8;

    private static final long MIX = 0x9e3779b97f4a7c15L;

    private final Graph.Builder graph;
    private final String prefix;

    /** Pairs of a key, never 0, and a value: the index of a long label in the high half, the node in the low half. */
    private long[] slots = new long[1 << 11];

    /** For a label that is a small number, its node plus one, or 0 until it is looked up. */
    private int[] byNumber = new int[slots.length / 2];

    private int size;
    private byte[][] longLabels = new byte[16][];
    private int longCount;

    LabelTable(Graph.Builder graph, String prefix) {
        this.prefix = prefix;
        this.graph = graph;
    }

    int nodeOf(String label) {
        return graph.addNode(prefix.concat(label));
    }

    int nodeOf(Rows row, int field) {
        int number = plainNumber(row.bytes(), row.start(field), row.end(field));
        return number < 0 || !prefix.isEmpty() ? lookUp(row, field) : nodeOf(number);
    }

    /** For a label that is a number, which is not negative, in a table without a prefix. */
    int nodeOf(long number) {
        if (number < byNumber.length && byNumber[(int) number] != 0) {
            return byNumber[(int) number] - 1;
        }
        int node = Internals.get().addNode(graph, number);
        if (number >= byNumber.length && number < Math.min(Limits.MAX_NODES, MOST_SPREAD * (long) node)) {
            byNumber = Arrays.copyOf(byNumber, (int) (number + number / 2));
        }
        if (number < byNumber.length) {
            byNumber[(int) number] = node + 1;
        }
        return node;
    }

    /** The value of a few digits without a leading zero, or -1. */
    private static int plainNumber(byte[] bytes, int from, int to) {
        if (to == from || to - from > MOST_DIGITS || (bytes[from] == '0' && to - from > 1)) {
            return -1;
        }
        int number = 0;
        for (int at = from; at < to; at++) {
            int digit = bytes[at] - '0';
            if (digit < 0 || digit > 9) {
                return -1;
            }
            number = 10 * number + digit;
        }
        return number;
    }

    private int lookUp(Rows row, int field) {
        byte[] bytes = row.bytes();
        int from = row.start(field);
        int to = row.end(field);
        long key = key(bytes, from, to);
        int slot = home(key);
        while (slots[slot] != 0) {
            if (slots[slot] == key && (key > 0 || matches(slots[slot + 1], bytes, from, to))) {
                return (int) slots[slot + 1];
            }
            slot = (slot + 2) & (slots.length - 1);
        }
        int node = graph.addNode(prefix.concat(row.text(field)));
        slots[slot] = key;
        slots[slot + 1] = (key > 0 ? 0 : (long) keep(bytes, from, to) << Integer.SIZE) | node;
        if (++size > slots.length / 4) {
            grow();
        }
        return node;
    }

    /** Positive for a packed label, negative for the hash of a longer one. */
    private static long key(byte[] bytes, int from, int to) {
        long key = 1;
        if (to - from <= PACKED_BYTES) {
            for (int at = from; at < to; at++) {
                key = key << Byte.SIZE | (bytes[at] & 0xff);
            }
            return key;
        }
        for (int at = from; at < to; at++) {
            key = Long.rotateLeft((key ^ bytes[at]) * MIX, 29);
        }
        return key | Long.MIN_VALUE;
    }

    private int home(long key) {
        return (int) (((key ^ (key >>> 29)) * MIX) >>> Integer.SIZE) & (slots.length - 2);
    }

    private boolean matches(long value, byte[] bytes, int from, int to) {
        byte[] label = longLabels[(int) (value >>> Integer.SIZE)];
        return Arrays.equals(label, 0, label.length, bytes, from, to);
    }

    private int keep(byte[] bytes, int from, int to) {
        if (longCount == longLabels.length) {
            longLabels = Arrays.copyOf(longLabels, 2 * longCount);
        }
        longLabels[longCount] = Arrays.copyOfRange(bytes, from, to);
        return longCount++;
    }

    private void grow() {
        long[] old = slots;
        slots = new long[2 * old.length];

        for (int from = 0; from < old.length; from += 2) {
            if (old[from] != 0) {
                int slot = home(old[from]);
                while (slots[slot] != 0) {
                    slot = (slot + 2) & (slots.length - 1);
                }
                slots[slot] = old[from];
                slots[slot + 1] = old[from + 1];
            }
        }
    }
}
