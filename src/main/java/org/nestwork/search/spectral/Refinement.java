package org.nestwork.search.spectral;

import java.util.Arrays;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.nestwork.eigen.Solvers;
import org.nestwork.eigen.spi.Kernel;
import org.nestwork.parallel.Progress;
import org.nestwork.parallel.Workers;
import org.nestwork.sparse.Adjacency;

/**
 * Improves a partition under the degree-corrected block model. Each sweep fits the model, and then draws every node's
 * group given all the others. Averaged over the sweeps, those probabilities are as good as belief propagation's,
 * without a message for each edge.
 */
public final class Refinement {
    /** A node that is this sure of its group is looked at again only now and then. */
    private static final double SETTLED = 0.999;

    private static final double STALE = 0.01;
    private static final int SETTLED_SWEEPS = 4;
    private static final int LEAST_SWEEPS = 3;
    private static final int MAX_SWEEPS = 30;
    private static final int WAVES = 16;
    private static final int ENTRIES_PER_TASK = 1 << 13;
    private static final int MAX_TASKS = 256;

    private final Adjacency graph;
    private final Workers workers;
    private final Kernel kernel;
    private final SplittableRandom[] randoms;
    private final double[] doubts;
    private final int groupCount;
    private final int sweeps;
    private final int[] sample;
    private final int[] drawn;
    private final byte[] rests;
    private Marginals marginals;
    private @Nullable BlockFit fit;
    private @Nullable NodeScorer scorer;
    private int movesSinceFit;
    private double bestGain = Double.NEGATIVE_INFINITY;
    private @Nullable BlockFit bestDraw;

    /** Takes ids from 0 to groupCount - 1, all in use, and makes the first few sweeps. */
    public Refinement(
            Adjacency graph, int[] ids, int groupCount, RandomGenerator random, Solvers solvers, Progress progress) {
        this.graph = graph;
        workers = solvers.workers();
        kernel = solvers.kernel();
        randoms = new SplittableRandom[Math.clamp(graph.entryCount() / WAVES / ENTRIES_PER_TASK, 1, MAX_TASKS)];
        Arrays.setAll(randoms, unused -> new SplittableRandom(random.nextLong()));
        doubts = new double[randoms.length];
        this.groupCount = groupCount;
        sample = ids.clone();
        drawn = ids.clone();
        rests = new byte[ids.length];
        marginals = new Marginals(ids.length);
        progress.report("Refinement", 0);
        sweep();
        // The more nodes are in doubt, the longer the chain takes to settle and the more draws an average needs.
        sweeps = Math.clamp(Math.round(100 * sweep()), LEAST_SWEEPS, MAX_SWEEPS);
        sweep();
    }

    /** Whether the first few sweeps already show that the members of a group are not alike. */
    boolean isMisfit() {
        refit();
        return Dispersion.exceedsChance(
                graph, sample, Objects.requireNonNull(fit).blocks());
    }

    /** Lets the chain settle, and averages its draws. */
    public Refinement finish(Progress progress) {
        for (int sweep = LEAST_SWEEPS; sweep < sweeps; sweep++) {
            progress.report("Refinement", 0.5 * sweep / sweeps);
            sweep();
        }
        marginals = new Marginals(sample.length);
        Arrays.fill(rests, (byte) 0);
        fit = null;
        bestGain = Double.NEGATIVE_INFINITY;
        for (int sweep = 0; sweep < sweeps; sweep++) {
            progress.report("Refinement", 0.5 + 0.5 * sweep / sweeps);
            sweep();
        }
        return this;
    }

    /** Returns the mean doubt about a node. */
    private double sweep() {
        refit();
        Arrays.fill(doubts, 0);
        int length = Math.ceilDiv(sample.length, WAVES);
        for (int start = 0; start < sample.length; start += length) {
            wave(start, Math.min(sample.length, start + length));
        }
        return Arrays.stream(doubts).sum() / sample.length;
    }

    /** The nodes of a wave are drawn side by side, and see each other's moves only afterwards. */
    private void wave(int from, int to) {
        int length = Math.ceilDiv(to - from, randoms.length);
        workers.forEach(
                randoms.length, task -> draw(task, from + task * length, Math.min(to, from + (task + 1) * length)));
        for (int node = from; node < to; node++) {
            movesSinceFit += drawn[node] == sample[node] ? 0 : 1;
            sample[node] = drawn[node];
        }
    }

    private void draw(int task, int from, int to) {
        // Made by the thread that uses it, so that no two threads write to one cache line.
        RandomGenerator random = new SplittableRandom(randoms[task].nextLong());
        NodeScorer own = Objects.requireNonNull(scorer).copy();
        int[] due = new int[Math.max(0, to - from)];
        int count = 0;
        for (int node = from; node < to; node++) {
            if (rests[node] > 0) {
                rests[node]--;
            } else {
                due[count++] = node;
            }
        }
        double[] doubt = {0};
        own.scoreAll(Arrays.copyOf(due, count), sample, random, kernel, (choices, node) -> {
            double certainty = choices.normalize();
            doubt[0] += 1 - certainty;
            rests[node] =
                    (byte) (certainty > SETTLED && choices.probabilityOf(sample[node]) > SETTLED ? SETTLED_SWEEPS : 0);
            marginals.add(node, choices, 1 + rests[node]);
            drawn[node] = choices.draw(random);
        });
        doubts[task] += doubt[0];
    }

    /** A table's blocks are large, so a few moves do not call for another pass over the edges. */
    private void refit() {
        if (fit != null && movesSinceFit <= (TableScorer.suits(fit) ? STALE * sample.length : 0)) {
            return;
        }
        fit = BlockFit.of(Blocks.of(graph, sample, groupCount, workers), graph);
        scorer = NodeScorer.of(graph, fit);
        movesSinceFit = 0;
        double gain = new SplitGain(fit).total();
        if (gain > bestGain) {
            bestGain = gain;
            bestDraw = fit;
        }
    }

    /** The best of the averaged draws. Its blocks are typical of the model; the likeliest groups' are too sharp. */
    BlockFit bestDraw() {
        return Objects.requireNonNull(bestDraw);
    }

    /** Each node's likeliest group. Some ids may have gone out of use. */
    public int[] likeliest() {
        int[] ids = new int[sample.length];
        Arrays.setAll(ids, marginals::likeliest);
        return ids;
    }

    /** The probability of each node's likeliest group. */
    public double[] confidences() {
        double[] confidences = new double[sample.length];
        Arrays.setAll(confidences, marginals::confidence);
        return confidences;
    }
}
