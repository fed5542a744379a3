package org.nestwork.update;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.nestwork.collect.Buckets;
import org.nestwork.graph.Evidence;
import org.nestwork.graph.Graph;
import org.nestwork.graph.GroupChange;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.Level;
import org.nestwork.graph.Partition;
import org.nestwork.graph.internal.Internals;
import org.nestwork.levels.Tables;
import org.nestwork.parallel.Workers;
import org.nestwork.search.Problem;
import org.nestwork.sparse.NodeOrder;
import org.nestwork.sparse.Subgraphs;

/** The quick way to update: the earlier levels, cuts and supports, with some nodes placed anew. */
public final class Revision {
    private final Comparison comparison;
    private final Hierarchy previous;
    private final Problem problem;
    private final boolean isUnchanged;

    private Revision(Comparison comparison, Problem problem, boolean isUnchanged) {
        this.comparison = comparison;
        this.problem = problem;
        this.isUnchanged = isUnchanged;
        previous = comparison.previous();
    }

    /** Plain edges are read where they lie. Sums of weights and draws depend on their order, which must not be that of a file's lines. */
    public static int[] order(Comparison comparison) {
        Graph graph = comparison.graph();
        return Tables.isPlain(graph) && comparison.previous().mainLevel().modularity() > 0
                ? Buckets.identity(graph.nodeCount())
                : NodeOrder.canonical(graph);
    }

    /**
     * Adds everything but the sides to a builder without levels. Returns false, and leaves the builder unfit for use, where
     * only a full detection will do.
     */
    public static boolean fill(
            Hierarchy.Builder builder, Comparison comparison, Supplier<Problem> problems, boolean mayMove) {
        boolean isUnchanged = comparison.isUnchanged();
        int upset = comparison.upsetCount();
        return (isUnchanged || (mayMove && comparison.drifted(upset).isPresent()))
                && new Revision(comparison, problems.get(), isUnchanged).fill(builder, upset);
    }

    private boolean fill(Hierarchy.Builder builder, int upset) {
        Workers.Pair<Anchors, Islands> both = problem.workers()
                .both(
                        () -> new Anchors(comparison, problem, !isUnchanged),
                        () -> new Islands(
                                comparison,
                                Buckets.parents(problem.order(), Subgraphs.componentIds(problem.adjacency()))));
        Optional<Sketches> sketches = comparison.drifted(upset + both.first().strangerCount());
        if (sketches.isEmpty()) {
            return false;
        }
        int[] anchors = both.first().anchors();
        List<CarriedLevel> levels =
                problem.workers().map(previous.levels().size(), index -> carried(index, anchors, both.second()));
        List<Partition> partitions =
                levels.stream().map(CarriedLevel::partition).toList();
        if (partitions.stream().map(Partition::groupCount).distinct().count() < partitions.size()
                || !addLevels(builder, levels, partitions)) {
            return false;
        }
        AtomicLong nextId = new AtomicLong(previous.nextGroupId());
        List<GroupChange> changes = new ArrayList<>();
        List<long[]> ids = levels.stream()
                .map(level -> level.ids(nextId::getAndIncrement, changes::add))
                .toList();
        Internals.get()
                .defer(
                        builder,
                        CarriedCuts.of(previous, anchors, partitions),
                        Internals.get().spectrum(previous));
        previous.noStructure().ifPresent(builder::noStructure);
        builder.mainLevel(comparison.mainIndex())
                .confidences(both.first().confidences())
                .groupIds(ids, nextId.get(), changes)
                .fingerprint(sketches.get().toBytes());
        return true;
    }

    private CarriedLevel carried(int index, int[] anchors, Islands islands) {
        Level earlier = previous.levels().get(index);
        int[] ids = Buckets.pick(earlier.partition().toArray(), anchors);
        if (!isUnchanged && previous.mainLevel().groupCount() > 1) {
            islands.separate(ids, earlier, index > comparison.mainIndex());
        }
        return CarriedLevel.of(earlier, ids, comparison.origins());
    }

    /** Returns false if the weights of the main groups have shifted. */
    private boolean addLevels(Hierarchy.Builder builder, List<CarriedLevel> levels, List<Partition> partitions) {
        List<Tables.Table> tables = Tables.of(
                problem.graph(),
                problem.adjacency(),
                problem.byPosition(partitions.getFirst()),
                partitions,
                problem.workers());
        for (int index = 0; index < levels.size(); index++) {
            Evidence evidence = levels.get(index).earlier().evidence();
            boolean isStale = !isUnchanged && evidence.kind() == Evidence.Kind.BITS_SAVED;
            builder.addLevel(
                    partitions.get(index),
                    tables.get(index).affinity(),
                    isStale ? Evidence.of(evidence.kind(), tables.get(index).bitsSaved()) : evidence);
            levels.get(index).addMarks(builder);
        }
        int main = comparison.mainIndex();
        return !comparison.hasShifted(
                previous.mainLevel(),
                tables.get(main).affinity(),
                levels.get(main).heirs());
    }
}
