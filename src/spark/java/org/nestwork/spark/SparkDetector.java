package org.nestwork.spark;

import java.util.function.Supplier;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;
import org.nestwork.collect.Limits;
import org.nestwork.io.base.Messages;
import org.nestwork.parallel.Workers;

/**
 * Finds the hierarchy of communities in a dataset of edges, with the default method. A graph within the local limit is gathered, and gives
 * the same result as in one process. A larger one stays in the executors. No result depends on the partitions or on lost executors.
 * Repeated edges are merged, and self-loops and edges of weight 0 are dropped. A detector is immutable.
 */
public final class SparkDetector {
    /** What one process needs for each edge of a graph with many small groups. */
    private static final long BYTES_PER_EDGE = 200;

    private final Settings settings;

    private SparkDetector(Settings settings) {
        this.settings = settings;
    }

    /** {@return a detector for the columns src and dst, without weights, whose local limit suits the driver's heap} */
    public static SparkDetector create() {
        return new SparkDetector(new Settings(
                "src",
                "dst",
                "",
                "",
                Math.min(Limits.MAX_EDGES, Runtime.getRuntime().maxMemory() / BYTES_PER_EDGE),
                1,
                false,
                false));
    }

    /**
     * {@return a copy that takes the ends from other columns}
     *
     * @param source whole numbers or strings
     * @param target the same
     */
    public SparkDetector withColumns(String source, String target) {
        Settings s = settings;
        return new SparkDetector(new Settings(
                named(source), named(target), s.weight(), s.key(), s.localLimit(), s.seed(), s.directed(), s.signed()));
    }

    /**
     * {@return a copy that uses weights}
     *
     * @param column finite numbers, which are not negative without signs
     */
    public SparkDetector withWeights(String column) {
        Settings s = settings;
        return new SparkDetector(new Settings(
                s.source(), s.target(), named(column), s.key(), s.localLimit(), s.seed(), s.directed(), s.signed()));
    }

    /**
     * {@return a copy that finds one hierarchy for each value of a column}
     *
     * @param column such as a tenant or a day; each graph must be within the local limit
     */
    public SparkDetector withKey(String column) {
        Settings s = settings;
        return new SparkDetector(new Settings(
                s.source(), s.target(), s.weight(), named(column), s.localLimit(), s.seed(), s.directed(), s.signed()));
    }

    /**
     * {@return a copy that lets no process hold more than so many edges}
     *
     * @param edges from 100 to 1 billion
     */
    public SparkDetector withLocalLimit(long edges) {
        Settings s = settings;
        return new SparkDetector(new Settings(
                s.source(), s.target(), s.weight(), s.key(), checked(edges), s.seed(), s.directed(), s.signed()));
    }

    /**
     * {@return a copy that has another seed}
     *
     * @param seed any number
     */
    public SparkDetector withSeed(long seed) {
        Settings s = settings;
        return new SparkDetector(new Settings(
                s.source(), s.target(), s.weight(), s.key(), s.localLimit(), seed, s.directed(), s.signed()));
    }

    /**
     * {@return a copy that keeps or leaves out the directions}
     *
     * @param directed beyond the local limit, a mutual pair then counts twice
     */
    public SparkDetector withDirections(boolean directed) {
        Settings s = settings;
        return new SparkDetector(new Settings(
                s.source(), s.target(), s.weight(), s.key(), s.localLimit(), s.seed(), directed, s.signed()));
    }

    /**
     * {@return a copy that takes or refuses negative weights}
     *
     * @param signed beyond the local limit, a negative edge is then no tie
     */
    public SparkDetector withSigns(boolean signed) {
        Settings s = settings;
        return new SparkDetector(new Settings(
                s.source(), s.target(), s.weight(), s.key(), s.localLimit(), s.seed(), s.directed(), signed));
    }

    private static String named(String column) {
        if (column.isEmpty()) {
            throw new IllegalArgumentException("A column needs a name");
        }
        return column;
    }

    private static long checked(long limit) {
        if (limit < 100 || limit > Limits.MAX_EDGES) {
            throw new IllegalArgumentException(
                    "The local limit is from 100 to " + Messages.count(Limits.MAX_EDGES, "edge") + ", not " + limit);
        }
        return limit;
    }

    /**
     * {@return the levels} The work is done before this returns.
     *
     * @param edges a row for each
     * @throws IllegalArgumentException for a missing column, null ids, bad weights, or an option that the graph's size rules out
     */
    public SparkResult detect(Dataset<Row> edges) {
        if (settings.signed() && !settings.isWeighted()) {
            throw new IllegalArgumentException("withSigns needs a column of weights");
        }
        if (settings.key().matches("(?i)node|group|level(_\\d+)?|groups|support|modularity|main")) {
            throw new IllegalArgumentException(
                    "The result has a column '" + settings.key() + "' of its own; rename the key");
        }
        Dataset<Row> rows = EdgeFrames.select(edges, settings);
        DataType idType = rows.schema().fields()[0].dataType();
        if (settings.key().isEmpty()) {
            return detect(edges.sparkSession(), Edges.batchesOf(rows, settings), idType);
        }
        return new SparkResult(
                edges.sparkSession(),
                withCause(() -> ManyGraphs.detect(rows, settings)),
                new StructType().add(settings.key(), rows.schema().apply("key").dataType()),
                idType);
    }

    SparkResult detect(SparkSession session, JavaRDD<byte[]> batches, DataType idType) {
        try (Cache cache = new Cache();
                Workers workers = new Workers(Runtime.getRuntime().availableProcessors())) {
            Levels levels = withCause(() -> {
                Edges edges = Edges.checked(batches, settings, cache);
                return edges.counts().edges() <= settings.localLimit()
                        ? SmallGraph.detect(edges, settings)
                        : LargeGraph.detect(edges, Run.of(settings, cache, workers));
            });
            return new SparkResult(session, levels, new StructType(), idType);
        }
    }

    /** A task's refusal of its input reaches the caller as it would from one process. */
    private static Levels withCause(Supplier<Levels> work) {
        try {
            return work.get();
        } catch (Exception e) {
            if (e instanceof SparkException && e.getCause() instanceof IllegalArgumentException refusal) {
                throw refusal;
            }
            throw e;
        }
    }

    Settings settings() {
        return settings;
    }
}
