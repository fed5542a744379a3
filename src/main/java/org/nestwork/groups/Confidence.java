package org.nestwork.groups;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.nestwork.sparse.Adjacency;
import org.nestwork.sparse.Blocks;
import org.nestwork.sparse.Buckets;
import org.nestwork.work.Workers;

/** Confidences for groups that did not come from the block model. */
public final class Confidence {
    private Confidence() {}

    /** The probability of each node's group under the degree-corrected block model, if all others are right. */
    public static double[] givenOthers(Adjacency graph, int[] groups, RandomGenerator random, Workers workers) {
        int[] ids = groups.clone();
        int groupCount = Buckets.compact(ids);
        double[] confidences = new double[ids.length];
        Arrays.fill(confidences, 1);
        if (groupCount > 1) {
            NodeScorer scorer = NodeScorer.of(graph, BlockFit.of(Blocks.of(graph, ids, groupCount, workers), graph));
            for (int node = 0; node < ids.length; node++) {
                workers.checkInterrupt();
                Choices choices = scorer.score(node, ids, random);
                choices.normalize();
                confidences[node] = choices.probabilityOf(ids[node]);
            }
        }
        return confidences;
    }
}
