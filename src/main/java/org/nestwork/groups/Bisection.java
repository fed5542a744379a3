package org.nestwork.groups;

import java.util.Arrays;
import java.util.PriorityQueue;
import java.util.Queue;
import org.nestwork.collect.Buckets;

/**
 * Halves sets of nodes until they fit a limit. One half grows from a node, always by the node with the largest share
 * of its positive weight in that half, and stops where the least weight is cut. A set of s nodes ends in at most
 * ceil(s / limit) pieces, none below about a third of the limit.
 */
public final class Bisection {
    private record Offer(double share, int node) implements Comparable<Offer> {
        @Override
        public int compareTo(Offer other) {
            return share == other.share ? Integer.compare(node, other.node) : Double.compare(other.share, share);
        }
    }

    /** The nodes in the order of growth, and the weight that is cut after the first {@code size} of them. */
    private record Sweep(int[] order, int size, double cut) {}

    private final Neighbors graph;
    private final int limit;
    private final int[] pieces;
    private final double[] strengths;
    private final double[] intoHalf;
    private final boolean[] taken;
    private int pieceCount;

    private Bisection(Neighbors graph, int[] groups, int limit) {
        this.graph = graph;
        this.limit = limit;
        pieces = groups.clone();
        pieceCount = Buckets.count(groups);
        strengths = new double[pieces.length];
        intoHalf = new double[pieces.length];
        taken = new boolean[pieces.length];
    }

    public static int[] split(Neighbors graph, int[] groups, int limit) {
        Bisection bisection = new Bisection(graph, groups, limit);
        for (int[] members : Buckets.of(groups, Buckets.count(groups))) {
            bisection.halve(members);
        }
        return bisection.pieces;
    }

    private void halve(int[] nodes) {
        if (nodes.length <= limit) {
            return;
        }
        for (int node : nodes) {
            strengths[node] = 0;
            for (int i = 0; i < graph.degree(node); i++) {
                strengths[node] += insideWeight(node, i);
            }
        }
        // The node that one growth reaches last lies on the rim, which is usually the better start.
        Sweep first = sweep(grow(nodes, nodes[0]));
        Sweep second = sweep(grow(nodes, first.order()[nodes.length - 1]));
        Sweep best = second.cut() < first.cut() ? second : first;
        int[] half = Arrays.copyOf(best.order(), best.size());
        for (int node : half) {
            pieces[node] = pieceCount;
        }
        pieceCount++;
        halve(half);
        halve(Arrays.copyOfRange(best.order(), best.size(), nodes.length));
    }

    private double insideWeight(int node, int position) {
        return pieces[graph.neighbor(node, position)] == pieces[node] ? Math.max(0, graph.weight(node, position)) : 0;
    }

    /** Leaves in {@code intoHalf} each node's weight to the nodes before it. */
    private int[] grow(int[] nodes, int start) {
        for (int node : nodes) {
            taken[node] = false;
            intoHalf[node] = 0;
        }
        Queue<Offer> offers = new PriorityQueue<>();
        offers.add(new Offer(0, start));
        int[] order = new int[nodes.length];
        int size = 0;
        int unreached = 0;
        while (size < order.length) {
            int node = offers.isEmpty() ? nodes[unreached++] : offers.remove().node();
            if (taken[node]) {
                continue;
            }
            taken[node] = true;
            order[size++] = node;
            for (int i = 0; i < graph.degree(node); i++) {
                int other = graph.neighbor(node, i);
                double weight = insideWeight(node, i);
                if (weight > 0 && !taken[other]) {
                    intoHalf[other] += weight;
                    offers.add(new Offer(intoHalf[other] / strengths[other], other));
                }
            }
        }
        return order;
    }

    /** Each half keeps two thirds of its even share of the nodes, and needs no more than its share of the pieces. */
    private Sweep sweep(int[] order) {
        int total = order.length;
        long needed = Math.ceilDiv(total, limit);
        long mine = needed / 2;
        int even = (int) (total * mine / needed);
        long least = Math.max(Math.ceilDiv(2 * even, 3), total - (needed - mine) * limit);
        long most = Math.min(total - Math.ceilDiv(2 * (total - even), 3), mine * limit);
        Sweep best = new Sweep(order, even, Double.POSITIVE_INFINITY);
        double cut = 0;
        for (int size = 1; size <= most; size++) {
            cut += strengths[order[size - 1]] - 2 * intoHalf[order[size - 1]];
            boolean evener = Math.abs(size - even) < Math.abs(best.size() - even);
            if (size >= least && (cut < best.cut() || (cut == best.cut() && evener))) {
                best = new Sweep(order, size, cut);
            }
        }
        return best;
    }
}
