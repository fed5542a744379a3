package org.nestwork.spark;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.stream.IntStream;
import scala.Tuple2;

/**
 * Entries of a symmetric matrix on their way to the shard that owns their rows, in any order and with repeats. An entry on
 * the diagonal declares its node.
 *
 * @param owners the shard of each column
 * @param lanes the weights, if any, and whatever else is summed over repeats
 */
record Entries(long[] rows, long[] columns, int[] owners, double[][] lanes) implements Serializable {
    /** Sorts entries by the shard that they go to. */
    static final class Sorter {
        private final Box[] boxes;

        Sorter(int shards, int laneCount) {
            boxes = new Box[shards];
            Arrays.setAll(boxes, unused -> new Box(laneCount));
        }

        /** Values beyond the number of lanes are ignored. */
        void add(long row, int shard, long column, int owner, double[] values) {
            boxes[shard].add(row, column, owner, values);
        }

        Iterator<Tuple2<Integer, byte[]>> parcels() {
            return IntStream.range(0, boxes.length)
                    .filter(shard -> boxes[shard].size > 0)
                    .mapToObj(shard -> new Tuple2<>(shard, Packed.of(boxes[shard].resized(boxes[shard].size))))
                    .iterator();
        }
    }

    private static final class Box {
        private Entries entries;
        private int size;

        Box(int laneCount) {
            entries = new Entries(new long[0], new long[0], new int[0], new double[laneCount][0]);
        }

        void add(long row, long column, int owner, double[] values) {
            if (size == entries.rows.length) {
                entries = resized(16 + size + size / 2);
            }
            entries.rows[size] = row;
            entries.columns[size] = column;
            entries.owners[size] = owner;
            for (int lane = 0; lane < entries.lanes.length; lane++) {
                entries.lanes[lane][size] = values[lane];
            }
            size++;
        }

        Entries resized(int length) {
            return new Entries(
                    Arrays.copyOf(entries.rows, length),
                    Arrays.copyOf(entries.columns, length),
                    Arrays.copyOf(entries.owners, length),
                    Arrays.stream(entries.lanes)
                            .map(lane -> Arrays.copyOf(lane, length))
                            .toArray(double[][]::new));
        }
    }
}
