package org.nestwork.samples;

import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import org.nestwork.HierarchyDetector;
import org.nestwork.graph.Features;
import org.nestwork.graph.Graph;

/** Sources without any structure, for which the answer is one group. */
public enum Shapeless {
    NEARLY_EQUAL_WEIGHTS,
    HEAVY_TAILED_WEIGHTS,
    WEIGHTS_BY_NODE,
    ONE_CATEGORY,
    MANY_ATTRIBUTES,
    LAYERS,
    CLOUD_IN_A_PLANE,
    CLOUD_IN_SPACE,
    CLOUD_IN_20_DIMENSIONS,
    SQUARE,
    RING,
    SKEWED_MEASUREMENTS,
    YES_NO_ANSWERS;

    private static final int DEGREE = 12;

    public Graph generate(int nodes, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] sizes = DoubleStream.generate(() -> Math.exp(random.nextGaussian()))
                .limit(nodes)
                .toArray();
        return switch (this) {
            case NEARLY_EQUAL_WEIGHTS -> edges(nodes, random, (unused, unused2) -> random.nextInt(100) == 0 ? 2 : 1);
            case HEAVY_TAILED_WEIGHTS -> edges(nodes, random, (unused, unused2) -> 1 / (1 - random.nextDouble()));
            case WEIGHTS_BY_NODE -> edges(nodes, random, (a, b) -> sizes[a] * sizes[b] * (0.5 + random.nextDouble()));
            case ONE_CATEGORY -> bare(nodes, random).withAttributes(table(nodes, 1, () -> random.nextInt(2)));
            case MANY_ATTRIBUTES -> bare(nodes, random).withAttributes(table(nodes, 30, random::nextGaussian));
            case LAYERS -> Graph.ofLayers(Map.of("a", bare(nodes, random), "b", bare(nodes, random)));
            case CLOUD_IN_A_PLANE -> neighbours(table(nodes, 2, random::nextGaussian));
            case CLOUD_IN_SPACE -> neighbours(table(nodes, 3, random::nextGaussian));
            case CLOUD_IN_20_DIMENSIONS -> neighbours(table(nodes, 20, random::nextGaussian));
            case SQUARE -> neighbours(table(nodes, 2, random::nextDouble));
            case RING -> neighbours(Features.of(PointSets.rings(nodes, 1, seed)));
            case SKEWED_MEASUREMENTS -> neighbours(table(nodes, 6, random::nextExponential));
            case YES_NO_ANSWERS -> neighbours(table(nodes, 8, () -> random.nextInt(2)));
        };
    }

    private static Graph bare(int nodes, SplittableRandom random) {
        return edges(nodes, random, (unused, unused2) -> 1).unweighted();
    }

    private static Graph edges(int nodes, SplittableRandom random, ToDoubleBiFunction<Integer, Integer> weight) {
        Graph.Builder builder = Graph.builder();
        for (int node = 0; node < nodes; node++) {
            builder.addNode(String.valueOf(node));
            for (int other = 0; other < node; other++) {
                if (random.nextInt(nodes) < DEGREE) {
                    builder.connect(node, other, weight.applyAsDouble(node, other));
                }
            }
        }
        return builder.build();
    }

    private static Features table(int rows, int columns, DoubleSupplier cell) {
        float[] values = new float[rows * columns];
        for (int at = 0; at < values.length; at++) {
            values[at] = (float) cell.getAsDouble();
        }
        return Features.of(values, columns);
    }

    private static Graph neighbours(Features points) {
        return HierarchyDetector.create().neighborGraph(points);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
