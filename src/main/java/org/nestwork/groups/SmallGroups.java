package org.nestwork.groups;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.nestwork.collect.Buckets;

/** Joins the groups below a size to the neighbour that has most of their edges, smallest first. */
public final class SmallGroups {
    private final int[] sizes;
    private final List<Map<Integer, Double>> links = new ArrayList<>();

    public SmallGroups(int[] sizes) {
        this.sizes = sizes.clone();
        Arrays.stream(sizes).forEach(unused -> links.add(new TreeMap<>()));
    }

    public void link(int first, int second, double weight) {
        if (first != second && weight > 0) {
            links.get(first).merge(second, weight, Double::sum);
            links.get(second).merge(first, weight, Double::sum);
        }
    }

    /** For each group, the one that it ends up in, or -1 if that stays too small. */
    public int[] joinedTo(int least) {
        int[] homes = Buckets.identity(sizes.length);
        Deque<Integer> joined = new ArrayDeque<>();
        NavigableSet<Integer> small = new TreeSet<>(
                Comparator.<Integer>comparingInt(group -> sizes[group]).thenComparing(Comparator.reverseOrder()));
        IntStream.range(0, sizes.length).filter(group -> sizes[group] < least).forEach(small::add);
        while (!small.isEmpty()) {
            int group = small.removeFirst();
            Map<Integer, Double> own = links.get(group);
            if (own.isEmpty()) {
                homes[group] = -1;
                continue;
            }
            int home = Collections.max(own.entrySet(), Map.Entry.comparingByValue())
                    .getKey();
            own.forEach((other, weight) -> {
                links.get(other).remove(group);
                link(home, other, weight);
            });
            small.remove(home);
            sizes[home] += sizes[group];
            if (sizes[home] < least) {
                small.add(home);
            }
            homes[group] = home;
            joined.push(group);
        }
        joined.forEach(group -> homes[group] = homes[homes[group]]);
        return homes;
    }
}
