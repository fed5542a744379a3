package org.nestwork.method;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nestwork.blockmodel.Blocks;
import org.nestwork.graph.Affinity;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Partition;

/** A level's affinity matrix, which goes by the graph's own weights and directions. */
public final class Affinities {
    private Affinities() {}

    /**
     * For a plain graph the edge counts are all that it takes, which spares a pass over the edges.
     *
     * @param numbers the partition's number for each of the blocks' groups
     */
    public static Affinity of(Graph graph, Partition partition, Blocks blocks, int[] numbers) {
        if (graph.isWeighted() || graph.isDirected() || graph.isSigned()) {
            return Affinity.of(graph, partition);
        }
        IntStream.Builder firsts = IntStream.builder();
        IntStream.Builder seconds = IntStream.builder();
        DoubleStream.Builder counts = DoubleStream.builder();
        for (int group = 0; group < numbers.length; group++) {
            int[] linked = blocks.linked()[group];
            for (int i = 0; i < linked.length && linked[i] <= group; i++) {
                firsts.add(numbers[group]);
                seconds.add(numbers[linked[i]]);
                counts.add(blocks.counts()[group][i]);
            }
        }
        return Affinity.of(
                partition,
                firsts.build().toArray(),
                seconds.build().toArray(),
                counts.build().toArray());
    }
}
