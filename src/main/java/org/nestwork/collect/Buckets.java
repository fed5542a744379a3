package org.nestwork.collect;

/** Turns an id for each item into the list of items for each id. */
public final class Buckets {
    private Buckets() {}

    /** The items with each id from 0 to count - 1, in ascending order. */
    public static int[][] of(int[] ids, int count) {
        int[] sizes = new int[count];
        for (int id : ids) {
            sizes[id]++;
        }
        int[][] buckets = new int[count][];
        for (int id = 0; id < count; id++) {
            buckets[id] = new int[sizes[id]];
        }
        for (int item = ids.length - 1; item >= 0; item--) {
            buckets[ids[item]][--sizes[ids[item]]] = item;
        }
        return buckets;
    }

    /** Renumbers ids, which are not negative, from 0 in order of first use. Returns how many there are. */
    public static int compact(int[] ids) {
        int largest = -1;
        for (int id : ids) {
            largest = Math.max(largest, id);
        }
        int[] numbers = new int[largest + 1];
        int count = 0;
        for (int item = 0; item < ids.length; item++) {
            if (numbers[ids[item]] == 0) {
                numbers[ids[item]] = ++count;
            }
            ids[item] = numbers[ids[item]] - 1;
        }
        return count;
    }

    /** The values at the given positions. */
    public static int[] pick(int[] values, int[] positions) {
        int[] picked = new int[positions.length];
        for (int i = 0; i < positions.length; i++) {
            picked[i] = values[positions[i]];
        }
        return picked;
    }
}
