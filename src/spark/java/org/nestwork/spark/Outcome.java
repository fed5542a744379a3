package org.nestwork.spark;

import java.util.List;
import java.util.function.Supplier;
import org.nestwork.evidence.Judge;
import org.nestwork.evidence.Prediction;
import org.nestwork.levels.LevelRule;

/**
 * The levels that a search has found, before they are numbered.
 *
 * @param levels nested, finest first; none if no candidate has the evidence. They are only made when they are asked for.
 * @param merit of the main level, for the choice between two searches
 */
record Outcome(Supplier<List<Parts<long[]>>> levels, List<Double> supports, int main, double merit) {
    static final Outcome NONE = new Outcome(List::of, List.of(), 0, 0);

    static Outcome of(Judge judge, LevelRule.Choice choice, Supplier<List<Parts<long[]>>> levels) {
        if (choice.levels().isEmpty()) {
            return NONE;
        }
        Prediction main = judge.prediction(choice.main(), Judge.NONE, Judge.NONE);
        return new Outcome(
                levels,
                choice.levels().stream().map(judge::support).toList(),
                choice.levels().indexOf(choice.main()),
                main.gain() * main.lift());
    }
}
