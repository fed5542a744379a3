package org.nestwork.collect;

import java.util.Arrays;

/** Counts and weights of edges by group, which can be listed and cleared in time for the groups touched. */
public final class Tally {
    private final int[] counts;
    private final double[] weights;
    private final int[] touched;
    private int size;

    public Tally(int groupCount) {
        counts = new int[groupCount];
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
        // Where many groups are touched, reading them all is quicker than sorting.
        if (size > counts.length / 32) {
            for (int group = 0, found = 0; found < size; group++) {
                touched[found] = group;
                found += -counts[group] >>> 31;
            }
            return Arrays.copyOf(touched, size);
        }
        int[] groups = Arrays.copyOf(touched, size);
        Arrays.sort(groups);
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
