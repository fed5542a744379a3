package org.nestwork.bench;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.nestwork.HierarchyDetector;
import org.nestwork.Method;
import org.nestwork.compare.Scores;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.Partition;
import org.nestwork.planted.BlockModel;
import org.nestwork.planted.Family;
import org.nestwork.planted.PlantedGraph;

/** Detections on the paper's planted graphs, each made once however many tables use it. */
final class PlantedRuns {
    static final List<Family> ASSORTATIVE_FAMILIES = List.of(Family.SYMMETRIC, Family.ASYMMETRIC, Family.ASSORTATIVE);

    private static final int UNEVEN_NODES = 13_122;
    private static final double UNEVEN_DEGREE = 40;

    record Setting(Family family, int snr, boolean uneven) {
        BlockModel model() {
            return uneven ? Trials.withPowerLaw(family.model(UNEVEN_NODES, UNEVEN_DEGREE, snr)) : family.model(snr);
        }

        String title() {
            return family + (uneven ? ", uneven degrees" : "");
        }
    }

    record Run(Hierarchy found, List<Partition> planted) {
        Scores scores() {
            return Scores.of(Measures.partitions(found), planted);
        }

        boolean hasPlantedCounts() {
            return Measures.counts(Measures.partitions(found)).equals(Measures.counts(planted));
        }
    }

    private record Key(Setting setting, Method method, int seed) {}

    private final Trials trials;
    private final Map<Key, Run> runs = new HashMap<>();

    PlantedRuns(Trials trials) {
        this.trials = trials;
    }

    List<Run> of(Setting setting, Method method, int graphs) {
        return trials.repeat(graphs, seed -> runs.computeIfAbsent(new Key(setting, method, seed), PlantedRuns::run));
    }

    private static Run run(Key key) {
        if (key.seed() == 1) {
            Trials.progress(key.method() + " on " + key.setting().title() + " at SNR "
                    + key.setting().snr());
        }
        PlantedGraph planted = key.setting().model().generate(key.seed());
        return new Run(HierarchyDetector.create().withMethod(key.method()).detect(planted.graph()), planted.levels());
    }
}
