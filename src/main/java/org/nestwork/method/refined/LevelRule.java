package org.nestwork.method.refined;

import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.OptionalInt;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.nestwork.evidence.Judge;
import org.nestwork.evidence.Prediction;
import org.nestwork.parallel.Workers;

/** Picks the levels from the evidence alone. It does not know which search made the candidates. */
final class LevelRule {
    /** On random graphs, no candidate predicts the left-out edges by so many standard errors. */
    static final double SIGNIFICANT = 3;

    /** A level needs this support, however faint it is. */
    private static final double LEAST_SUPPORT = 0.45;

    /**
     * It needs this much more for each unit of modularity. Groups that hold their edges and are still not found again are
     * patches of a continuum.
     */
    private static final double SUPPORT_PER_LIFT = 0.2;

    /** A further level is held against far fewer chances, and so needs fewer standard errors. */
    private static final double SIGNIFICANT_ADDITION = 2;

    /** It must add this share of the main level's information. */
    private static final double LEAST_SHARE = 0.003;

    /** It must add this much more for each unit of doubt, which is 1 less its support. */
    private static final double PRICE_OF_DOUBT = 0.1;

    private final Judge judge;
    private final Workers workers;
    private final List<Prediction> alone;
    private final NavigableSet<Integer> levels = new TreeSet<>();

    /**
     * @param levels finest first; none if no candidate has the evidence
     * @param main the main level, or else the candidate that came closest
     * @param isPredictive whether that candidate predicts edges, even if it is not found again
     */
    record Choice(List<Integer> levels, int main, boolean isPredictive) {}

    private LevelRule(Judge judge, Workers workers) {
        this.judge = judge;
        this.workers = workers;
        alone = workers.map(judge.count(), candidate -> judge.prediction(candidate, Judge.NONE, Judge.NONE));
    }

    /** A given finest level, which is the first candidate, is kept whatever its evidence. */
    static Choice choose(Judge judge, boolean isFinestGiven, Workers workers) {
        return new LevelRule(judge, workers).choose(isFinestGiven);
    }

    private Choice choose(boolean isFinestGiven) {
        int closest =
                best(IntStream.range(0, judge.count()), this::worth, _ -> true).orElse(0);
        boolean isLevel = isPredictive(closest) && isSupported(closest);
        if (!isLevel && !isFinestGiven) {
            return new Choice(List.of(), closest, isPredictive(closest));
        }
        int main = isLevel ? closest : 0;
        levels.add(main);
        if (isFinestGiven) {
            levels.add(0);
        }
        double unit = alone.get(main).gain();
        addBetween(Judge.NONE, levels.first(), unit);
        if (isFinestGiven) {
            addBetween(0, main, unit);
        }
        // Groups with few edges cost the merit little when they are joined, so the best candidate may join them for
        // nothing.
        Integer finer = levels.lower(main);
        if (finer != null && judge.prediction(main, finer, Judge.NONE).deviations() < SIGNIFICANT_ADDITION) {
            levels.remove(main);
            main = finer;
        }
        addBetween(main, Judge.NONE, unit);
        return new Choice(List.copyOf(levels), main, true);
    }

    /** A level is worth reading if it tells much about an edge, and holds many edges beyond chance. */
    private double worth(int candidate) {
        return Math.max(0, alone.get(candidate).gain()) * alone.get(candidate).lift();
    }

    private boolean isPredictive(int candidate) {
        return alone.get(candidate).deviations() >= SIGNIFICANT;
    }

    private boolean isSupported(int candidate) {
        return judge.support(candidate)
                >= LEAST_SUPPORT + SUPPORT_PER_LIFT * alone.get(candidate).lift();
    }

    private boolean adds(int candidate, Prediction added, double unit) {
        return added.deviations() >= SIGNIFICANT_ADDITION
                && isSupported(candidate)
                && added.gain() >= unit * (LEAST_SHARE + PRICE_OF_DOUBT * (1 - judge.support(candidate)));
    }

    /** Adds the candidate that tells most beyond two levels, and then does the same on both sides of it. */
    private void addBetween(int finer, int coarser, double unit) {
        int first = finer + 1;
        int end = coarser == Judge.NONE ? judge.count() : coarser;
        List<Prediction> added =
                workers.map(Math.max(0, end - first), i -> judge.prediction(first + i, finer, coarser));
        best(IntStream.range(first, end), c -> added.get(c - first).gain(), c -> adds(c, added.get(c - first), unit))
                .ifPresent(level -> {
                    levels.add(level);
                    addBetween(finer, level, unit);
                    addBetween(level, coarser, unit);
                });
    }

    /**
     * The eligible candidate with the highest merit, which is its value times its squared support. Support is costly and
     * at most 1, so it is only measured while a candidate could still win.
     */
    private OptionalInt best(IntStream candidates, IntToDoubleFunction value, IntPredicate eligible) {
        OptionalInt best = OptionalInt.empty();
        double most = 0;
        for (int candidate : candidates
                .boxed()
                .sorted(Comparator.comparingDouble(c -> -value.applyAsDouble(c)))
                .toList()) {
            if (value.applyAsDouble(candidate) > most && eligible.test(candidate)) {
                double merit = value.applyAsDouble(candidate) * Math.pow(judge.support(candidate), 2);
                if (merit > most) {
                    most = merit;
                    best = OptionalInt.of(candidate);
                }
            }
        }
        return best;
    }
}
