package org.nestwork.levels;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.nestwork.collect.Buckets;
import org.nestwork.eigen.pure.HouseholderSolver;
import org.nestwork.graph.Evidence;
import org.nestwork.graph.Partition;
import org.nestwork.graph.Spectrum;
import org.nestwork.graph.internal.Dendrogram;
import org.nestwork.groups.Agglomeration;
import org.nestwork.groups.MergeTree;
import org.nestwork.parallel.Workers;
import org.nestwork.search.Groups;
import org.nestwork.search.moves.FinerCuts;
import org.nestwork.search.spectral.Blocks;
import org.nestwork.sparse.Adjacency;

/**
 * What the cuts of a result are computed from. It is kept until they are asked for, so it holds nothing else of the run.
 *
 * @param order the graph's node at each position
 * @param chain nested groups for each position, finest first
 * @param mainCount the finest groups from this id on are small components
 * @param lift carries a partition of the core over to all positions
 */
record CutPlan(
        Adjacency graph,
        int[] order,
        List<int[]> chain,
        int mainCount,
        Function<Workers, FinerCuts> below,
        UnaryOperator<int[]> lift) {
    /** The dense step is in Java, so that the cuts do not wait for a native library. */
    Finest finest(Workers workers) {
        int[] ids = chain.getFirst();
        Blocks blocks = Blocks.of(graph, ids, Buckets.count(ids), workers);
        Groups groups =
                new Groups(ids, blocks, mainCount, new double[0], Evidence.of(Evidence.Kind.GIVEN, 0), Spectrum.NONE);
        return Finest.of(graph, order, groups, new HouseholderSolver(workers));
    }

    Dendrogram cuts(Workers workers) {
        Finest finest = finest(workers);
        List<int[]> parents = chain.stream()
                .map(ids -> Buckets.parents(chain.getFirst(), ids))
                .toList();
        MergeTree above = MergeOrder.through(finest, parents, Agglomeration.Linkage.BALANCED, workers);
        FinerCuts finer = below.apply(workers);
        int[] ids = Buckets.parents(order, lift.apply(finer.parts()));
        Partition parts = Partition.of(ids);
        int[] numbers = parts.toArray();
        int[] pairs = IntStream.concat(
                        Arrays.stream(Buckets.pick(Buckets.parents(ids, numbers), finer.pairs())),
                        Arrays.stream(
                                Buckets.pick(Buckets.parents(finest.partition().toArray(), numbers), above.pairs())))
                .toArray();
        return new Dendrogram(parts, MergeTree.ofPairs(pairs));
    }
}
