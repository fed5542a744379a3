package org.nestwork.method.refined;

import java.util.List;
import org.nestwork.collect.Buckets;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Partition;
import org.nestwork.method.Coarsening;
import org.nestwork.method.Finding;
import org.nestwork.method.Finest;
import org.nestwork.method.Groups;
import org.nestwork.method.HierarchyMethod;
import org.nestwork.method.MergeOrder;
import org.nestwork.method.Problem;
import org.nestwork.method.Rivals;
import org.nestwork.parallel.Workers;
import org.nestwork.tree.MergeTree;

/** The default method. */
public final class RefinedMethod implements HierarchyMethod {
    @Override
    public void check(Graph graph, int groupCount) {}

    @Override
    public long bytesPerNode(int groupCount) {
        return 900;
    }

    /** Where a count is given, the groups that the method finds by itself are merged or split to reach it. */
    @Override
    public Finding find(Problem problem, int groupCount) {
        RefinedClustering clustering =
                new RefinedClustering(problem.adjacency(), problem.solvers(), problem.random(), problem.progress());
        Groups found = clustering.groups();
        if (groupCount == 0) {
            return withLevels(problem, found);
        }
        Finest finest = Finest.of(problem, found);
        int[] clusters =
                MergeOrder.through(finest, List.of(), problem.workers()).cut(Math.min(groupCount, found.count()));
        int[] ids = Buckets.pick(clusters, Buckets.pick(finest.partition().toArray(), problem.order()));
        return withLevels(problem, clustering.exactly(groupCount, ids, found.spectrum()));
    }

    @Override
    public Finding above(Problem problem, Partition given) {
        return withLevels(problem, problem.given(given).withSmallComponentsAside());
    }

    private static Finding withLevels(Problem problem, Groups groups) {
        problem.progress().report("Levels", 0);
        Workers workers = problem.workers();
        Finest finest = Finest.of(problem, groups);
        MergeTree tree = MergeTree.of(finest.links().alike(), workers);
        List<Coarsening> levels = DensityLevels.above(finest, tree);
        return new Finding(
                finest,
                Rivals.marked(levels, finest, () -> tree, workers),
                MergeOrder.through(finest, levels, workers));
    }
}
