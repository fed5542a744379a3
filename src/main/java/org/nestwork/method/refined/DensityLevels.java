package org.nestwork.method.refined;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.nestwork.graph.Evidence;
import org.nestwork.method.Coarsening;
import org.nestwork.method.Finest;
import org.nestwork.tree.Links;
import org.nestwork.tree.Merge;
import org.nestwork.tree.MergeTree;

/** The coarser levels by the default method: the places where the density of successive merges drops. */
final class DensityLevels {
    /** Misplaced nodes alone move a block's density by about this share, however many edges it has. */
    private static final double BLOCK_NOISE = 0.02;

    /** A level with more than this share of the groups of the one below is not reported. */
    private static final double MAX_SHARE = 0.8;

    private final Finest finest;
    private final Links links;
    private final MergeTree tree;

    private DensityLevels(Finest finest, MergeTree tree) {
        this.finest = finest;
        this.tree = tree;
        links = finest.links().alike();
    }

    static List<Coarsening> above(Finest finest, MergeTree tree) {
        return finest.mainCount() < 3 ? List.of() : new DensityLevels(finest, tree).levels();
    }

    private List<Coarsening> levels() {
        int k = links.groupCount();
        Bands bands = bands(links.volumes());
        int[] counts = bands.best(Integer.SIZE - Integer.numberOfLeadingZeros(k));
        if (bands(activities()).saving(counts) <= 0) {
            return List.of();
        }
        List<Coarsening> levels = new ArrayList<>();
        int reported = k;
        for (int level = 1; level < counts.length - 1; level++) {
            if (counts[level] <= MAX_SHARE * reported) {
                reported = counts[level];
                double bits = bands.saving(counts[level - 1], counts[level], counts[level + 1]) / Math.log(2);
                levels.add(
                        new Coarsening(finest.merge(tree.cut(reported)), Evidence.of(Evidence.Kind.BITS_SAVED, bits)));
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
        List<Merge> merges = tree.merges();
        double[] sums = masses.clone();
        double[] exposures = new double[merges.size()];
        tree.replay((step, first, second) -> {
            exposures[step] = sums[first] * sums[second];
            sums[Math.min(first, second)] = sums[first] + sums[second];
        });
        double blockMean = merges.stream().mapToDouble(Merge::strength).sum() / (0.5 * sums.length * merges.size());
        return new Bands(merges, exposures, finest.weightSpread() + BLOCK_NOISE * BLOCK_NOISE * blockMean);
    }
}
