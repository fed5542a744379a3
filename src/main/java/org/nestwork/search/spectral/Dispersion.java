package org.nestwork.search.spectral;

import java.util.Arrays;
import org.nestwork.collect.Tally;
import org.nestwork.sparse.Adjacency;

/**
 * A test of the block model's one claim, that the members of a group are alike. Then two edges that leave a group reach
 * the same other group as often from one member as from two.
 */
public final class Dispersion {
    private static final int SAMPLED_ENTRIES = 1 << 17;

    /** Fits to planted graphs stay within 0.05 of 1. */
    private static final double MOST = 1.1;

    private Dispersion() {}

    public static boolean exceedsChance(Adjacency graph, int[] ids, Blocks blocks) {
        return of(graph, ids, blocks) > MOST;
    }

    /** How often they do from one member, over how often they should. It is near 1 if the model is right. */
    public static double of(Adjacency graph, int[] ids, Blocks blocks) {
        double[] chances = new double[blocks.groupCount()];
        Arrays.setAll(chances, group -> chanceOfSameGroup(blocks, group));
        Tally edges = new Tally(chances.length);
        double found = 1;
        double expected = 1;
        int stride = 1 + graph.entryCount() / SAMPLED_ENTRIES;
        for (int node = 0; node < ids.length; node += stride) {
            graph.addEdgesTo(edges, node, ids);
            double leaving = graph.degree(node) - edges.count(ids[node]);
            for (int i = 0; i < edges.size(); i++) {
                double count = edges.group(i) == ids[node] ? 0 : edges.count(edges.group(i));
                found += count * (count - 1);
            }
            expected += leaving * (leaving - 1) * chances[ids[node]];
            edges.clear();
        }
        return found / expected;
    }

    private static double chanceOfSameGroup(Blocks blocks, int group) {
        double leaving = blocks.volumes()[group] - blocks.count(group, group);
        double pairs = 0;
        for (int i = 0; i < blocks.linked()[group].length; i++) {
            double count = blocks.linked()[group][i] == group ? 0 : blocks.counts()[group][i];
            pairs += count * (count - 1);
        }
        return leaving < 2 ? 0 : pairs / (leaving * (leaving - 1));
    }
}
