package org.nestwork.method.refined;

import java.util.Optional;
import java.util.SplittableRandom;
import org.nestwork.blockmodel.Assortativity;
import org.nestwork.blockmodel.Blocks;
import org.nestwork.collect.Buckets;
import org.nestwork.graph.Evidence;
import org.nestwork.graph.NoStructure;
import org.nestwork.graph.Spectrum;
import org.nestwork.local.Ties;
import org.nestwork.method.Finding;
import org.nestwork.method.Groups;
import org.nestwork.method.Problem;
import org.nestwork.method.Repeats;
import org.nestwork.method.Triangles;
import org.nestwork.sparse.Adjacency;
import org.nestwork.sparse.Layers;
import org.nestwork.sparse.Subgraphs;

/**
 * Proposes levels. Eigenvectors find large groups however faint they are, and local moves find small ones however
 * many there are. The former are kept where the block model that they lead to describes the graph.
 *
 * @param reason why there is no structure, should no candidate be a level
 */
record Search(Candidates candidates, Spectrum spectrum, NoStructure reason) {

    static Search in(Adjacency graph, Problem problem) {
        SplittableRandom random = problem.random();
        if (graph.entryCount() == 0) {
            int[] one = new int[graph.nodeCount()];
            Evidence none = Evidence.of(Evidence.Kind.NONE, 0);
            return byModel(graph, Groups.asGiven(graph, one, none, Spectrum.NONE, random, problem.workers()), problem);
        }
        problem.progress().report("Eigenvectors", 0);
        // Taken for every graph, so that directions that say nothing change nothing.
        SplittableRandom aside = random.split();
        Splitter.Split flows =
                graph.isDirected() ? flowsIn(graph, problem, aside).orElse(null) : null;
        if (flows != null) {
            return byFit(graph, flows, false, problem);
        }
        Adjacency friendly = Layers.friendly(graph);
        if (friendly.entryCount() > 0 && Triangles.abound(friendly, random)) {
            Splitter.Outline outline =
                    Splitter.ofWhole(friendly, problem.solvers(), random).outline();
            if (outline.isAssortative()) {
                return byMoves(graph, outline.spectrum(), problem);
            }
        }
        Splitter splitter = Splitter.ofWhole(graph, problem.solvers(), random);
        if (splitter.expectsMoreThan(Math.max(Splitter.MAX_VECTORS, graph.entryCount() / Repeats.LARGE_VOLUME))) {
            return byMoves(graph, splitter.outline().spectrum(), problem);
        }
        Splitter.Split split = splitter.split();
        // Local moves have nothing to offer where no assortative eigenvalue stands out but the one that any graph has.
        return byFit(graph, split, split.spectrum().assortative().count() > 1, problem);
    }

    /** The split by directions, if its groups mostly differ in which others they point to. Local moves cannot see that. */
    private static Optional<Splitter.Split> flowsIn(Adjacency graph, Problem problem, SplittableRandom random) {
        Splitter.Split split =
                Splitter.byDirections(graph, problem.solvers(), random).split();
        Blocks blocks = Blocks.of(graph, split.parts(), Buckets.count(split.parts()), problem.workers());
        return Assortativity.share(blocks) < Assortativity.MOSTLY ? Optional.of(split) : Optional.empty();
    }

    private static Search byFit(Adjacency graph, Splitter.Split split, boolean mayGiveUp, Problem problem) {
        Spectrum spectrum = split.spectrum().values();
        SplitAndRefine fit = new SplitAndRefine(graph, problem.solvers(), problem.random(), problem.progress());
        return fit.run(split.parts(), Subgraphs.components(graph).ids(), mayGiveUp)
                ? byModel(graph, fitted(graph, fit.ids(), fit.confidences(), spectrum, problem), problem)
                : byMoves(graph, spectrum, problem);
    }

    /** For groups that the caller gave. */
    static Search above(Adjacency graph, Groups given, Problem problem) {
        return given.count() > 1 && Repeats.canSearchLocally(graph, given.blocks(), problem.random())
                ? byMoves(graph, given.spectrum(), problem)
                : byModel(graph, given, problem);
    }

    static Groups fitted(Adjacency graph, int[] ids, double[] confidences, Spectrum spectrum, Problem problem) {
        Blocks blocks = Blocks.of(graph, ids, Buckets.count(ids), problem.workers());
        return new Groups(ids, blocks, blocks.groupCount(), confidences, Evidence.of(Evidence.Kind.NONE, 0), spectrum);
    }

    private static Search byModel(Adjacency graph, Groups groups, Problem problem) {
        problem.progress().report("Support", 0);
        Candidates candidates = new BlockCandidates(graph, groups, problem.solvers(), problem.random());
        return new Search(candidates, groups.spectrum(), Finding.byChance(problem.adjacency()));
    }

    private static Search byMoves(Adjacency graph, Spectrum spectrum, Problem problem) {
        problem.progress().report("Local moves", 0);
        Candidates candidates = new LocalCandidates(Ties.of(graph), problem.random(), problem.workers());
        return new Search(candidates, spectrum, NoStructure.CONTINUUM);
    }
}
