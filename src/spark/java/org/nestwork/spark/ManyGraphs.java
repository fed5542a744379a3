package org.nestwork.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.count_if;
import static org.apache.spark.sql.functions.lit;

import java.util.Collections;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.storage.StorageLevel;
import org.jspecify.annotations.Nullable;
import org.nestwork.graph.Graph;
import org.nestwork.io.base.Messages;

/** Finds the levels of one graph for each key, each in a task of one thread. */
final class ManyGraphs {
    private static final int KEY = 3;

    private ManyGraphs() {}

    /** The rows have the columns of {@link EdgeFrames#select}. */
    static Levels detect(Dataset<Row> given, Settings settings) {
        // Every pass must see the same rows, even from a source that would give others.
        Dataset<Row> cached = given.persist(StorageLevel.DISK_ONLY());
        try (Cache cache = new Cache()) {
            long count = Edges.checked(Edges.batchesOf(cached, settings), settings, cache)
                    .counts()
                    .edges();
            return Levels.stored(graphs(cached.where(col("weight").notEqual(0)), count, settings)
                    .map(Packed::of));
        } finally {
            cached.unpersist();
        }
    }

    private static JavaRDD<Found> graphs(Dataset<Row> edges, long count, Settings settings) {
        Row sizes = edges.groupBy("key")
                .count()
                .agg(count(lit(1)), count_if(col("count").gt(settings.localLimit())))
                .first();
        if (sizes.getLong(1) > 0) {
            throw new IllegalArgumentException("With withKey, each graph must be within the local limit of "
                    + Messages.count(settings.localLimit(), "edge") + ", which is exceeded by "
                    + Messages.count(sizes.getLong(1), "key"));
        }
        int tasks = (int) Math.min(
                sizes.getLong(0),
                4L * edges.sparkSession().sparkContext().defaultParallelism() + count / settings.localLimit());
        // The whole order is fixed, so that a group's number does not depend on how the rows arrived.
        return edges.repartition(tasks, col("key"))
                .sortWithinPartitions("key", "source", "target", "weight")
                .javaRDD()
                .mapPartitions(rows -> new Graphs(rows, settings));
    }

    private static final class Graphs implements Iterator<Found> {
        private final Iterator<Row> rows;
        private final Settings settings;
        private @Nullable Row next;

        Graphs(Iterator<Row> rows, Settings settings) {
            this.rows = rows;
            this.settings = settings;
            next = rows.hasNext() ? rows.next() : null;
        }

        @Override
        public boolean hasNext() {
            return next != null;
        }

        @Override
        public Found next() {
            if (next == null) {
                throw new NoSuchElementException();
            }
            Object key = next.get(KEY);
            Graph.Builder builder = settings.builder();
            for (; next != null && Objects.deepEquals(key, next.get(KEY)); next = rows.hasNext() ? rows.next() : null) {
                settings.connect(
                        builder,
                        builder.addNode(next.get(0).toString()),
                        builder.addNode(next.get(1).toString()),
                        next.getDouble(2));
            }
            return Found.of(
                    Collections.singletonList(key),
                    settings.detector().withThreads(1).detect(builder.build()));
        }
    }
}
