package org.nestwork.levels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.nestwork.collect.DisjointSets;
import org.nestwork.eigen.Solvers;
import org.nestwork.graph.Evidence;
import org.nestwork.levels.Agglomeration.Merge;

/** The coarser levels by the default method: the places where the density of successive merges drops. */
public final class DensityLevels {
    /** Misplaced nodes alone move a block's density by about this share, however many edges it has. */
    private static final double BLOCK_NOISE = 0.02;

    /** A level with more than this share of the groups of the one below is not reported. */
    private static final double MAX_SHARE = 0.8;

    private final Finest finest;
    private final Links links;
    private final List<Merge> merges;

    private DensityLevels(Finest finest, Solvers solvers) {
        this.finest = finest;
        links = Links.of(finest, solvers.dense());
        merges = new Agglomeration(links, solvers.workers()).mergeWithin(new int[links.groupCount()]);
    }

    public static List<Coarsening> above(Finest finest, Solvers solvers) {
        return finest.mainCount() < 3 ? List.of() : new DensityLevels(finest, solvers).levels();
    }

    private List<Coarsening> levels() {
        int k = links.groupCount();
        Bands bands = bands(links.volumes());
        int[] counts = bands.best(Integer.SIZE - Integer.numberOfLeadingZeros(k));
        if (bands(activities()).saving(counts) <= 0) {
            return List.of();
        }
        List<Coarsening> levels = new ArrayList<>();
        DisjointSets clusters = new DisjointSets(k);
        int reported = k;
        for (int level = 1; level < counts.length - 1; level++) {
            merges.subList(k - counts[level - 1], k - counts[level])
                    .forEach(m -> clusters.union(m.first(), m.second()));
            if (counts[level] <= MAX_SHARE * reported) {
                reported = counts[level];
                double bits = bands.saving(counts[level - 1], counts[level], counts[level + 1]) / Math.log(2);
                levels.add(new Coarsening(finest.merge(clusters.roots()), Evidence.of(Evidence.Kind.BITS_SAVED, bits)));
            }
        }
        return levels;
    }

    /** Groups that differ only in how outgoing they are form no hierarchy. Three are too few to fit that. */
    private double[] activities() {
        return links.groupCount() > 3
                ? links.outgoingness()
                : Arrays.stream(finest.blocks().sizes(), 0, 3).asDoubleStream().toArray();
    }

    private Bands bands(double[] masses) {
        double[] sums = masses.clone();
        double[] exposures = new double[merges.size()];
        DisjointSets clusters = new DisjointSets(sums.length);
        for (int i = 0; i < exposures.length; i++) {
            int first = clusters.find(merges.get(i).first());
            int second = clusters.find(merges.get(i).second());
            exposures[i] = sums[first] * sums[second];
            clusters.union(first, second);
            sums[clusters.find(first)] = sums[first] + sums[second];
        }
        double blockMean = merges.stream().mapToDouble(Merge::strength).sum() / (0.5 * sums.length * merges.size());
        return new Bands(merges, exposures, finest.weightSpread() + BLOCK_NOISE * BLOCK_NOISE * blockMean);
    }
}
