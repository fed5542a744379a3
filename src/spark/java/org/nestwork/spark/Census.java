package org.nestwork.spark;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.nestwork.collect.Buckets;

/**
 * The size of a graph.
 *
 * @param byVolume how many rows with an edge have a volume of each class, which are an eighth of a doubling wide
 * @param loads the volume of the rows of each class, and first that of the rows without an edge
 */
record Census(long rows, long entries, double volume, double squaredDegrees, long[] byVolume, double[] loads)
        implements Serializable {
    private static final int CLASSES = 1 << 11;

    static Census of(Parts<Shard> graph) {
        return graph.map(Census::of).reduce(Census::plus);
    }

    static int classOf(Shard shard, int row) {
        return shard.degree(row) == 0 ? 0 : Float.floatToIntBits((float) shard.volumes()[row]) >>> 20;
    }

    private static Census of(Shard shard) {
        long[] byVolume = new long[CLASSES];
        double[] loads = new double[CLASSES];
        double squares = 0;
        for (int row = 0; row < shard.count(); row++) {
            byVolume[classOf(shard, row)] += shard.degree(row) == 0 ? 0 : 1;
            loads[classOf(shard, row)] += shard.volumes()[row];
            squares += Math.pow(shard.degree(row), 2);
        }
        return new Census(shard.count(), shard.columns().length, Buckets.sum(loads), squares, byVolume, loads);
    }

    private Census plus(Census other) {
        return new Census(
                rows + other.rows,
                entries + other.entries,
                volume + other.volume,
                squaredDegrees + other.squaredDegrees,
                IntStream.range(0, CLASSES)
                        .mapToLong(i -> byVolume[i] + other.byVolume[i])
                        .toArray(),
                IntStream.range(0, CLASSES)
                        .mapToDouble(i -> loads[i] + other.loads[i])
                        .toArray());
    }

    /** The degree of an edge's end over the mean degree. */
    double degreeSpread() {
        return squaredDegrees * (double) rows / Math.pow((double) entries, 2);
    }

    long linkedRows() {
        return rowsFrom(1);
    }

    long rowsFrom(int leastClass) {
        return Arrays.stream(byVolume, leastClass, CLASSES).sum();
    }

    /** The least class from which on there are at most so many rows. */
    int leastClassFor(long mostRows) {
        return IntStream.rangeClosed(1, CLASSES)
                .filter(least -> rowsFrom(least) <= mostRows)
                .findFirst()
                .orElseThrow();
    }

    /** The chance that two random ends of edges are in one row. It goes by the classes, so that the order of a sum cannot change it. */
    double scale() {
        return IntStream.range(1, CLASSES)
                        .mapToDouble(i -> loads[i] * loads[i] / Math.max(1, byVolume[i]))
                        .sum()
                / Math.max(1, volume * volume);
    }

    double volumeBelow(int leastClass) {
        return Arrays.stream(loads, 0, leastClass).sum();
    }
}
