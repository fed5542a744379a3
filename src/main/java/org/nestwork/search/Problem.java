package org.nestwork.search;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.nestwork.collect.Buckets;
import org.nestwork.eigen.Solvers;
import org.nestwork.graph.Evidence;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Partition;
import org.nestwork.graph.Spectrum;
import org.nestwork.parallel.Progress;
import org.nestwork.parallel.Workers;
import org.nestwork.search.moves.Passes;
import org.nestwork.sources.Derivation;
import org.nestwork.sources.Source;
import org.nestwork.sources.WorkingCopy;
import org.nestwork.sparse.Adjacency;

/**
 * What a method is given. It sees the nodes in an order of its own, which does not depend on a file's lines.
 *
 * @param order the graph's node at each position of the adjacency
 * @param start groups that a fit may begin with, for each position
 * @param earlierScales of the levels in the result that is being updated
 */
public record Problem(
        Graph graph,
        int[] order,
        Adjacency adjacency,
        Solvers solvers,
        Passes passes,
        SplittableRandom random,
        Progress progress,
        Optional<int[]> start,
        Optional<Derivation> derivation,
        List<Double> earlierScales) {
    public static Problem of(Graph graph, int[] order, Solvers solvers, Passes passes, long seed, Progress progress) {
        Adjacency adjacency = WorkingCopy.of(graph, order, solvers.workers());
        return new Problem(
                graph,
                order,
                adjacency,
                solvers,
                passes,
                new SplittableRandom(seed),
                progress,
                Optional.empty(),
                Optional.empty(),
                List.of());
    }

    public Problem on(Source source) {
        return new Problem(
                graph,
                order,
                source.graph(),
                solvers,
                passes,
                random,
                progress,
                source.start(),
                source.derivation(),
                earlierScales);
    }

    /** For trials, which must leave the run's own draws as they are. */
    public Problem aside(long seed) {
        return new Problem(
                graph,
                order,
                adjacency,
                solvers,
                passes,
                new SplittableRandom(seed),
                progress,
                start,
                derivation,
                List.of());
    }

    /** For a search of the core alone. */
    public Problem within(Core core) {
        return new Problem(
                graph,
                order,
                core.graph(),
                solvers,
                passes,
                random,
                progress,
                start.map(ids -> Buckets.pick(ids, core.nodes())),
                derivation.map(whole -> whole.within(core.nodes())),
                earlierScales);
    }

    public Problem after(List<Double> scales) {
        return new Problem(graph, order, adjacency, solvers, passes, random, progress, start, derivation, scales);
    }

    public Workers workers() {
        return solvers.workers();
    }

    /** The partition of the graph's nodes, from an id for each position. */
    public Partition inGraphOrder(int[] ids) {
        int[] byNode = new int[order.length];
        for (int position = 0; position < order.length; position++) {
            byNode[order[position]] = ids[position];
        }
        return Partition.of(byNode);
    }

    /** The inverse of {@link #inGraphOrder}, in the partition's numbering. */
    public int[] byPosition(Partition partition) {
        return Buckets.pick(partition.toArray(), order);
    }

    /** The caller's own groups, as they stand. */
    public Groups given(Partition partition) {
        int[] ids = byPosition(partition);
        return Groups.asGiven(adjacency, ids, Evidence.of(Evidence.Kind.GIVEN, 0), Spectrum.NONE, random, workers());
    }
}
