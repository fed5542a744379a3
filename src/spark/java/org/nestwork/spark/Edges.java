package org.nestwork.spark;

import static org.apache.spark.sql.functions.abs;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.count_if;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.not;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.storage.StorageLevel;
import org.nestwork.io.base.Messages;

/**
 * The caller's edges after they are checked, as the columns source, target, weight and perhaps key. Closing frees their cache.
 *
 * @param count of the rows
 * @param hasLongIds whether the ids are longs here, as they also are where strings spell longs
 * @param idType what the result's ids are
 */
record Edges(Dataset<Row> rows, long count, boolean hasLongIds, DataType idType, Dataset<Row> cached)
        implements AutoCloseable {
    private static final String LONG = "^(0|-?[1-9][0-9]{0,17})\\z";

    static Edges of(Dataset<Row> given, Settings settings) {
        DataType idType = idType(given, settings);
        List<Column> columns = new ArrayList<>(List.of(
                column(given, settings.source()).cast(idType).as("source"),
                column(given, settings.target()).cast(idType).as("target"),
                (settings.isWeighted() ? column(given, settings.weight()).try_cast(DataTypes.DoubleType) : lit(1.0))
                        .as("weight")));
        if (!settings.key().isEmpty()) {
            columns.add(column(given, settings.key()).as("key"));
        }
        // Every pass must see the same rows, even from a source that would give others.
        Dataset<Row> cached = given.select(columns.toArray(Column[]::new)).persist(StorageLevel.DISK_ONLY());
        try {
            return checked(cached, idType, settings);
        } catch (RuntimeException e) {
            cached.unpersist();
            throw e;
        }
    }

    private static Edges checked(Dataset<Row> cached, DataType idType, Settings settings) {
        Column weight = col("weight");
        Column isBad = weight.isNull()
                .or(not(abs(weight).leq(Double.MAX_VALUE)))
                .or(weight.lt(0).and(lit(!settings.signed())));
        boolean isText = idType.equals(DataTypes.StringType);
        Row sums = cached.agg(
                        count_if(weight.notEqual(0)),
                        count_if(col("source").isNull().or(col("target").isNull())),
                        count_if(isBad),
                        count_if(
                                isText
                                        ? not(col("source")
                                                .rlike(LONG)
                                                .and(col("target").rlike(LONG)))
                                        : lit(false)))
                .first();
        if (sums.getLong(1) > 0) {
            throw new IllegalArgumentException("An id is null in " + Messages.count(sums.getLong(1), "row") + " of '"
                    + settings.source() + "' and '" + settings.target() + "'");
        }
        if (sums.getLong(2) > 0) {
            throw new IllegalArgumentException(
                    "The weight is null" + (settings.signed() ? "" : ", negative") + " or no finite number in "
                            + Messages.count(sums.getLong(2), "row") + " of '" + settings.weight() + "'");
        }
        if (sums.getLong(0) == 0) {
            throw new IllegalArgumentException("There are no edges");
        }
        Dataset<Row> rows = cached.where(weight.notEqual(0));
        boolean hasLongIds = sums.getLong(3) == 0;
        if (hasLongIds) {
            rows = rows.withColumn("source", col("source").cast(DataTypes.LongType))
                    .withColumn("target", col("target").cast(DataTypes.LongType));
        }
        return new Edges(rows, sums.getLong(0), hasLongIds, idType, cached);
    }

    private static Column column(Dataset<Row> given, String name) {
        if (Arrays.stream(given.columns()).noneMatch(name::equalsIgnoreCase)) {
            throw new IllegalArgumentException("No column is named '" + name + "'; the "
                    + Messages.count(given.columns().length, "column") + " are " + String.join(", ", given.columns()));
        }
        return given.col("`" + name.replace("`", "``") + "`");
    }

    private static DataType idType(Dataset<Row> given, Settings settings) {
        DataType found = DataTypes.LongType;
        for (String name : List.of(settings.source(), settings.target())) {
            DataType type =
                    given.select(column(given, name)).schema().fields()[0].dataType();
            if (type instanceof StringType) {
                found = DataTypes.StringType;
            } else if (!List.of(DataTypes.LongType, DataTypes.IntegerType, DataTypes.ShortType, DataTypes.ByteType)
                    .contains(type)) {
                throw new IllegalArgumentException(
                        "Ids are whole numbers or strings, but '" + name + "' holds " + type.simpleString());
            }
        }
        return found;
    }

    @Override
    public void close() {
        cached.unpersist();
    }
}
