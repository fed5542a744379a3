package org.nestwork.update;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.nestwork.collect.Buckets;
import org.nestwork.collect.Tally;
import org.nestwork.graph.GroupChange;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.Level;
import org.nestwork.graph.Partition;

/** Hands the earlier ids to the groups of a full detection, and lists what has changed. */
public final class Lineage {
    /** What a match gains, in Jaccard index, where it keeps things at the level where they were. */
    private static final double HABIT = 0.15;

    /** The ids that are kept, or that a change accounts for. */
    private final Set<Long> told = new HashSet<>();

    private final List<GroupChange> changes = new ArrayList<>();
    private long nextId;

    private Lineage(Comparison comparison) {
        nextId = comparison.previous().nextGroupId();
    }

    /** The builder has these levels, finest first. */
    public static void addTo(Hierarchy.Builder builder, Comparison comparison, List<Partition> levels, int main) {
        Lineage lineage = new Lineage(comparison);
        List<Level> earlier = comparison.previous().levels();
        List<Pairing> pairings = new ArrayList<>();
        for (int level = 0; level < levels.size(); level++) {
            for (Level old : earlier) {
                pairings.add(Pairing.of(
                        level,
                        levels.get(level),
                        old,
                        comparison,
                        level == main && old.equals(comparison.previous().mainLevel())));
            }
        }
        List<Pairing> partners = new ArrayList<>();
        pairings.stream()
                .sorted(Comparator.comparingDouble(pairing -> -pairing.likeness))
                .forEachOrdered(pairing -> {
                    if (partners.stream()
                            .noneMatch(
                                    taken -> taken.level == pairing.level || taken.earlier.equals(pairing.earlier))) {
                        partners.add(pairing);
                    }
                });
        List<long[]> ids = lineage.ids(levels, pairings, partners);
        partners.sort(Comparator.comparingInt(Pairing::level));
        partners.forEach(pairing -> lineage.noteSplitsAndMerges(pairing, ids.get(pairing.level)));
        ids.stream()
                .flatMapToLong(Arrays::stream)
                .filter(id -> !lineage.told.contains(id))
                .forEach(id -> lineage.note(GroupChange.Kind.APPEARED, List.of(), List.of(id)));
        earlier.stream()
                .flatMapToLong(level -> IntStream.range(0, level.groupCount()).mapToLong(level::groupId))
                .filter(id -> !lineage.told.contains(id))
                .forEach(id -> lineage.note(GroupChange.Kind.ENDED, List.of(id), List.of()));
        builder.groupIds(ids, lineage.nextId, lineage.changes);
    }

    /** A level beside an earlier one. A group's score is its Jaccard index with the earlier group that it may continue, or 0. */
    private record Pairing(
            int level, Level earlier, Overlaps sources, Overlaps targets, double[] scores, double likeness) {
        /** Two groups must be each other's largest overlap, and that must be most of one of them. */
        static Pairing of(int level, Partition now, Level earlier, Comparison comparison, boolean areMain) {
            int[] before = comparison.carried(earlier.partition());
            Overlaps sources = Overlaps.of(now.toArray(), now, before, earlier.groupCount());
            Overlaps targets = Overlaps.of(before, earlier.partition(), now.toArray(), now.groupCount());
            double[] scores = new double[now.groupCount()];
            double likeness = areMain ? HABIT : 0;
            for (int group = 0; group < scores.length; group++) {
                int source = sources.largest[group];
                if (source >= 0
                        && targets.largest[source] == group
                        && (sources.isMost[group] || targets.isMost[source])) {
                    scores[group] = (double) sources.counts[group]
                            / (now.groupSize(group) + earlier.partition().groupSize(source) - sources.counts[group]);
                    likeness += scores[group] * now.groupSize(group) / now.nodeCount();
                }
            }
            return new Pairing(level, earlier, sources, targets, scores, likeness);
        }
    }

    /** The best matches take their ids first. A group that is mostly the same keeps its id even at another level. */
    private List<long[]> ids(List<Partition> levels, List<Pairing> pairings, List<Pairing> partners) {
        record Claim(int level, int group, long id, double score) {}
        List<Claim> claims = new ArrayList<>();
        for (Pairing pairing : pairings) {
            boolean arePartners = partners.contains(pairing);
            for (int group = 0; group < pairing.scores.length; group++) {
                if (pairing.scores[group] > (arePartners ? 0 : 0.5)) {
                    claims.add(new Claim(
                            pairing.level,
                            group,
                            pairing.earlier.groupId(pairing.sources.largest[group]),
                            pairing.scores[group] + (arePartners ? HABIT : 0)));
                }
            }
        }
        List<long[]> ids = levels.stream()
                .map(level ->
                        LongStream.generate(() -> -1).limit(level.groupCount()).toArray())
                .toList();
        claims.sort(Comparator.comparingDouble(claim -> -claim.score));
        for (Claim claim : claims) {
            if (ids.get(claim.level)[claim.group] < 0 && told.add(claim.id)) {
                ids.get(claim.level)[claim.group] = claim.id;
            }
        }
        ids.forEach(level -> Arrays.setAll(level, group -> level[group] < 0 ? nextId++ : level[group]));
        return ids;
    }

    private void noteSplitsAndMerges(Pairing pairing, long[] ids) {
        Level earlier = pairing.earlier;
        pairing.sources
                .shared()
                .forEach((source, parts) -> note(
                        GroupChange.Kind.SPLIT,
                        List.of(earlier.groupId(source)),
                        parts.stream().map(part -> ids[part]).toList()));
        pairing.targets
                .shared()
                .forEach((target, parts) -> note(
                        GroupChange.Kind.MERGED,
                        parts.stream().map(earlier::groupId).toList(),
                        List.of(ids[target])));
    }

    private void note(GroupChange.Kind kind, List<Long> before, List<Long> after) {
        changes.add(new GroupChange(kind, before, after));
        told.addAll(before);
        told.addAll(after);
    }

    /** For each group on one side, the group on the other that shares most nodes with it, or -1, and if those are most of its own. */
    private record Overlaps(int[] largest, int[] counts, boolean[] isMost) {
        static Overlaps of(int[] own, Partition whole, int[] other, int otherCount) {
            int[] common = IntStream.range(0, own.length)
                    .filter(node -> own[node] >= 0 && other[node] >= 0)
                    .toArray();
            int[][] members = Buckets.of(Buckets.pick(own, common), whole.groupCount());
            Overlaps overlaps =
                    new Overlaps(new int[members.length], new int[members.length], new boolean[members.length]);
            Tally shared = new Tally(otherCount);
            for (int group = 0; group < members.length; group++) {
                int best = -1;
                for (int i : members[group]) {
                    int partner = other[common[i]];
                    shared.add(partner, 1, 0);
                    best = best < 0 || shared.count(partner) > shared.count(best) ? partner : best;
                }
                overlaps.largest[group] = best;
                overlaps.counts[group] = best < 0 ? 0 : shared.count(best);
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
