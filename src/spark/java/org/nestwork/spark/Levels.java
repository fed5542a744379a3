package org.nestwork.spark;

import java.util.Spliterators;
import java.util.stream.StreamSupport;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/**
 * What a detection leaves in Spark.
 *
 * @param parts each a packed {@link Found}
 * @param count the most levels that a graph has
 */
record Levels(JavaRDD<byte[]> parts, int count) {
    /** The parts are written by a shuffle, whose files Spark removes once nothing refers to them. So no cache is left behind. */
    static Levels stored(JavaRDD<byte[]> parts) {
        JavaRDD<byte[]> shuffled = JavaPairRDD.fromJavaRDD(parts.mapPartitionsWithIndex(
                        (part, all) -> StreamSupport.stream(Spliterators.spliteratorUnknownSize(all, 0), false)
                                .map(found -> new Tuple2<>(part, found))
                                .iterator(),
                        false))
                .partitionBy(new HashPartitioner(parts.getNumPartitions()))
                .values();
        return new Levels(
                shuffled,
                shuffled.map(found -> Packed.<Found>read(found).groups().size()).fold(0, Math::max));
    }
}
