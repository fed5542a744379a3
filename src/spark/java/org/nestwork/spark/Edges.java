package org.nestwork.spark;

import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataTypes;
import org.nestwork.io.base.Messages;

/**
 * The input after it is checked. It is kept, since every pass must see the same rows, even from a source that would give others.
 *
 * @param batches each a packed {@link Batch}
 */
record Edges(JavaRDD<byte[]> batches, Batch.Counts counts) {
    /** The rows have the columns of {@link EdgeFrames#select}. */
    static JavaRDD<byte[]> batchesOf(Dataset<Row> rows, Settings settings) {
        boolean isText = rows.schema().fields()[0].dataType().equals(DataTypes.StringType);
        return rows.javaRDD()
                .mapPartitions(all -> Batch.all(
                        batch -> {
                            if (!all.hasNext()) {
                                return false;
                            }
                            Row row = all.next();
                            double weight = row.isNullAt(2) ? Double.NaN : row.getDouble(2);
                            if (row.isNullAt(0) || row.isNullAt(1)) {
                                batch.addNull(weight);
                            } else {
                                batch.add(
                                        isText ? batch.idOf(row.getString(0)) : row.getLong(0),
                                        isText ? batch.idOf(row.getString(1)) : row.getLong(1),
                                        weight);
                            }
                            return true;
                        },
                        settings));
    }

    static Edges checked(JavaRDD<byte[]> batches, Settings settings, Cache cache) {
        JavaRDD<byte[]> kept = cache.keep(batches);
        Batch.Counts counts = Packed.read(kept.map(
                        batch -> Packed.of(Packed.<Batch>read(batch).counts()))
                .fold(
                        Packed.of(Batch.Counts.NONE),
                        (first, second) ->
                                Packed.of(Packed.<Batch.Counts>read(first).plus(Packed.read(second)))));
        check(counts, settings);
        return new Edges(kept, counts);
    }

    static void check(Batch.Counts counts, Settings settings) {
        if (counts.nullIds() > 0) {
            throw new IllegalArgumentException("An id is null in " + Messages.count(counts.nullIds(), "row") + " of '"
                    + settings.source() + "' and '" + settings.target() + "'");
        }
        if (counts.badWeights() > 0) {
            throw new IllegalArgumentException(
                    "The weight is null" + (settings.signed() ? "" : ", negative") + " or no finite number in "
                            + Messages.count(counts.badWeights(), "row") + " of '" + settings.weight() + "'");
        }
        if (counts.edges() == 0) {
            throw new IllegalArgumentException("There are no edges");
        }
    }
}
