package org.nestwork.evidence;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.nestwork.local.Rung;
import org.nestwork.parallel.Workers;
import org.nestwork.sparse.Fold;

/** Judges candidates by the rungs of the same scale in some repeats. Each support is measured once, if it is asked for. */
public final class Repeats implements Judge {
    private final List<Rung> candidates;
    private final List<Repeat> repeats;
    private final Workers workers;
    private final Map<Integer, Double> supports = new ConcurrentHashMap<>();

    public Repeats(List<Rung> candidates, List<Repeat> repeats, Workers workers) {
        this.candidates = candidates;
        this.repeats = repeats;
        this.workers = workers;
    }

    public static List<int[]> idsBeside(List<Repeat> repeats, double scale, Workers workers) {
        return workers.map(repeats.size(), run -> repeats.get(run).idsBeside(scale));
    }

    @Override
    public int count() {
        return candidates.size();
    }

    @Override
    public double support(int candidate) {
        return supports.computeIfAbsent(candidate, _ -> {
            Rung rung = candidates.get(candidate);
            return Support.of(rung.ids(), idsBeside(repeats, rung.scale(), workers))
                    .level();
        });
    }

    /**
     * Groups may link more only because they have more edges, or more nodes. A join of groups must beat both explanations.
     */
    @Override
    public Prediction prediction(int candidate, int finer, int coarser) {
        Prediction byVolume = pooled(candidate, finer, coarser, false);
        if (finer == NONE || byVolume.gain() <= 0) {
            return byVolume;
        }
        Prediction bySize = pooled(candidate, finer, coarser, true);
        return bySize.gain() < byVolume.gain() ? bySize : byVolume;
    }

    private Prediction pooled(int candidate, int finer, int coarser, boolean bySize) {
        Prediction sum = Prediction.NONE;
        for (Repeat repeat : repeats) {
            sum = sum.plus(repeat.predict(
                    beside(repeat, candidate),
                    finer == NONE ? null : beside(repeat, finer),
                    coarser == NONE ? null : beside(repeat, coarser),
                    bySize));
        }
        return sum.reusing(Math.max(1, repeats.size() / (double) Fold.COUNT));
    }

    private Rung beside(Repeat repeat, int candidate) {
        return repeat.beside(candidates.get(candidate).scale());
    }
}
