package org.nestwork.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import org.nestwork.collect.Buckets;
import org.nestwork.search.moves.HeldUnits;
import org.nestwork.search.moves.Passes;
import org.nestwork.search.moves.Scratch;
import org.nestwork.search.moves.Sweep;
import org.nestwork.search.moves.Visit;
import org.nestwork.sparse.Adjacency;

/**
 * One part of a sweep, as it is sent to the shards. Each visits its share of its blocks, and sees its own moves at once.
 *
 * @param names how many groups there can be
 */
record Wave(
        int[] ids,
        BitSet due,
        Broadcast<double[]> volumes,
        int names,
        double price,
        int @Nullable [] parents,
        Sweep.Mode mode,
        long seed,
        int index)
        implements Serializable {
    /** More waves see more of each other's moves, and each is a job. */
    static final int COUNT = 3;

    /** A shard's groups after the wave, with the units that it leaves due or has woken. */
    record Moves(int from, int[] ids, BitSet due, double gain) implements Serializable {}

    /** Runs all waves, and commits each. */
    static double sweep(Sweep sweep, long seed, Broadcast<double[]> volumes, Function<Wave, List<Moves>> job) {
        int count = sweep.count();
        BitSet due = new BitSet();
        IntStream.range(0, count).filter(unit -> sweep.due()[count + unit] != 0).forEach(due::set);
        double gain = 0;
        for (int index = 0; index < COUNT; index++) {
            List<Moves> all = job.apply(new Wave(
                    sweep.ids(),
                    due,
                    volumes,
                    sweep.groupVolumes().length,
                    sweep.price(),
                    sweep.parents(),
                    sweep.mode(),
                    seed,
                    index));
            due = new BitSet();
            for (Moves moves : all) {
                System.arraycopy(moves.ids, 0, sweep.groups(), count + moves.from, moves.ids.length);
                due.or(moves.due);
                gain += moves.gain;
            }
            sweep.commit(new Visit(0, count, 0, 1));
        }
        for (int unit = 0; unit < count; unit++) {
            sweep.due()[count + unit] = (byte) (due.get(unit) ? 1 : 0);
        }
        return gain;
    }

    Moves on(Shard shard) {
        int count = ids.length;
        int[] groups = Arrays.copyOf(ids, 2 * count);
        System.arraycopy(ids, 0, groups, count, count);
        byte[] flags = new byte[2 * count];
        due.get(shard.from(), shard.to()).stream().forEach(offset -> flags[count + shard.from() + offset] = 1);
        Sweep sweep = new Sweep(
                groups, flags, volumes.value(), Buckets.sums(volumes.value(), ids, names), price, parents, mode);
        Adjacency rows = shard.among(count);
        Passes passes = Cluster.taskRunner().passes();
        Scratch scratch = new Scratch().withSums(names);
        double gain = 0;
        for (Visit visit : visits(shard)) {
            sweep.open(visit);
            gain += passes.propose(rows, sweep, visit, scratch.withEntries(rows.entries(visit.from(), visit.to())));
            sweep.commit(visit);
        }
        BitSet woken = new BitSet();
        IntStream.range(0, count)
                .filter(unit -> (flags[unit] | flags[count + unit]) != 0)
                .forEach(woken::set);
        return new Moves(shard.from(), Arrays.copyOfRange(groups, shard.from(), shard.to()), woken, gain);
    }

    private List<Visit> visits(Shard shard) {
        int[] blocks = Adjacency.blocks(
                shard.offsets(), Math.clamp(shard.neighbors().length / (4 * COUNT), 1, HeldUnits.BLOCK));
        RandomGenerator random = new SplittableRandom(seed + shard.from());
        List<Visit> all = new ArrayList<>();
        for (int block = 0; block + 1 < blocks.length; block++) {
            all.add(Visit.random(shard.from() + blocks[block], shard.from() + blocks[block + 1], random));
        }
        Collections.shuffle(all, random);
        return all.subList(index * all.size() / COUNT, (index + 1) * all.size() / COUNT);
    }
}
