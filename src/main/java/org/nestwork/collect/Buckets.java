package org.nestwork.collect;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/** Turns an id for each item into the list of items for each id. */
public final class Buckets {
    private Buckets() {}

    /** The items with each id from 0 to count - 1, in ascending order. */
    public static int[][] of(int[] ids, int count) {
        int[] sizes = sizes(ids, count);
        int[][] buckets = new int[count][];
        for (int id = 0; id < count; id++) {
            buckets[id] = new int[sizes[id]];
        }
        for (int item = ids.length - 1; item >= 0; item--) {
            buckets[ids[item]][--sizes[ids[item]]] = item;
        }
        return buckets;
    }

    /** All items by ascending id, in one array. */
    public static int[] sorted(int[] ids, int count) {
        int[] ends = sizes(ids, count);
        for (int id = 1; id < count; id++) {
            ends[id] += ends[id - 1];
        }
        int[] items = new int[ids.length];
        for (int item = ids.length - 1; item >= 0; item--) {
            items[--ends[ids[item]]] = item;
        }
        return items;
    }

    /** The numbers from 0 up. */
    public static int[] identity(int count) {
        int[] ids = new int[count];
        for (int item = 0; item < count; item++) {
            ids[item] = item;
        }
        return ids;
    }

    /** For each id of one partition, the id that most of its items' weight has in another. */
    public static int[] majorities(int[] ids, int[] other, IntToDoubleFunction weight) {
        int[] winners = new int[count(ids)];
        double[] votes = new double[count(other)];
        int[] items = sorted(ids, winners.length);
        for (int from = 0, to = 0; from < items.length; from = to) {
            int best = other[items[from]];
            for (; to < items.length && ids[items[to]] == ids[items[from]]; to++) {
                int choice = other[items[to]];
                votes[choice] += weight.applyAsDouble(items[to]);
                best = votes[choice] > votes[best] ? choice : best;
            }
            winners[ids[items[from]]] = best;
            for (int i = from; i < to; i++) {
                votes[other[items[i]]] = 0;
            }
        }
        return winners;
    }

    /** Each item's position in an order of all items. */
    public static int[] inverse(int[] order) {
        int[] positions = new int[order.length];
        for (int position = 0; position < order.length; position++) {
            positions[order[position]] = position;
        }
        return positions;
    }

    /** How many items have each id from 0 to count - 1. */
    public static int[] sizes(int[] ids, int count) {
        int[] sizes = new int[count];
        for (int id : ids) {
            sizes[id]++;
        }
        return sizes;
    }

    /** The sum of the items' values for each id from 0 to count - 1. */
    public static double[] sums(double[] values, int[] ids, int count) {
        double[] sums = new double[count];
        for (int item = 0; item < ids.length; item++) {
            sums[ids[item]] += values[item];
        }
        return sums;
    }

    public static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    /** One more than the largest id. */
    public static int count(int[] ids) {
        int largest = -1;
        for (int id : ids) {
            largest = Math.max(largest, id);
        }
        return largest + 1;
    }

    /** For each id of a finer partition, the id that its items have in a coarser one. */
    public static int[] parents(int[] finer, int[] coarser) {
        int[] parents = new int[count(finer)];
        for (int item = 0; item < finer.length; item++) {
            parents[finer[item]] = coarser[item];
        }
        return parents;
    }

    /** New ids, from 0, that two items share if they share both of the given ones. */
    public static int[] intersect(int[] first, int[] second) {
        int[] ids = new int[first.length];
        int[] numbers = new int[count(second)];
        int used = 0;
        int usedBefore = 0;
        int current = -1;
        for (int item : sorted(first, count(first))) {
            if (first[item] != current) {
                current = first[item];
                usedBefore = used;
            }
            if (numbers[second[item]] <= usedBefore) {
                numbers[second[item]] = ++used;
            }
            ids[item] = numbers[second[item]] - 1;
        }
        return ids;
    }

    /** Renumbers ids, which are not negative, from 0 in order of first use. Returns how many there are. */
    public static int compact(int[] ids) {
        int[] numbers = new int[count(ids)];
        int count = 0;
        for (int item = 0; item < ids.length; item++) {
            if (numbers[ids[item]] == 0) {
                numbers[ids[item]] = ++count;
            }
            ids[item] = numbers[ids[item]] - 1;
        }
        return count;
    }

    /** Whether two sets of ids, each from 0 with none unused, put the same items together. */
    public static boolean areSame(int[] first, int[] second) {
        return count(first) == count(second) && Arrays.equals(second, pick(parents(first, second), first));
    }

    /** The items below a count that pass a test, in ascending order. */
    public static int[] where(int count, IntPredicate test) {
        int[] items = new int[count];
        int size = 0;
        for (int item = 0; item < count; item++) {
            items[size] = item;
            size += test.test(item) ? 1 : 0;
        }
        return size == count ? items : Arrays.copyOf(items, size);
    }

    /** The values at the given positions. */
    public static int[] pick(int[] values, int[] positions) {
        int[] picked = new int[positions.length];
        for (int i = 0; i < positions.length; i++) {
            picked[i] = values[positions[i]];
        }
        return picked;
    }

    /** For ids, which are not negative. Where half the pairs go either way, a branch would cost more than all the rest. */
    public static int oneIfEqual(int first, int second) {
        return ((first ^ second) - 1) >>> 31;
    }

    /** The id that most of a few items have, and the smallest of several such. The ids are sorted on the way. */
    public static int commonest(int[] ids) {
        Arrays.sort(ids);
        int best = 0;
        int most = 0;
        for (int from = 0, to = 1; from < ids.length; to++) {
            if (to == ids.length || ids[to] != ids[from]) {
                best = to - from > most ? ids[from] : best;
                most = Math.max(most, to - from);
                from = to;
            }
        }
        return best;
    }
}
