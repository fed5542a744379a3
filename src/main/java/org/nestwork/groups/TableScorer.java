package org.nestwork.groups;

import java.util.random.RandomGenerator;
import org.nestwork.sparse.Adjacency;
import org.nestwork.sparse.Blocks;
import org.nestwork.sparse.Tally;

/** Scores every group from a table, where there are few groups and no one node matters to a block. */
final class TableScorer implements NodeScorer {
    private static final int MAX_GROUPS = 128;
    private static final int LEAST_BLOCK_MEAN = 300;

    private final Adjacency graph;
    private final float[] priors;
    private final float[][] perEdge;
    private final float[][] perWeight;
    private final Tally edges;
    private final Choices choices;

    static boolean suits(BlockFit fit) {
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
        edges = new Tally(k);
        choices = new Choices(k);
    }

    @Override
    public Choices score(int node, int[] ids, RandomGenerator random) {
        choices.size = priors.length;
        for (int group = 0; group < priors.length; group++) {
            choices.groups[group] = group;
            choices.values[group] = priors[group];
        }
        edges.addEdges(graph, node, ids);
        for (int i = 0; i < edges.size(); i++) {
            int group = edges.group(i);
            add(edges.count(group), perEdge[group], choices.values);
            if (graph.weights() != null) {
                add((float) edges.weight(group), perWeight[group], choices.values);
            }
        }
        edges.clear();
        return choices;
    }

    private static void add(float factor, float[] row, float[] scores) {
        for (int group = 0; group < row.length; group++) {
            scores[group] += factor * row[group];
        }
    }
}
