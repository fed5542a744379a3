package org.nestwork.update;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.nestwork.collect.Buckets;
import org.nestwork.graph.GroupChange;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.Level;
import org.nestwork.graph.Partition;

/**
 * An earlier level on today's nodes.
 *
 * @param heirs for each group, the earlier one whose id and support it has, or -1
 * @param sources for each group, the earlier one that all its nodes come from, or -1
 * @param leftover the number of the leftover group, or -1
 */
record CarriedLevel(Level earlier, Partition partition, int[] heirs, int[] sources, int leftover) {
    /** @param ids as {@link Islands#separate} leaves them */
    static CarriedLevel of(Level earlier, int[] ids, int[] origins) {
        Partition partition = Partition.of(ids);
        int[] names = Buckets.parents(partition.toArray(), ids);
        int[] heirs = Arrays.stream(names)
                .map(name -> name < earlier.groupCount() ? name : -1)
                .toArray();
        int[] sources = heirs.clone();
        BitSet taken = new BitSet();
        Arrays.stream(heirs).filter(heir -> heir >= 0).forEach(taken::set);
        earlier.leftoverGroup().ifPresent(taken::set);
        int leftover = -1;
        for (int group = 0; group < names.length; group++) {
            leftover = names[group] == Islands.leftoverOf(earlier) ? group : leftover;
            if (names[group] > earlier.groupCount()) {
                int[] before = Arrays.stream(partition.members(group))
                        .filter(node -> origins[node] >= 0)
                        .map(node -> earlier.groupOf(origins[node]))
                        .toArray();
                int source = before.length == 0 ? -1 : Buckets.commonest(before);
                sources[group] = source >= 0 && before[0] == before[before.length - 1] ? source : -1;
                if (source >= 0 && !taken.get(source)) {
                    taken.set(source);
                    heirs[group] = source;
                }
            }
        }
        return new CarriedLevel(earlier, partition, heirs, sources, leftover);
    }

    /** What no edge links to the rest is found every time. */
    void addMarks(Hierarchy.Builder builder) {
        if (!Double.isNaN(earlier.support())) {
            builder.support(
                    earlier.support(),
                    Arrays.stream(heirs)
                            .mapToDouble(heir -> heir < 0 ? 1 : earlier.groupSupport(heir))
                            .toArray());
        }
        if (leftover >= 0) {
            builder.leftoverGroup(leftover);
        }
    }

    /** Hands on the ids, and lists the groups that split, appeared or ended. */
    long[] ids(LongSupplier nextId, Consumer<GroupChange> changes) {
        long[] ids = Arrays.stream(heirs)
                .mapToLong(heir -> heir < 0 ? nextId.getAsLong() : earlier.groupId(heir))
                .toArray();
        boolean[] lasts = new boolean[earlier.groupCount()];
        Map<Long, List<Long>> splits = new TreeMap<>();
        for (int group = 0; group < ids.length; group++) {
            if (heirs[group] >= 0) {
                lasts[heirs[group]] = true;
            } else if (sources[group] < 0 || sources[group] == Islands.leftoverOf(earlier)) {
                changes.accept(new GroupChange(GroupChange.Kind.APPEARED, List.of(), List.of(ids[group])));
            } else {
                splits.computeIfAbsent(earlier.groupId(sources[group]), id -> new ArrayList<>(List.of(id)))
                        .add(ids[group]);
            }
        }
        splits.forEach((id, parts) -> changes.accept(new GroupChange(GroupChange.Kind.SPLIT, List.of(id), parts)));
        for (int group : Buckets.where(lasts.length, old -> !lasts[old])) {
            changes.accept(new GroupChange(GroupChange.Kind.ENDED, List.of(earlier.groupId(group)), List.of()));
        }
        return ids;
    }
}
