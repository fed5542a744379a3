package org.nestwork.search.spectral;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.nestwork.collect.Buckets;
import org.nestwork.eigen.Solvers;
import org.nestwork.groups.Links;
import org.nestwork.groups.MergeTree;
import org.nestwork.search.Groups;
import org.nestwork.search.Pieces;
import org.nestwork.search.Problem;
import org.nestwork.search.Repeat;
import org.nestwork.search.Rung;
import org.nestwork.search.Search;
import org.nestwork.sources.Fold;
import org.nestwork.sparse.Adjacency;
import org.nestwork.sparse.EdgeList;
import org.nestwork.sparse.Subgraphs;

/**
 * The search by eigenvectors, which finds large groups however faint they are. Its candidates are the groups of a fitted
 * block model, and the places in their merge tree where the density drops.
 */
public final class BlockSearch extends Search {
    /** Where nodes are this sure on average, a search ends at the same groups from any start, and repeats begin there. */
    private static final double SURE = 0.98;

    private static final int FEWEST_REPEATS = 2;

    private static final double EXPECTED_PASSES = 8;

    private final double[] confidences;

    /**
     * The finest groups.
     *
     * @param byDirections whether the first split came from the directions of the edges
     * @param isStrict whether the search ends where the block model does not describe the graph
     */
    record Fit(int[] ids, double[] confidences, boolean byDirections, boolean isStrict) {}

    BlockSearch(double[] confidences, List<Rung> candidates, List<Repeat> repeats) {
        super(candidates, repeats);
        this.confidences = confidences;
    }

    /** The candidates above groups that came from elsewhere. */
    public static BlockSearch around(Adjacency graph, Groups given, Problem problem) {
        return of(graph, new Fit(given.ids(), given.confidences(), graph.isDirected(), false), problem);
    }

    static BlockSearch of(Adjacency graph, Fit fit, Problem problem) {
        problem.progress().begin("Support", EXPECTED_PASSES * graph.entryCount());
        boolean isWarm = problem.start().isPresent()
                || Arrays.stream(fit.confidences).average().orElseThrow() >= SURE;
        Solvers solvers = problem.solvers();
        List<Rung> found = rungs(graph, fit.ids, solvers);
        List<Rung> candidates = problem.derivation()
                .map(source -> Rung.weighed(found, source.volumes()))
                .orElse(found);
        List<Fold> folds = Buckets.count(fit.ids) > 1
                ? Repeat.folds(graph.entryCount(), FEWEST_REPEATS, problem.random())
                : List.of();
        long[] seeds = problem.random().longs(folds.size()).toArray();
        return new BlockSearch(fit.confidences, candidates, problem.workers().map(seeds.length, run -> {
            Solvers own = solvers.forSubgraphs();
            Function<Adjacency, int[]> refit =
                    kept -> refit(graph, kept, fit, isWarm, own, new SplittableRandom(seeds[run]));
            return problem.derivation()
                    .map(source -> source.without().apply(folds.get(run)))
                    .map(sample -> Repeat.of(rungs(sample.graph(), refit.apply(sample.graph()), own), sample))
                    .orElseGet(() -> repeat(graph, folds.get(run), refit, own));
        }));
    }

    private static List<Rung> rungs(Adjacency graph, int[] ids, Solvers solvers) {
        return rungs(links(graph, ids, solvers), ids, graph.meanSquaredWeight(), solvers);
    }

    static List<Rung> rungs(Links links, int[] ids, double weightSpread, Solvers solvers) {
        Pieces groups = Pieces.of(ids, links.volumes());
        List<Rung> rungs = new ArrayList<>(List.of(Rung.of(groups, Buckets.identity(groups.count()), Double.NaN)));
        for (int[] parents : Bands.levels(MergeTree.of(links, solvers.workers()), links, weightSpread)) {
            rungs.add(Rung.of(groups, parents, Double.NaN));
        }
        return rungs;
    }

    /** Any pattern of links, directions or signs becomes one of groups that link to themselves. */
    private static Links links(Adjacency graph, int[] ids, Solvers solvers) {
        int count = Buckets.count(ids);
        return GroupLinks.of(Blocks.of(graph, ids, count, solvers.workers()), count, solvers.dense())
                .alike();
    }

    private static int[] refit(
            Adjacency graph, Adjacency kept, Fit fit, boolean isWarm, Solvers solvers, SplittableRandom random) {
        SplitAndRefine again = new SplitAndRefine(kept, solvers, random, (unused, unused2) -> {});
        if (isWarm) {
            again.settle(fit.ids);
        } else {
            Splitter splitter = fit.byDirections
                    ? Splitter.byDirections(kept, solvers, random)
                    : Splitter.ofWhole(kept, solvers, random);
            again.run(splitter.split().parts(), Subgraphs.componentIds(graph), fit.isStrict);
        }
        return again.ids();
    }

    private static Repeat repeat(Adjacency graph, Fold fold, Function<Adjacency, int[]> refit, Solvers solvers) {
        int[] neighbors = graph.neighbors();
        List<Adjacency> parts = graph.split((node, entry) -> !fold.holds(node, neighbors[entry]));
        Adjacency kept = parts.getFirst();
        int[] ids = refit.apply(kept);
        // A node that lost all its edges keeps the group that it started in, which would give its edges away.
        Adjacency leftOut = parts.getLast();
        Adjacency tested =
                leftOut.keeping((node, entry) -> kept.degree(node) > 0 && kept.degree(leftOut.neighbors()[entry]) > 0);
        return new Repeat(
                rungs(kept, ids, solvers),
                kept.strengths(),
                between(links(tested, ids, solvers), ids),
                graph.meanSquaredWeight());
    }

    /** The links as edges between one member of each group. */
    static EdgeList between(Links links, int[] ids) {
        int[] members = Buckets.parents(ids, Buckets.identity(ids.length));
        EdgeList.Builder edges = new EdgeList.Builder();
        for (int group = 0; group < members.length; group++) {
            for (int i = 0; i < links.others()[group].length; i++) {
                edges.add(members[group], members[links.others()[group][i]], (float) links.strengths()[group][i] / 2);
            }
        }
        return edges.build();
    }

    @Override
    public Optional<double[]> posterior() {
        return Optional.of(confidences);
    }
}
