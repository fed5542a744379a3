package org.nestwork.spark;

import static org.apache.spark.sql.functions.col;

import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/** The levels of a graph, or of one for each key, as two datasets. With a key, both start with its column. */
public final class SparkResult {
    private final Dataset<Row> nodes;
    private final Dataset<Row> levels;

    SparkResult(SparkSession session, Levels stored, StructType key, DataType idType) {
        JavaRDD<Found> found = stored.parts().map(Packed::<Found>read);
        int levelCount = stored.count();
        StructType columns = key.add("node", DataTypes.StringType, false).add("group", DataTypes.IntegerType, false);
        for (int level = 1; level <= levelCount; level++) {
            columns = columns.add("level_" + level, DataTypes.IntegerType);
        }
        nodes = session.createDataFrame(found.flatMap(part -> part.nodes(levelCount)), columns)
                .withColumn("node", col("node").cast(idType));
        levels = session.createDataFrame(
                found.flatMap(Found::levelRows),
                key.add("level", DataTypes.IntegerType)
                        .add("groups", DataTypes.IntegerType)
                        .add("support", DataTypes.DoubleType)
                        .add("modularity", DataTypes.DoubleType)
                        .add("main", DataTypes.BooleanType));
    }

    /** {@return the columns node, group for the main level, and level_1 and so on from the finest} A level that a key lacks is null. */
    public Dataset<Row> nodes() {
        return nodes;
    }

    /** {@return the columns level, groups, support, modularity and main} */
    public Dataset<Row> levels() {
        return levels;
    }
}
