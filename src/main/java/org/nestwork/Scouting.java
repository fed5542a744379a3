package org.nestwork;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.nestwork.collect.Buckets;
import org.nestwork.evidence.Judge;
import org.nestwork.evidence.Repeats;
import org.nestwork.levels.LevelRule;
import org.nestwork.levels.Verdict;
import org.nestwork.search.Core;
import org.nestwork.search.Problem;
import org.nestwork.search.Repeat;
import org.nestwork.search.Rung;
import org.nestwork.search.SearchRule;
import org.nestwork.search.moves.LadderSearch;
import org.nestwork.sources.Sample;
import org.nestwork.sources.Scout;
import org.nestwork.sources.Source;
import org.nestwork.sparse.Adjacency;
import org.nestwork.sparse.Subgraphs;

/** Trial searches by the default method. */
record Scouting(Problem problem) implements Scout {
    @Override
    public Optional<Outline> outline(Adjacency layer) {
        Core core = Core.of(Source.of(layer), problem.workers());
        Verdict verdict = Verdict.firstWithLevels(
                new SearchRule(core.graph(), problem).searches(),
                search -> RefinedMethod.chosen(new Repeats(search, problem.workers()), false, problem));
        if (!verdict.hasLevels() && !core.isDivided()) {
            return Optional.empty();
        }
        int main = verdict.choice().main();
        int[] ids = verdict.hasLevels()
                ? verdict.search().candidates().get(main).ids()
                : Subgraphs.componentIds(core.graph());
        int count = Buckets.count(ids);
        int[] groups = Arrays.stream(core.places())
                .map(place -> place < 0 ? -1 : count + place)
                .toArray();
        for (int node = 0; node < ids.length; node++) {
            groups[core.nodes()[node]] = ids[node];
        }
        double lift = verdict.hasLevels()
                ? new Repeats(verdict.search(), problem.workers())
                        .prediction(main, Judge.NONE, Judge.NONE)
                        .lift()
                : 1 - Rung.scaleOf(layer.strengths(), Subgraphs.componentIds(layer));
        return Optional.of(new Outline(groups, lift));
    }

    @Override
    public Merit merit(List<Sample> samples) {
        List<Repeat> trials = problem.workers()
                .map(
                        samples.size(),
                        run -> Repeat.of(
                                LadderSearch.climb(samples.get(run).graph(), problem.aside(run)), samples.get(run)));
        return Repeats.predictions(trials)
                .filter(prediction -> prediction.deviations() >= LevelRule.SIGNIFICANT)
                .map(prediction -> new Merit(prediction.gain() * prediction.lift(), prediction.deviations()))
                .max(Comparator.comparingDouble(Merit::value))
                .orElse(new Merit(0, 1));
    }
}
