package org.nestwork.evidence;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.nestwork.collect.Buckets;
import org.nestwork.parallel.Workers;
import org.nestwork.search.Repeat;
import org.nestwork.search.Rung;
import org.nestwork.search.Search;
import org.nestwork.sources.Fold;

/** Judges candidates by the rungs of the same scale in some repeats. Each support is measured once, if it is asked for. */
public final class Repeats implements Judge {
    /** Degrees are even where an edge's end has at most so many times the mean. */
    public static final double EVEN_SPREAD = 1.15;

    private static final int LEAST_SAMPLE = 1 << 13;
    private static final int SAMPLE_PER_GROUP = 100;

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
        return idsBeside(repeats, scale, 1, workers);
    }

    private static List<int[]> idsBeside(List<Repeat> repeats, double scale, int stride, Workers workers) {
        return workers.map(repeats.size(), run -> {
            double[] volumes = repeats.get(run).volumes();
            Rung rung = repeats.get(run).beside(scale);
            int[] ids = new int[Math.ceilDiv(volumes.length, stride)];
            for (int i = 0; i < ids.length; i++) {
                ids[i] = volumes[i * stride] > 0 ? rung.groupOf(i * stride) : Support.ABSENT;
            }
            return ids;
        });
    }

    /** What the rungs of the first repeat predict, each with those of its scale in the others. */
    public static Stream<Prediction> predictions(List<Repeat> repeats) {
        return repeats.getFirst().rungs().stream().map(rung -> alone(repeats, rung.scale()));
    }

    private static Prediction alone(List<Repeat> repeats, double scale) {
        return pooled(
                repeats.stream().map(repeat -> new LeftOut(repeat).predict(repeat.beside(scale))), repeats.size());
    }

    @Override
    public boolean hasEvenDegrees() {
        return repeats.stream()
                .limit(1)
                .anyMatch(repeat -> Rung.scaleOf(repeat.volumes()) * repeat.volumes().length <= EVEN_SPREAD);
    }

    @Override
    public int count() {
        return candidates.size();
    }

    /** Large groups are measured on a sample of their nodes, which is enough to choose among them. */
    @Override
    public double support(int candidate) {
        if (Double.isNaN(supports[candidate])) {
            Rung rung = candidates.get(candidate);
            int count = rung.pieces().ofNodes().length;
            int stride =
                    Math.max(1, (int) Math.min((double) count / LEAST_SAMPLE, rung.scale() * count / SAMPLE_PER_GROUP));
            int[] ids = new int[Math.ceilDiv(count, stride)];
            Arrays.setAll(ids, i -> rung.groupOf(i * stride));
            Buckets.compact(ids);
            supports[candidate] = Support.of(ids, idsBeside(repeats, rung.scale(), stride, workers), workers)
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
            return alone(repeats, candidates.get(candidate).scale());
        }
        List<List<Prediction>> runs = workers.map(repeats.size(), run -> {
            Repeat repeat = repeats.get(run);
            return new LeftOut(repeat)
                    .predict(
                            beside(repeat, candidate),
                            finer == NONE ? null : beside(repeat, finer),
                            coarser == NONE ? null : beside(repeat, coarser));
        });
        Prediction byVolume = pooled(runs.stream().map(List::getFirst), runs.size());
        Prediction bySize = pooled(runs.stream().map(List::getLast), runs.size());
        return finer != NONE && bySize.gain() < byVolume.gain() ? bySize : byVolume;
    }

    private static Prediction pooled(Stream<Prediction> runs, int count) {
        return runs.reduce(Prediction.NONE, Prediction::plus).reusing(Math.max(1, count / (double) Fold.COUNT));
    }

    private Rung beside(Repeat repeat, int candidate) {
        return repeat.beside(candidates.get(candidate).scale());
    }
}
