package org.nestwork.blockmodel;

import java.util.random.RandomGenerator;
import org.nestwork.sparse.Adjacency;

/** Scores every group from a table, where there are few groups and no one node matters to a block. */
public final class TableScorer implements NodeScorer {
    private static final int MAX_GROUPS = 128;
    private static final int LEAST_BLOCK_MEAN = 300;

    private final Adjacency graph;
    private final float[] priors;
    private final float[][] perEdge;
    private final float[][] perWeight;
    private final int[] counts;
    private final float[] weights;
    private final Choices choices;

    public static boolean suits(BlockFit fit) {
        int k = fit.groupCount();
        return k <= MAX_GROUPS && fit.volume() >= LEAST_BLOCK_MEAN * k * k;
    }

    TableScorer(Adjacency graph, BlockFit fit) {
        this.graph = graph;
        Blocks blocks = fit.blocks();
        int k = blocks.groupCount();
        priors = new float[k];
        perEdge = new float[k][k];
        perWeight = new float[k][k];
        for (int a = 0; a < k; a++) {
            priors[a] = (float) Math.log(blocks.sizes()[a]);
            for (int b = 0; b < k; b++) {
                double mean = BlockFit.meanWeight(blocks.count(a, b), blocks.weight(a, b));
                double logAffinity = fit.logAffinity(blocks.count(a, b), blocks.volumes()[a] * blocks.volumes()[b]);
                perEdge[a][b] = (float) (logAffinity - fit.shape() * Math.log(mean));
                perWeight[a][b] = (float) (-fit.shape() / mean);
            }
        }
        counts = new int[k];
        weights = new float[k];
        choices = new Choices(k);
    }

    private TableScorer(TableScorer other) {
        graph = other.graph;
        priors = other.priors;
        perEdge = other.perEdge;
        perWeight = other.perWeight;
        counts = new int[priors.length];
        weights = new float[priors.length];
        choices = new Choices(priors.length);
    }

    @Override
    public NodeScorer copy() {
        return new TableScorer(this);
    }

    @Override
    public Choices score(int node, int[] ids, RandomGenerator random) {
        choices.size = priors.length;
        for (int group = 0; group < priors.length; group++) {
            choices.groups[group] = group;
            choices.values[group] = priors[group];
        }
        int[] neighbors = graph.neighbors();
        float[] edgeWeights = graph.weights();
        int from = graph.offsets()[node];
        int to = graph.offsets()[node + 1];
        for (int entry = from; entry < to; entry++) {
            counts[ids[neighbors[entry]]]++;
        }
        for (int entry = from; edgeWeights != null && entry < to; entry++) {
            weights[ids[neighbors[entry]]] += edgeWeights[entry];
        }
        for (int group = 0; group < counts.length; group++) {
            if (counts[group] > 0) {
                add(counts[group], perEdge[group], choices.values);
                if (edgeWeights != null) {
                    add(weights[group], perWeight[group], choices.values);
                }
                counts[group] = 0;
                weights[group] = 0;
            }
        }
        return choices;
    }

    private static void add(float factor, float[] row, float[] scores) {
        for (int group = 0; group < row.length; group++) {
            scores[group] += factor * row[group];
        }
    }
}
