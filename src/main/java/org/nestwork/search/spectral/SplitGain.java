package org.nestwork.search.spectral;

import java.util.Arrays;

/**
 * What it saves, in nats, to describe two groups apart and not as one. Together, they share their edges to any group in
 * proportion to their volumes. Apart, each such share is a parameter with a weak prior, and each node needs a label.
 */
public final class SplitGain {
    /**
     * Labels are charged at less than their entropy. They are drawn from the posterior, so many others would serve as
     * well; at the full price, groups would be lost that are well above the detection threshold. At 0.5, one sparse graph in ten gets a chance split.
     */
    public static final double LABEL_PRICE = 0.6;

    private final BlockFit fit;
    private final Blocks blocks;
    private final Layered layers;
    private final Blocks copies;

    public SplitGain(BlockFit fit) {
        this.fit = fit;
        blocks = fit.blocks();
        layers = blocks.layered();
        copies = layers.copies();
    }

    /** Weights can only speak for a split: where they do not differ, both groups may share their means. */
    public double between(int a, int b) {
        int kinds = layers.kindCount();
        double edges = 0;
        for (int kind = 0; kind < kinds; kind++) {
            int first = a * kinds + kind;
            int second = b * kinds + kind;
            edges += kinds == 1 && isCensored(a, b)
                    ? outside(a, b, share(leaving(a, b), leaving(b, a)))
                    : outside(first, second, shareOf(first, second)) + inside(first, second);
        }
        double weights = fit.shape() == 0 ? 0 : Math.max(0, inWeights(a, b));
        return edges + weights - LABEL_PRICE * entropy(blocks.sizes()[a], blocks.sizes()[b]);
    }

    /**
     * Two nodes link at most once, so the count of a block that is more than half full is only a lower bound on its rate. If
     * a higher rate would make the edges within the two groups agree with their being one, those edges are no evidence.
     */
    private boolean isCensored(int a, int b) {
        return (isHalfFull(a) || isHalfFull(b))
                && Math.pow(blocks.count(a, b), 2) >= blocks.count(a, a) * blocks.count(b, b);
    }

    private boolean isHalfFull(int group) {
        return 2.0 * blocks.count(group, group) > blocks.sizes()[group] * (blocks.sizes()[group] - 1.0);
    }

    private double leaving(int group, int sibling) {
        return blocks.volumes()[group] - blocks.count(group, group) - blocks.count(group, sibling);
    }

    private double shareOf(int copy, int other) {
        return share(copies.volumes()[copy], copies.volumes()[other]);
    }

    private static double share(double part, double rest) {
        return (part + 1e-6) / (part + rest + 2e-6);
    }

    /** What all the groups save against a single one, with half a log for each pair that has edges. */
    public double total() {
        double nodes = Arrays.stream(blocks.sizes()).sum();
        double gain = 0;
        for (int a = 0; a < blocks.groupCount(); a++) {
            gain -= LABEL_PRICE * blocks.sizes()[a] * Math.log(nodes / Math.max(1, blocks.sizes()[a]));
        }
        for (int a = 0; a < copies.groupCount(); a++) {
            for (int i = 0; i < copies.linked()[a].length && copies.linked()[a][i] <= a; i++) {
                int b = copies.linked()[a][i];
                double count = copies.counts()[a][i];
                double affinity =
                        count * fit.totals()[a % layers.kindCount()] / (copies.volumes()[a] * copies.volumes()[b]);
                double perEdge = Math.log(affinity) - fit.shape() * Math.log(copies.weights()[a][i] / count);
                gain += (a == b ? count / 2 : count) * perEdge - 0.5 * Math.log1p(count);
            }
        }
        return gain;
    }

    private double outside(int a, int b, double p) {
        int[] first = copies.linked()[a];
        int[] second = copies.linked()[b];
        int facingA = facing(a);
        int facingB = facing(b);
        double gain = 0;
        int i = 0;
        int j = 0;
        while (i < first.length || j < second.length) {
            int other = Math.min(
                    i < first.length ? first[i] : Integer.MAX_VALUE, j < second.length ? second[j] : Integer.MAX_VALUE);
            double x = i < first.length && first[i] == other ? copies.counts()[a][i++] : 0;
            double y = j < second.length && second[j] == other ? copies.counts()[b][j++] : 0;
            if (other != facingA && other != facingB && x + y > 1) {
                gain += rising(x, 2 * p) + rising(y, 2 * (1 - p)) - rising(x + y, 2);
            }
        }
        return gain;
    }

    private int facing(int copy) {
        return layers.facing(copy / layers.kindCount(), copy);
    }

    /** Edges with a direction fall into four blocks, which are counted from the outgoing side. Others fall into three. */
    private double inside(int a, int b) {
        if (facing(a) < a) {
            return 0;
        }
        double p = shareOf(a, b);
        double q = shareOf(facing(a), facing(b));
        double x = copies.count(a, facing(a));
        double y = copies.count(b, facing(b));
        double across = copies.count(a, facing(b));
        if (facing(a) == a) {
            return rising(x / 2, 3 * p * p)
                    + rising(y / 2, 3 * (1 - p) * (1 - p))
                    + rising(across, 6 * p * (1 - p))
                    - rising(x / 2 + y / 2 + across, 3);
        }
        double back = copies.count(b, facing(a));
        return rising(x, 4 * p * q)
                + rising(y, 4 * (1 - p) * (1 - q))
                + rising(across, 4 * p * (1 - q))
                + rising(back, 4 * (1 - p) * q)
                - rising(x + y + across + back, 4);
    }

    private double inWeights(int a, int b) {
        double x = blocks.count(a, a) / 2;
        double y = blocks.count(b, b) / 2;
        double weightX = blocks.weight(a, a) / 2;
        double weightY = blocks.weight(b, b) / 2;
        double gain = weightGain(x, weightX, y, weightY)
                + weightGain(x + y, weightX + weightY, blocks.count(a, b), blocks.weight(a, b));
        for (int i = 0; i < blocks.linked()[a].length; i++) {
            int other = blocks.linked()[a][i];
            if (other != a && other != b) {
                gain += weightGain(
                        blocks.counts()[a][i], blocks.weights()[a][i], blocks.count(b, other), blocks.weight(b, other));
            }
        }
        return gain;
    }

    /** Two mean weights in place of one, less the cost of the parameter. */
    private double weightGain(double x, double weightX, double y, double weightY) {
        if (x == 0 || y == 0) {
            return 0;
        }
        double together = (x + y) * Math.log((weightX + weightY) / (x + y));
        double apart = x * Math.log(weightX / x) + y * Math.log(weightY / y);
        return fit.shape() * (together - apart) - 0.5 * Math.log(1 + 3.0 * Math.min(x, y));
    }

    private static double entropy(double x, double y) {
        return x == 0 || y == 0 ? 0 : x * Math.log((x + y) / x) + y * Math.log((x + y) / y);
    }

    /** The log of (1 + 1/α)(1 + 2/α)…(1 + (n - 1)/α), from which Dirichlet-multinomial odds are made. */
    private static double rising(double n, double alpha) {
        if (n < 2) {
            return 0;
        }
        return Combinatorics.logGamma(alpha + n) - Combinatorics.logGamma(alpha + 1) - (n - 1) * Math.log(alpha);
    }
}
