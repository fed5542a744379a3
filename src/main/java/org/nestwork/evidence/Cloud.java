package org.nestwork.evidence;

import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import org.nestwork.collect.Buckets;
import org.nestwork.graph.Features;
import org.nestwork.graph.Graph;
import org.nestwork.search.Problem;
import org.nestwork.search.Search;
import org.nestwork.search.moves.LadderSearch;
import org.nestwork.sources.WorkingCopy;
import org.nestwork.sources.neighbors.Duplicates;
import org.nestwork.sources.neighbors.NeighborGraph;

/**
 * What chance gives among points. The neighbours of any sample have gaps, which leaving out edges does not close. So groups of points
 * must also lose clearly fewer edges than patches of their size do in one Gaussian cloud with the same covariance.
 */
public final class Cloud {
    public static final Cloud NONE = new Cloud(new TreeMap<>());

    /** Patches that end at the rim of a cloud lose fewer edges than others, but more than this share. */
    private static final double MOST_LEAK = 0.5;

    private static final int MOST_POINTS = 4000;

    /** A sum of so many random rows, with Gaussian factors, is about Gaussian. */
    private static final int TERMS = 16;

    /** For the logarithm of a patch's size, its leak. */
    private final NavigableMap<Double, Double> leaks;

    private Cloud(NavigableMap<Double, Double> leaks) {
        this.leaks = leaks;
    }

    /** A sparse table has no such cloud, since sums of its rows are dense. */
    public static Cloud like(Features points, boolean isByAngle, int neighbors, Problem problem) {
        int[] rows = Arrays.stream(problem.order())
                .filter(node -> !Duplicates.follows(problem.graph(), node))
                .toArray();
        if (points.isSparse() || rows.length > points.rowCount()) {
            return NONE;
        }
        Graph graph = NeighborGraph.of(
                sample(points, rows, problem.random()),
                isByAngle,
                neighbors > 0 ? neighbors : NeighborGraph.defaultCount(rows.length),
                problem.solvers(),
                problem.random());
        Search search = LadderSearch.of(
                WorkingCopy.of(graph, Buckets.identity(graph.nodeCount()), problem.workers()), null, problem);
        Judge judge = new Repeats(search, problem.workers());
        NavigableMap<Double, Double> leaks = new TreeMap<>();
        for (int candidate = 0; candidate < judge.count(); candidate++) {
            Prediction prediction = judge.prediction(candidate, Judge.NONE, Judge.NONE);
            if (prediction.tested() > 0) {
                leaks.put(prediction.logChance() + Math.log(graph.nodeCount()), prediction.leak());
            }
        }
        return new Cloud(leaks);
    }

    private static Features sample(Features points, int[] rows, RandomGenerator random) {
        int width = points.columnCount();
        double[] means = new double[width];
        for (int row : rows) {
            for (int column = 0; column < width; column++) {
                means[column] += (double) points.value(row, column) / rows.length;
            }
        }
        float[] values = new float[Math.min(rows.length, MOST_POINTS) * width];
        for (int start = 0; start < values.length; start += width) {
            double[] sum = means.clone();
            for (int term = 0; term < TERMS; term++) {
                int row = rows[random.nextInt(rows.length)];
                double factor = random.nextGaussian() / Math.sqrt(TERMS);
                for (int column = 0; column < width; column++) {
                    sum[column] += factor * (points.value(row, column) - means[column]);
                }
            }
            for (int column = 0; column < width; column++) {
                values[start + column] = (float) Math.clamp(sum[column], -Float.MAX_VALUE, Float.MAX_VALUE);
            }
        }
        return Features.of(values, width);
    }

    /** The same evidence, but with no support for the candidates that the cloud explains. */
    public Judge discounting(Judge judge, int nodeCount) {
        return leaks.isEmpty()
                ? judge
                : new Judge() {
                    @Override
                    public int count() {
                        return judge.count();
                    }

                    @Override
                    public double support(int candidate) {
                        Prediction alone = judge.prediction(candidate, Judge.NONE, Judge.NONE);
                        return alone.leak() > MOST_LEAK * leakAt(alone.logChance() + Math.log(nodeCount))
                                ? 0
                                : judge.support(candidate);
                    }

                    @Override
                    public Prediction prediction(int candidate, int finer, int coarser) {
                        return judge.prediction(candidate, finer, coarser);
                    }
                };
    }

    private double leakAt(double logSize) {
        Map.Entry<Double, Double> low = Objects.requireNonNullElse(leaks.floorEntry(logSize), leaks.firstEntry());
        Map.Entry<Double, Double> high = Objects.requireNonNullElse(leaks.higherEntry(logSize), low);
        double span = high.getKey() - low.getKey();
        return low.getValue() + (span == 0 ? 0 : (high.getValue() - low.getValue()) * (logSize - low.getKey()) / span);
    }
}
