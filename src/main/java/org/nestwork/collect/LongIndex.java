package org.nestwork.collect;

import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;

/** Numbers distinct longs in the order of their arrival, in a hash table without boxes. */
public final class LongIndex {
    /** Keeps ids from being chosen to collide. It has no effect on their numbers. */
    private final long salt;

    private long[] ids;

    /** A position plus one, or 0 for a free slot. At least half are free. */
    private int[] slots;

    private int size;

    public LongIndex() {
        this(0);
    }

    public LongIndex(int expected) {
        salt = ThreadLocalRandom.current().nextLong();
        ids = new long[Math.max(8, Integer.highestOneBit(2 * expected))];
        slots = new int[2 * ids.length];
    }

    public long[] toArray() {
        return Arrays.copyOf(ids, size);
    }

    public int size() {
        return size;
    }

    public long get(int position) {
        return ids[position];
    }

    /** Returns -1 for an unknown id. */
    public int indexOf(long id) {
        return slots[slotOf(id)] - 1;
    }

    /** The id must be new. */
    public void add(long id) {
        if (size == ids.length) {
            ids = Arrays.copyOf(ids, 2 * size);
            slots = new int[4 * size];
            for (int position = 0; position < size; position++) {
                slots[slotOf(ids[position])] = position + 1;
            }
        }
        ids[size++] = id;
        slots[slotOf(id)] = size;
    }

    private int slotOf(long id) {
        // The mixing steps of SplitMix64.
        long hash = id + salt;
        hash = (hash ^ (hash >>> 30)) * 0xbf58476d1ce4e5b9L;
        hash = (hash ^ (hash >>> 27)) * 0x94d049bb133111ebL;
        int mask = slots.length - 1;
        int slot = (int) (hash >>> 32) & mask;
        while (slots[slot] != 0 && ids[slots[slot] - 1] != id) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }
}
