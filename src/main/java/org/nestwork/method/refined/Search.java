package org.nestwork.method.refined;

import java.util.SplittableRandom;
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
        if (Triangles.abound(graph, random)) {
            Splitter.Outline outline = Splitter.ofWhole(graph.unweighted(), problem.solvers(), random)
                    .outline();
            if (outline.isAssortative()) {
                return byMoves(graph, outline.spectrum(), problem);
            }
        }
        Splitter splitter = Splitter.ofWhole(graph, problem.solvers(), random);
        if (splitter.expectsMoreThan(Math.max(Splitter.MAX_VECTORS, graph.entryCount() / Repeats.LARGE_VOLUME))) {
            return byMoves(graph, splitter.outline().spectrum(), problem);
        }
        Splitter.Split split = splitter.split();
        Spectrum spectrum = split.spectrum().values();
        Subgraphs components = Subgraphs.components(graph);
        SplitAndRefine fit = new SplitAndRefine(graph, problem.solvers(), random, problem.progress());
        // Local moves have nothing to offer where no assortative eigenvalue stands out but the one that any graph has.
        return fit.run(split.parts(), components.ids(), spectrum.assortative().size() > 1)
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
