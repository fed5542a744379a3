package org.nestwork.search.spectral;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.nestwork.collect.Buckets;
import org.nestwork.eigen.Solvers;
import org.nestwork.graph.Spectrum;
import org.nestwork.parallel.Workers;
import org.nestwork.search.Problem;
import org.nestwork.search.Search;
import org.nestwork.sparse.Adjacency;
import org.nestwork.sparse.Kinds;
import org.nestwork.sparse.Subgraphs;

/** The first look at a graph's spectrum, from which the fit of a block model starts. */
public final class SpectralStart {
    /** A rough count takes up to this share of the bulk for eigenvalues beyond it, which matters in a very large graph. */
    private static final double STRAY_SHARE = 0.002;

    /** More groups than this take eigenvectors several rounds of splitting, and local moves far less time. */
    private static final int MOST_FITTED_GROUPS = 512;

    private final Adjacency graph;
    private final Problem problem;
    private final Optional<Splitter.Split> flows;
    private Spectrum spectrum = Spectrum.NONE;

    public SpectralStart(Adjacency graph, Problem problem) {
        this.graph = graph;
        this.problem = problem;
        // Split the generator even if it goes unused, so that later draws are the same with and without directions.
        SplittableRandom aside = problem.random().split();
        flows = isMostlyOneWay() ? flows(aside) : Optional.empty();
    }

    /** Whether there are groups that mostly differ in which others they point to. Local moves cannot see those. */
    public boolean hasFlows() {
        return flows.isPresent();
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

    private Optional<Splitter.Split> flows(SplittableRandom random) {
        problem.progress().begin("Eigenvectors", Splitter.EXPECTED_PASSES * graph.entryCount());
        Splitter.Split split =
                Splitter.byDirections(graph, problem.solvers(), random).split();
        Blocks blocks = Blocks.of(graph, split.parts(), Buckets.count(split.parts()), problem.workers());
        return Assortativity.share(blocks) < Assortativity.MOSTLY ? Optional.of(split) : Optional.empty();
    }

    /** Empty where the spectrum shows one group or a great many, or where the block model does not describe the graph. */
    public Optional<Search> fit() {
        problem.progress().begin("Eigenvectors", Splitter.EXPECTED_PASSES * graph.entryCount());
        return flows.or(this::firstSplit).flatMap(this::fitFrom);
    }

    private Optional<Splitter.Split> firstSplit() {
        Splitter splitter = Splitter.ofWhole(graph, problem.solvers(), problem.random());
        return splitter.expectsMoreThan(mostGroups(graph)) ? Optional.empty() : Optional.of(splitter.split());
    }

    /** The most groups that are worth a fit. */
    public static int mostGroups(Adjacency graph) {
        return (int) Math.clamp(
                graph.entryCount() / SplitAndRefine.LARGE_VOLUME,
                Splitter.MAX_VECTORS,
                Math.max(MOST_FITTED_GROUPS, (int) (STRAY_SHARE * graph.nodeCount())));
    }

    private Optional<Search> fitFrom(Splitter.Split first) {
        spectrum = first.spectrum().values();
        // Local moves have nothing to offer where no assortative eigenvalue stands out but the one that any graph has.
        boolean mayGiveUp = flows.isEmpty() && first.spectrum().assortative().count() > 1;
        SplitAndRefine fit = new SplitAndRefine(graph, problem.solvers(), problem.random(), problem.progress());
        if (!fit.run(problem.start().orElse(first.parts()), Subgraphs.componentIds(graph), mayGiveUp)
                || fit.groupCount() == 1) {
            return Optional.empty();
        }
        return Optional.of(BlockSearch.of(
                graph, new BlockSearch.Fit(fit.ids(), fit.confidences(), hasFlows(), mayGiveUp), problem));
    }

    /** Where no split has solved for the eigenvalues, they are estimated for display. */
    public Supplier<Spectrum> spectrum() {
        Spectrum known = spectrum;
        Adjacency rows = new Adjacency(graph.offsets(), graph.neighbors(), null);
        long seed = problem.random().nextLong();
        return !known.equals(Spectrum.NONE)
                ? () -> known
                : Workers.later(
                        workers -> Splitter.outline(rows, Solvers.pureJava(workers), new SplittableRandom(seed)));
    }
}
