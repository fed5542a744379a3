package org.nestwork.update;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nestwork.collect.Buckets;
import org.nestwork.collect.Tally;
import org.nestwork.graph.GroupChange;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.Level;
import org.nestwork.graph.Partition;

/** Hands the earlier ids to the groups of a full detection, and lists what has changed. */
public final class Lineage {
    private final Comparison comparison;
    private final List<GroupChange> changes = new ArrayList<>();
    private long nextId;

    private Lineage(Comparison comparison) {
        this.comparison = comparison;
        nextId = comparison.previous().nextGroupId();
    }

    /** The builder has these levels, finest first. */
    public static void addTo(Hierarchy.Builder builder, Comparison comparison, List<Partition> levels, int main) {
        Lineage lineage = new Lineage(comparison);
        List<Level> earlier = comparison.previous().levels();
        int[] partners = lineage.partners(levels, main);
        List<long[]> ids = new ArrayList<>();
        for (int index = 0; index < levels.size(); index++) {
            ids.add(lineage.ids(levels.get(index), partners[index] < 0 ? null : earlier.get(partners[index])));
        }
        for (int index = 0; index < earlier.size(); index++) {
            int old = index;
            for (int group = 0;
                    Arrays.stream(partners).noneMatch(partner -> partner == old)
                            && group < earlier.get(old).groupCount();
                    group++) {
                lineage.note(GroupChange.Kind.ENDED, List.of(earlier.get(old).groupId(group)), List.of());
            }
        }
        builder.groupIds(ids, lineage.nextId, lineage.changes);
    }

    /** For each level, the earlier one that it continues, or -1. The main levels pair up, and then the closest in count. */
    private int[] partners(List<Partition> levels, int main) {
        List<Level> earlier = comparison.previous().levels();
        int[] partners = new int[levels.size()];
        Arrays.fill(partners, -1);
        partners[main] = earlier.indexOf(comparison.previous().mainLevel());
        IntStream.range(0, levels.size() * earlier.size())
                .boxed()
                .sorted(Comparator.comparingDouble(pair -> Math.abs(
                        Math.log((double) levels.get(pair / earlier.size()).groupCount()
                                / earlier.get(pair % earlier.size()).groupCount()))))
                .forEachOrdered(pair -> {
                    if (partners[pair / earlier.size()] < 0
                            && Arrays.stream(partners).noneMatch(taken -> taken == pair % earlier.size())) {
                        partners[pair / earlier.size()] = pair % earlier.size();
                    }
                });
        return partners;
    }

    /** A group keeps an id if it and the earlier group are each other's largest overlap, and that is most of one of them. */
    private long[] ids(Partition level, @Nullable Level earlier) {
        int[] now = level.toArray();
        long[] ids = new long[level.groupCount()];
        if (earlier == null) {
            Arrays.setAll(ids, _ -> nextId++);
            Arrays.stream(ids).forEach(id -> note(GroupChange.Kind.APPEARED, List.of(), List.of(id)));
            return ids;
        }
        int[] before = comparison.carried(earlier.partition());
        Overlaps sources = Overlaps.of(now, level, before, earlier.groupCount());
        Overlaps targets = Overlaps.of(before, earlier.partition(), now, ids.length);
        boolean[] isTold = new boolean[ids.length];
        boolean[] wasTold = new boolean[earlier.groupCount()];
        for (int group = 0; group < ids.length; group++) {
            int source = sources.largest[group];
            isTold[group] = source >= 0
                    && targets.largest[source] == group
                    && (sources.isMost[group] || targets.isMost[source]);
            ids[group] = isTold[group] ? earlier.groupId(source) : nextId++;
            if (isTold[group]) {
                wasTold[source] = true;
            }
        }
        sources.shared().forEach((source, parts) -> {
            note(
                    GroupChange.Kind.SPLIT,
                    List.of(earlier.groupId(source)),
                    parts.stream().map(part -> ids[part]).toList());
            wasTold[source] = true;
            parts.forEach(part -> isTold[part] = true);
        });
        targets.shared().forEach((target, parts) -> {
            note(GroupChange.Kind.MERGED, parts.stream().map(earlier::groupId).toList(), List.of(ids[target]));
            isTold[target] = true;
            parts.forEach(part -> wasTold[part] = true);
        });
        IntStream.range(0, ids.length)
                .filter(group -> !isTold[group])
                .forEach(group -> note(GroupChange.Kind.APPEARED, List.of(), List.of(ids[group])));
        IntStream.range(0, wasTold.length)
                .filter(group -> !wasTold[group])
                .forEach(group -> note(GroupChange.Kind.ENDED, List.of(earlier.groupId(group)), List.of()));
        return ids;
    }

    private void note(GroupChange.Kind kind, List<Long> before, List<Long> after) {
        changes.add(new GroupChange(kind, before, after));
    }

    /** For each group on one side, the group on the other that shares most nodes with it, or -1, and if those are most of its own. */
    private record Overlaps(int[] largest, boolean[] isMost) {
        static Overlaps of(int[] own, Partition whole, int[] other, int otherCount) {
            int[] common = IntStream.range(0, own.length)
                    .filter(node -> own[node] >= 0 && other[node] >= 0)
                    .toArray();
            int[][] members = Buckets.of(Buckets.pick(own, common), whole.groupCount());
            Overlaps overlaps = new Overlaps(new int[members.length], new boolean[members.length]);
            Tally shared = new Tally(otherCount);
            for (int group = 0; group < members.length; group++) {
                int best = -1;
                for (int i : members[group]) {
                    int partner = other[common[i]];
                    shared.add(partner, 1, 0);
                    best = best < 0 || shared.count(partner) > shared.count(best) ? partner : best;
                }
                overlaps.largest[group] = best;
                overlaps.isMost[group] = best >= 0 && 2 * shared.count(best) > whole.groupSize(group);
                shared.clear();
            }
            return overlaps;
        }

        /** The groups on the other side that hold most of several groups, with those. */
        Map<Integer, List<Integer>> shared() {
            Map<Integer, List<Integer>> holders = IntStream.range(0, largest.length)
                    .filter(group -> isMost[group])
                    .boxed()
                    .collect(Collectors.groupingBy(group -> largest[group], TreeMap::new, Collectors.toList()));
            holders.values().removeIf(parts -> parts.size() < 2);
            return holders;
        }
    }
}
