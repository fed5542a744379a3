package org.nestwork.search.spectral;

import java.util.Arrays;
import java.util.function.ObjIntConsumer;
import java.util.random.RandomGenerator;
import org.nestwork.eigen.pure.JavaKernel;
import org.nestwork.eigen.spi.Kernel;
import org.nestwork.eigen.spi.ScoreTable;
import org.nestwork.sparse.Adjacency;

/** Scores every group from a table, where there are few groups and no one node matters to a block. */
public final class TableScorer implements NodeScorer {
    private static final int NODES_PER_CALL = 128;
    private static final int MAX_GROUPS = 128;
    private static final int LEAST_BLOCK_MEAN = 300;

    private final Adjacency graph;
    private final ScoreTable table;
    private final Choices choices;

    public static boolean suits(BlockFit fit) {
        int k = fit.groupCount();
        return k <= MAX_GROUPS && fit.volume() >= LEAST_BLOCK_MEAN * k * k;
    }

    TableScorer(Adjacency graph, BlockFit fit) {
        this.graph = graph;
        table = tableOf(fit);
        choices = new Choices(fit.groupCount());
    }

    static ScoreTable tableOf(BlockFit fit) {
        Layered layers = fit.blocks().layered();
        Blocks blocks = layers.copies();
        int k = fit.groupCount();
        int[] mirrors = layers.mirrors();
        float[] priors = new float[k];
        float[] perEdge = new float[blocks.groupCount() * k];
        float[] perWeight = new float[perEdge.length];
        for (int group = 0; group < k; group++) {
            priors[group] = (float) Math.log(fit.blocks().sizes()[group]);
            for (int far = 0; far < blocks.groupCount(); far++) {
                int near = layers.facing(group, far);
                double mean = BlockFit.meanWeight(blocks.count(far, near), blocks.weight(far, near));
                double logAffinity = fit.logAffinity(
                        blocks.count(far, near), blocks.volumes()[far] * blocks.volumes()[near], far % mirrors.length);
                perEdge[far * k + group] = (float) (logAffinity - fit.shape() * Math.log(mean));
                perWeight[far * k + group] = (float) (-fit.shape() / mean);
            }
        }
        return new ScoreTable(priors, perEdge, perWeight, mirrors);
    }

    private TableScorer(TableScorer other) {
        graph = other.graph;
        table = other.table;
        choices = new Choices(table.groupCount());
    }

    @Override
    public NodeScorer copy() {
        return new TableScorer(this);
    }

    @Override
    public Choices score(int node, int[] ids, RandomGenerator random) {
        scoreAll(new int[] {node}, ids, random, new JavaKernel(), (unused, unused2) -> {});
        return choices;
    }

    @Override
    public void scoreAll(int[] nodes, int[] ids, RandomGenerator random, Kernel kernel, ObjIntConsumer<Choices> sink) {
        int k = table.groupCount();
        float[] scores = new float[Math.min(nodes.length, NODES_PER_CALL) * k];
        for (int from = 0; from < nodes.length; from += NODES_PER_CALL) {
            int[] some = Arrays.copyOfRange(nodes, from, Math.min(nodes.length, from + NODES_PER_CALL));
            kernel.score(graph, table, ids, some, scores);
            for (int i = 0; i < some.length; i++) {
                choices.size = k;
                for (int group = 0; group < k; group++) {
                    choices.groups[group] = group;
                }
                System.arraycopy(scores, i * k, choices.values, 0, k);
                sink.accept(choices, some[i]);
            }
        }
    }
}
