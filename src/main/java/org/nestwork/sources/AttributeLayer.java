package org.nestwork.sources;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.nestwork.collect.Buckets;
import org.nestwork.eigen.Solvers;
import org.nestwork.eigen.spi.SparseMatrix;
import org.nestwork.graph.Features;
import org.nestwork.graph.Graph;
import org.nestwork.sources.neighbors.NeighborGraph;
import org.nestwork.sources.neighbors.SparseRows;
import org.nestwork.sparse.Adjacency;

/** The attributes as edges between nodes that are alike. */
final class AttributeLayer {
    private static final int SMOOTHING_STEPS = 2;

    /** Standard errors that none of the directions reaches by chance. */
    private static final double SIGNIFICANT = 4;

    private final Solvers solvers;
    private final RandomGenerator random;
    private final Embedding embedding;

    AttributeLayer(Features table, List<String> labels, int[] order, Solvers solvers, RandomGenerator random) {
        this.solvers = solvers;
        this.random = random;
        int[] rows = Arrays.stream(order)
                .map(node -> table.labels().indexOf(labels.get(node)))
                .toArray();
        embedding = Embedding.of(SparseRows.of(table, rows, new ColumnScales(table)), solvers, random)
                .standardized();
    }

    /** For each direction of the embedding, its correlation between the ends of edges; 0 where chance may explain that. */
    double[] correlations(Adjacency edges) {
        float[] ones = new float[edges.nodeCount()];
        Arrays.fill(ones, 1);
        float[] own = embedding.values();
        float[] around = embedding
                .times(new SparseMatrix(edges.unweighted()), ones, solvers)
                .values();
        double[] correlations = new double[Embedding.WIDTH];
        for (int lane = 0; lane < correlations.length; lane++) {
            double sum = 0;
            double squares = 0;
            double products = 0;
            for (int node = 0; node < ones.length; node++) {
                double value = own[node * Embedding.WIDTH + lane];
                sum += edges.degree(node) * value;
                squares += edges.degree(node) * value * value;
                products += value * around[node * Embedding.WIDTH + lane];
            }
            double chance = sum * sum / edges.entryCount();
            double correlation = (products - chance) / (squares - chance);
            correlations[lane] = correlation * Math.sqrt(edges.entryCount() / 2.0) > SIGNIFICANT ? correlation : 0;
        }
        return correlations;
    }

    /** The nearest neighbours after each direction is weighed, and each node's vector is mixed with those around it. */
    Adjacency smoothed(Adjacency edges, double[] correlations, int neighbors) {
        Embedding walked = embedding.scaled(correlations);
        double[] strengths = edges.strengths();
        float[] factors = new float[strengths.length];
        for (int node = 0; node < factors.length; node++) {
            factors[node] = (float) (1 / (1 + strengths[node]));
        }
        SparseMatrix matrix = new SparseMatrix(edges);
        Embedding sum = walked;
        for (int step = 0; step < SMOOTHING_STEPS; step++) {
            walked = walked.times(matrix, factors, solvers);
            sum = sum.plus(walked);
        }
        return nearest(sum, neighbors);
    }

    Adjacency alone(int neighbors) {
        return nearest(embedding, neighbors);
    }

    private Adjacency nearest(Embedding points, int neighbors) {
        Graph graph = NeighborGraph.of(Features.of(points.values(), Embedding.WIDTH), true, neighbors, solvers, random);
        return WorkingCopy.of(graph.unweighted(), Buckets.identity(graph.nodeCount()), solvers.workers());
    }
}
