package org.nestwork.spark;

import static org.apache.spark.sql.functions.max;

import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Row;
import org.nestwork.backend.Engine;
import org.nestwork.collect.Buckets;
import org.nestwork.eigen.Solvers;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Partition;
import org.nestwork.io.base.Messages;
import org.nestwork.levels.RemoteLevels;
import org.nestwork.parallel.Workers;
import org.nestwork.search.moves.Runner;

/** Finds the levels of one graph: in the driver if its rows are within the local limit, and otherwise on shards. */
final class OneGraph {
    /** The rows that a task packs at a time. */
    private static final int BATCH = 1 << 19;

    /** A task sorts a shard in memory, at about 30 bytes an entry. */
    private static final long MOST_SHARD_ENTRIES = 1 << 23;

    /** Ladders wait for their jobs most of the time, so several run at once however few cores the driver has. */
    private static final int LEAST_THREADS = 3;

    private OneGraph() {}

    private record Batch(int[] ends, double[] weights) implements Serializable {}

    static Found detect(JavaSparkContext spark, Edges edges, Settings settings) {
        boolean fits = edges.count() <= settings.localLimit();
        if (!fits && (settings.directed() || settings.signed())) {
            throw new IllegalArgumentException("The " + Messages.count(edges.count(), "edge")
                    + " exceed the local limit of " + Messages.count(settings.localLimit()) + ", and "
                    + (settings.directed() ? "withDirections" : "withSigns") + " needs a graph within it");
        }
        NodeIndex.Counted nodes = NodeIndex.of(edges, !fits);
        try (Workers workers =
                new Workers(Math.max(LEAST_THREADS, Runtime.getRuntime().availableProcessors()))) {
            Engine engine = Engine.automatic(workers);
            Solvers solvers = engine.solvers();
            try (Cluster cluster = new Cluster(spark, settings.localLimit(), new Runner(engine.passes(), workers))) {
                Broadcast<NodeIndex> index = cluster.share(nodes.index());
                boolean isWeighted = settings.isWeighted();
                JavaRDD<Batch> batches =
                        edges.rows().javaRDD().mapPartitions(rows -> batches(rows, index.value(), isWeighted));
                return fits
                        ? gathered(batches, nodes.index(), settings)
                        : sharded(shards(batches, nodes, edges, settings), cluster, nodes.index(), solvers, settings);
            }
        }
    }

    private static Iterator<Batch> batches(Iterator<Row> rows, NodeIndex index, boolean isWeighted) {
        return Stream.iterate(rows, Iterator::hasNext, UnaryOperator.identity())
                .map(unused -> {
                    IntStream.Builder ends = IntStream.builder();
                    DoubleStream.Builder weights = DoubleStream.builder();
                    for (int size = 0; size < BATCH && rows.hasNext(); size++) {
                        Row row = rows.next();
                        ends.add(index.nodeIn(row, 0)).add(index.nodeIn(row, 1));
                        if (isWeighted) {
                            weights.add(row.getDouble(2));
                        }
                    }
                    return new Batch(ends.build().toArray(), weights.build().toArray());
                })
                .iterator();
    }

    private static Found gathered(JavaRDD<Batch> batches, NodeIndex index, Settings settings) {
        Graph.Builder builder = settings.builder();
        IntStream.range(0, index.size()).mapToObj(index::label).forEach(builder::addNode);
        for (Batch batch : batches.collect()) {
            for (int edge = 0; 2 * edge < batch.ends.length; edge++) {
                settings.connect(
                        builder,
                        batch.ends[2 * edge],
                        batch.ends[2 * edge + 1],
                        settings.isWeighted() ? batch.weights[edge] : 1);
            }
        }
        return Found.of(List.of(), settings.detector().detect(builder.build()));
    }

    private static JavaRDD<Shard> shards(
            JavaRDD<Batch> batches, NodeIndex.Counted nodes, Edges edges, Settings settings) {
        int[] bounds = Post.bounds(
                nodes.loads(),
                Math.toIntExact(
                        Math.ceilDiv(2 * edges.count(), Math.min(MOST_SHARD_ENTRIES, 2 * settings.localLimit()))));
        boolean isWeighted = settings.isWeighted();
        double largest = isWeighted ? edges.rows().agg(max("weight")).first().getDouble(0) : 1;
        return Post.deliver(
                batches.flatMapToPair(batch -> {
                    Post post = new Post(bounds, isWeighted);
                    for (int end = 0; end < batch.ends.length; end++) {
                        if (batch.ends[end] != batch.ends[end ^ 1]) {
                            post.add(
                                    batch.ends[end],
                                    batch.ends[end ^ 1],
                                    isWeighted
                                            ? (float) Math.max(Float.MIN_NORMAL, batch.weights[end / 2] / largest)
                                            : 1);
                        }
                    }
                    return post.parcels();
                }),
                bounds,
                isWeighted);
    }

    private static Found sharded(
            JavaRDD<Shard> shards, Cluster cluster, NodeIndex index, Solvers solvers, Settings settings) {
        ShardedRows graph = ShardedRows.of(cluster, shards);
        if (graph.entryCount() == 0) {
            throw new IllegalArgumentException("There are no edges but self-loops");
        }
        RemoteLevels found = RemoteLevels.of(
                settings.isWeighted() ? graph.withScoredWeights() : graph,
                solvers,
                new SplittableRandom(settings.seed()));
        double[] volumes = graph.volumes();
        // The nodes without edges are one group, as they are in one process.
        List<Partition> levels = found.levels().stream()
                .map(ids -> {
                    int leftover = Buckets.count(ids) == 1 ? 0 : ids.length;
                    return Partition.of(IntStream.range(0, ids.length)
                            .map(node -> volumes[node] == 0 ? leftover : ids[node])
                            .toArray());
                })
                .toList();
        return Found.of(
                List.of(),
                IntStream.range(0, index.size()).mapToObj(index::label).toList(),
                levels,
                found.main(),
                found.supports()::get,
                level -> graph.modularity(found.levels().get(level)));
    }
}
