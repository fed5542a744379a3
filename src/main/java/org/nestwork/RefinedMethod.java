package org.nestwork;

import java.util.function.Function;
import org.nestwork.evidence.Cloud;
import org.nestwork.evidence.Judge;
import org.nestwork.evidence.Repeats;
import org.nestwork.graph.Evidence;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Partition;
import org.nestwork.levels.Assembly;
import org.nestwork.levels.Chain;
import org.nestwork.levels.Finding;
import org.nestwork.levels.HierarchyMethod;
import org.nestwork.levels.LevelRule;
import org.nestwork.levels.Verdict;
import org.nestwork.search.Core;
import org.nestwork.search.Groups;
import org.nestwork.search.Problem;
import org.nestwork.search.Search;
import org.nestwork.search.SearchRule;
import org.nestwork.sources.Mixer;
import org.nestwork.sources.Mixture;
import org.nestwork.sparse.NodeOrder;

/** The default method: set hubs and small components aside, propose levels, and keep those that are found again. */
final class RefinedMethod implements HierarchyMethod {
    /** The groups of so many nodes fit in the processor's cache in any order. */
    private static final int CACHED_NODES = 1 << 15;

    private final Settings settings;

    RefinedMethod(Settings settings) {
        this.settings = settings;
    }

    @Override
    public void check(Graph graph, int groupCount) {}

    /** For eigenvectors, or for the quotient graphs of a ladder. */
    @Override
    public long bytesPerNode(int groupCount) {
        return 700;
    }

    @Override
    public int[] order(Graph graph) {
        return graph.nodeCount() > CACHED_NODES ? NodeOrder.nearby(graph) : NodeOrder.canonical(graph);
    }

    @Override
    public boolean allowsRevision() {
        return true;
    }

    /** Sources, graph, search, evidence, levels. */
    @Override
    public Finding find(Problem input, int groupCount) {
        Mixture sources = mixed(input);
        Problem problem = input.on(sources.graph(), sources.crossed());
        Core core = Core.of(problem);
        Cloud chance = cloud(problem);
        SearchRule rule = new SearchRule(core.graph(), problem.within(core));
        Function<Search, Judge> evidence =
                search -> chance.discounting(new Repeats(search, problem.workers()), core.nodes().length);
        Verdict verdict =
                Verdict.firstWithLevels(rule.searches(), evidence.andThen(judge -> chosen(judge, false, problem)));
        Chain chain = Chain.of(verdict, null, settings.allLevels, problem.workers());
        Finding found = new Assembly(problem, core, verdict, chain, Evidence.Kind.BITS_SAVED)
                .finding(rule.spectrum(), settings.allLevels);
        return (groupCount == 0 ? found : above(problem, GivenCount.groups(problem, found, groupCount)))
                .from(sources.shares());
    }

    private Mixture mixed(Problem input) {
        return new Mixer(
                        input.graph(),
                        input.order(),
                        input.solvers(),
                        input.random(),
                        layer -> LayerOutline.of(layer, input))
                .mix(input.adjacency(), settings.neighbors, input.progress());
    }

    private Cloud cloud(Problem problem) {
        return problem.graph()
                .points()
                .filter(_ -> !Mixture.isNeededFor(problem.graph()))
                .map(points -> Cloud.like(points, settings.isByAngle(points), settings.neighbors, problem))
                .orElse(Cloud.NONE);
    }

    static LevelRule.Choice chosen(Judge judge, boolean isFinestGiven, Problem problem) {
        problem.progress().report("Levels", 0);
        return LevelRule.choose(judge, isFinestGiven, problem.earlierScales(), problem.workers());
    }

    @Override
    public Finding above(Problem input, Partition given) {
        Mixture sources = mixed(input);
        Problem problem = input.on(sources.graph(), sources.crossed());
        return above(problem, problem.given(given)).from(sources.shares());
    }

    private Finding above(Problem problem, Groups given) {
        Groups sorted = given.withSmallComponentsAside();
        Core core = Core.of(problem.adjacency(), sorted);
        Groups inCore = sorted.within(core.graph(), core.nodes(), problem.workers());
        Search search = SearchRule.around(core.graph(), inCore, problem);
        Verdict verdict = new Verdict(search, chosen(new Repeats(search, problem.workers()), true, problem));
        Chain chain = Chain.of(verdict, inCore.ids(), settings.allLevels, problem.workers());
        return new Assembly(problem, core, verdict, chain, Evidence.Kind.GIVEN)
                .finding(given.spectrum(), settings.allLevels)
                .with(given.confidences());
    }
}
