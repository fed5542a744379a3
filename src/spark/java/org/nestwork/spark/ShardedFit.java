package org.nestwork.spark;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.nestwork.collect.Buckets;
import org.nestwork.eigen.pure.Vectors;
import org.nestwork.eigen.spi.ScoreTable;
import org.nestwork.kmeans.KMeans;
import org.nestwork.kmeans.Points;
import org.nestwork.search.spectral.CountedBlocks;
import org.nestwork.search.spectral.Splitter;

/**
 * Fits the block model to a graph in blocks: splits all groups by their eigenvectors, moves the nodes, and joins again what does not pay.
 * It ignores the weights.
 *
 * @param groups numbered from 0
 * @param counts the edges between them, from both ends, and last a row of their sizes
 */
record ShardedFit(Parts<long[]> groups, double[][] counts) {
    /** The driver holds tables of all pairs of groups. */
    static final int MOST_GROUPS = 128;

    private static final int MOST_DEPTH = 4;
    private static final int SAMPLE_PER_VECTOR = 256;
    private static final int REFITS = 2;
    private static final int SWEEPS_PER_FIT = 2;

    static ShardedFit of(Parts<Shard> graph, Run run) {
        ShardedFit fit = counted(graph, graph.map(shard -> new long[shard.count()]), 1);
        for (int depth = 0, before = 0;
                depth < MOST_DEPTH && fit.count() > before && fit.count() <= MOST_GROUPS / 2;
                depth++) {
            before = fit.count();
            fit = fit.split(graph, run);
        }
        return fit;
    }

    int count() {
        return counts.length - 1;
    }

    private ShardedFit split(Parts<Shard> graph, Run run) {
        GroupVectors vectors = new GroupVectors(
                count() == 1 ? graph : Halo.confined(graph, groups).keptIn(run.cache()), groups, count(), run);
        int[][] lanes = IntStream.range(0, count()).mapToObj(vectors::lanes).toArray(int[][]::new);
        if (Arrays.stream(lanes).allMatch(some -> some.length < 2)) {
            return this;
        }
        Parts<Parts.Pair<long[], double[][]>> rows = groups.with(vectors.unitRows(lanes));
        double[] shares = IntStream.range(0, count())
                .mapToDouble(group -> SAMPLE_PER_VECTOR * lanes[group].length / vectors.size(group))
                .toArray();
        List<Parts.Pair<Integer, double[]>> sample = rows
                .mapNumbered((block, pair) -> IntStream.range(0, pair.first().length)
                        .filter(row -> Ids.uniform(block, row) < shares[(int) pair.first()[row]])
                        .mapToObj(row -> new Parts.Pair<>((int) pair.first()[row], pair.second()[row]))
                        .toList())
                .collect()
                .stream()
                .flatMap(List::stream)
                .toList();
        double[][][] centres = new double[count()][][];
        int[] firsts = new int[count() + 1];
        for (int group = 0; group < count(); group++) {
            int own = group;
            centres[group] = centres(
                    sample.stream()
                            .filter(row -> row.first() == own)
                            .map(Parts.Pair::second)
                            .toList(),
                    lanes[group].length,
                    run);
            firsts[group + 1] = firsts[group] + centres[group].length;
        }
        Parts<long[]> parts = rows.map(pair -> IntStream.range(0, pair.first().length)
                .mapToLong(row ->
                        firsts[(int) pair.first()[row]] + nearest(pair.second()[row], centres[(int) pair.first()[row]]))
                .toArray());
        return counted(graph, parts.keptIn(run.cache()), firsts[count()]).refined(graph, run);
    }

    private static double[][] centres(List<double[]> rows, int count, Run run) {
        if (count < 2 || rows.size() < count) {
            return new double[1][count];
        }
        double[][] columns = IntStream.range(0, count)
                .mapToObj(axis -> rows.stream().mapToDouble(row -> row[axis]).toArray())
                .toArray(double[][]::new);
        int[] ids = KMeans.cluster(Points.rows(columns), count, Splitter.RESTARTS, run.random(), run.workers());
        int[] sizes = Buckets.sizes(ids, count);
        double[][] centres = new double[count][count];
        for (int row = 0; row < ids.length; row++) {
            Vectors.add(1.0 / sizes[ids[row]], rows.get(row), centres[ids[row]]);
        }
        return centres;
    }

    private static int nearest(double[] row, double[][] centres) {
        return IntStream.range(0, centres.length)
                .boxed()
                .min(Comparator.comparingDouble(
                        part -> Vectors.dot(centres[part], centres[part]) - 2 * Vectors.dot(centres[part], row)))
                .orElseThrow();
    }

    private ShardedFit refined(Parts<Shard> graph, Run run) {
        ShardedFit fit = this;
        for (int refit = 0; refit < REFITS; refit++) {
            fit = fit.moved(graph, run);
        }
        int[] parents = new CountedBlocks(fit.counts).withoutIdleSplits(run.workers());
        int count = Buckets.count(parents);
        return count == fit.count()
                ? fit
                : counted(
                                graph,
                                fit.groups.map(ids -> Arrays.stream(ids)
                                        .map(id -> parents[(int) id])
                                        .toArray()),
                                count)
                        .moved(graph, run);
    }

    private ShardedFit moved(Parts<Shard> graph, Run run) {
        ScoreTable table = new CountedBlocks(counts).table();
        float[] priors = table.priors();
        float[] perEdge = table.perEdge();
        Parts<long[]> ids = groups;
        for (int sweep = 0; sweep < SWEEPS_PER_FIT; sweep++) {
            ids = Halo.ofLabels(graph, ids).map(view -> likeliest(view, priors, perEdge));
        }
        return counted(graph, ids.keptIn(run.cache()), count());
    }

    private static long[] likeliest(Halo.View<long[]> view, float[] priors, float[] perEdge) {
        Shard shard = view.shard();
        int k = priors.length;
        long[] ids = new long[shard.count()];
        for (int row = 0; row < ids.length; row++) {
            float[] scores = priors.clone();
            for (int entry = shard.offsets()[row]; entry < shard.offsets()[row + 1]; entry++) {
                int far = k * (int) view.labelAt(entry);
                for (int group = 0; group < k; group++) {
                    scores[group] += perEdge[far + group];
                }
            }
            ids[row] = IntStream.range(0, k).reduce(0, (best, next) -> scores[next] > scores[best] ? next : best);
        }
        return ids;
    }

    /** The same groups, with the edges of another graph on the same rows. */
    static ShardedFit counted(Parts<Shard> graph, Parts<long[]> groups, int count) {
        return new ShardedFit(
                groups,
                Halo.ofLabels(graph, groups)
                        .map(view -> {
                            double[][] counts = new double[count + 1][count];
                            for (int row = 0; row < view.shard().count(); row++) {
                                counts[count][(int) view.own()[row]]++;
                                for (int entry = view.shard().offsets()[row];
                                        entry < view.shard().offsets()[row + 1];
                                        entry++) {
                                    counts[(int) view.own()[row]][(int) view.labelAt(entry)]++;
                                }
                            }
                            return counts;
                        })
                        .reduce(ShardedFit::sum));
    }

    static double[][] sum(double[][] first, double[][] second) {
        return IntStream.range(0, first.length)
                .mapToObj(row -> IntStream.range(0, first[row].length)
                        .mapToDouble(i -> first[row][i] + second[row][i])
                        .toArray())
                .toArray(double[][]::new);
    }
}
