package org.nestwork.spark;

import java.util.Arrays;
import java.util.Iterator;
import java.util.stream.IntStream;
import scala.Tuple2;

/** Turns the input into shards by a hash of the ids, with the ties that moves go by. */
final class Sharding {
    /** Ties are multiples of this, so that their sums are exact in any order. */
    private static final float STEP = 0x1p-8f;

    private static final int SAMPLED_WEIGHTS = 1 << 14;

    private Sharding() {}

    /** There is a shard for each core at least. No result depends on their number. */
    static Parts<Shard> of(Edges edges, Run run) {
        Settings settings = run.settings();
        int shards = Math.max(
                edges.batches().context().defaultParallelism(),
                Math.toIntExact(Math.ceilDiv(2 * edges.counts().edges(), run.room())));
        double largest = edges.counts().largest();
        Parts<Shard> graph = ShardBuilder.of(
                edges.batches().flatMapToPair(batch -> parcels(Packed.read(batch), shards, largest, settings)),
                shards,
                settings.laneCount(),
                settings.seed());
        if (settings.laneCount() == 0) {
            return graph.keptIn(run.cache());
        }
        Parts<Shard> given = graph.keptIn(run.cache());
        double share = SAMPLED_WEIGHTS / (2.0 * edges.counts().edges());
        double[] sample = !settings.isWeighted()
                ? new double[0]
                : given.map(shard -> sample(shard, share)).collect().stream()
                        .flatMapToDouble(Arrays::stream)
                        .sorted()
                        .toArray();
        return given.map(shard -> tied(shard, sample, settings.isWeighted())).keptIn(run.cache());
    }

    /** The lanes are the sum of both directions, the weight out and the weight in. */
    private static Iterator<Tuple2<Integer, byte[]>> parcels(
            Batch batch, int shards, double largest, Settings settings) {
        Entries.Sorter sorter = new Entries.Sorter(shards, settings.laneCount());
        double[] values = new double[3];
        long[] ends = batch.ends();
        for (int end = 0; end < ends.length; end++) {
            values[0] = settings.isWeighted() ? batch.weights()[end / 2] / largest : 1;
            values[1] = !settings.directed() || end % 2 == 0 ? values[0] : 0;
            values[2] = !settings.directed() || end % 2 == 1 ? values[0] : 0;
            sorter.add(
                    ends[end], Ids.owner(ends[end], shards), ends[end ^ 1], Ids.owner(ends[end ^ 1], shards), values);
        }
        return sorter.parcels();
    }

    private static double[] sample(Shard shard, double share) {
        return IntStream.range(0, shard.count())
                .boxed()
                .flatMapToDouble(row -> IntStream.range(0, shard.degree(row))
                        .filter(i -> Ids.uniform(shard.ids()[row], i) < share)
                        .mapToDouble(i -> shard.weight(shard.offsets()[row] + i)))
                .filter(weight -> weight > 0)
                .toArray();
    }

    /**
     * As in one process, a weight becomes the value of its rank in an exponential distribution, a negative edge is next to no tie,
     * and without weights a mutual pair counts twice.
     */
    private static Shard tied(Shard shard, double[] sample, boolean isWeighted) {
        float[][] lanes = Arrays.stream(shard.lanes()).map(float[]::clone).toArray(float[][]::new);
        for (int entry = 0; entry < lanes[0].length; entry++) {
            if (isWeighted) {
                double rank = (countBelow(sample, lanes[0][entry])
                                + countBelow(sample, Math.nextUp((double) lanes[0][entry]))
                                + 1)
                        / (2.0 * sample.length + 2);
                lanes[0][entry] =
                        STEP * (lanes[0][entry] <= 0 ? 1 : (float) Math.ceil(-StrictMath.log1p(-rank) / STEP));
            } else {
                lanes[1][entry] = Math.signum(lanes[1][entry]);
                lanes[2][entry] = Math.signum(lanes[2][entry]);
                lanes[0][entry] = lanes[1][entry] + lanes[2][entry];
            }
        }
        return shard.withLanes(lanes);
    }

    private static int countBelow(double[] sorted, double value) {
        int low = 0;
        for (int high = sorted.length; low < high; ) {
            int middle = (low + high) >>> 1;
            low = sorted[middle] < value ? middle + 1 : low;
            high = sorted[middle] < value ? high : middle;
        }
        return low;
    }
}
