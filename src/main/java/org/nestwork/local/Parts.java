package org.nestwork.local;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.nestwork.collect.Buckets;
import org.nestwork.parallel.Workers;

/** Cuts groups into small parts by local moves. No move crosses from group to group, so batches of them run side by side. */
public final class Parts {
    /** A part has about so many nodes at most, which is below any group that a level can hold. */
    private static final double PART_SIZE = 6;

    /** A batch of this many nodes stays in the processor's cache. */
    private static final int BATCH_NODES = 1 << 10;

    private final Units nodes;
    private final int[] groups;
    private final int[] order;
    private final int[] places;

    private Parts(Units nodes, int[] groups) {
        this.nodes = nodes;
        this.groups = groups;
        order = Buckets.sorted(groups, Buckets.count(groups));
        places = Buckets.inverse(order);
    }

    /** Each node's part, from 0 with none unused. */
    public static int[] of(Units nodes, int[] groups, RandomGenerator random, Workers workers) {
        Quality small = new Quality.OneShare(nodes.total(), PART_SIZE * nodes.total() / nodes.count(), 0);
        Parts parts = new Parts(nodes, groups);
        int[] starts = parts.batchStarts();
        long[] seeds = random.longs(starts.length - 1).toArray();
        int[] ids = new int[groups.length];
        workers.forEach(seeds.length, batch -> {
            int[] own = Grouping.singletons(parts.batch(starts[batch], starts[batch + 1]))
                    .stirredIds(small, new SplittableRandom(seeds[batch]), workers);
            for (int i = 0; i < own.length; i++) {
                ids[parts.order[starts[batch] + i]] = starts[batch] + own[i];
            }
        });
        Buckets.compact(ids);
        return ids;
    }

    /** The places at which batches of whole groups start, and last their end. */
    private int[] batchStarts() {
        IntStream.Builder starts = IntStream.builder().add(0);
        int start = 0;
        for (int place = 1; place < order.length; place++) {
            if (place - start >= BATCH_NODES && groups[order[place]] != groups[order[place - 1]]) {
                start = place;
                starts.add(start);
            }
        }
        return starts.add(order.length).build().toArray();
    }

    /** The nodes at some places, with the edges inside their groups. Volumes stay as they are. */
    private Units batch(int from, int to) {
        int[] starts = new int[to - from + 1];
        double[] volumes = new double[to - from];
        int entries = Arrays.stream(order, from, to)
                .map(node -> nodes.offsets()[node + 1] - nodes.offsets()[node])
                .sum();
        int[] others = new int[entries];
        float[] weights = new float[entries];
        int size = 0;
        for (int i = 0; i < volumes.length; i++) {
            int node = order[from + i];
            for (int entry = nodes.offsets()[node]; entry < nodes.offsets()[node + 1]; entry++) {
                others[size] = places[nodes.neighbors()[entry]] - from;
                weights[size] = nodes.weights()[entry];
                size += groups[nodes.neighbors()[entry]] == groups[node] ? 1 : 0;
            }
            starts[i + 1] = size;
            volumes[i] = nodes.volumes()[node];
        }
        return Units.ofNodes(starts, others, weights, volumes, nodes.total());
    }
}
