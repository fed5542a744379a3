package org.nestwork.levels;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nestwork.collect.Buckets;
import org.nestwork.evidence.Repeats;
import org.nestwork.evidence.Support;
import org.nestwork.parallel.Workers;
import org.nestwork.search.Search;

/**
 * The chosen candidates in their final form: nested, and with their support.
 *
 * @param scales finest first
 * @param main one of them; absent where no candidate is a level
 */
public record Chain(List<Scale> scales, Optional<Scale> main) {
    /** Works outward from the main level, or from given groups, so that the level to read first bends to no other. */
    public static Chain of(Verdict verdict, int @Nullable [] given, boolean allLevels, Workers workers) {
        Search search = verdict.search();
        LevelRule.Choice choice = verdict.choice();
        NavigableMap<Integer, int[]> nested = new ConcurrentSkipListMap<>();
        int start = given == null ? choice.main() : 0;
        if (given != null) {
            nested.put(0, given);
        }
        add(search, start, nested);
        // The two sides of the start do not depend on each other.
        workers.forEach(
                nested.isEmpty() ? 0 : 2,
                side -> addOutward(
                        search, choice.levels().stream().filter(level -> level < start == (side == 0)), start, nested));
        if (allLevels) {
            addOutward(search, IntStream.range(0, search.candidates().size()).boxed(), start, nested);
        } else if (verdict.isModelled()) {
            add(search, 0, nested);
        }
        List<Integer> kept = List.copyOf(nested.keySet());
        List<int[]> partitions = List.copyOf(nested.values());
        List<Scale> scales = workers.map(kept.size(), i -> measured(verdict, kept.get(i), partitions.get(i), workers));
        Integer main = nested.floorKey(choice.main());
        return new Chain(
                scales,
                verdict.hasLevels() && main != null ? Optional.of(scales.get(kept.indexOf(main))) : Optional.empty());
    }

    private static void addOutward(
            Search search, Stream<Integer> candidates, int start, NavigableMap<Integer, int[]> nested) {
        candidates
                .sorted(Comparator.comparingInt(candidate -> Math.abs(candidate - start)))
                .forEachOrdered(candidate -> add(search, candidate, nested));
    }

    /** Nesting can make a candidate one of its neighbours, and then it is left out. */
    private static void add(Search search, int candidate, NavigableMap<Integer, int[]> nested) {
        if (nested.containsKey(candidate)) {
            return;
        }
        int[] finer = idsOf(nested.lowerEntry(candidate));
        int[] coarser = idsOf(nested.higherEntry(candidate));
        int[] ids = search.level(candidate, finer, coarser);
        int count = Buckets.count(ids);
        if (count > (coarser == null ? 1 : Buckets.count(coarser)) && (finer == null || count < Buckets.count(finer))) {
            nested.put(candidate, ids);
        }
    }

    private static int @Nullable [] idsOf(Map.@Nullable Entry<Integer, int[]> entry) {
        return entry == null ? null : entry.getValue();
    }

    private static Scale measured(Verdict verdict, int candidate, int[] ids, Workers workers) {
        Search search = verdict.search();
        Supplier<List<int[]>> repeats = () -> Repeats.idsBeside(
                search.repeats(), search.candidates().get(candidate).scale(), workers);
        return new Scale(
                ids,
                Support.of(ids, repeats.get(), workers),
                verdict.choice().levels().contains(candidate),
                () -> search.posterior()
                        .filter(unused -> candidate == 0)
                        .orElseGet(() -> Support.ofNodes(ids, repeats.get())));
    }
}
