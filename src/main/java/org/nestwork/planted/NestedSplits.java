package org.nestwork.planted;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * The paper's recursive planted partition. Splitting m nodes of mean degree c into k groups gives the probabilities
 * α/m inside and β/m between them. From α + (k-1)β = kc and SNR = (α-β)²/(k²c) follow β = c - √(SNR c) and α = c +
 * (k-1)√(SNR c). Each group then has the inner degree α/k.
 */
final class NestedSplits {
    /** The affinity matrix is dense, and takes 512 MB at this size. */
    private static final int MAX_GROUPS = 8192;

    private final Family family;
    private final int nodes;
    private final double degree;
    private final int[] branching;
    private final List<Leaf> leaves = new ArrayList<>();

    /** A finest group, and the part that it lies in at each split above it. */
    private record Leaf(List<Integer> path, int size) {}

    NestedSplits(Family family, int nodes, double degree, int[] branching) {
        if (!(degree > 0 && degree < nodes)) {
            throw new IllegalArgumentException(
                    "The mean degree must be above 0 and below the " + nodes + " nodes, but is " + degree);
        }
        int fewest = family == Family.DIRECTED ? 3 : 2;
        if (Arrays.stream(branching).anyMatch(parts -> parts < fewest)) {
            throw new IllegalArgumentException(
                    "Each split needs at least " + fewest + " parts: " + Arrays.toString(branching));
        }
        this.family = family;
        this.nodes = nodes;
        this.degree = degree;
        this.branching = branching;
        split(List.of(), nodes);
    }

    private void split(List<Integer> path, int size) {
        if (size == 0 || leaves.size() == MAX_GROUPS) {
            throw new IllegalArgumentException("The branching " + Arrays.toString(branching)
                    + (size == 0
                            ? " leaves empty groups among " + nodes + " nodes"
                            : " gives over " + MAX_GROUPS + " groups"));
        }
        if (path.size() == branching.length || (family == Family.ASYMMETRIC && !path.isEmpty() && path.getLast() > 0)) {
            leaves.add(new Leaf(path, size));
            return;
        }
        int parts = branching[path.size()];
        for (int part = 0; part < parts; part++) {
            List<Integer> longer = new ArrayList<>(path);
            longer.add(part);
            split(longer, size / parts + (part < size % parts ? 1 : 0));
        }
    }

    BlockModel model(double snr) {
        if (!isFeasible(snr)) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT,
                    "An SNR of %s is not feasible with %d nodes of mean degree %s; it must be from 0 to %.3f",
                    snr,
                    nodes,
                    degree,
                    Math.floor(1000 * largestSnr()) / 1000));
        }
        int[] sizes = leaves.stream().mapToInt(Leaf::size).toArray();
        int[][] levels = IntStream.range(1, branching.length)
                .mapToObj(up -> idsAtDepth(branching.length - up))
                .toArray(int[][]::new);
        boolean directed = family == Family.DIRECTED;
        return BlockModel.checked(sizes, directed ? cycles(snr) : affinities(snr), directed)
                .withLevels(levels);
    }

    private double[][] affinities(double snr) {
        double[] inside = insideProbabilities(snr);
        int count = leaves.size();
        double[][] affinities = new double[count][count];
        for (int row = 0; row < count; row++) {
            for (int column = 0; column < count; column++) {
                int other = family == Family.DISASSORTATIVE ? count - 1 - column : column;
                int shared = sharedDepth(row, other);
                affinities[row][column] = row == other ? inside[shared] : between(inside, shared);
            }
        }
        return affinities;
    }

    /** Arcs to the next part of a split are more likely by the bias, and arcs back less likely by as much. */
    private double[][] cycles(double snr) {
        double[] biases = biases(snr);
        double[][] affinities = new double[leaves.size()][leaves.size()];
        for (int row = 0; row < leaves.size(); row++) {
            Arrays.fill(affinities[row], degree / nodes);
            for (int column = 0; column < leaves.size(); column++) {
                int depth = sharedDepth(row, column);
                if (row != column) {
                    int step = Math.floorMod(
                            leaves.get(column).path().get(depth)
                                    - leaves.get(row).path().get(depth),
                            branching[depth]);
                    int flow = (step == 1 ? 1 : 0) - (step == branching[depth] - 1 ? 1 : 0);
                    affinities[row][column] *= 1 + flow * biases[depth];
                }
            }
        }
        return affinities;
    }

    /**
     * With the bias η and the inner out-degree c, a cycle of k parts gives i(A - Aᵀ) the eigenvalues 4cη sin(2πj/k)/k.
     * The ratio is the largest one squared, over the variance 2c of a row.
     */
    private double[] biases(double snr) {
        double[] biases = new double[branching.length];
        double inner = degree;
        for (int depth = 0; depth < branching.length; depth++) {
            int parts = branching[depth];
            double sine = StrictMath.sin(2 * Math.PI * Math.round(parts / 4.0) / parts);
            biases[depth] = parts / sine * Math.sqrt(snr / (8 * inner));
            inner /= parts;
        }
        return biases;
    }

    /** The mean edge probability inside a group at each depth; depth 0 is the whole graph. */
    private double[] insideProbabilities(double snr) {
        double[] inside = new double[branching.length + 1];
        inside[0] = degree / nodes;
        double size = nodes;
        for (int depth = 0; depth < branching.length; depth++) {
            inside[depth + 1] = inside[depth] + (branching[depth] - 1) * Math.sqrt(snr * inside[depth] / size);
            size /= branching[depth];
        }
        return inside;
    }

    /** β/m; the maximum removes rounding error where the ratio is so high that β is 0. */
    private double between(double[] inside, int depth) {
        return Math.max(0, inside[depth] - (inside[depth + 1] - inside[depth]) / (branching[depth] - 1));
    }

    /** β is not negative if the ratio is at most the degree, and the inner degrees then stay above the ratio too. */
    private boolean isFeasible(double snr) {
        if (family == Family.DIRECTED) {
            return Arrays.stream(biases(snr)).allMatch(bias -> bias <= 1 && (1 + bias) * degree <= nodes);
        }
        return snr >= 0 && snr <= degree && insideProbabilities(snr)[branching.length] <= 1;
    }

    private double largestSnr() {
        double feasible = isFeasible(degree) ? degree : 0;
        for (double step = degree / 2; step > 1e-9; step /= 2) {
            feasible += isFeasible(feasible + step) ? step : 0;
        }
        return feasible;
    }

    private int sharedDepth(int first, int second) {
        List<Integer> one = leaves.get(first).path();
        List<Integer> other = leaves.get(second).path();
        int depth = 0;
        while (depth < one.size() && one.get(depth).equals(other.get(depth))) {
            depth++;
        }
        return depth;
    }

    private int[] idsAtDepth(int depth) {
        int[] ids = new int[leaves.size()];
        for (int leaf = 1; leaf < ids.length; leaf++) {
            ids[leaf] = ids[leaf - 1] + (sharedDepth(leaf - 1, leaf) < depth ? 1 : 0);
        }
        return ids;
    }
}
