package org.nestwork.evidence;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.nestwork.parallel.Workers;
import org.nestwork.search.Repeat;
import org.nestwork.search.Rung;
import org.nestwork.search.Search;
import org.nestwork.sources.Fold;

/** Judges candidates by the rungs of the same scale in some repeats. Each support is measured once, if it is asked for. */
public final class Repeats implements Judge {
    private final List<Rung> candidates;
    private final List<Repeat> repeats;
    private final Workers workers;
    private final double[] supports;

    public Repeats(Search search, Workers workers) {
        candidates = search.candidates();
        repeats = search.repeats();
        this.workers = workers;
        supports =
                DoubleStream.generate(() -> Double.NaN).limit(candidates.size()).toArray();
    }

    public static List<int[]> idsBeside(List<Repeat> repeats, double scale, Workers workers) {
        return workers.map(repeats.size(), run -> {
            Repeat repeat = repeats.get(run);
            int[] ids = repeat.beside(scale).ids();
            for (int node = 0; node < ids.length; node++) {
                ids[node] = repeat.volumes()[node] > 0 ? ids[node] : Support.ABSENT;
            }
            return ids;
        });
    }

    @Override
    public int count() {
        return candidates.size();
    }

    @Override
    public double support(int candidate) {
        if (Double.isNaN(supports[candidate])) {
            Rung rung = candidates.get(candidate);
            supports[candidate] = Support.of(rung.ids(), idsBeside(repeats, rung.scale(), workers), workers)
                    .level();
        }
        return supports[candidate];
    }

    /**
     * Groups may link more only because they have more edges, or more nodes. A join of groups must beat both explanations.
     */
    @Override
    public Prediction prediction(int candidate, int finer, int coarser) {
        if (finer == NONE && coarser == NONE) {
            return pooled(repeats.stream().map(repeat -> new LeftOut(repeat).predict(beside(repeat, candidate))));
        }
        List<List<Prediction>> runs = workers.map(repeats.size(), run -> {
            Repeat repeat = repeats.get(run);
            return new LeftOut(repeat)
                    .predict(
                            beside(repeat, candidate),
                            finer == NONE ? null : beside(repeat, finer),
                            coarser == NONE ? null : beside(repeat, coarser));
        });
        Prediction byVolume = pooled(runs.stream().map(List::getFirst));
        Prediction bySize = pooled(runs.stream().map(List::getLast));
        return finer != NONE && bySize.gain() < byVolume.gain() ? bySize : byVolume;
    }

    private Prediction pooled(Stream<Prediction> runs) {
        return runs.reduce(Prediction.NONE, Prediction::plus)
                .reusing(Math.max(1, repeats.size() / (double) Fold.COUNT));
    }

    private Rung beside(Repeat repeat, int candidate) {
        return repeat.beside(candidates.get(candidate).scale());
    }
}
