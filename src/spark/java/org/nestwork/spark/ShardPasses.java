package org.nestwork.spark;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.nestwork.collect.Buckets;
import org.nestwork.collect.DisjointSets;
import org.nestwork.collect.Tally;
import org.nestwork.eigen.Solvers;
import org.nestwork.eigen.spi.Block;
import org.nestwork.eigen.spi.Kernel;
import org.nestwork.eigen.spi.SparseMatrix;
import org.nestwork.parallel.Workers;
import org.nestwork.sources.Fold;
import org.nestwork.sparse.Adjacency;
import org.nestwork.sparse.EdgeList;

/** What an executor does with one shard, apart from local moves. */
final class ShardPasses {
    private ShardPasses() {}

    /** The model that nodes are placed by. */
    record Model(int[] ids, double[][] scores, double[] priors) implements Serializable {}

    /** Every so-manyth row's edges in a fold, between nodes that have others. */
    record Sample(Fold fold, BitSet linked, int stride) implements Serializable {}

    static double[] multiply(Shard shard, double[] x) {
        double[] y = new double[x.length];
        SparseMatrix matrix = new SparseMatrix(shard.among(x.length).unweighted());
        Solvers solvers = Cluster.taskSolvers();
        forRows(shard, (from, to) -> solvers.kernel().multiply(matrix, x, y, from, to));
        return Arrays.copyOfRange(y, shard.from(), shard.to());
    }

    static float[] multiplyBlock(Shard shard, float[] values) {
        int count = values.length / Block.WIDTH;
        float[] ones = new float[count];
        Arrays.fill(ones, 1);
        Block.Step step = new Block.Step(new SparseMatrix(shard.among(count).unweighted()), ones, 1, 0, 0);
        float[] product = new float[(shard.to() - shard.from()) * Block.WIDTH];
        Kernel kernel = Cluster.taskSolvers().kernel();
        try (Block x = kernel.newBlock(count);
                Block y = kernel.newBlock(count)) {
            x.write(0, count, values);
            forRows(shard, (from, to) -> y.step(step, x, from, to));
            y.read(shard.from(), shard.to(), product);
        }
        return product;
    }

    private static void forRows(Shard shard, Workers.RangeTask task) {
        shard.alone().forRows(new Workers(1), (from, to) -> task.run(shard.from() + from, shard.from() + to));
    }

    static double[] counts(Shard shard, int[] ids) {
        int count = Buckets.count(ids);
        double[] counts = new double[count * count];
        shard.forEach((row, column, unused) -> counts[ids[row] * count + ids[column]]++);
        return counts;
    }

    static int[] likeliest(Shard shard, Model model) {
        Adjacency rows = shard.alone();
        Tally links = new Tally(model.priors.length);
        int[] best = new int[rows.nodeCount()];
        for (int row = 0; row < best.length; row++) {
            rows.addEdgesTo(links, row, model.ids);
            double[] sums = model.priors.clone();
            for (int i = 0; i < links.size(); i++) {
                for (int group = 0; group < sums.length; group++) {
                    sums[group] += links.count(links.group(i)) * model.scores[links.group(i)][group];
                }
            }
            links.clear();
            for (int group = 1; group < sums.length; group++) {
                best[row] = sums[group] > sums[best[row]] ? group : best[row];
            }
        }
        return best;
    }

    /** The rows of the nodes that have a rank, with their neighbours that have one. */
    static Shard subgraph(Shard shard, int[] ranks) {
        IntStream.Builder offsets = IntStream.builder().add(0);
        IntStream.Builder neighbors = IntStream.builder();
        for (int row = 0, size = 0; row < shard.to() - shard.from(); row++) {
            if (ranks[shard.from() + row] >= 0) {
                for (int entry = shard.offsets()[row]; entry < shard.offsets()[row + 1]; entry++) {
                    if (ranks[shard.neighbors()[entry]] >= 0) {
                        neighbors.add(ranks[shard.neighbors()[entry]]);
                        size++;
                    }
                }
                offsets.add(size);
            }
        }
        return new Shard(
                (int) Arrays.stream(ranks, 0, shard.from())
                        .filter(rank -> rank >= 0)
                        .count(),
                offsets.build().toArray(),
                neighbors.build().toArray(),
                null);
    }

    static Shard.Parcel leftOut(Shard shard, Sample sample) {
        EdgeList.Builder edges = new EdgeList.Builder();
        shard.forEach((row, column, weight) -> {
            if (column < row
                    && row % sample.stride == 0
                    && sample.fold.holds(row, column)
                    && sample.linked.get(row)
                    && sample.linked.get(column)) {
                edges.add(row, column, weight);
            }
        });
        EdgeList list = edges.build();
        return new Shard.Parcel(list.sources(), list.targets(), list.weights());
    }

    /** Pairs of nodes that connect as much as the shard's edges inside groups do. */
    static int[] forest(Shard shard, int[] ids) {
        DisjointSets parts = new DisjointSets(ids.length);
        IntStream.Builder pairs = IntStream.builder();
        shard.forEach((row, column, unused) -> {
            if (column < row && ids[row] == ids[column] && parts.union(row, column)) {
                pairs.add(row).add(column);
            }
        });
        return pairs.build().toArray();
    }

    static double inside(Shard shard, int[] ids) {
        double[] sum = {0};
        shard.forEach((row, column, weight) -> sum[0] += ids[row] == ids[column] ? weight : 0);
        return sum[0];
    }

    /** The root of the geometric mean of each row's weights. */
    static double[] usualRoots(Shard shard) {
        double[] logs = new double[shard.to() - shard.from()];
        shard.forEach((row, unused, weight) -> logs[row - shard.from()] += Math.log(weight));
        Adjacency rows = shard.alone();
        Arrays.setAll(logs, row -> Math.exp(logs[row] / (2.0 * Math.max(1, rows.degree(row)))));
        return logs;
    }

    /** Measures each weight against the usual ones at its ends, on a logarithmic scale, so that a heavy tail is no structure. */
    static Shard scored(Shard shard, double[] roots) {
        float[] scores = new float[shard.neighbors().length];
        int[] next = {0};
        shard.forEach((row, column, weight) ->
                scores[next[0]++] = (float) Math.max(1e-6, Math.log1p(weight / (roots[row] * roots[column]))));
        return new Shard(shard.from(), shard.offsets(), shard.neighbors(), scores);
    }
}
