package org.nestwork.method;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.nestwork.blockmodel.Assortativity;
import org.nestwork.blockmodel.BlockFit;
import org.nestwork.blockmodel.Blocks;
import org.nestwork.blockmodel.NodeScorer;
import org.nestwork.collect.Buckets;
import org.nestwork.eigen.Solvers;
import org.nestwork.local.Ladder;
import org.nestwork.local.Units;
import org.nestwork.parallel.Workers;
import org.nestwork.sparse.Adjacency;
import org.nestwork.sparse.Thinning;
import org.nestwork.tree.MergeTree;

/** Searches for the groups again, each time without a random tenth of the edges. */
public final class Repeats {
    /** A group with fewer edge ends than this is within reach of local moves, and too small to test the model on. */
    public static final double LARGE_VOLUME = 500;

    private static final int LEAST = 3;
    private static final int MOST = 15;

    /** A small graph gets more repeats, up to so many more entries in all: they cost little, and each says less. */
    private static final int ENTRIES = 120_000;

    /** Without a tenth of its edges, a node that is surer than this stays where it is. */
    private static final double SURE = 0.9999;

    private Repeats() {}

    private static long[] seeds(Adjacency graph, int more, SplittableRandom random) {
        return random.longs(more + Math.min(MOST, LEAST + ENTRIES / (1L + graph.entryCount())))
                .toArray();
    }

    /** Searches by local moves, each from nothing. The first has all the edges. */
    public static List<Ladder> ladders(Adjacency graph, SplittableRandom random, Workers workers) {
        long[] seeds = seeds(graph, 1, random);
        Ladder[] ladders = new Ladder[seeds.length];
        workers.forEach(seeds.length, run -> {
            Units nodes = run == 0 ? Units.of(graph) : Units.of(graph, new Thinning(seeds[run]));
            ladders[run] = Ladder.climb(nodes, new SplittableRandom(seeds[run]), workers);
        });
        return List.of(ladders);
    }

    /**
     * For large, faint groups, which local moves cannot find. The fitted model stands in for a new search: it places
     * each node again by the edges that are left, and the groups are merged again by their thinned counts.
     *
     * @param counts the number of groups at each level
     * @return for each level, every repeat's partition of the nodes
     */
    public static List<List<int[]>> underModel(
            Adjacency graph, Groups groups, int[] counts, Solvers solvers, SplittableRandom random) {
        long[] seeds = seeds(graph, 0, random);
        BlockFit fit = BlockFit.of(groups.blocks(), graph);
        double spread = graph.meanSquaredWeight();
        int[][][] found = new int[counts.length][seeds.length][];
        solvers.workers().forEach(seeds.length, run -> {
            SplittableRandom own = new SplittableRandom(seeds[run]);
            int[] ids = placedAgain(graph, groups, fit, own);
            Blocks blocks = groups.blocks().shaken(Thinning.DROPPED_SHARE, spread, own);
            MergeTree tree = MergeTree.of(
                    GroupLinks.of(blocks, groups.count(), solvers.dense()).alike(), solvers.workers());
            for (int level = 0; level < counts.length; level++) {
                found[level][run] = Buckets.pick(tree.cut(counts[level]), ids);
            }
        });
        return Arrays.stream(found).map(List::of).toList();
    }

    private static int[] placedAgain(Adjacency graph, Groups groups, BlockFit fit, SplittableRandom random) {
        Adjacency rows = graph.thinnedRows(node -> groups.confidences()[node] < SURE, new Thinning(random.nextLong()));
        NodeScorer scorer = NodeScorer.of(rows, fit);
        int[] ids = groups.ids().clone();
        for (int node = 0; node < ids.length; node++) {
            if (rows.degree(node) > 0) {
                ids[node] = scorer.score(node, groups.ids(), random).likeliest();
            }
        }
        return ids;
    }

    /** Whether groups that came from elsewhere are of the kind that local moves find. */
    public static boolean canSearchLocally(Adjacency graph, Blocks blocks, SplittableRandom random) {
        return (blocks.kinds() == null ? blocks.modularity() > 0 : Assortativity.share(blocks) >= Assortativity.MOSTLY)
                && (graph.entryCount() < LARGE_VOLUME * blocks.groupCount() || Triangles.abound(graph, random));
    }

    /** From each ladder, the rung that is most like a partition that came from elsewhere. */
    public static List<int[]> likest(int[] ids, List<Ladder> ladders) {
        return ladders.stream()
                .map(ladder -> ladder.rungs().stream()
                        .map(Ladder.Rung::ids)
                        .distinct()
                        .map(rung ->
                                Map.entry(rung, Support.of(ids, List.of(rung)).level()))
                        .max(Map.Entry.comparingByValue())
                        .orElseThrow()
                        .getKey())
                .toList();
    }
}
