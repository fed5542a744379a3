package org.nestwork.method;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.nestwork.collect.Buckets;
import org.nestwork.equitable.Quotient;
import org.nestwork.graph.Affinity;
import org.nestwork.graph.NoStructure;
import org.nestwork.local.Ladder;
import org.nestwork.sparse.Adjacency;
import org.nestwork.tree.MergeTree;

/**
 * What a method returns.
 *
 * @param finest the groups of the finest cut, which may lie below the first level
 * @param levels finest first
 * @param main the index of the level to read first
 * @param tree leads from the finest cut's groups through every level
 * @param confidences for each position, in its group at the first level
 * @param reason why there is no structure, should the main level have one group
 */
public record Finding(
        Finest finest, List<FoundLevel> levels, int main, MergeTree tree, double[] confidences, NoStructure reason) {
    /** Reports every level, whatever its support. The first is the finest cut. */
    public static Finding ofAll(
            Problem problem, Finest finest, Quotient quotient, List<Coarsening> levels, MergeTree tree) {
        problem.progress().report("Support", 0);
        List<int[]> ids = levels.stream()
                .map(level -> problem.byPosition(level.partition()))
                .toList();
        List<List<int[]>> repeats = repeats(problem, finest.groups(), ids);
        List<FoundLevel> found = new ArrayList<>();
        double[] merits = new double[levels.size()];
        for (Coarsening level : levels) {
            int index = found.size();
            Support support = Support.of(ids.get(index), repeats.get(index));
            Affinity affinity = quotient.coarsen(level.partition()).affinity();
            found.add(new FoundLevel(level.partition(), affinity, level.evidence(), support, -1));
            merits[index] = support.merit(affinity.modularity());
        }
        int main = IntStream.range(0, merits.length)
                .reduce((a, b) -> merits[b] > merits[a] ? b : a)
                .orElseThrow();
        return new Finding(finest, found, main, tree, finest.groups().confidences(), byChance(problem.adjacency()));
    }

    private static List<List<int[]>> repeats(Problem problem, Groups groups, List<int[]> levels) {
        Adjacency graph = problem.adjacency();
        if (groups.count() == 1 || !Repeats.canSearchLocally(graph, groups.blocks(), problem.random())) {
            int[] counts = levels.stream().mapToInt(Buckets::count).toArray();
            return Repeats.underModel(graph, groups, counts, problem.solvers(), problem.random());
        }
        List<Ladder> ladders = Repeats.ladders(graph, problem.random(), problem.workers());
        return levels.stream()
                .map(ids -> Repeats.likest(ids, ladders.subList(1, ladders.size())))
                .toList();
    }

    public Finding with(double[] otherConfidences) {
        return new Finding(finest, levels, main, tree, otherConfidences, reason);
    }

    /** With so few nodes, even clear groups are what chance may give. */
    public static NoStructure byChance(Adjacency graph) {
        return graph.nodeCount() < 20 ? NoStructure.TOO_SMALL : NoStructure.CHANCE;
    }
}
