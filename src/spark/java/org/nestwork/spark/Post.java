package org.nestwork.spark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.nestwork.sparse.EdgeList;
import scala.Tuple2;

/** Sorts entries into parcels for the shards that own their rows, and builds the shards from what arrives. */
final class Post {
    private final int[] bounds;
    private final boolean isWeighted;
    private final List<EdgeList.Builder> boxes = new ArrayList<>();

    /** Shard i has the rows from {@code bounds[i]} up to the next bound. */
    Post(int[] bounds, boolean isWeighted) {
        this.bounds = bounds;
        this.isWeighted = isWeighted;
        IntStream.range(1, bounds.length).forEach(unused -> boxes.add(new EdgeList.Builder()));
    }

    /** Bounds of at most so many shards with about equal loads. */
    static int[] bounds(double[] loads, int shards) {
        double share = Arrays.stream(loads).sum() / shards;
        IntStream.Builder bounds = IntStream.builder().add(0);
        double sum = 0;
        for (int row = 0, made = 1; row < loads.length - 1 && made < shards; row++) {
            sum += loads[row];
            if (sum >= made * share) {
                bounds.add(row + 1);
                made++;
            }
        }
        return bounds.add(loads.length).build().toArray();
    }

    void add(int row, int column, float weight) {
        int found = Arrays.binarySearch(bounds, row);
        boxes.get(found >= 0 ? found : -found - 2).add(row, column, weight);
    }

    Iterator<Tuple2<Integer, Shard.Parcel>> parcels() {
        return IntStream.range(0, boxes.size())
                .mapToObj(shard -> {
                    EdgeList entries = boxes.get(shard).build();
                    return new Tuple2<>(
                            shard,
                            new Shard.Parcel(
                                    entries.sources(),
                                    entries.targets(),
                                    isWeighted ? entries.weights() : new float[0]));
                })
                .filter(parcel -> parcel._2().rows().length > 0)
                .iterator();
    }

    static JavaRDD<Shard> deliver(JavaPairRDD<Integer, Shard.Parcel> parcels, int[] bounds, boolean isWeighted) {
        return parcels.partitionBy(new HashPartitioner(bounds.length - 1))
                .mapPartitionsWithIndex(
                        (shard, arrived) -> {
                            List<Shard.Parcel> all = new ArrayList<>();
                            arrived.forEachRemaining(parcel -> all.add(parcel._2()));
                            return List.of(Shard.of(bounds[shard], bounds[shard + 1], all, isWeighted))
                                    .iterator();
                        },
                        false);
    }
}
