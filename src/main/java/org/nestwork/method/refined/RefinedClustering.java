package org.nestwork.method.refined;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.nestwork.blockmodel.BlockFit;
import org.nestwork.blockmodel.Blocks;
import org.nestwork.blockmodel.SplitGain;
import org.nestwork.collect.Buckets;
import org.nestwork.eigen.Solvers;
import org.nestwork.graph.Evidence;
import org.nestwork.graph.Spectrum;
import org.nestwork.method.Groups;
import org.nestwork.parallel.Progress;
import org.nestwork.sparse.Adjacency;
import org.nestwork.sparse.Subgraphs;

/**
 * The finest groups by the default method, component by component. Main components are searched for groups. A small
 * one is a group as it stands. Those that chance alone produces, such as isolated nodes and trees, share one group.
 */
final class RefinedClustering {
    private final Adjacency graph;
    private final Solvers solvers;
    private final SplittableRandom random;
    private final Progress progress;

    RefinedClustering(Adjacency graph, Solvers solvers, SplittableRandom random, Progress progress) {
        this.graph = graph;
        this.solvers = solvers;
        this.random = random;
        this.progress = progress;
    }

    Groups groups() {
        Subgraphs components = Subgraphs.components(graph);
        int[] kept = IntStream.range(0, components.count())
                .filter(c -> isMoreThanChance(components.members(c)))
                .toArray();
        int largest =
                Arrays.stream(kept).map(c -> components.members(c).length).max().orElse(0);
        int[] ids = new int[graph.nodeCount()];
        double[] confidences = new double[ids.length];
        Arrays.fill(ids, -1);
        Arrays.fill(confidences, 1);
        Spectrum spectrum = Spectrum.NONE;
        int count = 0;
        for (int component : kept) {
            int[] members = components.members(component);
            if (members.length >= Math.sqrt(largest)) {
                SplitAndRefine found =
                        new SplitAndRefine(components.subgraph(component), solvers, random, progress).run();
                for (int i = 0; i < members.length; i++) {
                    ids[members[i]] = count + found.ids()[i];
                    confidences[members[i]] = found.confidences()[i];
                }
                count += found.groupCount();
                spectrum = members.length == largest ? found.spectrum() : spectrum;
            }
        }
        int mainCount = count;
        for (int component : kept) {
            int[] members = components.members(component);
            if (ids[members[0]] < 0) {
                int id = count++;
                Arrays.stream(members).forEach(node -> ids[node] = id);
            }
        }
        // Loose ends beside one group are what a random graph looks like.
        int rest = count > 1 ? count : 0;
        Arrays.setAll(ids, node -> ids[node] < 0 ? rest : ids[node]);
        Blocks blocks = Blocks.of(graph, ids, Arrays.stream(ids).max().orElseThrow() + 1, solvers.workers());
        Evidence evidence = count > 1
                ? Evidence.of(Evidence.Kind.BITS_SAVED, new SplitGain(BlockFit.of(blocks, graph)).total() / Math.log(2))
                : Evidence.of(Evidence.Kind.NONE, 0);
        return new Groups(ids, blocks, Math.max(1, mainCount), confidences, evidence, spectrum);
    }

    /** The small components of a sparse random graph are trees, and now and then have one cycle. */
    private boolean isMoreThanChance(int[] members) {
        long edges = Arrays.stream(members).mapToLong(graph::degree).sum() / 2;
        return edges > members.length || (edges == 3 && members.length == 3);
    }

    /** Bisects the largest groups until there are so many, and refines the result unless that empties a group. */
    Groups exactly(int wanted, int[] start, Spectrum spectrum) {
        int[] ids = start.clone();
        int count = Buckets.compact(ids);
        while (count < wanted) {
            count = bisectLargest(ids, count, wanted - count);
        }
        Refinement refinement = new Refinement(graph, ids, count, random, solvers.workers(), progress);
        int[] refined = refinement.likeliest();
        double[] confidences = refinement.confidences();
        Evidence given = Evidence.of(Evidence.Kind.GIVEN, 0);
        return Buckets.compact(refined) < wanted
                ? Groups.asGiven(graph, ids, given, spectrum, random, solvers.workers())
                : new Groups(
                        refined,
                        Blocks.of(graph, refined, count, solvers.workers()),
                        count,
                        confidences,
                        given,
                        spectrum);
    }

    /** Takes up to so many of the groups with more than half the largest size, and returns the new count. */
    private int bisectLargest(int[] ids, int count, int most) {
        Subgraphs groups = new Subgraphs(graph, ids.clone(), count);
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
            int[] halves = new Splitter(solvers, random).bisect(groups.subgraph(group));
            for (int i = 0; i < members.length; i++) {
                ids[members[i]] = halves[i] == 0 ? group : next;
            }
            next++;
        }
        return next;
    }
}
