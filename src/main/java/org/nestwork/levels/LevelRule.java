package org.nestwork.levels;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.nestwork.evidence.Judge;
import org.nestwork.evidence.Prediction;
import org.nestwork.parallel.Workers;

/** Picks the levels from the evidence alone. It does not know which search made the candidates. */
public final class LevelRule {
    /** On random graphs, no candidate predicts the left-out edges by so many standard errors. */
    public static final double SIGNIFICANT = 3;

    /** A further level is held against far fewer chances, and so needs fewer. */
    private static final double SIGNIFICANT_ADDITION = 2;

    /** A level needs this support, however faint it is. */
    private static final double LEAST_SUPPORT = 0.45;

    /**
     * It needs this much more for each unit of modularity. Groups that hold their edges and are still not found again are
     * patches of a continuum.
     */
    private static final double SUPPORT_PER_LIFT = 0.2;

    /** A further level must add this share of the main level's information. */
    private static final double LEAST_SHARE = 0.003;

    /** It must add this much more for each unit of doubt, which is 1 less its support. */
    private static final double PRICE_OF_DOUBT = 0.1;

    /** Groups whose sizes differ by less than a factor of 2 are of one level. */
    private static final double SAME_SCALE = Math.log(2);

    /** Patches have at least this lift. */
    private static final double PATCH_LIFT = 0.5;

    /** Their doubt is at least this share of their edges that leave, and of the doubt about smaller groups. */
    private static final double PATCH_DOUBT = 0.7;

    /** A level above patches leaves at most this share of their doubt. */
    private static final double DOUBT_ABOVE_PATCHES = 0.25;

    private final Judge judge;
    private final List<Prediction> alone;
    private final NavigableSet<Integer> levels = new TreeSet<>();
    private double mostDoubt = 1;

    /**
     * The levels, by the numbers of their candidates.
     *
     * @param levels finest first; none if no candidate has the evidence
     * @param main the main level, or else the candidate that came closest
     * @param isPredictive whether that candidate predicts edges, even if it is not found again
     */
    public record Choice(List<Integer> levels, int main, boolean isPredictive) {}

    private LevelRule(Judge judge, Workers workers) {
        this.judge = judge;
        alone = workers.map(judge.count(), candidate -> judge.prediction(candidate, Judge.NONE, Judge.NONE));
    }

    /** A given finest level, which is the first candidate, is kept whatever its evidence. */
    public static Choice choose(Judge judge, boolean isFinestGiven, Workers workers) {
        return choose(judge, isFinestGiven, List.of(), workers);
    }

    /** In an update, the levels of the earlier result are given by their scales. */
    public static Choice choose(Judge judge, boolean isFinestGiven, List<Double> earlierScales, Workers workers) {
        return new LevelRule(judge, workers).choose(isFinestGiven, earlierScales);
    }

    private Choice choose(boolean isFinestGiven, List<Double> earlierScales) {
        int best = best(0, judge.count(), this::worth, unused -> true).orElse(0);
        boolean isPredictive = alone.get(best).deviations() >= SIGNIFICANT;
        boolean isLevel = isPredictive && isSupported(best);
        if (!isLevel && !isFinestGiven) {
            return new Choice(List.of(), best, isPredictive);
        }
        int main = isLevel ? amongRivalsOf(best) : 0;
        double unit = alone.get(main).gain();
        levels.add(main);
        if (isFinestGiven) {
            levels.add(0);
        }
        if (arePatches(main)) {
            mostDoubt = DOUBT_ABOVE_PATCHES * (1 - judge.support(main));
        } else {
            addBetween(isFinestGiven ? 0 : Judge.NONE, main, unit);
        }
        // Groups with few edges cost the merit little when they are joined, so the best candidate may join them for
        // nothing.
        Integer finer = levels.lower(main);
        if (finer != null && judge.prediction(main, finer, Judge.NONE).deviations() < SIGNIFICANT_ADDITION) {
            levels.remove(main);
            main = finer;
        }
        for (double scale : earlierScales) {
            keep(Math.log(scale), main);
        }
        for (int level : List.copyOf(levels.tailSet(main))) {
            addBetween(level, Objects.requireNonNullElse(levels.higher(level), Judge.NONE), unit);
        }
        return new Choice(List.copyOf(levels), main, true);
    }

    /** A level that users already know stays for as long as it predicts edges and is found again, even if it would not be added now. */
    private void keep(double logScale, int main) {
        ToDoubleFunction<Integer> distance =
                candidate -> Math.abs(alone.get(candidate).logChance() - logScale);
        if (levels.stream().anyMatch(level -> distance.applyAsDouble(level) < SAME_SCALE)) {
            return;
        }
        IntStream.range(0, judge.count())
                .boxed()
                .filter(candidate -> distance.applyAsDouble(candidate) < SAME_SCALE)
                .sorted(Comparator.comparingDouble(distance))
                .filter(candidate -> isSupported(candidate)
                        && judge.prediction(
                                                candidate,
                                                candidate > main ? main : Judge.NONE,
                                                candidate < main ? main : Judge.NONE)
                                        .deviations()
                                >= SIGNIFICANT_ADDITION)
                .findFirst()
                .ifPresent(levels::add);
    }

    /** A level is worth reading if it tells much about an edge, and holds many edges beyond chance. */
    private double worth(int candidate) {
        return Math.max(0, alone.get(candidate).gain()) * alone.get(candidate).lift();
    }

    /** Two searches must agree on a group for a user to see it twice. */
    private double sureness(int candidate) {
        return Math.pow(judge.support(candidate), 2);
    }

    private boolean isSupported(int candidate) {
        return judge.support(candidate)
                >= LEAST_SUPPORT + SUPPORT_PER_LIFT * alone.get(candidate).lift();
    }

    /**
     * A merit is only as sure as its candidate. Of the rivals within that doubt of the best, this takes the one nearest to
     * their mean size, which chance moves less than it moves the best.
     */
    private int amongRivalsOf(int best) {
        double least = worth(best) * sureness(best) * sureness(best);
        int[] rivals = IntStream.range(0, judge.count())
                .filter(c -> worth(c) > least && worth(c) * sureness(c) > least && isSupported(c))
                .toArray();
        double sum = 0;
        double weights = 0;
        for (int rival : rivals) {
            double lead = worth(rival) * sureness(rival) - least;
            sum += lead * alone.get(rival).logChance();
            weights += lead;
        }
        double middle = sum / weights;
        return Arrays.stream(rivals)
                .boxed()
                .min(Comparator.<Integer>comparingDouble(
                                rival -> Math.abs(alone.get(rival).logChance() - middle))
                        .thenComparingDouble(rival -> -judge.support(rival)))
                .orElse(best);
    }

    /** Adds the candidate that tells most beyond two levels, and then does the same on both sides of it. */
    private void addBetween(int finer, int coarser, double unit) {
        // The test takes a pass over the nodes, so an estimate puts the candidates in order. It rules none out, since
        // it
        // overlooks the split of a small, dense group.
        IntToDoubleFunction estimate = candidate -> Math.max(
                LEAST_SHARE * unit,
                alone.get(candidate)
                        .between(
                                finer == Judge.NONE ? null : alone.get(finer),
                                coarser == Judge.NONE ? null : alone.get(coarser))
                        .gain());
        IntPredicate adds = candidate -> pays(candidate, judge.prediction(candidate, finer, coarser), unit);
        best(finer + 1, coarser == Judge.NONE ? judge.count() : coarser, estimate, adds)
                .ifPresent(level -> {
                    levels.add(level);
                    addBetween(finer, level, unit);
                    addBetween(level, coarser, unit);
                });
    }

    private boolean pays(int candidate, Prediction added, double unit) {
        return added.deviations() >= SIGNIFICANT_ADDITION
                && added.gain() >= LEAST_SHARE * unit
                && isSupported(candidate)
                && added.gain() >= unit * (LEAST_SHARE + PRICE_OF_DOUBT * (1 - judge.support(candidate)))
                && 1 - judge.support(candidate) <= mostDoubt
                && !arePatches(candidate);
    }

    /**
     * A continuum can be cut at any scale, and has no hierarchy. Its patches hold most of their edges, yet their members
     * are in doubt about as often as an edge leaves them, and no less than those of smaller patches.
     */
    private boolean arePatches(int candidate) {
        Prediction own = alone.get(candidate);
        double doubt = 1 - judge.support(candidate);
        int[] smaller = IntStream.range(0, candidate)
                .filter(finer -> own.logChance() - alone.get(finer).logChance() < 2 * SAME_SCALE)
                .toArray();
        return judge.hasEvenDegrees()
                && own.lift() > PATCH_LIFT
                && doubt > PATCH_DOUBT * (1 - own.inside() / own.tested())
                && Arrays.stream(smaller).allMatch(finer -> doubt > PATCH_DOUBT * (1 - judge.support(finer)));
    }

    /**
     * The eligible candidate in a range with the highest merit, which is its value times its sureness. Support is costly and
     * at most 1, so it is only measured while a candidate could still win.
     */
    private OptionalInt best(int from, int to, IntToDoubleFunction value, IntPredicate eligible) {
        OptionalInt best = OptionalInt.empty();
        double most = 0;
        for (int candidate : IntStream.range(from, to)
                .boxed()
                .sorted(Comparator.comparingDouble(c -> -value.applyAsDouble(c)))
                .toList()) {
            double bound = value.applyAsDouble(candidate);
            if (bound > most && (best.isEmpty() || bound * sureness(candidate) > most) && eligible.test(candidate)) {
                most = bound * sureness(candidate);
                best = OptionalInt.of(candidate);
            }
        }
        return best;
    }
}
