package org.nestwork;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.nestwork.collect.Buckets;
import org.nestwork.graph.Evidence;
import org.nestwork.graph.Spectrum;
import org.nestwork.graph.internal.Dendrogram;
import org.nestwork.levels.Finding;
import org.nestwork.search.Groups;
import org.nestwork.search.Problem;
import org.nestwork.search.SearchRule;
import org.nestwork.search.spectral.Blocks;
import org.nestwork.search.spectral.Refinement;
import org.nestwork.search.spectral.Splitter;
import org.nestwork.sparse.Adjacency;
import org.nestwork.sparse.Subgraphs;

/** Reaches a number of groups that the caller asks for, from what the method finds by itself. */
final class GivenCount {
    private GivenCount() {}

    /** Takes the cut with so many groups, or bisects the largest groups of the finest cut. */
    static Groups groups(Problem problem, Finding found, int wanted) {
        Dendrogram cuts = found.cuts().get();
        int[] clusters = cuts.tree().cut(Math.min(wanted, cuts.parts().groupCount()));
        int[] ids = Buckets.pick(clusters, problem.byPosition(cuts.parts()));
        int count = Buckets.compact(ids);
        while (count < wanted) {
            count = bisectLargest(problem, ids, count, wanted - count);
        }
        Adjacency graph = problem.adjacency();
        Spectrum spectrum = found.spectrum().get();
        Evidence given = Evidence.of(Evidence.Kind.GIVEN, 0);
        Groups start = Groups.asGiven(graph, ids, given, spectrum, problem.random(), problem.workers());
        if (SearchRule.areLocal(graph, start.blocks(), problem.random())) {
            return start;
        }
        Refinement refinement = new Refinement(
                        graph, ids, count, problem.random(), problem.solvers(), problem.progress())
                .finish(problem.progress());
        int[] refined = refinement.likeliest();
        return Buckets.compact(refined) < wanted
                ? start
                : new Groups(
                        refined,
                        Blocks.of(graph, refined, count, problem.workers()),
                        count,
                        refinement.confidences(),
                        given,
                        spectrum);
    }

    /** Takes up to so many of the groups with more than half the largest size, and returns the new count. */
    private static int bisectLargest(Problem problem, int[] ids, int count, int most) {
        Subgraphs groups = new Subgraphs(problem.adjacency(), ids.clone(), count);
        List<Integer> bySize = IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingInt(group -> -groups.members(group).length))
                .toList();
        int next = count;
        for (int group : bySize) {
            int[] members = groups.members(group);
            if (next - count == most || 2 * members.length <= groups.members(bySize.getFirst()).length) {
                break;
            }
            int[] halves = Splitter.ofGroup(groups.subgraph(group), problem.solvers(), problem.random())
                    .bisect();
            for (int i = 0; i < members.length; i++) {
                ids[members[i]] = halves[i] == 0 ? group : next;
            }
            next++;
        }
        return next;
    }
}
