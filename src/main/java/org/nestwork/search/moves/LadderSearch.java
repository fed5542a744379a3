package org.nestwork.search.moves;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nestwork.collect.Buckets;
import org.nestwork.parallel.Lazy;
import org.nestwork.parallel.Workers;
import org.nestwork.search.Pieces;
import org.nestwork.search.Problem;
import org.nestwork.search.Repeat;
import org.nestwork.search.Rung;
import org.nestwork.search.Search;
import org.nestwork.sources.Fold;
import org.nestwork.sources.Sample;
import org.nestwork.sources.Ties;
import org.nestwork.sparse.Adjacency;
import org.nestwork.sparse.EdgeList;

/** The search by local moves, which finds small groups however many there are. */
public final class LadderSearch extends Search {

    /** One ladder on a larger graph keeps all threads busy, and several at once would multiply the memory. */
    private static final int SIDE_BY_SIDE_ENTRIES = 1 << 23;

    /** A fold that must be derived again costs about so many times as much, so there are fewer. */
    private static final int DERIVED_COST = 3;

    private static final double PASSES_OF_A_CLIMB = 14;

    private final Units nodes;
    private final double total;
    private final long seed;

    /** The quotient graph of each partition that a coarser one was built on. */
    private final Map<int[], Units> quotients = Collections.synchronizedMap(new IdentityHashMap<>());

    private LadderSearch(Units nodes, List<Rung> candidates, List<Repeat> repeats, long seed) {
        super(candidates, repeats);
        this.nodes = nodes;

        this.seed = seed;
        total = Ladder.total(nodes);
    }

    public static LadderSearch of(Adjacency graph, int @Nullable [] given, Problem problem) {
        Units nodes = units(graph, problem);
        return problem.derivation()
                .map(source -> of(
                        nodes,
                        given,
                        problem.random(),
                        problem.workers(),
                        DERIVED_COST,
                        rungs -> Rung.weighed(rungs, source.volumes()),
                        (fold, top, random) -> repeat(source.without().apply(fold), top, random, problem)))
                .orElseGet(() -> of(nodes, given, problem.random(), problem.workers()));
    }

    private static Units units(Adjacency graph, Problem problem) {
        return Units.of(Ties.of(graph), new Runner(problem.passes(), problem.workers()));
    }

    /** One climb, without repeats. */
    public static List<Rung> climb(Adjacency graph, Problem problem) {
        Units nodes = units(graph, problem);
        Ladder ladder = new Ladder(nodes, problem.random());
        return ladder.climb(ladder.top());
    }

    private static Repeat repeat(Sample sample, DoubleSupplier top, SplittableRandom random, Problem problem) {
        return Repeat.of(new Ladder(units(sample.graph(), problem), random).climb(top.getAsDouble()), sample);
    }

    private interface Climb {
        Repeat without(Fold fold, DoubleSupplier top, SplittableRandom random);
    }

    /** For a graph whose own edges were observed. */
    private static LadderSearch of(Units nodes, int @Nullable [] given, SplittableRandom random, Workers workers) {
        return of(nodes, given, random, workers, 1, rungs -> rungs, (fold, top, own) -> repeat(nodes, fold, top, own));
    }

    private static LadderSearch of(
            Units nodes,
            int @Nullable [] given,
            SplittableRandom random,
            Workers workers,
            int cost,
            UnaryOperator<List<Rung>> weighing,
            Climb again) {
        SplittableRandom own = random.split();
        List<Fold> folds = Repeat.folds(cost * nodes.entryCount(), 1, random);
        long[] seeds = random.longs(folds.size()).toArray();
        int climbs = 1 + folds.size();
        workers.meter().begin("Local moves", PASSES_OF_A_CLIMB * climbs * nodes.entryCount());
        // All climbs start at one resolution, so that their rungs are of the same scales.
        Supplier<Ladder> first = new Lazy<>(() -> new Ladder(nodes, own));
        List<Rung> whole = new ArrayList<>();
        Repeat[] repeats = new Repeat[folds.size()];
        workers.forRanges(climbs, nodes.entryCount() > SIDE_BY_SIDE_ENTRIES ? climbs : 1, (from, to) -> {
            for (int run = from; run < to; run++) {
                if (run == 0) {
                    whole.addAll(first.get().climb(first.get().top()));
                } else {
                    repeats[run - 1] = again.without(
                            folds.get(run - 1), () -> first.get().top(), new SplittableRandom(seeds[run - 1]));
                }
            }
        });
        return new LadderSearch(
                nodes,
                weighing.apply(given == null ? whole : above(given, nodes, whole)),
                List.of(repeats),
                random.nextLong());
    }

    private static Repeat repeat(Units nodes, Fold fold, DoubleSupplier top, SplittableRandom random) {
        Ladder ladder = new Ladder(nodes.without(fold), random);
        double[] volumes = ladder.volumes();
        EdgeList leftOut = nodes.edgesOf(fold, volumes);
        return new Repeat(ladder.climb(top.getAsDouble()), volumes, leftOut, leftOut.spread());
    }

    private static List<Rung> above(int[] given, Units nodes, List<Rung> rungs) {
        int count = Buckets.count(given);
        Rung first = Rung.of(
                Pieces.of(given, Buckets.sums(nodes.volumes(), given, count)), Buckets.identity(count), Double.NaN);
        return Stream.concat(Stream.of(first), rungs.stream().filter(rung -> rung.scale() > first.scale()))
                .toList();
    }

    @Override
    public int[] level(int candidate, int @Nullable [] finer, int @Nullable [] coarser) {
        Rung rung = candidates().get(candidate);
        if (finer != null) {
            return joining(rung, finer, coarser);
        }
        SplittableRandom random = new SplittableRandom(seed + candidate);
        return coarser == null ? agreed(rung, random) : splitting(rung, coarser, random);
    }

    private int[] agreed(Rung rung, SplittableRandom random) {
        List<int[]> climbs = Stream.concat(
                        Stream.of(rung), repeats().stream().map(repeat -> repeat.beside(rung.scale())))
                .map(Rung::ids)
                .toList();
        return Consensus.of(nodes, climbs, rung.resolution(), total, random);
    }

    /** Fragments left by the intersection join a neighbour within the same parent. */
    private int[] splitting(Rung rung, int[] coarser, SplittableRandom random) {
        Units inside = nodes.confined(coarser);
        Leiden leiden = Leiden.rough(rung.resolution(), total, random);
        int[] ids = leiden.move(inside, leiden.merge(inside, Buckets.intersect(coarser, rung.ids()), 2), 2);
        return Consensus.connected(inside, leiden.withoutLone(inside, ids));
    }

    /** Each finer group goes where most of its edge ends are. */
    private int[] joining(Rung rung, int[] finer, int @Nullable [] coarser) {
        Units all = quotients.computeIfAbsent(finer, unused -> nodes.contracted(finer, Buckets.count(finer)));
        int[] parents = coarser == null ? new int[all.count()] : Buckets.parents(finer, coarser);
        Units inside = all.confined(parents);
        int[] start = Buckets.intersect(Buckets.majorities(finer, rung.ids(), node -> nodes.volumes()[node]), parents);
        int[] groups = Consensus.connected(inside, start);
        int[] ids = Buckets.pick(groups, finer);
        quotients.put(ids, all.contracted(groups, Buckets.count(groups)));
        return ids;
    }

    @Override
    public Function<Workers, FinerCuts> below(int[] finest) {
        Units units = nodes;
        long cutSeed = seed;
        return workers -> FinerCuts.of(units.on(workers), finest, new SplittableRandom(cutSeed));
    }
}
