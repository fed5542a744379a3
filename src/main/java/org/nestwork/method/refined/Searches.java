package org.nestwork.method.refined;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.nestwork.blockmodel.Assortativity;
import org.nestwork.blockmodel.Blocks;
import org.nestwork.collect.Buckets;
import org.nestwork.evidence.Judge;
import org.nestwork.evidence.Repeats;
import org.nestwork.graph.Spectrum;
import org.nestwork.method.Groups;
import org.nestwork.method.Problem;
import org.nestwork.method.Triangles;
import org.nestwork.parallel.Workers;
import org.nestwork.sparse.Adjacency;
import org.nestwork.sparse.Kinds;
import org.nestwork.sparse.Layers;
import org.nestwork.sparse.Subgraphs;

/** Says which search runs first. The other runs only where the first finds no level. */
final class Searches {
    /** Where an edge's end has so many times the mean degree, a few nodes decide the eigenvectors. */
    static final double MOST_DEGREE_SPREAD = 4;

    /** More groups than this take eigenvectors several rounds of splitting, and local moves far less time. */
    private static final int MOST_FITTED_GROUPS = 512;

    /** A rough count takes up to this share of the bulk for eigenvalues beyond it, which matters in a very large graph. */
    static final double STRAY_SHARE = 0.002;

    private final Adjacency graph;
    private final Problem problem;
    private final Cloud cloud;
    private Spectrum spectrum = Spectrum.NONE;

    /** A search with the rule's verdict on it. */
    record Outcome(Search search, LevelRule.Choice choice, Spectrum spectrum) {
        boolean hasLevels() {
            return !choice.levels().isEmpty();
        }
    }

    private Searches(Adjacency graph, Problem problem, Cloud cloud) {
        this.cloud = cloud;
        this.graph = graph;
        this.problem = problem;
    }

    static Outcome run(Adjacency graph, Problem problem, Cloud cloud) {
        return new Searches(graph, problem, cloud).run();
    }

    private Outcome run() {
        // Split the generator even if it goes unused, so that later draws are the same with and without directions.
        SplittableRandom aside = problem.random().split();
        Optional<Splitter.Split> flows = isMostlyOneWay() ? flows(aside) : Optional.empty();
        if (flows.isPresent() || problem.start().isPresent() || suitsEigenvectors(graph, problem.random())) {
            Optional<Outcome> fitted = byEigenvectors(flows);
            return fitted.filter(Outcome::hasLevels).orElseGet(() -> better(fitted, byMoves()));
        }
        Outcome moved = byMoves();
        return moved.hasLevels() ? moved : better(byEigenvectors(flows), moved);
    }

    /** Where neither has a level, a fit's groups are the better guide for cuts. */
    private static Outcome better(Optional<Outcome> fitted, Outcome moved) {
        return fitted.filter(_ -> !moved.hasLevels()).orElse(moved);
    }

    /**
     * The Bethe Hessian shows the groups of a graph that is locally like a random one: it has few triangles, and no few
     * nodes hold most of its edges. Those are the third and the second moment of the spectrum, which take no solve.
     */
    private static boolean suitsEigenvectors(Adjacency graph, SplittableRandom random) {
        return !Triangles.abound(Layers.friendly(graph), random)
                && graph.meanNeighborDegree() <= MOST_DEGREE_SPREAD * graph.meanDegree();
    }

    /** Where most edges are mutual, a split by directions is only one of the bare edges. */
    private boolean isMostlyOneWay() {
        Kinds kinds = graph.kinds();
        return kinds != null
                && kinds.isDirected()
                && 2
                                * IntStream.range(0, graph.entryCount())
                                        .filter(entry -> kinds.direction(entry) == Kinds.MUTUAL)
                                        .count()
                        < graph.entryCount();
    }

    /** The split by directions, if its groups mostly differ in which others they point to. Local moves cannot see that. */
    private Optional<Splitter.Split> flows(SplittableRandom random) {
        problem.progress().report("Eigenvectors", 0);
        Splitter.Split split =
                Splitter.byDirections(graph, problem.solvers(), random).split();
        Blocks blocks = Blocks.of(graph, split.parts(), Buckets.count(split.parts()), problem.workers());
        return Assortativity.share(blocks) < Assortativity.MOSTLY ? Optional.of(split) : Optional.empty();
    }

    /** Empty where it finds one group, or where the block model does not describe the graph. */
    private Optional<Outcome> byEigenvectors(Optional<Splitter.Split> flows) {
        problem.progress().report("Eigenvectors", 0);
        Optional<Splitter.Split> first = flows.or(() -> {
            Splitter splitter = Splitter.ofWhole(graph, problem.solvers(), problem.random());
            return splitter.expectsMoreThan(Math.clamp(
                            graph.entryCount() / SplitAndRefine.LARGE_VOLUME,
                            Splitter.MAX_VECTORS,
                            Math.max(MOST_FITTED_GROUPS, (int) (STRAY_SHARE * graph.nodeCount()))))
                    ? Optional.empty()
                    : Optional.of(splitter.split());
        });
        if (first.isEmpty()) {
            return Optional.empty();
        }
        spectrum = first.get().spectrum().values();
        // Local moves have nothing to offer where no assortative eigenvalue stands out but the one that any graph has.
        boolean mayGiveUp =
                flows.isEmpty() && first.get().spectrum().assortative().count() > 1;
        SplitAndRefine fit = new SplitAndRefine(graph, problem.solvers(), problem.random(), problem.progress());
        if (!fit.run(problem.start().orElse(first.get().parts()), Subgraphs.componentIds(graph), mayGiveUp)
                || fit.groupCount() == 1) {
            return Optional.empty();
        }
        return Optional.of(judged(
                BlockSearch.of(
                        graph,
                        new BlockSearch.Fit(fit.ids(), fit.confidences(), flows.isPresent(), mayGiveUp),
                        problem),
                false));
    }

    private Outcome byMoves() {
        problem.progress().report("Local moves", 0);
        SplittableRandom aside = problem.random().split();
        Workers.Pair<Search, Spectrum> both = problem.workers()
                .both(
                        () -> LadderSearch.of(graph, null, problem),
                        () -> spectrum.equals(Spectrum.NONE)
                                ? Splitter.outline(graph, problem.solvers(), aside)
                                : spectrum);
        spectrum = both.second();
        return judged(both.first(), false);
    }

    /** The levels above groups that came from elsewhere. */
    static Outcome above(Adjacency graph, Groups given, Problem problem) {
        Searches searches = new Searches(graph, problem, Cloud.NONE);
        searches.spectrum = given.spectrum();
        return searches.judged(around(graph, given, problem), true);
    }

    /** The search that could have found some groups. */
    static Search around(Adjacency graph, Groups given, Problem problem) {
        return areLocal(graph, given.blocks(), problem.random())
                ? LadderSearch.of(graph, given.ids(), problem)
                : BlockSearch.of(
                        graph,
                        new BlockSearch.Fit(given.ids(), given.confidences(), graph.isDirected(), false),
                        problem);
    }

    /** Whether groups are of the kind that local moves find. */
    static boolean areLocal(Adjacency graph, Blocks blocks, SplittableRandom random) {
        return blocks.groupCount() > 1
                && (blocks.kinds() == null
                        ? blocks.weighed().modularity() > 0
                        : Assortativity.share(blocks) >= Assortativity.MOSTLY)
                && (graph.entryCount() < SplitAndRefine.LARGE_VOLUME * blocks.groupCount()
                        || !suitsEigenvectors(graph, random));
    }

    private Outcome judged(Search search, boolean isFinestGiven) {
        problem.progress().report("Levels", 0);
        Judge judge = new Repeats(search.candidates(), search.repeats(), problem.workers());
        return new Outcome(
                search,
                LevelRule.choose(
                        cloud.over(judge, graph.nodeCount()),
                        isFinestGiven,
                        problem.earlierScales(),
                        problem.workers()),
                spectrum);
    }
}
