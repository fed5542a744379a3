package org.nestwork.spark;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaPairRDD;
import org.nestwork.collect.Buckets;
import org.nestwork.search.SearchRule;
import scala.Tuple2;

/** Finds the levels of a graph that stays in the executors. */
final class LargeGraph {
    private LargeGraph() {}

    /** Some nodes with their groups at each level, or the names of some nodes. */
    private record Parcel(long[] ids, List<int[]> groups, Map<Long, String> names) implements Serializable {}

    /** Shards, blocks, searches, numbers. */
    static Levels detect(Edges edges, Run run) {
        Parts<Shard> hashed = Sharding.of(edges, run);
        Census census = Census.of(hashed);
        if (census.entries() == 0) {
            throw new IllegalArgumentException("There are no edges but self-loops");
        }
        Blocking.Blocks blocks = Blocking.of(hashed, census, run);
        Outcome outcome = search(blocks, census, run);
        return numbered(edges, blocks.graph(), outcome);
    }

    private static Outcome search(Blocking.Blocks blocks, Census census, Run run) {
        ShardedLadder ladder = new ShardedLadder(blocks, census, run);
        Outcome best = ladder.outcome();
        if (!run.settings().signed()
                && census.degreeSpread() <= SearchRule.MOST_DEGREE_SPREAD
                && ladder.leavesRoomForEigenvectors()) {
            Outcome fitted = ShardedSpectrum.search(blocks.graph(), census, run);
            best = fitted.merit() > best.merit() ? fitted : best;
        }
        if (best.supports().isEmpty()
                && (run.settings().directed() || run.settings().signed())) {
            throw new IllegalArgumentException("No groups link to themselves, and those that only "
                    + (run.settings().directed() ? "withDirections" : "withSigns")
                    + " shows need a graph within the local limit");
        }
        return best;
    }

    /** Nesting can make a level one of its neighbours, and then it is left out. */
    private static Levels numbered(Edges edges, Parts<Shard> graph, Outcome outcome) {
        boolean isOneGroup = outcome.supports().isEmpty();
        List<Numbering> all = (isOneGroup
                        ? List.of(graph.map(shard -> new long[shard.count()]))
                        : outcome.levels().get())
                .stream().map(labels -> Numbering.of(graph, labels, isOneGroup)).toList();
        int[] kept = Buckets.where(
                all.size(),
                level -> level == outcome.main()
                        || (all.get(level).groupCount() > 1
                                && all.get(level).groupCount()
                                        != all.get(level + Integer.signum(outcome.main() - level))
                                                .groupCount()));
        int main = Arrays.binarySearch(kept, outcome.main());
        List<Found.Level> levels = Arrays.stream(kept)
                .mapToObj(level -> new Found.Level(
                        all.get(level).groupCount(),
                        isOneGroup ? 1 : outcome.supports().get(level),
                        all.get(level).modularity()))
                .toList();
        Parts<Parcel> rows = graph.map(shard -> new Parcel(shard.ids(), List.of(), Map.of()));
        for (int level : kept) {
            rows = rows.zip(
                    all.get(level).numbers(),
                    (parcel, numbers) -> new Parcel(
                            parcel.ids,
                            Stream.concat(parcel.groups.stream(), Stream.of(numbers))
                                    .toList(),
                            Map.of()));
        }
        int count = graph.count();
        JavaPairRDD<Integer, byte[]> parcels = rows.rdd()
                .flatMapToPair(parcel -> byOwner(parcel, count))
                .union(edges.batches()
                        .flatMapToPair(
                                batch -> byOwner(Packed.<Batch>read(batch).names(), count)));
        return Levels.stored(Parts.<Parcel>delivered(parcels, count)
                .mapNumbered((part, arrived) -> Packed.of(named(arrived, levels, main, part == 0)))
                .rdd());
    }

    private static Iterator<Tuple2<Integer, byte[]>> byOwner(Parcel all, int count) {
        int[][] rows = Buckets.of(
                Arrays.stream(all.ids).mapToInt(id -> Ids.owner(id, count)).toArray(), count);
        return IntStream.range(0, count)
                .mapToObj(owner -> new Tuple2<>(
                        owner,
                        Packed.of(new Parcel(
                                Arrays.stream(rows[owner])
                                        .mapToLong(row -> all.ids[row])
                                        .toArray(),
                                all.groups.stream()
                                        .map(ids -> Buckets.pick(ids, rows[owner]))
                                        .toList(),
                                Map.of()))))
                .iterator();
    }

    private static Iterator<Tuple2<Integer, byte[]>> byOwner(Map<Long, String> names, int count) {
        return names.entrySet().stream()
                .collect(Collectors.groupingBy(
                        name -> Ids.owner(name.getKey(), count),
                        Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)))
                .entrySet()
                .stream()
                .map(some ->
                        new Tuple2<>(some.getKey(), Packed.of(new Parcel(new long[0], List.of(), some.getValue()))))
                .iterator();
    }

    private static Found named(List<Parcel> parcels, List<Found.Level> levels, int main, boolean isFirst) {
        Map<Long, String> names = new HashMap<>();
        parcels.forEach(parcel -> parcel.names.forEach((id, name) -> Batch.addName(names, id, name)));
        List<Parcel> nodes =
                parcels.stream().filter(parcel -> parcel.ids.length > 0).toList();
        List<String> labels = nodes.stream()
                .flatMapToLong(parcel -> Arrays.stream(parcel.ids))
                .mapToObj(id -> Batch.nameOf(names, id))
                .toList();
        List<int[]> groups = IntStream.range(0, levels.size())
                .mapToObj(level -> nodes.stream()
                        .flatMapToInt(parcel -> Arrays.stream(parcel.groups.get(level)))
                        .toArray())
                .toList();
        return new Found(List.of(), labels, groups, main, isFirst ? levels : List.of());
    }
}
