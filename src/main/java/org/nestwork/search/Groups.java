package org.nestwork.search;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.nestwork.collect.Buckets;
import org.nestwork.graph.Evidence;
import org.nestwork.graph.Spectrum;
import org.nestwork.parallel.Workers;
import org.nestwork.search.spectral.BlockFit;
import org.nestwork.search.spectral.Blocks;
import org.nestwork.search.spectral.Choices;
import org.nestwork.search.spectral.NodeScorer;
import org.nestwork.sparse.Adjacency;

/**
 * A finest partition, with what speaks for it.
 *
 * @param ids each node's group, from 0 with none unused
 * @param mainCount the groups from this id on are small components, which have no say in the levels
 */
public record Groups(
        int[] ids, Blocks blocks, int mainCount, double[] confidences, Evidence evidence, Spectrum spectrum) {
    /** Groups that the block model did not choose. A node's confidence assumes that all others are placed right. */
    public static Groups asGiven(
            Adjacency graph,
            int[] groups,
            Evidence evidence,
            Spectrum spectrum,
            RandomGenerator random,
            Workers workers) {
        int[] ids = groups.clone();
        Blocks blocks = Blocks.of(graph, ids, Buckets.compact(ids), workers);
        NodeScorer scorer = NodeScorer.of(graph, BlockFit.of(blocks, graph));
        double[] confidences = new double[ids.length];
        for (int node = 0; node < ids.length; node++) {
            workers.checkInterrupt();
            Choices choices = scorer.score(node, ids, random);
            choices.normalize();
            confidences[node] = choices.probabilityOf(ids[node]);
        }
        return new Groups(ids, blocks, blocks.groupCount(), confidences, evidence, spectrum);
    }

    /** Moves to the end the groups that have no edge to another and fewer than √(size of the largest) nodes. */
    public Groups withSmallComponentsAside() {
        double least = Math.sqrt(Arrays.stream(blocks.sizes()).max().orElseThrow());
        int[] places = new int[count()];
        int main = 0;
        int small = places.length;
        for (int group = 0; group < places.length; group++) {
            boolean alone = blocks.count(group, group) == blocks.volumes()[group];
            places[group] = alone && blocks.sizes()[group] < least ? --small : main++;
        }
        return new Groups(
                Buckets.pick(places, ids), blocks.merge(places, places.length), main, confidences, evidence, spectrum);
    }

    /** The main groups, in the subgraph of their nodes. */
    public Groups within(Adjacency subgraph, int[] nodes, Workers workers) {
        int[] own = Buckets.pick(ids, nodes);
        double[] sure =
                Arrays.stream(nodes).mapToDouble(node -> confidences[node]).toArray();
        return new Groups(own, Blocks.of(subgraph, own, mainCount, workers), mainCount, sure, evidence, spectrum);
    }

    public int count() {
        return blocks.groupCount();
    }
}
