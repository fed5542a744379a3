package org.nestwork.spark;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nestwork.levels.LevelRule;
import org.nestwork.search.Triangles;
import org.nestwork.search.moves.Ladder;
import org.nestwork.search.moves.Leiden;

/** The search by local moves on a graph in blocks: a climb and its repeat, the evidence, and a short polish of the chosen levels. */
final class ShardedLadder {

    private static final int MAIN_ROUNDS = 4;
    private static final int FINER_ROUNDS = 2;

    private final Parts<Shard> graph;
    private final Run run;
    private final double[] resolutions;
    private final Parts<BlockClimb> climbs;
    private final Climb whole;

    private final SampleJudge judge;
    private final LevelRule.Choice choice;

    ShardedLadder(Blocking.Blocks blocks, Census census, Run run) {
        graph = blocks.graph();
        this.run = run;
        double top = blocks.top();
        resolutions = Ladder.resolutions(top);
        climbs = BlockClimb.of(graph, census.volume(), top, run);
        int step = Climb.handOver(graph, climbs, resolutions.length, run.room());
        whole = Climb.of(graph, climbs, census.volume(), resolutions, step, run);

        Parts<Shard> seen = blocks.again().map(Shard::withoutFold).keptIn(run.cache());
        double seenTotal = Census.of(seen).volume();
        Parts<BlockClimb> repeats = BlockClimb.of(seen, seenTotal, top, run);
        Climb repeat = Climb.of(seen, repeats, seenTotal, resolutions, step, run);

        int[] partners =
                IntStream.range(0, step).map(rung -> repeat.beside(whole, rung)).toArray();
        judge = new SampleJudge(
                whole,
                repeat,
                Agreement.of(graph, climbs, seen, repeats, partners, census.rows()),
                TestEdge.sample(blocks.again(), seen, repeats, step, census),
                census,
                run.workers());
        choice = LevelRule.choose(judge, false, run.workers());
    }

    Outcome outcome() {
        return Outcome.of(judge, choice, this::levels);
    }

    /** Whether the graph is of the kind whose groups eigenvectors may show better: without many triangles, or many groups. */
    boolean leavesRoomForEigenvectors() {
        if (!choice.levels().isEmpty() && whole.scale(choice.main()) * ShardedFit.MOST_GROUPS <= 1) {
            return false;
        }
        // Inside a block, neighbours link more often by selection. The chance that is taken off allows for that.
        List<Triangles> blocks = graph.map(block -> Triangles.in(block.inner(), new SplittableRandom(block.number())))
                .collect();
        return 2 * blocks.stream().filter(Triangles::abound).count() < blocks.size();
    }

    /** Works outward from the main level, as in one process. */
    private List<Parts<long[]>> levels() {
        int main = choice.levels().indexOf(choice.main());
        Deque<Parts<long[]>> levels =
                new ArrayDeque<>(List.of(polished(choice.main(), MAIN_ROUNDS, graph, labels(choice.main(), true))));
        for (int candidate : choice.levels().subList(0, main).reversed()) {
            Parts<long[]> start = levels.getFirst().zip(labels(candidate, false), ShardedLadder::intersection);
            levels.addFirst(polished(
                    candidate,
                    FINER_ROUNDS,
                    Halo.confined(graph, levels.getFirst()).keptIn(run.cache()),
                    start));
        }
        for (int candidate : choice.levels().subList(main + 1, choice.levels().size())) {
            levels.addLast(
                    byMajority(levels.getLast(), labels(candidate, false)).keptIn(run.cache()));
        }
        return List.copyOf(levels);
    }

    private double resolution(int candidate) {
        return candidate < whole.fineCount()
                ? resolutions[candidate]
                : whole.coarseRung(candidate).resolution();
    }

    private Parts<long[]> polished(int candidate, int rounds, Parts<Shard> edges, Parts<long[]> start) {
        return new Propagation(
                        resolution(candidate) / whole.total(),
                        Double.POSITIVE_INFINITY,
                        run.random().nextLong())
                .after(rounds, edges, start)
                .keptIn(run.cache());
    }

    /** Each row's group at a rung. The main level first gets a thorough round, in the blocks or on the driver. */
    private Parts<long[]> labels(int candidate, boolean isMain) {
        double resolution = resolution(candidate);
        double total = whole.total();
        int step = whole.fineCount();
        if (candidate < step) {

            long seed = run.random().nextLong();
            return graph.zip(climbs, (block, climb) -> {
                int[] ids = climb.ids(candidate);
                if (isMain && ids.length > 0) {
                    ids = Leiden.thorough(resolution, total, new SplittableRandom(seed))
                            .improve(BlockClimb.unitsOf(block), ids);
                }
                return Arrays.stream(ids)
                        .mapToLong(group -> Ids.inBlock(block.number(), group))
                        .toArray();
            });
        }
        int[] rough = whole.coarseRung(candidate).ids();
        int[] groups = isMain
                ? Leiden.thorough(resolution, total, run.random())
                        .improve(whole.quotient().units(), rough)
                : rough;
        long[] pieces = whole.quotient().labels();
        return graph.zip(
                climbs,
                (block, climb) -> Arrays.stream(climb.pieces()[step])
                        .mapToLong(piece -> {
                            long label = Ids.inBlock(block.number(), piece);
                            int unit = Arrays.binarySearch(pieces, label);
                            return unit < 0 ? label : -1 - groups[unit];
                        })
                        .toArray());
    }

    private static long[] intersection(long[] first, long[] second) {
        return IntStream.range(0, first.length)
                .mapToLong(row -> Ids.mixed(first[row], second[row]))
                .toArray();
    }

    /** Each finer group goes where most of its nodes are. */
    private static Parts<long[]> byMajority(Parts<long[]> finer, Parts<long[]> coarser) {
        Parts<Ledger.Note<Parts.Pair<long[], long[]>>> overlaps = Ledger.sums(finer.with(coarser)
                .map(both -> Ledger.Note.of(
                        both,
                        intersection(both.first(), both.second()),
                        DoubleStream.generate(() -> 1)
                                .limit(both.first().length)
                                .toArray())));
        Parts<Ledger.Note<Integer>> offers = overlaps.map(note -> Ledger.Note.of(
                0,
                note.own().first(),
                note.lane(0),
                Arrays.stream(note.own().second()).asDoubleStream().toArray()));
        return new Ledger<>(offers, Ledger.Rule.GREATEST)
                .answered((unused, best) -> best.lanes())
                .map(note -> Arrays.stream(note.lane(1))
                        .mapToLong(label -> (long) label)
                        .toArray());
    }
}
