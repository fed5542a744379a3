package org.nestwork.search.spectral;

import java.util.random.RandomGenerator;
import org.nestwork.sparse.Adjacency;
import org.nestwork.sparse.Kinds;

/** Scores every group from a table, where there are few groups and no one node matters to a block. */
public final class TableScorer implements NodeScorer {
    private static final int MAX_GROUPS = 128;
    private static final int LEAST_BLOCK_MEAN = 300;

    private final Adjacency graph;
    private final int[] mirrors;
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
        Layered layers = fit.blocks().layered();
        Blocks blocks = layers.copies();
        int k = fit.groupCount();
        mirrors = layers.mirrors();
        priors = new float[k];
        perEdge = new float[blocks.groupCount()][k];
        perWeight = new float[perEdge.length][k];
        for (int group = 0; group < k; group++) {
            priors[group] = (float) Math.log(fit.blocks().sizes()[group]);
            for (int far = 0; far < perEdge.length; far++) {
                int near = layers.facing(group, far);
                double mean = BlockFit.meanWeight(blocks.count(far, near), blocks.weight(far, near));
                double logAffinity = fit.logAffinity(
                        blocks.count(far, near), blocks.volumes()[far] * blocks.volumes()[near], far % mirrors.length);
                perEdge[far][group] = (float) (logAffinity - fit.shape() * Math.log(mean));
                perWeight[far][group] = (float) (-fit.shape() / mean);
            }
        }
        counts = new int[perEdge.length];
        weights = new float[perEdge.length];
        choices = new Choices(k);
    }

    private TableScorer(TableScorer other) {
        graph = other.graph;
        priors = other.priors;
        perEdge = other.perEdge;
        perWeight = other.perWeight;
        mirrors = other.mirrors;
        counts = new int[perEdge.length];
        weights = new float[perEdge.length];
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

        float[] edgeWeights = graph.weights();
        int from = graph.offsets()[node];
        int to = graph.offsets()[node + 1];
        if (graph.kinds() == null) {
            int[] neighbors = graph.neighbors();
            for (int entry = from; entry < to; entry++) {
                counts[ids[neighbors[entry]]]++;
            }
        } else {
            for (int entry = from; entry < to; entry++) {
                counts[far(entry, ids)]++;
            }
        }
        for (int entry = from; edgeWeights != null && entry < to; entry++) {
            weights[far(entry, ids)] += edgeWeights[entry];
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

    private int far(int entry, int[] ids) {
        Kinds kinds = graph.kinds();
        int group = ids[graph.neighbors()[entry]];
        return kinds == null ? group : group * mirrors.length + mirrors[kinds.entries()[entry]];
    }

    private static void add(float factor, float[] row, float[] scores) {
        for (int group = 0; group < row.length; group++) {
            scores[group] += factor * row[group];
        }
    }
}
