package org.nestwork.method.refined;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nestwork.collect.Buckets;
import org.nestwork.method.Support;
import org.nestwork.parallel.Workers;

/**
 * Decides which candidates are levels. The main level is the supported one with most merit. Another is a level too if
 * what it adds is supported, if it is surer than the finer scales, and if it shortens the description of the edges.
 */
final class LevelRule {
    /** A level has at most this share of the doubt at some finer scale. In a continuum no scale is so much surer. */
    private static final double DOUBT_SHARE = 0.7;

    /** Support above this needs no comparison. */
    private static final double SURE = 0.95;

    private final Candidates candidates;
    private final double weightSpread;
    private final List<Support> supports;
    private final TreeMap<Integer, Scale> chain = new TreeMap<>();

    /** Nested partitions, finest first. The main one is absent where none has support. */
    record Choice(List<Scale> chain, Optional<Scale> main) {}

    LevelRule(Candidates candidates, double weightSpread, Workers workers) {
        this.candidates = candidates;
        this.weightSpread = weightSpread;
        Support[] measured = new Support[candidates.count()];
        workers.forEach(measured.length, i -> measured[i] = Support.of(candidates.ids(i), candidates.repeats(i)));
        supports = List.of(measured);
    }

    /** Makes some groups the finest level, whatever their support. */
    LevelRule above(int[] given) {
        Support support = Support.of(given, candidates.repeatsOf(given));
        int finer = (int) supports.stream()
                .takeWhile(own -> own.sizes().length >= support.sizes().length)
                .count();
        chain.put(finer - 1, new Scale(finer - 1, given, support, true));
        return this;
    }

    Choice choose() {
        int first = chain.isEmpty() ? 0 : chain.firstKey() + 1;
        IntStream.range(first, supports.size())
                .filter(candidate -> supports.get(candidate).isEnough())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        candidate -> -supports.get(candidate).merit()))
                .forEachOrdered(candidate -> {
                    if (chain.isEmpty() || standsOut(candidate)) {
                        nested(candidate, true).filter(this::adds).ifPresent(scale -> chain.put(candidate, scale));
                    }
                    if (mainCandidate < 0 && chain.containsKey(candidate)) mainCandidate = candidate;
                });
        Optional<Scale> main = first > 0 || chain.containsKey(-1)
                ? chain.values().stream()
                        .max(Comparator.comparingDouble(scale -> scale.support().merit()))
                : Optional.ofNullable(chain.get(mainCandidate));
        for (int candidate = first; candidate < supports.size(); candidate++) {
            if (!chain.containsKey(candidate)) {
                nested(candidate, false).ifPresent(scale -> chain.put(scale.candidate(), scale));
            }
        }
        return new Choice(List.copyOf(chain.values()), main);
    }

    int mainCandidate = -2;

    private boolean standsOut(int candidate) {
        Support support = supports.get(candidate);
        double least = supports.subList(0, candidate).stream()
                .filter(finer -> finer.sizes().length > support.sizes().length)
                .mapToDouble(Support::level)
                .min()
                .orElse(0);
        return support.assured() >= Math.min(SURE, 1 - DOUBT_SHARE * (1 - least));
    }

    /** The candidate between its neighbours in the chain, unless that makes it one of them. */
    private Optional<Scale> nested(int candidate, boolean isLevel) {
        Scale finer = valueOf(chain.lowerEntry(candidate));
        Scale coarser = valueOf(chain.higherEntry(candidate));
        int[] ids = candidates.between(
                candidate, finer == null ? null : finer.ids(), coarser == null ? null : coarser.ids());
        int count = Buckets.count(ids);
        return count > (coarser == null ? 1 : coarser.groupCount()) && (finer == null || count < finer.groupCount())
                ? Optional.of(new Scale(candidate, ids, Support.of(ids, candidates.repeats(candidate)), isLevel))
                : Optional.empty();
    }

    private static @Nullable Scale valueOf(Map.@Nullable Entry<Integer, Scale> entry) {
        return entry == null ? null : entry.getValue();
    }

    private boolean adds(Scale scale) {
        Scale finer = valueOf(chain.lowerEntry(scale.candidate()));
        Scale coarser = valueOf(chain.higherEntry(scale.candidate()));
        Support support = scale.support();
        return support.level() >= Support.ENOUGH
                && (coarser == null || support.ofSplits(Buckets.parents(scale.ids(), coarser.ids())) >= Support.ENOUGH)
                && (finer == null
                        || (support.ofJoins(finer.support().sizes(), Buckets.parents(finer.ids(), scale.ids()))
                                        >= Support.ENOUGH
                                && pays(scale)));
    }

    private boolean pays(Scale scale) {
        Scale finest = chain.firstEntry().getValue();
        TreeMap<Integer, Scale> with = new TreeMap<>(chain);
        with.put(scale.candidate(), scale);
        LevelCode code = new LevelCode(candidates.links(finest.ids()), weightSpread);
        int[] sizes = finest.support().sizes();
        return code.of(parentsIn(with.values(), finest), sizes) > code.of(parentsIn(chain.values(), finest), sizes);
    }

    private static List<int[]> parentsIn(Collection<Scale> scales, Scale finest) {
        return scales.stream()
                .skip(1)
                .map(scale -> Buckets.parents(finest.ids(), scale.ids()))
                .toList();
    }
}
