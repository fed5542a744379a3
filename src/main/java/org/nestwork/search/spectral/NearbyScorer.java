package org.nestwork.search.spectral;

import java.util.Arrays;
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
    private final Layered layers;
    private final Blocks blocks;
    private final int[] degrees;
    private final Tally edges;
    private final Choices choices = new Choices(MAX_CHOICES);

    NearbyScorer(Adjacency graph, BlockFit fit) {
        this.graph = graph;
        this.fit = fit;
        layers = fit.blocks().layered();
        blocks = layers.copies();
        degrees = new int[layers.kindCount()];
        edges = new Tally(blocks.groupCount());
    }

    @Override
    public NodeScorer copy() {
        return new NearbyScorer(graph, fit);
    }

    @Override
    public Choices score(int node, int[] ids, RandomGenerator random) {
        graph.addEdgesTo(edges, node, ids, layers.mirrors());
        Arrays.fill(degrees, 0);
        for (int i = 0; i < edges.size(); i++) {
            degrees[layers.facing(0, edges.group(i))] += edges.count(edges.group(i));
        }
        choose(node, ids, random);
        for (int i = 0; i < choices.size; i++) {
            choices.values[i] = choices.size == 1 ? 0 : (float) logLikelihood(ids[node], choices.groups[i]);
        }
        edges.clear();
        return choices;
    }

    /** Its own group, one from two steps away in case groups are disassortative, and the best linked of the rest. */
    private void choose(int node, int[] ids, RandomGenerator random) {
        choices.size = 0;
        offer(ids[node], Float.MAX_VALUE);
        if (fit.groupCount() <= MAX_CHOICES) {
            for (int group = 0; group < fit.groupCount(); group++) {
                offer(group, 0);
            }
        } else if (graph.degree(node) > 0) {
            int step = graph.anyNeighbor(node, random);
            offer(ids[graph.degree(step) == 0 ? node : graph.anyNeighbor(step, random)], Float.MAX_VALUE);
            for (int i = 0; i < edges.size(); i++) {
                int far = edges.group(i);
                offer(far / degrees.length, (float) (edges.weight(far) / Math.sqrt(blocks.volumes()[far])));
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

    private double logLikelihood(int own, int group) {
        double sum = Math.log(Math.max(0.5, fit.blocks().sizes()[group] - (group == own ? 1 : 0)));
        for (int i = 0; i < edges.size(); i++) {
            int far = edges.group(i);
            int near = layers.facing(group, far);
            boolean endsInOwn = far / degrees.length == own;
            int position = blocks.edges().position(near, far);
            double count = position < 0 ? 0 : blocks.counts()[near][position];
            count -= (group == own ? edges.count(far) : 0) + (endsInOwn ? edges.count(near) : 0);
            sum += edges.count(far)
                    * fit.logAffinity(
                            count,
                            volumeWithout(near, group == own) * volumeWithout(far, endsInOwn),
                            far % degrees.length);
            if (fit.shape() > 0) {
                double weight = position < 0 ? 0 : blocks.weights()[near][position];
                weight -= (group == own ? edges.weight(far) : 0) + (endsInOwn ? edges.weight(near) : 0);
                double mean = BlockFit.meanWeight(count, weight);
                sum -= fit.shape() * (edges.count(far) * Math.log(mean) + edges.weight(far) / mean);
            }
        }
        return sum;
    }

    private double volumeWithout(int copy, boolean isOwn) {
        return Math.max(1, blocks.volumes()[copy] - edges.count(copy) - (isOwn ? degrees[copy % degrees.length] : 0));
    }
}
