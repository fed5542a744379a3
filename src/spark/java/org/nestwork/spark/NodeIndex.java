package org.nestwork.spark;

import static org.apache.spark.sql.functions.array;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.explode;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.storage.StorageLevel;
import org.nestwork.collect.Limits;
import org.nestwork.io.base.Messages;

/** The nodes' ids in ascending order, which no partitioning changes. One of the two arrays is empty. */
record NodeIndex(long[] longs, String[] strings) implements Serializable {
    /** What the driver needs for each node, with room for its collector. */
    private static final long BYTES_PER_NODE = 600;

    /** A block of 16 floats for each node must stay below the 2 GiB that Spark sends in one piece. */
    private static final long MOST_NODES = 30_000_000;

    /** An index with the number of rows at each node. */
    record Counted(NodeIndex index, double[] loads) {}

    static Counted of(Edges edges, boolean isLimited) {
        Dataset<Row> ends = edges.rows()
                .select(explode(array(col("source"), col("target"))).as("id"))
                .groupBy("id")
                .count()
                .persist(StorageLevel.DISK_ONLY());
        try {
            long count = ends.count();
            long most = isLimited
                    ? Math.min(MOST_NODES, Runtime.getRuntime().maxMemory() / BYTES_PER_NODE)
                    : Limits.MAX_NODES;
            if (count > most) {
                throw new IllegalArgumentException("The graph has " + Messages.count(count, "node")
                        + ", and this driver takes " + Messages.count(most) + ". It needs " + BYTES_PER_NODE
                        + " bytes of heap for each, up to " + Messages.count(MOST_NODES, "node") + ".");
            }
            return collected(ends.collectAsList(), edges.hasLongIds());
        } finally {
            ends.unpersist();
        }
    }

    private static Counted collected(List<Row> ends, boolean hasLongIds) {
        NodeIndex index = hasLongIds
                ? new NodeIndex(
                        ends.stream().mapToLong(row -> row.getLong(0)).sorted().toArray(), new String[0])
                : new NodeIndex(
                        new long[0],
                        ends.stream().map(row -> row.getString(0)).sorted().toArray(String[]::new));
        double[] loads = new double[ends.size()];
        ends.forEach(row -> loads[index.nodeIn(row, 0)] = (double) row.getLong(1));
        return new Counted(index, loads);
    }

    int size() {
        return longs.length + strings.length;
    }

    int nodeIn(Row row, int column) {
        return strings.length == 0
                ? Arrays.binarySearch(longs, row.getLong(column))
                : Arrays.binarySearch(strings, row.getString(column));
    }

    String label(int node) {
        return strings.length == 0 ? Long.toString(longs[node]) : strings[node];
    }
}
