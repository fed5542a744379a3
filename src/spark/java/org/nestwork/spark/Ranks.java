package org.nestwork.spark;

import java.util.Arrays;
import org.nestwork.collect.LongIndex;

/** Numbers ids in the order of their arrival. */
final class Ranks {
    private final LongIndex index = new LongIndex();

    int numberOf(long id) {
        int number = index.indexOf(id);
        if (number >= 0) {
            return number;
        }
        index.add(id);
        return index.size() - 1;
    }

    int[] numbersOf(long[] ids) {
        int[] numbers = new int[ids.length];
        Arrays.setAll(numbers, i -> numberOf(ids[i]));
        return numbers;
    }

    /** By their numbers. */
    long[] ids() {
        return index.toArray();
    }

    long[] ids(int[] numbers) {
        long[] ids = new long[numbers.length];
        Arrays.setAll(ids, i -> index.get(numbers[i]));
        return ids;
    }

    /** The numbers, by ascending id. */
    int[] ascending() {
        long[] sorted = index.toArray();
        Arrays.sort(sorted);
        return numbersOf(sorted);
    }
}
