package org.nestwork.sources;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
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

    /** Attributes are ample where so many cells of a row go with the edges, and one direction has this correlation. */
    private static final double AMPLE_CELLS = 8;

    private static final double AMPLE_CORRELATION = 0.1;

    private final Solvers solvers;
    private final int neighbors;
    private final long seed;
    private final SparseRows cells;
    private final Embedding embedding;
    private final Embedding loadings;

    AttributeLayer(
            Features table, List<String> labels, int[] order, int neighbors, Solvers solvers, RandomGenerator random) {
        this.solvers = solvers;
        this.neighbors = neighbors;
        seed = random.nextLong();
        int[] rows = Arrays.stream(order)
                .map(node -> table.labels().indexOf(labels.get(node)))
                .toArray();
        cells = SparseRows.of(table, rows, new ColumnScales(table));
        Embedding both = Embedding.of(cells, solvers, random);
        embedding = both.rows(0, rows.length).standardized();
        loadings = both.rows(rows.length, both.rowCount());
    }

    /** Whether what goes with the edges rests on many cells of each row, as a text's topic does on its words. */
    boolean isAmple(Adjacency edges) {
        double[] correlations = correlations(edges);
        Embedding relevant = loadings.scaled(correlations);
        double[] sizes = IntStream.range(0, relevant.rowCount())
                .mapToDouble(column -> Math.sqrt(relevant.product(column, column)))
                .toArray();
        double counted = 0;
        for (int row = 0; row < cells.rowCount(); row++) {
            double sum = 0;
            double squares = Double.MIN_NORMAL;
            for (int entry = cells.offsets()[row]; entry < cells.offsets()[row + 1]; entry++) {
                double part = Math.abs(cells.values()[entry]) * sizes[cells.columns()[entry]];
                sum += part;
                squares += part * part;
            }
            counted += sum * sum / squares;
        }
        return counted >= AMPLE_CELLS * cells.rowCount()
                && Arrays.stream(correlations).anyMatch(correlation -> correlation >= AMPLE_CORRELATION);
    }

    /** For each direction of the embedding, its correlation between the ends of edges; 0 where chance may explain that. */
    private double[] correlations(Adjacency edges) {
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

    /** The nearest neighbours after each direction is weighed, and each node's vector is mixed with those around it. There are none if no direction goes with the edges. */
    Adjacency smoothed(Adjacency edges) {
        double[] correlations = correlations(edges);
        if (Arrays.stream(correlations).allMatch(correlation -> correlation == 0)) {
            return new Adjacency(new int[edges.nodeCount() + 1], new int[0], null);
        }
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
        return nearest(sum);
    }

    Adjacency alone() {
        return nearest(embedding);
    }

    private Adjacency nearest(Embedding points) {
        Graph graph = NeighborGraph.of(
                Features.of(points.values(), Embedding.WIDTH), true, neighbors, solvers, new SplittableRandom(seed));
        return WorkingCopy.of(graph.unweighted(), Buckets.identity(graph.nodeCount()), solvers.workers());
    }
}
