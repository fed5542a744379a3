package org.nestwork.sources;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.nestwork.sparse.Adjacency;

/** The part of the weights that goes with single nodes, as trade goes with the sizes of two countries. It is no sign of groups. */
final class NodeFactors {
    /** Standard errors by which the edges at one node must be alike in weight. */
    private static final double SIGNIFICANT = 4;

    private static final int ROUNDS = 12;

    /** Where the nodes leave a smaller share of the variance, the rest is rounding. */
    private static final double LEAST_LEFT = 0.01;

    private final Adjacency graph;

    /** The logarithms of the weights, less their mean, and in the end less the factors. */
    private final double[] logs;

    private NodeFactors(Adjacency graph, float[] weights) {
        this.graph = graph;
        logs = new double[weights.length];
        Arrays.setAll(logs, entry -> Math.log(Math.max(Float.MIN_VALUE, weights[entry])));
        double mean = Arrays.stream(logs).average().orElse(0);
        Arrays.setAll(logs, entry -> logs[entry] - mean);
    }

    /**
     * Returns false if nothing is left. Nodes that differ only by chance get no factor: it would mark each node's edges
     * with that chance, and the marks would pass for groups.
     */
    static boolean divideOut(Adjacency graph, float[] weights) {
        NodeFactors factors = new NodeFactors(graph, weights);
        if (!factors.exist()) {
            return true;
        }
        double before = factors.squares();
        factors.subtract(factors.fitted());
        IntStream.range(0, weights.length).forEach(entry -> weights[entry] = (float) Math.exp(factors.logs[entry]));
        return factors.squares() > LEAST_LEFT * before;
    }

    /** Goes by the products of two edges' logarithms at one node, which have the mean 0 for independent weights. */
    private boolean exist() {
        double products = 0;
        double variance = 0;
        for (int node = 0; node < graph.nodeCount(); node++) {
            double sum = 0;
            double squares = 0;
            double fourths = 0;
            for (int entry = graph.offsets()[node]; entry < graph.offsets()[node + 1]; entry++) {
                double square = logs[entry] * logs[entry];
                sum += logs[entry];
                squares += square;
                fourths += square * square;
            }
            products += sum * sum - squares;
            variance += 2 * (squares * squares - fourths);
        }
        return products > SIGNIFICANT * Math.sqrt(Math.max(0, variance));
    }

    /** The logarithms of the factors. In each round, a node takes half of what is left on its edges on average. */
    private double[] fitted() {
        int[] offsets = graph.offsets();
        double[] sums = new double[graph.nodeCount()];
        Arrays.setAll(
                sums,
                node -> Arrays.stream(logs, offsets[node], offsets[node + 1]).sum());
        double[] factors = new double[sums.length];
        double[] around = new double[sums.length];
        Adjacency bare = graph.unweighted();
        for (int round = 0; round < ROUNDS; round++) {
            bare.multiply(factors, around, 0, sums.length);
            Arrays.setAll(
                    factors,
                    node -> (factors[node] + (sums[node] - around[node]) / Math.max(1, graph.degree(node))) / 2);
        }
        return factors;
    }

    private void subtract(double[] factors) {
        for (int node = 0; node < factors.length; node++) {
            for (int entry = graph.offsets()[node]; entry < graph.offsets()[node + 1]; entry++) {
                logs[entry] -= factors[node] + factors[graph.neighbors()[entry]];
            }
        }
    }

    private double squares() {
        return Arrays.stream(logs).map(log -> log * log).sum();
    }
}
