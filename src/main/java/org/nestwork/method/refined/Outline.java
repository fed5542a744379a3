package org.nestwork.method.refined;

import java.util.Arrays;
import java.util.Optional;
import org.nestwork.collect.Buckets;
import org.nestwork.evidence.Judge;
import org.nestwork.evidence.Prediction;
import org.nestwork.evidence.Repeats;
import org.nestwork.local.Rung;
import org.nestwork.method.Problem;
import org.nestwork.sparse.Adjacency;

/**
 * The main level of one layer alone.
 *
 * @param groups of each node, or -1 for one outside the layer's core
 * @param lift on the layer's left-out edges
 */
public record Outline(int[] groups, double lift) {
    /** Empty where the layer shows no level. */
    public static Optional<Outline> of(Adjacency layer, Problem problem) {
        if (layer.entryCount() == 0) {
            return Optional.empty();
        }
        Core core = Core.of(layer, _ -> false);
        Searches.Outcome outcome = Searches.run(core.graph(), problem, Cloud.NONE);
        if (!outcome.hasLevels()) {
            return Optional.empty();
        }
        int[] ids = outcome.search().candidates().get(outcome.choice().main()).ids();
        int[] groups = new int[layer.nodeCount()];
        Arrays.fill(groups, -1);
        for (int node = 0; node < ids.length; node++) {
            groups[core.nodes()[node]] = ids[node];
        }
        Judge judge =
                new Repeats(outcome.search().candidates(), outcome.search().repeats(), problem.workers());
        return Optional.of(new Outline(
                groups,
                judge.prediction(outcome.choice().main(), Judge.NONE, Judge.NONE)
                        .lift()));
    }

    /** The lift on the edges of another layer, or 0 if chance may explain it. */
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
