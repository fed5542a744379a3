package org.nestwork.spark;

import static org.apache.spark.sql.functions.lit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StringType;
import org.nestwork.io.base.Messages;

/** Picks the columns of edges from a caller's dataset. */
final class EdgeFrames {
    private EdgeFrames() {}

    /** The columns source, target, weight and perhaps key. The ids are both longs or both strings. */
    static Dataset<Row> select(Dataset<Row> given, Settings settings) {
        DataType idType = idType(given, settings);
        List<Column> columns = new ArrayList<>(List.of(
                column(given, settings.source()).cast(idType).as("source"),
                column(given, settings.target()).cast(idType).as("target"),
                (settings.isWeighted() ? column(given, settings.weight()).try_cast(DataTypes.DoubleType) : lit(1.0))
                        .as("weight")));
        if (!settings.key().isEmpty()) {
            columns.add(column(given, settings.key()).as("key"));
        }
        return given.select(columns.toArray(Column[]::new));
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
}
