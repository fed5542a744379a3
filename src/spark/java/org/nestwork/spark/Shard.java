package org.nestwork.spark;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import org.nestwork.collect.Buckets;
import org.nestwork.sparse.Adjacency;

/**
 * Some rows of a graph. A column is a position among the <em>ghosts</em>: the nodes that these rows link to, by shard and
 * then by id. The graph is symmetric, so each shard knows which of its rows are the ghosts of each other one.
 *
 * @param ids of the rows, ascending
 * @param sends for each shard, the rows that are its ghosts
 * @param ghostStarts where each shard's ghosts start, and last their end
 * @param lanes none without weights. The first has the ties that moves go by, and any others the weights out and in as they were given.
 * @param volumes of the rows, with the weight inside a row that stands for several nodes
 * @param leftOut the entries of the fold
 * @param tested one of the two entries of each such edge
 * @param homes for each row, the owner that its entry on the diagonal named
 */
record Shard(
        int number,
        long[] ids,
        int[] offsets,
        int[] columns,
        int[][] sends,
        int[] ghostStarts,
        float[][] lanes,
        double[] volumes,
        BitSet leftOut,
        BitSet tested,
        int[] homes)
        implements Serializable {
    int count() {
        return ids.length;
    }

    int degree(int row) {
        return offsets[row + 1] - offsets[row];
    }

    float weight(int entry) {
        return lanes.length == 0 ? 1 : lanes[0][entry];
    }

    /** A ghost's row if it is one of this shard's own, and else -1. */
    int rowOf(int ghost) {
        return ghost >= ghostStarts[number] && ghost < ghostStarts[number + 1]
                ? sends[number][ghost - ghostStarts[number]]
                : -1;
    }

    /** The same rows with other lanes, and the volumes that follow from them. */
    Shard withLanes(float[][] others) {
        Shard weighed = new Shard(
                number, ids, offsets, columns, sends, ghostStarts, others, new double[count()], leftOut, tested, homes);
        for (int row = 0; row < count(); row++) {
            for (int entry = offsets[row]; entry < offsets[row + 1]; entry++) {
                weighed.volumes[row] += weighed.weight(entry);
            }
        }
        return weighed;
    }

    Shard withoutFold() {
        Shard kept = keeping((unused, entry) -> !leftOut.get(entry));
        return kept.withLanes(kept.lanes);
    }

    /** Some of the entries, with their ties alone. The volumes stay, and ghosts that no entry needs go. */
    Shard keeping(Adjacency.Filter filter) {
        int[] starts = new int[offsets.length];
        int[] entries = new int[columns.length];
        int[] ghosts = new int[ghostStarts[sends.length] + 1];
        int size = 0;
        for (int row = 0; row < count(); row++) {
            for (int entry = offsets[row]; entry < offsets[row + 1]; entry++) {
                if (filter.keeps(row, entry)) {
                    entries[size++] = entry;
                    ghosts[columns[entry] + 1] = 1;
                }
            }
            starts[row + 1] = size;
        }
        for (int ghost = 1; ghost < ghosts.length; ghost++) {
            ghosts[ghost] += ghosts[ghost - 1];
        }
        int[] kept = new int[size];
        float[][] ties = new float[Math.min(1, lanes.length)][size];
        for (int i = 0; i < size; i++) {
            kept[i] = ghosts[columns[entries[i]]];
            for (float[] lane : ties) {
                lane[i] = lanes[0][entries[i]];
            }
        }
        int[] bounds = Buckets.pick(ghosts, ghostStarts);
        return new Shard(
                number,
                ids,
                starts,
                kept,
                sendsOf(starts, kept, bounds),
                bounds,
                ties,
                volumes,
                new BitSet(),
                new BitSet(),
                homes);
    }

    static int[][] sendsOf(int[] offsets, int[] columns, int[] ghostStarts) {
        int shards = ghostStarts.length - 1;
        int[] owners = new int[ghostStarts[shards]];
        int[][] sends = new int[shards][];
        for (int shard = 0; shard < shards; shard++) {
            Arrays.fill(owners, ghostStarts[shard], ghostStarts[shard + 1], shard);
            sends[shard] = new int[16];
        }
        int[] sizes = new int[shards];
        for (int row = 0; row < offsets.length - 1; row++) {
            for (int entry = offsets[row]; entry < offsets[row + 1]; entry++) {
                int shard = owners[columns[entry]];
                if (sizes[shard] == 0 || sends[shard][sizes[shard] - 1] != row) {
                    sends[shard] = sizes[shard] < sends[shard].length
                            ? sends[shard]
                            : Arrays.copyOf(sends[shard], 2 * sizes[shard]);
                    sends[shard][sizes[shard]++] = row;
                }
            }
        }
        Arrays.setAll(sends, shard -> Arrays.copyOf(sends[shard], sizes[shard]));
        return sends;
    }

    /** The edges among this shard's own rows, in the form that the method reads in one process. */
    Adjacency inner() {
        Shard inside = keeping((unused, entry) -> rowOf(columns[entry]) >= 0);
        return new Adjacency(
                inside.offsets,
                Buckets.pick(inside.sends[number], inside.columns),
                lanes.length == 0 ? null : inside.lanes[0]);
    }
}
