package org.nestwork;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.nestwork.collect.Buckets;
import org.nestwork.evidence.Cloud;
import org.nestwork.evidence.Judge;
import org.nestwork.evidence.Repeats;
import org.nestwork.graph.Evidence;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Partition;
import org.nestwork.graph.Spectrum;
import org.nestwork.levels.Assembly;
import org.nestwork.levels.Chain;
import org.nestwork.levels.Finding;
import org.nestwork.levels.HierarchyMethod;
import org.nestwork.levels.LevelRule;
import org.nestwork.levels.Verdict;
import org.nestwork.parallel.Workers;
import org.nestwork.search.Core;
import org.nestwork.search.Groups;
import org.nestwork.search.Problem;
import org.nestwork.search.RegionSearch;
import org.nestwork.search.Search;
import org.nestwork.search.SearchRule;
import org.nestwork.sources.Mixer;
import org.nestwork.sources.PointSource;
import org.nestwork.sources.Source;
import org.nestwork.sources.points.Terrain;
import org.nestwork.sparse.NodeOrder;

/** The default method: set hubs and small components aside, propose levels, and keep those that are found again. */
final class RefinedMethod implements HierarchyMethod {
    /** The groups of so many nodes fit in the processor's cache in any order. */
    private static final int CACHED_NODES = 1 << 15;

    private static final double PASSES_FOR_LEVELS = 10;

    private final Settings settings;

    RefinedMethod(Settings settings) {
        this.settings = settings;
    }

    @Override
    public void check(Graph graph, int groupCount) {}

    /** For eigenvectors, or for the quotient graphs of a ladder. */
    @Override
    public long bytesPerNode(int groupCount) {
        return 400;
    }

    @Override
    public int[] order(Graph graph, Workers workers) {
        return graph.nodeCount() > CACHED_NODES ? NodeOrder.nearby(graph, workers) : NodeOrder.canonical(graph);
    }

    @Override
    public boolean allowsRevision() {
        return true;
    }

    /** Sources, graph, search, evidence, levels. */
    @Override
    public Finding find(Problem input, int groupCount) {
        Source source = source(input);
        Problem problem = input.on(source);
        Core core = Core.of(source, problem.workers());
        Optional<Terrain> points = terrain(input, core);
        SearchRule rule = new SearchRule(core.graph(), problem.within(core));
        List<Supplier<Optional<Search>>> searches = points.map(rule::searches).orElseGet(rule::searches);
        Verdict verdict =
                Verdict.firstWithLevels(searches, search -> chosen(evidence(search, points, input), false, problem));
        Chain chain = Chain.of(verdict, null, settings.allLevels, problem.workers());
        Finding found = new Assembly(problem, core, verdict, chain, Evidence.Kind.BITS_SAVED)
                .finding(rule.spectrum(), settings.allLevels);
        return (groupCount == 0 ? found : above(problem, GivenCount.groups(problem, found, groupCount)))
                .from(source.shares());
    }

    private Source source(Problem input) {
        Graph graph = input.graph();
        if (Source.isMixed(graph)) {
            Problem aside = input.aside(~settings.seed);
            return new Mixer(graph, input.order(), input.solvers(), aside.random(), new Scouting(aside))
                    .mix(input.adjacency(), settings.neighbors, input.progress());
        }
        return graph.points().isPresent() ? PointSource.of(input.adjacency()) : Source.of(input.adjacency());
    }

    /** Empty unless the nodes are dense points. */
    private Optional<Terrain> terrain(Problem input, Core core) {
        return input.graph()
                .points()
                .filter(points -> !points.isSparse() && !Source.isMixed(input.graph()))
                .map(points -> new Terrain(
                        core.graph(),
                        settings.space(points, input.workers()).flat(Buckets.pick(input.order(), core.nodes())),
                        points.columnCount()));
    }

    /** Groups of points must also be more than the patches of a cloud, unless valleys have already shown that. */
    private Judge evidence(Search search, Optional<Terrain> points, Problem input) {
        Judge judge = new Repeats(search, input.workers());
        return points.filter(unused -> !(search instanceof RegionSearch))
                .map(terrain -> Cloud.like(terrain, settings.neighbors, input)
                        .discounting(judge, search.candidates(), terrain.graph()))
                .orElse(judge);
    }

    static LevelRule.Choice chosen(Judge judge, boolean isFinestGiven, Problem problem) {
        problem.progress()
                .begin("Levels", PASSES_FOR_LEVELS * problem.adjacency().entryCount());
        return LevelRule.choose(judge, isFinestGiven, problem.earlierScales(), problem.workers());
    }

    @Override
    public Finding above(Problem input, Partition given) {
        Source source = source(input);
        Problem problem = input.on(source);
        return above(problem, problem.given(given)).from(source.shares());
    }

    private Finding above(Problem problem, Groups given) {
        Spectrum spectrum = given.spectrum();
        Groups sorted = given.withSmallComponentsAside();
        Core core = Core.of(problem.adjacency(), sorted, problem.workers());
        Groups inCore = sorted.within(core.graph(), core.nodes(), problem.workers());
        Search search = SearchRule.around(core.graph(), inCore, problem.within(core));
        Verdict verdict = new Verdict(search, chosen(new Repeats(search, problem.workers()), true, problem));
        Chain chain = Chain.of(verdict, inCore.ids(), settings.allLevels, problem.workers());
        return new Assembly(problem, core, verdict, chain, Evidence.Kind.GIVEN)
                .finding(() -> spectrum, settings.allLevels)
                .with(given.confidences());
    }
}
