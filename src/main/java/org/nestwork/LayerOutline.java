package org.nestwork;

import java.util.Arrays;
import java.util.Optional;
import org.nestwork.collect.Buckets;
import org.nestwork.evidence.Judge;
import org.nestwork.evidence.Prediction;
import org.nestwork.evidence.Repeats;
import org.nestwork.levels.LevelRule;
import org.nestwork.levels.Verdict;
import org.nestwork.search.Core;
import org.nestwork.search.Problem;
import org.nestwork.search.Rung;
import org.nestwork.search.SearchRule;
import org.nestwork.sources.Outline;
import org.nestwork.sparse.Adjacency;

/** An outline by the default method. */
record LayerOutline(int[] groups, double lift) implements Outline {
    /** Empty where the layer shows no level. */
    static Optional<Outline> of(Adjacency layer, Problem problem) {
        if (layer.entryCount() == 0) {
            return Optional.empty();
        }
        Core core = Core.of(layer, _ -> false);
        Verdict verdict = Verdict.firstWithLevels(
                new SearchRule(core.graph(), problem).searches(),
                search -> RefinedMethod.chosen(new Repeats(search, problem.workers()), false, problem));
        if (!verdict.hasLevels()) {
            return Optional.empty();
        }
        int[] ids = verdict.search().candidates().get(verdict.choice().main()).ids();
        int[] groups = new int[layer.nodeCount()];
        Arrays.fill(groups, -1);
        for (int node = 0; node < ids.length; node++) {
            groups[core.nodes()[node]] = ids[node];
        }
        Judge judge = new Repeats(verdict.search(), problem.workers());
        return Optional.of(new LayerOutline(
                groups,
                judge.prediction(verdict.choice().main(), Judge.NONE, Judge.NONE)
                        .lift()));
    }

    @Override
    public double liftOf(Adjacency other) {
        double[] volumes = new double[Buckets.count(groups)];
        double all = 0;
        double inside = 0;
        for (int node = 0; node < groups.length; node++) {
            for (int entry = other.offsets()[node]; groups[node] >= 0 && entry < other.offsets()[node + 1]; entry++) {
                int group = groups[other.neighbors()[entry]];
                if (group >= 0) {
                    volumes[group]++;
                    all += 0.5;
                    inside += group == groups[node] ? 0.5 : 0;
                }
            }
        }
        Prediction prediction = new Prediction(all, all, inside, all * Rung.scaleOf(volumes), all);
        return prediction.deviations() >= LevelRule.SIGNIFICANT ? prediction.lift() : 0;
    }
}
