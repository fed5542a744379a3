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
        if (Arrays.stream(branching).anyMatch(parts -> parts < 2)) {
            throw new IllegalArgumentException("Each split needs at least 2 parts: " + Arrays.toString(branching));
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
        int[][] levels = IntStream.range(1, branching.length)
                .mapToObj(up -> idsAtDepth(branching.length - up))
                .toArray(int[][]::new);
        return BlockModel.of(leaves.stream().mapToInt(Leaf::size).toArray(), affinities)
                .withLevels(levels);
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
