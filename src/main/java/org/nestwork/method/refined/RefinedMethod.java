package org.nestwork.method.refined;

import java.util.List;
import java.util.function.Function;
import org.nestwork.collect.Buckets;
import org.nestwork.evidence.Repeat;
import org.nestwork.graph.Evidence;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Partition;
import org.nestwork.method.Finding;
import org.nestwork.method.Groups;
import org.nestwork.method.HierarchyMethod;
import org.nestwork.method.Problem;
import org.nestwork.neighbors.Duplicates;
import org.nestwork.sparse.NodeOrder;

/** The default method: set hubs and small components aside, propose levels, and keep those that are found again. */
public final class RefinedMethod implements HierarchyMethod {
    /** The groups of so many nodes fit in the processor's cache in any order. */
    private static final int CACHED_NODES = 1 << 15;

    private final boolean allLevels;
    private final Function<Problem, Cloud> clouds;

    /** With all levels, the candidates that the rule turns down are reported too. */
    public RefinedMethod(boolean allLevels, Function<Problem, Cloud> clouds) {
        this.clouds = clouds;
        this.allLevels = allLevels;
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

    @Override
    public Finding find(Problem problem, int groupCount) {
        Core core = Core.of(
                problem.adjacency(),
                node -> problem.adjacency().degree(node) == 1
                        && Duplicates.follows(problem.graph(), problem.order()[node]));
        Searches.Outcome outcome = Searches.run(
                core.graph(),
                problem.on(problem.adjacency(), problem.start().map(ids -> Buckets.pick(ids, core.nodes()))),
                clouds.apply(problem));
        Chain chain = Chain.of(outcome, null, allLevels, problem.workers());
        Finding found = new Assembly(problem, core, outcome, chain, Evidence.Kind.BITS_SAVED).finding(allLevels);
        return groupCount == 0 ? found : above(problem, GivenCount.groups(problem, found, groupCount));
    }

    @Override
    public Finding above(Problem problem, Partition given) {
        return above(problem, problem.given(given));
    }

    private Finding above(Problem problem, Groups given) {
        Groups sorted = given.withSmallComponentsAside();
        Core core = Core.of(problem.adjacency(), sorted);
        Groups inCore = sorted.within(core.graph(), core.nodes(), problem.workers());
        Searches.Outcome outcome = Searches.above(core.graph(), inCore, problem);
        Chain chain = Chain.of(outcome, inCore.ids(), allLevels, problem.workers());
        return new Assembly(problem, core, outcome, chain, Evidence.Kind.GIVEN)
                .finding(allLevels)
                .with(given.confidences());
    }

    /** The repeats by which the groups of another method are judged. */
    public static List<Repeat> repeatsFor(Problem problem, Groups groups) {
        return Searches.around(problem.adjacency(), groups, problem).repeats();
    }
}
