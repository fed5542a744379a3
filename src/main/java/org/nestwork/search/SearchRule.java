package org.nestwork.search;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.nestwork.graph.Spectrum;
import org.nestwork.search.moves.LadderSearch;
import org.nestwork.search.spectral.Assortativity;
import org.nestwork.search.spectral.BlockSearch;
import org.nestwork.search.spectral.Blocks;
import org.nestwork.search.spectral.SpectralStart;
import org.nestwork.search.spectral.SplitAndRefine;
import org.nestwork.sources.points.Terrain;
import org.nestwork.sparse.Adjacency;
import org.nestwork.sparse.Layers;

/** The one rule that picks a search. Eigenvectors find large groups however faint, and local moves any number of small ones. */
public final class SearchRule {
    /** Where an edge's end has so many times the mean degree, a few nodes decide the eigenvectors. */
    public static final double MOST_DEGREE_SPREAD = 4;

    private final Adjacency graph;
    private final Problem problem;
    private final SpectralStart spectral;

    public SearchRule(Adjacency graph, Problem problem) {
        this.graph = graph;
        this.problem = problem;
        spectral = new SpectralStart(graph, problem);
    }

    /** The searches in the order to try them. Each runs when it is asked for, and not all come back empty. */
    public List<Supplier<Optional<Search>>> searches() {
        return (spectral.hasFlows() && hasNoDominantNodes(graph))
                        || problem.start().isPresent()
                        || suitsEigenvectors(graph, problem.random())
                ? List.of(spectral::fit, this::byMoves)
                : List.of(this::byMoves, spectral::fit);
    }

    /** The same for dense points. In few dimensions their density shows the groups, and in space nothing else does. */
    public List<Supplier<Optional<Search>>> searches(Terrain terrain) {
        List<Supplier<Optional<Search>>> regions = List.of(() -> Optional.of(RegionSearch.of(terrain, problem)));
        if (terrain.isSpatial()) {
            return regions;
        }
        return terrain.isFlat()
                ? Stream.concat(regions.stream(), searches().stream()).toList()
                : searches();
    }

    /** The eigenvalues that the searches so far have seen, or else an estimate that is made when it is asked for. */
    public Supplier<Spectrum> spectrum() {
        return spectral.spectrum();
    }

    /**
     * The Bethe Hessian shows the groups of a graph that is locally like a random one: it has few triangles, and no few
     * nodes hold most of its edges. Those are the third and the second moment of the spectrum, which take no solve.
     */
    private static boolean suitsEigenvectors(Adjacency graph, SplittableRandom random) {
        Triangles triangles = Triangles.in(Layers.friendly(graph), random);
        return !triangles.abound()
                && triangles.leastGroups() <= SpectralStart.mostGroups(graph)
                && hasNoDominantNodes(graph);
    }

    private static boolean hasNoDominantNodes(Adjacency graph) {
        return graph.meanNeighborDegree() <= MOST_DEGREE_SPREAD * graph.meanDegree();
    }

    private Optional<Search> byMoves() {
        return Optional.of(LadderSearch.of(graph, null, problem));
    }

    /** The search that could have found some given groups, which are its first candidate. */
    public static Search around(Adjacency graph, Groups given, Problem problem) {
        return areLocal(graph, given.blocks(), problem.random())
                ? LadderSearch.of(graph, given.ids(), problem)
                : BlockSearch.around(graph, given, problem);
    }

    /** Whether groups are of the kind that local moves find. */
    public static boolean areLocal(Adjacency graph, Blocks blocks, SplittableRandom random) {
        return blocks.groupCount() > 1
                && (blocks.kinds() == null
                        ? blocks.weighed().modularity() > 0
                        : Assortativity.share(blocks) >= Assortativity.MOSTLY)
                && (graph.entryCount() < SplitAndRefine.LARGE_VOLUME * blocks.groupCount()
                        || !suitsEigenvectors(graph, random));
    }
}
