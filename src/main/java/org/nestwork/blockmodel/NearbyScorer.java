package org.nestwork.blockmodel;

import java.util.random.RandomGenerator;
import org.nestwork.collect.Tally;
import org.nestwork.sparse.Adjacency;

/**
 * Scores a few groups near a node, so that the cost does not grow with the number of groups. Blocks are small here,
 * and the node's own edges are left out of them: otherwise each would vouch for the group that it is already in.
 */
final class NearbyScorer implements NodeScorer {
    private static final int MAX_CHOICES = 8;

    private final Adjacency graph;
    private final BlockFit fit;
    private final Blocks blocks;
    private final Tally edges;
    private final Choices choices = new Choices(MAX_CHOICES);

    NearbyScorer(Adjacency graph, BlockFit fit) {
        this.graph = graph;
        this.fit = fit;
        blocks = fit.blocks();
        edges = new Tally(blocks.groupCount());
    }

    @Override
    public NodeScorer copy() {
        return new NearbyScorer(graph, fit);
    }

    @Override
    public Choices score(int node, int[] ids, RandomGenerator random) {
        graph.addEdgesTo(edges, node, ids);
        choose(node, ids, random);
        for (int i = 0; i < choices.size; i++) {
            choices.values[i] = choices.size == 1 ? 0 : (float) logLikelihood(node, ids[node], choices.groups[i]);
        }
        edges.clear();
        return choices;
    }

    /** Its own group, one from two steps away in case groups are disassortative, and the best linked of the rest. */
    private void choose(int node, int[] ids, RandomGenerator random) {
        choices.size = 0;
        offer(ids[node], Float.MAX_VALUE);
        if (blocks.groupCount() <= MAX_CHOICES) {
            for (int group = 0; group < blocks.groupCount(); group++) {
                offer(group, 0);
            }
        } else if (graph.degree(node) > 0) {
            int step = graph.anyNeighbor(node, random);
            offer(ids[graph.degree(step) == 0 ? node : graph.anyNeighbor(step, random)], Float.MAX_VALUE);
            for (int i = 0; i < edges.size(); i++) {
                int group = edges.group(i);
                offer(group, (float) (edges.weight(group) / Math.sqrt(blocks.volumes()[group])));
            }
        }
    }

    private void offer(int group, float promise) {
        int weakest = 0;
        for (int i = 0; i < choices.size; i++) {
            if (choices.groups[i] == group) {
                return;
            }
            weakest = choices.values[i] < choices.values[weakest] ? i : weakest;
        }
        if (choices.size < MAX_CHOICES || promise > choices.values[weakest]) {
            int slot = choices.size < MAX_CHOICES ? choices.size++ : weakest;
            choices.groups[slot] = group;
            choices.values[slot] = promise;
        }
    }

    private double logLikelihood(int node, int own, int group) {
        double sum = Math.log(Math.max(0.5, blocks.sizes()[group] - (group == own ? 1 : 0)));
        double volume = volumeWithout(node, own, group);
        for (int i = 0; i < edges.size(); i++) {
            int other = edges.group(i);
            int position = blocks.position(group, other);
            double count = position < 0 ? 0 : blocks.counts()[group][position];
            count -= (group == own ? edges.count(other) : 0) + (other == own ? edges.count(group) : 0);
            sum += edges.count(other) * fit.logAffinity(count, volume * volumeWithout(node, own, other));
            if (fit.shape() > 0) {
                double weight = position < 0 ? 0 : blocks.weights()[group][position];
                weight -= (group == own ? edges.weight(other) : 0) + (other == own ? edges.weight(group) : 0);
                double mean = BlockFit.meanWeight(count, weight);
                sum -= fit.shape() * (edges.count(other) * Math.log(mean) + edges.weight(other) / mean);
            }
        }
        return sum;
    }

    private double volumeWithout(int node, int own, int group) {
        return Math.max(1, blocks.volumes()[group] - edges.count(group) - (group == own ? graph.degree(node) : 0));
    }
}
