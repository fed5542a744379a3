package org.nestwork.method.refined;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nestwork.collect.Buckets;
import org.nestwork.method.Support;
import org.nestwork.parallel.Workers;

/**
 * Decides which candidates are levels. The main level is the supported one with most merit. Another is a level too if
 * it is surer than the finer scales, if what it adds is found again, and if it shortens the description of the edges.
 */
final class LevelRule {
    /** A level has at most this share of the doubt at some finer scale. In a continuum no scale is so much surer. */
    private static final double DOUBT_SHARE = 0.7;

    /** Support above this needs no comparison. */
    private static final double SURE = 0.95;

    /** Groups whose members are alike need no more support than this, if they are faint. */
    private static final double FAINT = 0.6;

    /** The splits and joins that a level adds must be found more often than not. */
    private static final double LEAST_ADDED = 0.5;

    /** A graph falls apart where at most this share of the edges that chance would put between the pieces are there. */
    private static final double MOST_CROSSING = 0.02;

    /** Two pieces reach this if the smaller holds a seventh of the graph. */
    private static final double LEAST_MODULARITY = 0.25;

    private final Candidates candidates;
    private final double weightSpread;
    private final boolean allLevels;
    private final List<Support> supports;
    private final TreeMap<Integer, Scale> chain = new TreeMap<>();

    /** Nested partitions, finest first. The main one is absent where none has support. */
    record Choice(List<Scale> chain, Optional<Scale> main) {}

    /** The support of a mere guide is only measured if all levels are asked for. */
    LevelRule(Candidates candidates, double weightSpread, boolean allLevels, Workers workers) {
        this.allLevels = allLevels;
        this.candidates = candidates;
        this.weightSpread = weightSpread;
        Support[] measured = new Support[candidates.count()];
        workers.forEach(measured.length, i -> measured[i] = Support.of(candidates.ids(i), candidates.repeats(i)));
        supports = List.of(measured);
    }

    Choice choose() {
        Optional<Scale> main = addSupported(0).or(this::addFaint);
        main.ifPresent(this::dropUnpaid);
        return new Choice(withGuides(0), main);
    }

    /** The given groups are the finest level, whatever their support. */
    Choice above(int[] given) {
        Support support = Support.of(given, candidates.repeatsOf(given));
        int first = (int) supports.stream()
                .takeWhile(own -> own.groupCount() >= support.groupCount())
                .count();
        Scale finest = new Scale(first - 1, given, support, true);
        chain.put(finest.candidate(), finest);
        addSupported(first);
        dropUnpaid(finest);
        Optional<Scale> main = chain.values().stream()
                .max(Comparator.comparingDouble(scale -> scale.support().merit(candidates.modularity(scale.ids()))));
        return new Choice(withGuides(first), main);
    }

    /** Tries the candidates in order of merit, and returns the first that it took. */
    private Optional<Scale> addSupported(int first) {
        double[] merits = new double[supports.size()];
        Arrays.setAll(merits, i -> supports.get(i).merit(modularity(i)));
        List<Integer> byMerit = IntStream.range(first, supports.size())
                .filter(candidate -> supports.get(candidate).isEnough())
                .boxed()
                .sorted(Comparator.comparingDouble(candidate -> -merits[candidate]))
                .collect(Collectors.toCollection(ArrayList::new));
        if (!byMerit.isEmpty() && !standsOut(byMerit.getFirst(), false)) {
            // The best may be mere patches of continua. If the graph falls apart, its pieces say more.
            byMerit.stream().filter(this::fallsApart).findFirst().ifPresent(byMerit::addFirst);
        }
        for (int candidate : byMerit) {
            if (chain.isEmpty() || (!chain.containsKey(candidate) && standsOut(candidate, true))) {
                nested(candidate, true).filter(this::adds).ifPresent(scale -> chain.put(candidate, scale));
            }
        }
        return byMerit.stream().filter(chain::containsKey).findFirst().map(chain::get);
    }

    /** Groups are faint if most of their edges leave them at random. A patch is unsure although it holds its edges. */
    private Optional<Scale> addFaint() {
        if (supports.getFirst().assured() >= FAINT && modularity(0) < 0.5 && candidates.areFinestAlike()) {
            nested(0, true).ifPresent(scale -> chain.put(0, scale));
        }
        return Optional.ofNullable(chain.get(0));
    }

    private double modularity(int candidate) {
        return candidates.modularity(candidates.ids(candidate));
    }

    private boolean fallsApart(int candidate) {
        return supports.get(candidate).assured() >= SURE
                && modularity(candidate) >= LEAST_MODULARITY
                && candidates.links(candidates.ids(candidate)).crossing() <= MOST_CROSSING;
    }

    /** Compares with the least sure of the finer scales. The finest has none, and can only be held against the coarser. */
    private boolean standsOut(int candidate, boolean orFromCoarser) {
        Support support = supports.get(candidate);
        double other = supports.subList(0, candidate).stream()
                .filter(finer -> finer.groupCount() > support.groupCount())
                .mapToDouble(Support::level)
                .min()
                .orElseGet(() -> orFromCoarser ? justAbove(candidate) : 1);
        return candidates.areFitted() || support.assured() >= Math.min(SURE, 1 - DOUBT_SHARE * (1 - other));
    }

    /** The mean support of the scales up to that with half as many groups, but below the next level. */
    private double justAbove(int candidate) {
        int count = supports.get(candidate).groupCount();
        Scale next = valueOf(chain.higherEntry(candidate));
        int fewest = next == null ? 1 : supports.get(next.candidate()).groupCount();
        DoubleStream.Builder found = DoubleStream.builder();
        for (Support coarser : supports.subList(candidate, supports.size())) {
            if (coarser.groupCount() < count && coarser.groupCount() > fewest) {
                found.add(coarser.level());
            }
            if (2 * coarser.groupCount() <= count) {
                break;
            }
        }
        return found.build().average().orElse(0);
    }

    /** The candidate between its neighbours in the chain, unless that makes it one of them. */
    private Optional<Scale> nested(int candidate, boolean isLevel) {
        Scale finer = valueOf(chain.lowerEntry(candidate));
        Scale coarser = valueOf(chain.higherEntry(candidate));
        int[] ids = candidates.between(
                candidate, finer == null ? null : finer.ids(), coarser == null ? null : coarser.ids());
        int count = Buckets.count(ids);
        return count > (coarser == null ? 1 : coarser.groupCount()) && (finer == null || count < finer.groupCount())
                ? Optional.of(new Scale(
                        candidate,
                        ids,
                        Support.of(ids, isLevel || allLevels ? candidates.repeats(candidate) : List.of()),
                        isLevel))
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
                && (coarser == null || support.ofSplits(scale.parentsIn(coarser)) >= LEAST_ADDED)
                && (finer == null || support.ofJoins(finer.support().sizes(), finer.parentsIn(scale)) >= LEAST_ADDED);
    }

    /** Takes out the level that saves least, for as long as one costs more than it saves. */
    private void dropUnpaid(Scale kept) {
        Scale finest = chain.firstEntry().getValue();
        Scale next = valueOf(chain.higherEntry(finest.candidate()));
        if (!finest.equals(kept) && next != null && !candidates.paysWithin(finest.ids(), next.ids())) {
            chain.remove(finest.candidate());
            dropUnpaid(kept);
            return;
        }
        LevelCode code = new LevelCode(candidates.links(finest.ids()), weightSpread);
        while (true) {
            List<Scale> above =
                    List.copyOf(chain.tailMap(finest.candidate(), false).values());
            double[] savings = code.savings(
                    above.stream().map(finest::parentsIn).toList(),
                    finest.support().sizes());
            Optional<Integer> worst = IntStream.range(0, savings.length)
                    .filter(level -> savings[level] <= 0 && !above.get(level).equals(kept))
                    .boxed()
                    .min(Comparator.comparingDouble(level -> savings[level]));
            if (worst.isEmpty()) {
                return;
            }
            chain.remove(above.get(worst.get()).candidate());
        }
    }

    /** The other candidates guide the cuts between the levels. */
    private List<Scale> withGuides(int first) {
        for (int candidate = first; candidate < supports.size(); candidate++) {
            boolean isNew =
                    candidate == first || !Arrays.equals(candidates.ids(candidate), candidates.ids(candidate - 1));
            if (isNew && !chain.containsKey(candidate)) {
                nested(candidate, false).ifPresent(scale -> chain.put(scale.candidate(), scale));
            }
        }
        return List.copyOf(chain.values());
    }
}
