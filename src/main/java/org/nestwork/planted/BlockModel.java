package org.nestwork.planted;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.nestwork.collect.Limits;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Partition;

/**
 * An immutable stochastic block model: each pair of nodes is linked independently, with a probability that depends on
 * their groups. Drawing a graph takes time linear in its nodes and edges, plus the size of the affinity matrix.
 */
public final class BlockModel {
    private final int[] sizes;
    private final double[][] affinities;
    private final List<Partition> coarserLevels;
    private final PowerLaw nodeWeights;
    private final boolean directed;

    private BlockModel(
            int[] sizes, double[][] affinities, List<Partition> coarserLevels, PowerLaw nodeWeights, boolean directed) {
        this.directed = directed;
        this.sizes = sizes;
        this.affinities = affinities;
        this.coarserLevels = coarserLevels;
        this.nodeWeights = nodeWeights;
    }

    /**
     * {@return a model with one level and even degrees}
     *
     * @param groupSizes the number of nodes in each group, at least 1
     * @param affinities a symmetric matrix with the edge probability for each pair of groups
     */
    public static BlockModel of(int[] groupSizes, double[][] affinities) {
        return checked(groupSizes, affinities, false);
    }

    /** If directed, each arc leads from a row's group to a column's. */
    static BlockModel checked(int[] groupSizes, double[][] affinities, boolean directed) {
        int[] sizes = groupSizes.clone();
        double[][] matrix = copy(affinities);
        if (sizes.length == 0
                || Arrays.stream(sizes).anyMatch(size -> size < 1)
                || Arrays.stream(sizes).asLongStream().sum() > Limits.MAX_NODES) {
            throw new IllegalArgumentException(
                    "A model needs groups of at least one node, and at most " + Limits.MAX_NODES + " nodes in all");
        }
        checkAffinities(matrix, sizes.length, directed);
        return new BlockModel(sizes, matrix, List.of(), PowerLaw.EVEN, directed);
    }

    private static void checkAffinities(double[][] matrix, int count, boolean directed) {
        if (matrix.length != count || Arrays.stream(matrix).anyMatch(row -> row.length != count)) {
            throw new IllegalArgumentException(count + " groups need a " + count + " by " + count + " matrix");
        }
        for (int first = 0; first < count; first++) {
            for (int second = 0; second <= first; second++) {
                double value = matrix[first][second];
                if (!(value >= 0 && value <= 1) || (!directed && value != matrix[second][first])) {
                    throw new IllegalArgumentException("Affinities must be symmetric and from 0 to 1, but groups "
                            + first + " and " + second + " have " + value + " and " + matrix[second][first]);
                }
            }
        }
    }

    /**
     * {@return this model with coarser levels above its groups} They are reported with each graph, and do not change
     * its edges.
     *
     * @param levels for each coarser level, finest first, an id for each of the model's groups; groups with equal ids
     *     are joined, and each level must join groups of the one before
     */
    public BlockModel withLevels(int[]... levels) {
        List<Partition> nested = new ArrayList<>();
        for (int[] ids : levels) {
            Partition level = Partition.of(ids);
            int finerCount = nested.isEmpty() ? sizes.length : nested.getLast().groupCount();
            if (ids.length != sizes.length
                    || level.groupCount() >= finerCount
                    || !(nested.isEmpty() || nested.getLast().isNestedIn(level))) {
                throw new IllegalArgumentException("Level " + (nested.size() + 2) + " needs an id for each of the "
                        + sizes.length + " groups, and must join groups of the level before it");
            }
            nested.add(level);
        }
        return new BlockModel(sizes, affinities, List.copyOf(nested), nodeWeights, directed);
    }

    /**
     * {@return this model with power-law degrees} Each node draws a weight of at least 1, which is capped, and the
     * weights are scaled to a mean of 1. An edge's probability is multiplied by the weights of its ends, up to 1.
     *
     * @param exponent the power law's exponent, above 1; 2.5 is typical
     * @param cap the largest weight before scaling, at least 1
     */
    public BlockModel withUnevenDegrees(double exponent, double cap) {
        return new BlockModel(sizes, affinities, coarserLevels, new PowerLaw(exponent, cap), directed);
    }

    /** {@return the number of nodes} */
    public int nodeCount() {
        return Arrays.stream(sizes).sum();
    }

    /** {@return a new array with the size of each group} */
    public int[] groupSizes() {
        return sizes.clone();
    }

    /** {@return a new matrix with the edge probability for each pair of groups, from row to column if directed} */
    public double[][] affinities() {
        return copy(affinities);
    }

    /**
     * {@return a random graph with its planted levels} The node numbers are shuffled, so they say nothing about the
     * groups.
     *
     * @param seed equal seeds give equal graphs
     */
    public PlantedGraph generate(long seed) {
        checkExpectedEdges();
        SplittableRandom random = new SplittableRandom(seed);
        int[] groups = shuffledGroups(random);
        double[] weights = nodeWeights.draw(groups.length, random);
        Graph graph = new EdgeSampler(groups, weights, random, directed).sample(affinities);
        List<Partition> levels = new ArrayList<>();
        levels.add(Partition.of(groups));
        for (Partition level : coarserLevels) {
            levels.add(Partition.of(Arrays.stream(groups).map(level::groupOf).toArray()));
        }
        return new PlantedGraph(graph, levels);
    }

    private void checkExpectedEdges() {
        double edges = 0;
        for (int first = 0; first < sizes.length; first++) {
            for (int second = 0; second < sizes.length; second++) {
                edges += affinities[first][second] * sizes[first] * sizes[second] / (directed ? 1 : 2);
            }
        }
        if (edges > Limits.MAX_EDGES) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT, "The model has about %.0f edges; a graph has at most %d", edges, Limits.MAX_EDGES));
        }
    }

    private int[] shuffledGroups(SplittableRandom random) {
        int[] groups = new int[nodeCount()];
        int node = 0;
        for (int group = 0; group < sizes.length; group++) {
            for (int member = 0; member < sizes[group]; member++) {
                int place = random.nextInt(node + 1);
                groups[node++] = groups[place];
                groups[place] = group;
            }
        }
        return groups;
    }

    private static double[][] copy(double[][] matrix) {
        return Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
    }

    @Override
    public String toString() {
        return "BlockModel[" + nodeCount() + " nodes in " + sizes.length + " groups]";
    }
}
