package org.nestwork.update;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.nestwork.collect.Buckets;
import org.nestwork.collect.DisjointSets;
import org.nestwork.equitable.Quotient;
import org.nestwork.graph.Evidence;
import org.nestwork.graph.GroupChange;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.Level;
import org.nestwork.graph.Partition;
import org.nestwork.search.Problem;
import org.nestwork.search.spectral.BlockFit;
import org.nestwork.search.spectral.Blocks;
import org.nestwork.search.spectral.DescriptionLength;

/** The quick way to update: the earlier levels, cuts and supports, with some nodes placed anew. */
public final class Revision {
    private final Comparison comparison;
    private final Hierarchy previous;
    private final Problem problem;

    /** For each of the graph's nodes, the earlier node whose groups it has. */
    private final int[] anchors;

    private Revision(Comparison comparison, Problem problem, int[] anchors) {
        this.comparison = comparison;
        this.problem = problem;
        previous = comparison.previous();
        this.anchors = anchors;
    }

    /**
     * Adds everything but the sides to a builder without levels. Returns false, and leaves the builder unfit for use, where
     * only a full detection will do.
     */
    public static boolean fill(
            Hierarchy.Builder builder, Comparison comparison, Supplier<Problem> problems, boolean mayMove) {
        boolean isUnchanged = comparison.isUnchanged();
        if (!isUnchanged && (!mayMove || comparison.needsDetection())) {
            return false;
        }
        Problem problem = problems.get();
        Optional<Anchors> found = Anchors.of(comparison, problem, !isUnchanged);
        if (found.isEmpty()) {
            return false;
        }
        builder.confidences(found.get().confidences());
        return new Revision(comparison, problem, found.get().anchors()).fill(builder, isUnchanged);
    }

    private boolean fill(Hierarchy.Builder builder, boolean isUnchanged) {
        List<Partition> partitions = previous.levels().stream()
                .map(level -> carried(level.partition()))
                .toList();
        if (partitions.stream().map(Partition::groupCount).distinct().count() < partitions.size()) {
            return false;
        }
        int[] finest = problem.byPosition(partitions.getFirst());
        BlockFit fit = BlockFit.of(
                Blocks.of(problem.adjacency(), finest, Buckets.count(finest), problem.workers()), problem.adjacency());
        Quotient quotient = Quotient.of(problem.graph(), partitions.getFirst());
        List<long[]> ids = new ArrayList<>();
        List<GroupChange> ended = new ArrayList<>();
        for (int index = 0; index < partitions.size(); index++) {
            Level earlier = previous.levels().get(index);
            Partition partition = partitions.get(index);
            int[] origins = Buckets.parents(
                    partition.toArray(), Buckets.pick(earlier.partition().toArray(), anchors));
            quotient = index == 0 ? quotient : quotient.coarsen(partition);
            if (earlier.equals(previous.mainLevel()) && comparison.hasShifted(earlier, quotient.affinity(), origins)) {
                return false;
            }
            Evidence evidence = earlier.evidence();
            if (!isUnchanged && evidence.kind() == Evidence.Kind.BITS_SAVED) {
                int[] parents = Buckets.parents(partitions.getFirst().toArray(), partition.toArray());
                evidence =
                        Evidence.of(evidence.kind(), DescriptionLength.bitsSaved(fit.merge(parents, origins.length)));
            }
            builder.addLevel(partition, quotient.affinity(), evidence);
            addMarks(builder, earlier, origins);
            ids.add(Arrays.stream(origins).mapToLong(earlier::groupId).toArray());
            int[] successors = Buckets.sizes(origins, earlier.groupCount());
            IntStream.range(0, successors.length)
                    .filter(group -> successors[group] == 0)
                    .forEach(group -> ended.add(
                            new GroupChange(GroupChange.Kind.ENDED, List.of(earlier.groupId(group)), List.of())));
        }
        addCuts(builder, partitions.getFirst());
        previous.noStructure().ifPresent(builder::noStructure);
        builder.mainLevel(previous.levels().indexOf(previous.mainLevel()))
                .spectrum(previous.spectrum())
                .groupIds(ids, previous.nextGroupId(), ended)
                .fingerprint(comparison.sketches().toBytes());
        return true;
    }

    private Partition carried(Partition earlier) {
        return Partition.of(Buckets.pick(earlier.toArray(), anchors));
    }

    private static void addMarks(Hierarchy.Builder builder, Level earlier, int[] origins) {
        if (!Double.isNaN(earlier.support())) {
            builder.support(
                    earlier.support(),
                    Arrays.stream(origins).mapToDouble(earlier::groupSupport).toArray());
        }
        IntStream.range(0, origins.length)
                .filter(group -> origins[group] == earlier.leftoverGroup().orElse(-1))
                .forEach(builder::leftoverGroup);
    }

    private void addCuts(Hierarchy.Builder builder, Partition first) {
        Partition earlierFirst = previous.levels().getFirst().partition();
        builder.merges(surviving(previous.merges(), earlierFirst, first));
        Partition earlierParts = previous.cut(previous.maxCut());
        Partition parts = carried(earlierParts);
        if (parts.groupCount() > first.groupCount()) {
            builder.finerCuts(parts, surviving(previous.finerMerges(), earlierParts, parts));
        }
    }

    /** The earlier merges in today's numbers, without those that join a cluster whose nodes have all gone. */
    private int[] surviving(int[] pairs, Partition earlier, Partition now) {
        int[] numbers = new int[earlier.groupCount()];
        Arrays.fill(numbers, -1);
        for (int node = 0; node < anchors.length; node++) {
            numbers[earlier.groupOf(anchors[node])] = now.groupOf(node);
        }
        DisjointSets clusters = new DisjointSets(numbers.length);
        IntStream.Builder kept = IntStream.builder();
        for (int i = 0; i < pairs.length; i += 2) {
            int first = numbers[clusters.find(pairs[i])];
            int second = numbers[clusters.find(pairs[i + 1])];
            if (first >= 0 && second >= 0) {
                kept.add(first).add(second);
            }
            clusters.union(pairs[i], pairs[i + 1]);
            numbers[clusters.find(pairs[i])] = first >= 0 ? first : second;
        }
        return kept.build().toArray();
    }
}
