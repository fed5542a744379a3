package org.nestwork.spark;

import java.io.Serializable;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import org.nestwork.collect.Buckets;
import org.nestwork.collect.DisjointSets;
import org.nestwork.search.Rung;
import org.nestwork.search.moves.HeldUnits;
import org.nestwork.search.moves.Ladder;
import org.nestwork.search.moves.Sweep;
import org.nestwork.search.moves.Units;
import org.nestwork.search.spectral.RemoteRows;
import org.nestwork.sources.Fold;
import org.nestwork.sparse.Adjacency;
import org.nestwork.sparse.EdgeList;

/** A graph as shards in the executors. A graph made from it is gathered as soon as the driver has room for it. */
final class ShardedRows implements RemoteRows {
    private final Cluster cluster;
    private final JavaRDD<Shard> shards;
    private final List<Summary> summaries;
    private final double[] volumes;
    private @Nullable Broadcast<double[]> sharedVolumes;

    /** A small shard comes along, which spares the job that would fetch it. */
    private record Summary(
            int[] offsets, double[] strengths, @Nullable Shard whole) implements Serializable {
        static Summary of(Shard shard, long mostEntries) {
            return new Summary(
                    shard.offsets(), shard.alone().strengths(), shard.neighbors().length <= mostEntries ? shard : null);
        }

        Summary withoutRows() {
            return new Summary(offsets, new double[0], null);
        }
    }

    private ShardedRows(Cluster cluster, JavaRDD<Shard> shards, List<Summary> summaries, double[] volumes) {
        this.cluster = cluster;
        this.shards = shards;
        this.summaries = summaries.stream().map(Summary::withoutRows).toList();
        this.volumes = volumes;
    }

    static ShardedRows of(Cluster cluster, JavaRDD<Shard> shards) {
        List<Summary> summaries = cluster.run(cluster.keep(shards), -1L, Summary::of);
        return new ShardedRows(
                cluster,
                shards,
                summaries,
                joined(summaries.stream().map(Summary::strengths).toList()));
    }

    private Units derived(JavaRDD<Shard> next, double @Nullable [] given) {
        List<Summary> made = cluster.run(cluster.keep(next), cluster.room() / next.getNumPartitions(), Summary::of);
        double[] nextVolumes =
                given == null ? joined(made.stream().map(Summary::strengths).toList()) : given;
        List<Shard> gathered = made.stream()
                .flatMap(summary -> Stream.ofNullable(summary.whole))
                .toList();
        return gathered.size() == made.size()
                ? cluster.held(Shard.joined(gathered), nextVolumes)
                : new ShardedRows(cluster, next, made, nextVolumes);
    }

    private <I> JavaRDD<Shard> mapped(I input, Cluster.Pass<I, Shard> pass) {
        Broadcast<I> shared = cluster.share(input);
        return shards.map(shard -> pass.run(shard, shared.value()));
    }

    private static double[] joined(List<double[]> parts) {
        return parts.stream().flatMapToDouble(Arrays::stream).toArray();
    }

    /** Filters and quotients ignore the volumes. */
    private static HeldUnits unitsOf(Shard shard, int count) {
        return new HeldUnits(shard.among(count), new double[count], Cluster.taskRunner());
    }

    private static Adjacency rowsOf(Units units) {
        return ((HeldUnits) units).rows();
    }

    ShardedRows withScoredWeights() {
        return of(
                cluster,
                mapped(
                        joined(cluster.run(shards, 0, (shard, unused) -> ShardPasses.usualRoots(shard))),
                        ShardPasses::scored));
    }

    double modularity(int[] ids) {
        double inside = cluster.run(shards, ids, ShardPasses::inside).stream()
                .mapToDouble(weight -> weight)
                .sum();
        return inside / Ladder.total(this) - Rung.scaleOf(volumes, ids);
    }

    @Override
    public double[] volumes() {
        return volumes;
    }

    @Override
    public long entryCount() {
        return summaries.stream()
                .mapToLong(summary -> summary.offsets[summary.offsets.length - 1])
                .sum();
    }

    @Override
    public double[] degrees() {
        return summaries.stream()
                .flatMapToDouble(summary -> IntStream.range(1, summary.offsets.length)
                        .mapToDouble(row -> summary.offsets[row] - summary.offsets[row - 1]))
                .toArray();
    }

    @Override
    public long room() {
        return 2 * cluster.room();
    }

    private synchronized Broadcast<double[]> sharedVolumes() {
        if (sharedVolumes == null) {
            sharedVolumes = cluster.share(volumes);
        }
        return sharedVolumes;
    }

    @Override
    public double sweep(Sweep sweep, RandomGenerator random) {
        return Wave.sweep(
                sweep,
                random.nextLong(),
                sharedVolumes(),
                wave -> cluster.run(shards, wave, (shard, given) -> given.on(shard)));
    }

    @Override
    public Units contracted(int[] ids, int count) {
        double[] sums = Buckets.sums(volumes, ids, count);
        int[] bounds = Post.bounds(sums, (long) count * count <= cluster.room() ? 1 : shards.getNumPartitions());
        Broadcast<int[]> shared = cluster.share(ids);
        return derived(
                Post.deliver(
                        shards.flatMapToPair(shard -> {
                            Adjacency part =
                                    rowsOf(unitsOf(shard, shared.value().length).contracted(shared.value(), count));
                            Post post = new Post(bounds, true);
                            new Shard(0, part.offsets(), part.neighbors(), part.weights()).forEach(post::add);
                            return post.parcels();
                        }),
                        bounds,
                        true),
                sums);
    }

    @Override
    public Units confined(int[] ids) {
        return derived(
                mapped(
                        ids,
                        (shard, groups) -> shard.rowsOf(
                                rowsOf(unitsOf(shard, groups.length).confined(groups)))),
                volumes);
    }

    @Override
    public Units without(Fold fold) {
        return derived(thinnedShards(fold), null);
    }

    @Override
    public RemoteRows thinned(Fold fold) {
        return of(cluster, thinnedShards(fold));
    }

    private JavaRDD<Shard> thinnedShards(Fold fold) {
        int count = count();
        return shards.map(shard -> shard.rowsOf(rowsOf(unitsOf(shard, count).without(fold))));
    }

    @Override
    public EdgeList edgesOf(Fold fold, double[] keptVolumes) {
        BitSet linked = new BitSet();
        IntStream.range(0, count()).filter(unit -> keptVolumes[unit] > 0).forEach(linked::set);
        EdgeList.Builder edges = new EdgeList.Builder();
        for (Shard.Parcel parcel : cluster.run(
                shards,
                new ShardPasses.Sample(fold, linked, (int) (1 + entryCount() / HeldUnits.SAMPLED_ENTRIES)),
                ShardPasses::leftOut)) {
            IntStream.range(0, parcel.rows().length)
                    .forEach(i -> edges.add(parcel.rows()[i], parcel.columns()[i], parcel.weights()[i]));
        }
        return edges.build();
    }

    @Override
    public int[] connectedParts(int[] ids) {
        DisjointSets parts = new DisjointSets(count());
        for (int[] pairs : cluster.run(shards, ids, ShardPasses::forest)) {
            for (int i = 0; i < pairs.length; i += 2) {
                parts.union(pairs[i], pairs[i + 1]);
            }
        }
        return parts.roots();
    }

    @Override
    public double[] multiply(double[] x) {
        return joined(cluster.run(shards, x, ShardPasses::multiply));
    }

    @Override
    public float[] multiply(float[] block) {
        List<float[]> parts = cluster.run(shards, block, ShardPasses::multiplyBlock);
        FloatBuffer product = FloatBuffer.allocate(block.length);
        parts.forEach(product::put);
        return product.array();
    }

    @Override
    public double[][] counts(int[] ids, int count) {
        double[][] counts = new double[count][count];
        for (double[] part : cluster.run(shards, ids, ShardPasses::counts)) {
            for (int cell = 0; cell < part.length; cell++) {
                counts[cell / count][cell % count] += part[cell];
            }
        }
        return counts;
    }

    @Override
    public int[] likeliest(int[] ids, double[][] scores, double[] priors) {
        return cluster.run(shards, new ShardPasses.Model(ids, scores, priors), ShardPasses::likeliest).stream()
                .flatMapToInt(Arrays::stream)
                .toArray();
    }

    @Override
    public Adjacency subgraph(int[] members) {
        return Shard.joined(cluster.run(shards, ranks(members), ShardPasses::subgraph));
    }

    @Override
    public RemoteRows within(int[] members) {
        return of(cluster, mapped(ranks(members), ShardPasses::subgraph));
    }

    private int[] ranks(int[] members) {
        int[] ranks = new int[count()];
        Arrays.fill(ranks, -1);
        IntStream.range(0, members.length).forEach(rank -> ranks[members[rank]] = rank);
        return ranks;
    }
}
