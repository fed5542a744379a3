package org.nestwork.spark;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.apache.spark.api.java.JavaPairRDD;
import org.nestwork.collect.Buckets;
import org.nestwork.sources.Fold;

/** Sorts the entries that have come to a shard, and sums the repeats. The order of their arrival changes nothing. */
final class ShardBuilder {
    private final int entryCount;
    private final Ranks rows = new Ranks();
    private final Ranks columns = new Ranks();
    private final int[] rowOf;
    private final int[] columnOf;
    private final double[][] values;
    private int[] owners = new int[16];
    private int[] homes = new int[16];

    /** Each parcel is dropped from the list once it is read. */
    private ShardBuilder(List<Entries> parcels, int laneCount) {
        entryCount = Math.toIntExact(
                parcels.stream().mapToLong(parcel -> parcel.rows().length).sum());
        rowOf = new int[entryCount];
        columnOf = new int[entryCount];
        values = new double[laneCount][entryCount];
        for (int next = 0; !parcels.isEmpty(); ) {
            Entries parcel = parcels.removeLast();
            for (int lane = 0; lane < laneCount; lane++) {
                System.arraycopy(parcel.lanes()[lane], 0, values[lane], next, parcel.rows().length);
            }
            for (int i = 0; i < parcel.rows().length; i++, next++) {
                rowOf[next] = rows.numberOf(parcel.rows()[i]);
                columnOf[next] = parcel.rows()[i] == parcel.columns()[i] ? -1 : columns.numberOf(parcel.columns()[i]);
                if (columnOf[next] >= 0) {
                    owners = columnOf[next] < owners.length ? owners : Arrays.copyOf(owners, 2 * owners.length);
                    owners[columnOf[next]] = parcel.owners()[i];
                } else {
                    homes = rowOf[next] < homes.length ? homes : Arrays.copyOf(homes, 2 * rowOf[next]);
                    homes[rowOf[next]] = parcel.owners()[i];
                }
            }
        }
    }

    static Parts<Shard> of(JavaPairRDD<Integer, byte[]> parcels, int shards, int laneCount, long foldSeed) {
        return Parts.<Entries>delivered(parcels, shards)
                .mapNumbered((number, arrived) -> new ShardBuilder(arrived, laneCount).build(number, shards, foldSeed));
    }

    private Shard build(int number, int shards, long foldSeed) {
        int[] rowOrder = rows.ascending();
        int[] byId = columns.ascending();
        int[] ownersById = Buckets.pick(owners, byId);
        int[] ghostsById = Buckets.inverse(Buckets.sorted(ownersById, shards));
        int[] ghostStarts = new int[shards + 1];
        int[] sizes = Buckets.sizes(ownersById, shards);
        for (int shard = 0; shard < shards; shard++) {
            ghostStarts[shard + 1] = ghostStarts[shard] + sizes[shard];
        }
        long[] ids = rows.ids(rowOrder);
        long[] columnIds = columns.ids(byId);
        int[] ends = new int[ids.length + 1];
        long[] keys = sortedKeys(Buckets.inverse(rowOrder), Buckets.inverse(byId), ends);

        int[] offsets = new int[ends.length];
        int[] merged = new int[entryCount];
        float[][] lanes = new float[values.length][entryCount];
        double[] volumes = new double[ids.length];
        BitSet leftOut = new BitSet();
        BitSet tested = new BitSet();
        int size = 0;
        for (int row = 0, next = 0; row < ids.length; row++) {
            while (next < ends[row]) {
                int first = next;
                int column = (int) (keys[first] >> Integer.SIZE);
                while (next < ends[row] && keys[next] >> Integer.SIZE == column) {
                    next++;
                }
                volumes[row] += values.length > 0 ? sum(values[0], keys, first, next) : column < 0 ? 0 : 1;
                if (column >= 0) {
                    for (int lane = 0; lane < lanes.length; lane++) {
                        lanes[lane][size] = (float) sum(values[lane], keys, first, next);
                    }
                    long other = columnIds[column];
                    double draw =
                            Fold.COUNT * Ids.uniform(foldSeed + Math.min(ids[row], other), Math.max(ids[row], other));
                    if (draw < 1) {
                        leftOut.set(size);
                        tested.set(size, draw < 0.5 == ids[row] < other);
                    }
                    merged[size++] = ghostsById[column];
                }
            }
            offsets[row + 1] = size;
        }
        int length = size;
        int[] kept = Arrays.copyOf(merged, length);
        Arrays.setAll(lanes, lane -> Arrays.copyOf(lanes[lane], length));
        return new Shard(
                number,
                ids,
                offsets,
                kept,
                Shard.sendsOf(offsets, kept, ghostStarts),
                ghostStarts,
                lanes,
                volumes,
                leftOut,
                tested,
                Buckets.pick(Arrays.copyOf(homes, ids.length), rowOrder));
    }

    /** Each entry's column by the order of ids, or -1 on the diagonal, and then its position. Leaves the end of each row in an array. */
    private long[] sortedKeys(int[] rowRanks, int[] columnRanks, int[] ends) {
        for (int row : rowOf) {
            ends[rowRanks[row] + 1]++;
        }
        for (int row = 1; row < ends.length; row++) {
            ends[row] += ends[row - 1];
        }
        long[] keys = new long[entryCount];
        for (int entry = 0; entry < entryCount; entry++) {
            keys[ends[rowRanks[rowOf[entry]]]++] =
                    (long) (columnOf[entry] < 0 ? -1 : columnRanks[columnOf[entry]]) << Integer.SIZE | entry;
        }
        for (int row = 0; row < ends.length - 1; row++) {
            Arrays.sort(keys, row == 0 ? 0 : ends[row - 1], ends[row]);
        }
        return keys;
    }

    /** In ascending order, so that the order of arrival cannot change the rounding. */
    private static double sum(double[] lane, long[] keys, int from, int to) {
        if (to - from <= 2) {
            return lane[(int) keys[from]] + (to - from == 2 ? lane[(int) keys[from + 1]] : 0);
        }
        double[] terms = new double[to - from];
        Arrays.setAll(terms, i -> lane[(int) keys[from + i]]);
        Arrays.sort(terms);
        return Buckets.sum(terms);
    }
}
