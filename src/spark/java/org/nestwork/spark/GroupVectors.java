package org.nestwork.spark;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nestwork.collect.Buckets;
import org.nestwork.eigen.RayleighRitz;
import org.nestwork.eigen.pure.Vectors;
import org.nestwork.eigen.spi.Block;
import org.nestwork.eigen.spi.Eigenpairs;
import org.nestwork.hessian.BulkEdge;
import org.nestwork.hessian.NormalizedHessian;
import org.nestwork.search.spectral.Splitter;

/**
 * The leading eigenvectors inside each of a few groups, by Chebyshev-filtered subspace iteration. One pass multiplies sixteen vectors
 * in every group, so all groups of one depth share their passes.
 */
final class GroupVectors {
    private static final int WIDTH = Block.WIDTH;
    private static final int MOST_ROUNDS = 7;
    private static final int MOST_DEGREE = 12;

    /** How far a round may raise the top eigenvector. More would drown the others in its rounding. */
    private static final double ROUND_CONTRAST = 400;

    /** How far the weakest eigenvector is raised above the whole bulk. */
    private static final double CONTRAST = 8;

    /** Where no eigenvalue is clear, one this far beyond the bulk is waited for. */
    private static final double SOUGHT = 1.1;

    private final Parts<Shard> inside;
    private final Run run;
    private final double[] sizes;
    private final double[] radii;
    private final double[] tops;
    private Parts<Pair> vectors;
    private List<Eigenpairs> pairs = List.of();

    /** Two blocks of vectors: consecutive terms of the recurrence, or between rounds X and M X. */
    private record Pair(long[] groups, float[] first, float[] second) implements Serializable {}

    /** The graph has only the edges inside the groups, which are numbered from 0. */
    GroupVectors(Parts<Shard> inside, Parts<long[]> groups, int count, Run run) {
        this.inside = inside;
        this.run = run;
        double[][] moments =
                inside.zip(groups, (shard, ids) -> moments(shard, ids, count)).reduce(ShardedFit::sum);
        sizes = moments[0];
        radii = IntStream.range(0, count)
                .mapToDouble(group -> Math.max(
                        NormalizedHessian.LEAST_RADIUS,
                        Math.sqrt(Math.max(0, moments[2][group] / Math.max(1, moments[1][group]) - 1))))
                .toArray();
        tops = IntStream.range(0, count)
                .mapToDouble(group -> (radii[group] + 1 / radii[group]) / 2)
                .toArray();
        long seed = run.random().nextLong();
        vectors = step(inside.zip(groups, (shard, ids) -> new Pair(ids, new float[0], randomBlock(shard, seed))), 1, 0);
        iterate();
    }

    private static double[][] moments(Shard shard, long[] groups, int count) {
        double[][] moments = new double[3][count];
        for (int row = 0; row < groups.length; row++) {
            for (int power = 0; power < moments.length; power++) {
                moments[power][(int) groups[row]] += Math.pow(shard.degree(row), power);
            }
        }
        return moments;
    }

    private static float[] randomBlock(Shard shard, long seed) {
        float[] block = new float[WIDTH * shard.count()];
        for (int at = 0; at < block.length; at++) {
            block[at] = (float) (Ids.uniform(seed + at % WIDTH, shard.ids()[at / WIDTH]) - 0.5);
        }
        return block;
    }

    private void iterate() {
        int degree = Math.clamp(
                (long) (Math.log(2 * ROUND_CONTRAST)
                        / growth(Arrays.stream(tops).max().orElseThrow())),
                2,
                MOST_DEGREE);
        for (int round = 1; round <= MOST_ROUNDS; round++) {
            for (int term = 2; term <= degree; term++) {
                vectors = step(vectors, 2, -1);
            }
            Parts<Pair> filtered = step(vectors, 1, 0).keptIn(run.cache());
            int count = sizes.length;
            // The sums are of floats, so they are added in the order of the blocks.
            double[][] products = filtered.map(pair -> products(pair, count)).collect().stream()
                    .reduce(ShardedFit::sum)
                    .orElseThrow();
            pairs = IntStream.range(0, count)
                    .mapToObj(group -> RayleighRitz.of(
                            square(products[group], 0),
                            square(products[group], WIDTH * WIDTH),
                            run.engine().solvers().dense()))
                    .toList();
            double[][][] rotations = pairs.stream().map(Eigenpairs::vectors).toArray(double[][][]::new);
            vectors = filtered.map(pair -> new Pair(
                    pair.groups,
                    rotated(pair.first, pair.groups, rotations),
                    rotated(pair.second, pair.groups, rotations)));
            int rounds = round;
            if (IntStream.range(0, count)
                    .allMatch(group -> rounds * Math.log(Math.cosh(degree * growth(weakest(group))))
                            >= Math.log(CONTRAST * Math.sqrt(sizes[group])))) {
                return;
            }
        }
    }

    private static double growth(double value) {
        return Math.log(value + Math.sqrt(value * value - 1));
    }

    private double weakest(int group) {
        int[] lanes = lanes(group);
        return lanes.length < 2
                ? SOUGHT
                : Math.max(
                        SOUGHT,
                        Arrays.stream(lanes)
                                .mapToDouble(lane -> Math.abs(pairs.get(group).values()[lane]))
                                .min()
                                .orElseThrow());
    }

    /** The second block becomes the first, and its place is taken by alpha M times it, plus gamma times the first. */
    private Parts<Pair> step(Parts<Pair> from, double alpha, double gamma) {
        double[] couplings = radii;
        return Halo.of(inside, from, (shard, pair) -> {
                    float[] scaled = new float[pair.second.length];
                    for (int row = 0; row < shard.count(); row++) {
                        float scale = (float) scale(shard, row, couplings[(int) pair.groups[row]]);
                        for (int at = row * WIDTH; at < (row + 1) * WIDTH; at++) {
                            scaled[at] = scale * pair.second[at];
                        }
                    }
                    return new Halo.Values(new long[0], scaled);
                })
                .map(view -> {
                    Shard shard = view.shard();
                    Pair pair = view.own();
                    float[] next = new float[pair.second.length];
                    for (int row = 0; row < shard.count(); row++) {
                        for (int entry = shard.offsets()[row]; entry < shard.offsets()[row + 1]; entry++) {
                            for (int lane = 0; lane < WIDTH; lane++) {
                                next[row * WIDTH + lane] +=
                                        view.ghosts().values()[shard.columns()[entry] * WIDTH + lane];
                            }
                        }
                        double r = couplings[(int) pair.groups[row]];
                        double factor = alpha * r * scale(shard, row, r);
                        for (int at = row * WIDTH; at < (row + 1) * WIDTH; at++) {
                            next[at] = (float) (factor * next[at] + (gamma == 0 ? 0 : gamma * pair.first[at]));
                        }
                    }
                    return new Pair(pair.groups, pair.second, next);
                });
    }

    private static double scale(Shard shard, int row, double r) {
        return 1 / Math.sqrt(shard.degree(row) + r * r - 1);
    }

    /** For each group, Xᵀ X and then Xᵀ M X. */
    private static double[][] products(Pair pair, int count) {
        double[][] products = new double[count][2 * WIDTH * WIDTH];
        for (int at = 0; at < pair.first.length; at++) {
            double[] sums = products[(int) pair.groups[at / WIDTH]];
            for (int lane = 0; lane < WIDTH; lane++) {
                sums[at % WIDTH * WIDTH + lane] += (double) pair.first[at] * pair.first[at - at % WIDTH + lane];
                sums[(WIDTH + at % WIDTH) * WIDTH + lane] +=
                        (double) pair.first[at] * pair.second[at - at % WIDTH + lane];
            }
        }
        return products;
    }

    private static double[][] square(double[] values, int from) {
        return IntStream.range(0, WIDTH)
                .mapToObj(row -> Arrays.copyOfRange(values, from + row * WIDTH, from + (row + 1) * WIDTH))
                .toArray(double[][]::new);
    }

    private static float[] rotated(float[] block, long[] groups, double[][][] rotations) {
        float[] rotated = new float[block.length];
        for (int row = 0; row < groups.length; row++) {
            double[][] columns = rotations[(int) groups[row]];
            for (int lane = 0; lane < columns.length; lane++) {
                double sum = 0;
                for (int old = 0; old < WIDTH; old++) {
                    sum += columns[lane][old] * block[row * WIDTH + old];
                }
                rotated[row * WIDTH + lane] = (float) sum;
            }
        }
        return rotated;
    }

    /**
     * The vectors to split a group by. Faint ones wait until the clear ones have split it, and disassortative ones until no
     * assortative one is left. In a two-sided graph those only mirror the others.
     */
    int[] lanes(int group) {
        double[] values = pairs.get(group).values();
        double threshold = BulkEdge.threshold((int) Math.min(Integer.MAX_VALUE, sizes[group]));
        double least = values.length > 1 && values[1] > Splitter.CLEAR * threshold
                ? (1 + Splitter.CLEAR) / 2 * threshold
                : threshold;
        int[] assortative = Buckets.where(values.length, lane -> values[lane] > least);
        return assortative.length != 1 || values[0] + values[values.length - 1] < 0.01 * values[0]
                ? assortative
                : Buckets.where(values.length, lane -> Math.abs(values[lane]) > threshold);
    }

    double size(int group) {
        return sizes[group];
    }

    /** Each row's values in some of its group's vectors, scaled to the length 1. */
    Parts<double[][]> unitRows(int[][] lanes) {
        return vectors.map(pair -> IntStream.range(0, pair.groups.length)
                .mapToObj(row -> {
                    double[] values = Arrays.stream(lanes[(int) pair.groups[row]])
                            .mapToDouble(lane -> pair.first[row * WIDTH + lane])
                            .toArray();
                    double length = Math.max(Double.MIN_NORMAL, Math.sqrt(Vectors.dot(values, values)));
                    return Arrays.stream(values).map(value -> value / length).toArray();
                })
                .toArray(double[][]::new));
    }
}
