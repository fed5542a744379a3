package org.nestwork.collect;

import java.util.Arrays;

/** Counts and weights of edges by group, which can be listed and cleared in time for the groups touched. */
public final class Tally {
    private static final int GROUPS_PER_COMPARISON = 1024;

    private final int[] counts;
    private final long[] marks;
    private final double[] weights;
    private final int[] touched;
    private int size;

    public Tally(int groupCount) {
        counts = new int[groupCount];
        marks = new long[Math.ceilDiv(groupCount, Long.SIZE)];
        weights = new double[groupCount];
        touched = new int[groupCount + 1];
    }

    /** The count must be positive. */
    public void add(int group, int count, double weight) {
        touched[size] = group;
        size += counts[group] == 0 ? 1 : 0;
        counts[group] += count;
        weights[group] += weight;
    }

    public int size() {
        return size;
    }

    public int group(int position) {
        return touched[position];
    }

    public int count(int group) {
        return counts[group];
    }

    public double weight(int group) {
        return weights[group];
    }

    public int[] sortedGroups() {
        // Unless very few groups are touched, reading a bit for each is quicker than sorting.
        if (size < counts.length / GROUPS_PER_COMPARISON) {
            int[] groups = Arrays.copyOf(touched, size);
            Arrays.sort(groups);
            return groups;
        }
        for (int i = 0; i < size; i++) {
            marks[touched[i] >>> 6] |= 1L << touched[i];
        }
        int[] groups = new int[size];
        for (int word = 0, found = 0; found < size; word++) {
            for (long bits = marks[word]; bits != 0; bits &= bits - 1) {
                groups[found++] = word << 6 | Long.numberOfTrailingZeros(bits);
            }
            marks[word] = 0;
        }
        return groups;
    }

    public void clear() {
        for (int i = 0; i < size; i++) {
            counts[touched[i]] = 0;
            weights[touched[i]] = 0;
        }
        size = 0;
    }
}
