package org.nestwork.spark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nestwork.collect.Buckets;
import org.nestwork.search.Rung;
import org.nestwork.search.moves.Ladder;
import org.nestwork.search.moves.Units;

/**
 * Divides a graph into blocks that one task can hold, and that follow its groups. Labels spread and are contracted until the
 * driver can see the quotient, which it packs into blocks. It sees no left-out edge, or the blocks would give those away.
 */
final class Blocking {
    private static final int FIRST_ROUNDS = 6;
    private static final int LATER_ROUNDS = 3;
    private static final int SETTLING_ROUNDS = 2;
    private static final int MOST_CONTRACTIONS = 5;

    /** A contraction that leaves more than this share of the rows is the last. */
    private static final double LEAST_SHRINKING = 0.8;

    /** A cluster has at most this share of a block's volume. */
    private static final double CLUSTER_SHARE = 0.25;

    /** Blocks are filled so far, which leaves room for the nodes that change their block afterwards. */
    private static final double FILLED = 0.8;

    /** The driver gets at least the first and at most the second number of each cluster's strongest links. */
    private static final int FEWEST_LINKS = 4;

    private static final int MOST_LINKS = 32;

    private final Run run;
    private final double volume;
    private final double capacity;

    /**
     * The same graph twice. A repeat in the same blocks would find their borders again, and take that for support.
     *
     * @param again its rows have their block in the first as their home
     * @param top the resolution at which a ladder should start
     */
    record Blocks(Parts<Shard> graph, Parts<Shard> again, double top) {}

    /** Each row's block. */
    private record Assignment(Parts<long[]> blocks, int count) {}

    private Blocking(Run run, Census census) {
        this.run = run;
        volume = census.volume();
        capacity = volume * run.room() / census.entries();
    }

    static Blocks of(Parts<Shard> graph, Census census, Run run) {
        return new Blocking(run, census).of(graph);
    }

    private Blocks of(Parts<Shard> graph) {
        Parts<Shard> seen = graph.map(Shard::withoutFold).keptIn(run.cache());
        Parts<long[]> clusters = clusters(seen, FIRST_ROUNDS);
        Parts<Shard> quotient = Contraction.of(seen, clusters).keptIn(run.cache());
        Census census = Census.of(quotient);
        List<Assignment> both = Stream.generate(() ->
                        settled(lifted(clusters, quotient, blocks(quotient, census, 1, Long.MAX_VALUE)), seen))
                .limit(2)
                .toList();
        Parts<long[]> homes = both.getFirst().blocks;
        return new Blocks(
                rearranged(graph, both.getFirst(), homes),
                rearranged(graph, both.getLast(), homes),
                Ladder.topFor(census.scale()));
    }

    /** Lets single nodes follow their neighbours to another block. */
    private Assignment settled(Assignment start, Parts<Shard> graph) {
        return new Assignment(
                new Propagation(1 / volume, capacity, run.random().nextLong())
                        .after(SETTLING_ROUNDS, graph, start.blocks)
                        .keptIn(run.cache()),
                start.count);
    }

    private Parts<long[]> clusters(Parts<Shard> graph, int rounds) {
        double most = CLUSTER_SHARE * capacity;
        return new Propagation(
                        Math.max(1 / most, Ladder.LEAST_TOP / volume),
                        most,
                        run.random().nextLong())
                .after(rounds, graph, graph.map(Shard::ids))
                .keptIn(run.cache());
    }

    private Assignment blocks(Parts<Shard> graph, Census census, int depth, long rowsBefore) {
        long rows = census.linkedRows();
        if (FEWEST_LINKS * rows <= run.room() || depth == MOST_CONTRACTIONS || rows > LEAST_SHRINKING * rowsBefore) {
            return packed(graph, census);
        }
        Parts<long[]> clusters = clusters(graph, LATER_ROUNDS);
        Parts<Shard> quotient = Contraction.of(graph, clusters).keptIn(run.cache());
        return lifted(clusters, quotient, blocks(quotient, Census.of(quotient), depth + 1, rows));
    }

    /** Asks each cluster's row in the quotient for its block. */
    private static Assignment lifted(Parts<long[]> clusters, Parts<Shard> quotient, Assignment above) {
        Parts<long[]> blocks = new Ledger<>(clusters.map(labels -> Ledger.Note.of(0, labels)), Ledger.Rule.SUM)
                .answered(quotient.with(above.blocks), (held, asked) -> new double[][] {
                    Arrays.stream(asked.labels())
                            .mapToDouble(label -> (double) held.second()[
                                    Arrays.binarySearch(held.first().ids(), label)])
                            .toArray()
                })
                .map(note -> Arrays.stream(note.lane(0))
                        .mapToLong(block -> (long) block)
                        .toArray());
        return new Assignment(blocks, above.count);
    }

    /** The driver packs the heaviest clusters, which mostly are all. The others are hashed into blocks of their own. */
    private Assignment packed(Parts<Shard> graph, Census census) {
        int leastClass = census.leastClassFor(run.room() / FEWEST_LINKS);
        int links = Math.clamp(run.room() / Math.max(1, census.rowsFrom(leastClass)), FEWEST_LINKS, MOST_LINKS);
        Quotient quotient = Quotient.of(
                Halo.ofLabels(graph, graph.map(Shard::ids))
                        .map(view -> strongest(view, leastClass, links))
                        .collect(),
                run.runner());
        int[] bins = bins(quotient.units());
        long[] labels = quotient.labels();
        int first = Buckets.count(bins);
        int further = 1 + (int) (census.volumeBelow(leastClass) / (FILLED * capacity));
        return new Assignment(
                graph.map(shard -> Arrays.stream(shard.ids())
                        .map(id -> {
                            int unit = Arrays.binarySearch(labels, id);
                            return unit >= 0 ? bins[unit] : first + Ids.owner(id, further);
                        })
                        .toArray()),
                first + further);
    }

    /** An edge that both its ends list counts in full, and another by half. */
    private static Quotient.Piece strongest(Halo.View<long[]> view, int leastClass, int links) {
        Shard shard = view.shard();
        Quotient.Builder piece = new Quotient.Builder();
        for (int row : Buckets.where(shard.count(), any -> Census.classOf(shard, any) >= leastClass)) {
            piece.addNode(shard.ids()[row], shard.volumes()[row]);
            IntStream.range(shard.offsets()[row], shard.offsets()[row + 1])
                    .boxed()
                    .sorted(Comparator.<Integer>comparingDouble(entry -> -shard.weight(entry))
                            .thenComparingLong(entry -> Ids.mixed(shard.ids()[row], view.labelAt(entry))))
                    .limit(links)
                    .forEachOrdered(
                            entry -> piece.addEdge(shard.ids()[row], view.labelAt(entry), shard.weight(entry) / 2));
        }
        return piece.build();
    }

    /** Keeps together the coarsest groups of a ladder that fit a block, and packs those, largest first. */
    private int[] bins(Units units) {
        if (units.count() == 0) {
            return new int[0];
        }
        Ladder ladder = new Ladder(units, run.random());
        int[] items = new int[units.count()];
        Arrays.fill(items, -1);
        int used = 0;
        List<int[]> rungs =
                new ArrayList<>(ladder.climb(Math.max(ladder.top(), volume / (CLUSTER_SHARE * capacity))).stream()
                        .map(Rung::ids)
                        .toList());
        rungs.addFirst(Buckets.identity(items.length));
        for (int rung = rungs.size() - 1; rung >= 0; rung--) {
            int[] ids = rungs.get(rung);
            double[] loads = new double[Buckets.count(ids)];
            int[] open = Buckets.where(items.length, unit -> items[unit] < 0);
            Arrays.stream(open).forEach(unit -> loads[ids[unit]] += units.volumes()[unit]);
            for (int unit : open) {
                items[unit] = rung == 0 || loads[ids[unit]] <= FILLED * capacity ? used + ids[unit] : -1;
            }
            used += loads.length;
        }
        return Buckets.pick(firstFit(Buckets.sums(units.volumes(), items, Buckets.compact(items))), items);
    }

    private int[] firstFit(double[] loads) {
        int[] bins = new int[loads.length];
        double[] filled = new double[loads.length];
        IntStream.range(0, loads.length)
                .boxed()
                .sorted(Comparator.comparingDouble(item -> -loads[item]))
                .forEachOrdered(item -> {
                    while (filled[bins[item]] > 0 && filled[bins[item]] + loads[item] > FILLED * capacity) {
                        bins[item]++;
                    }
                    filled[bins[item]] += loads[item];
                });
        return bins;
    }

    private Parts<Shard> rearranged(Parts<Shard> graph, Assignment assignment, Parts<long[]> homes) {
        int count = assignment.count;
        int laneCount = run.settings().laneCount();
        Parts<Halo.View<Parts.Pair<long[], long[]>>> views = Halo.of(
                graph,
                assignment.blocks.with(homes),
                (shard, own) -> Halo.Values.of(
                        shard.ids(), Arrays.stream(own.first()).asDoubleStream().toArray()));
        return ShardBuilder.of(
                        views.rdd().flatMapToPair(view -> {
                            Shard shard = view.shard();
                            Entries.Sorter sorter = new Entries.Sorter(count, laneCount);
                            double[] values = new double[laneCount];
                            for (int row = 0; row < shard.count(); row++) {
                                int block = (int) view.own().first()[row];
                                Arrays.fill(values, 0);
                                sorter.add(
                                        shard.ids()[row],
                                        block,
                                        shard.ids()[row],
                                        (int) view.own().second()[row],
                                        values);
                                for (int entry = shard.offsets()[row]; entry < shard.offsets()[row + 1]; entry++) {
                                    for (int lane = 0; lane < laneCount; lane++) {
                                        values[lane] = shard.lanes()[lane][entry];
                                    }
                                    sorter.add(
                                            shard.ids()[row],
                                            block,
                                            view.labelAt(entry),
                                            (int) view.ghosts().values()[shard.columns()[entry]],
                                            values);
                                }
                            }
                            return sorter.parcels();
                        }),
                        count,
                        laneCount,
                        run.settings().seed())
                .keptIn(run.cache());
    }
}
