package org.nestwork.method.refined;

import java.util.Arrays;
import java.util.Objects;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.nestwork.blockmodel.BlockFit;
import org.nestwork.blockmodel.Blocks;
import org.nestwork.blockmodel.Choices;
import org.nestwork.blockmodel.NodeScorer;
import org.nestwork.blockmodel.SplitGain;
import org.nestwork.blockmodel.TableScorer;
import org.nestwork.parallel.Progress;
import org.nestwork.parallel.Workers;
import org.nestwork.sparse.Adjacency;

/**
 * Improves a partition under the degree-corrected block model. Each sweep fits the model, and then draws every node's
 * group given all the others. Averaged over the sweeps, those probabilities are as good as belief propagation's,
 * without a message for each edge.
 */
final class Refinement {
    /** A node that is this sure of its group is looked at again only now and then. */
    private static final double SETTLED = 0.999;

    private static final double STALE = 0.01;
    private static final int SETTLED_SWEEPS = 4;
    private static final int LEAST_SWEEPS = 3;
    private static final int MAX_SWEEPS = 30;

    private final Adjacency graph;
    private final Workers workers;
    private final RandomGenerator random;
    private final int groupCount;
    private final int[] sample;
    private final byte[] rests;
    private Marginals marginals;
    private @Nullable BlockFit fit;
    private int movesSinceFit;
    private double bestGain = Double.NEGATIVE_INFINITY;
    private @Nullable BlockFit bestDraw;

    /** Takes ids from 0 to groupCount - 1, all in use. */
    Refinement(Adjacency graph, int[] ids, int groupCount, RandomGenerator random, Workers workers, Progress progress) {
        this.graph = graph;
        this.workers = workers;
        this.random = random;
        this.groupCount = groupCount;
        sample = ids.clone();
        rests = new byte[ids.length];
        marginals = new Marginals(ids.length);
        progress.report("Refinement", 0);
        sweep();
        // The more nodes are in doubt, the longer the chain takes to settle and the more draws an average needs.
        int sweeps = Math.clamp(Math.round(100 * sweep()), LEAST_SWEEPS, MAX_SWEEPS);
        for (int sweep = 2; sweep < sweeps; sweep++) {
            progress.report("Refinement", 0.5 * sweep / sweeps);
            sweep();
        }
        marginals = new Marginals(ids.length);
        Arrays.fill(rests, (byte) 0);
        fit = null;
        bestGain = Double.NEGATIVE_INFINITY;
        for (int sweep = 0; sweep < sweeps; sweep++) {
            progress.report("Refinement", 0.5 + 0.5 * sweep / sweeps);
            sweep();
        }
    }

    /** Returns the mean doubt about a node. */
    private double sweep() {
        NodeScorer scorer = scorer();
        double doubt = 0;
        for (int node = 0; node < sample.length; node++) {
            if (node % 4096 == 0) {
                workers.checkInterrupt();
            }
            if (rests[node] > 0) {
                rests[node]--;
                continue;
            }
            Choices choices = scorer.score(node, sample, random);
            double certainty = choices.normalize();
            doubt += 1 - certainty;
            rests[node] =
                    (byte) (certainty > SETTLED && choices.probabilityOf(sample[node]) > SETTLED ? SETTLED_SWEEPS : 0);
            marginals.add(node, choices, 1 + rests[node]);
            int drawn = choices.draw(random);
            movesSinceFit += drawn == sample[node] ? 0 : 1;
            sample[node] = drawn;
        }
        return doubt / sample.length;
    }

    /** A table's blocks are large, so a few moves do not call for another pass over the edges. */
    private NodeScorer scorer() {
        if (fit == null || !TableScorer.suits(fit) || movesSinceFit > STALE * sample.length) {
            fit = BlockFit.of(Blocks.of(graph, sample, groupCount, workers), graph);
            movesSinceFit = 0;
        }
        double gain = new SplitGain(fit).total();
        if (gain > bestGain) {
            bestGain = gain;
            bestDraw = fit;
        }
        return NodeScorer.of(graph, fit);
    }

    /** The best of the averaged draws. Its blocks are typical of the model; the likeliest groups' are too sharp. */
    BlockFit bestDraw() {
        return Objects.requireNonNull(bestDraw);
    }

    /** Each node's likeliest group. Some ids may have gone out of use. */
    int[] likeliest() {
        int[] ids = new int[sample.length];
        Arrays.setAll(ids, marginals::likeliest);
        return ids;
    }

    /** The probability of each node's likeliest group. */
    double[] confidences() {
        double[] confidences = new double[sample.length];
        Arrays.setAll(confidences, marginals::confidence);
        return confidences;
    }
}
