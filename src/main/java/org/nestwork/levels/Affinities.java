package org.nestwork.levels;

import org.nestwork.graph.Affinity;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Partition;
import org.nestwork.search.spectral.Blocks;

/** A level's affinity matrix, which goes by the graph's own weights and directions. */
public final class Affinities {
    private Affinities() {}

    /**
     * For a plain graph the edge counts are all that it takes, which spares a pass over the edges.
     *
     * @param numbers the partition's number for each of the blocks' groups
     */
    public static Affinity of(Graph graph, Partition partition, Blocks blocks, int[] numbers) {
        if (graph.isWeighted()
                || graph.isDirected()
                || graph.isSigned()
                || !graph.layers().isEmpty()
                || graph.attributes().isPresent()) {
            return Affinity.of(graph, partition);
        }
        int pairs = 0;
        for (int group = 0; group < numbers.length; group++) {
            int diagonal = blocks.edges().position(group, group);
            pairs += diagonal < 0 ? -diagonal - 1 : diagonal + 1;
        }
        int[] firsts = new int[pairs];
        int[] seconds = new int[pairs];
        double[] counts = new double[pairs];
        for (int group = 0, pair = 0; group < numbers.length; group++) {
            int[] linked = blocks.linked()[group];
            for (int i = 0; i < linked.length && linked[i] <= group; i++, pair++) {
                firsts[pair] = numbers[group];
                seconds[pair] = numbers[linked[i]];
                counts[pair] = blocks.counts()[group][i];
            }
        }
        return Affinity.of(partition, firsts, seconds, counts);
    }
}
