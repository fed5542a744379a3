package org.nestwork.method.refined;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nestwork.tree.Links;
import org.nestwork.tree.Merge;
import org.nestwork.tree.MergeTree;

/**
 * Cuts a sequence of ever sparser merges into bands, within each of which edges have one density. A boundary between
 * two bands is a candidate for a level. It must save more in describing the edges than it costs to say which groups it
 * joins.
 */
final class Bands {
    /** Among counts closer than this ratio, only the one at the widest gap is tried. */
    private static final double RESOLUTION = 1.02;

    private final List<Merge> merges;
    private final int groupCount;
    private final LevelCode code;
    private final double[] strengths;
    private final double[] exposures;

    private Bands(MergeTree tree, Links links, double weightSpread) {
        merges = tree.merges();
        groupCount = tree.leafCount();
        strengths = new double[groupCount + 1];
        exposures = new double[groupCount + 1];
        double[] sums = links.volumes().clone();
        tree.replay((step, first, second) -> {
            int count = groupCount - 1 - step;
            strengths[count] = strengths[count + 1] + merges.get(step).strength();
            exposures[count] = exposures[count + 1] + sums[first] * sums[second];
            sums[Math.min(first, second)] = sums[first] + sums[second];
        });
        code = new LevelCode(links, weightSpread);
    }

    /** The candidates above the tree's leaves, finest first, each as a cluster for every leaf. */
    static List<int[]> levels(MergeTree tree, Links links, double weightSpread) {
        if (links.groupCount() < 3) {
            return List.of();
        }
        int[] counts = new Bands(tree, links, weightSpread).best();
        return Arrays.stream(counts, 1, counts.length - 1).mapToObj(tree::cut).toList();
    }

    /** The group counts, falling, of the levels that save most, with the finest first and 1 last. */
    private int[] best() {
        int[] counts = candidates();
        int[] previous = new int[counts.length];
        double[] scores = new double[counts.length];
        for (int to = 1; to < counts.length; to++) {
            scores[to] = Double.NEGATIVE_INFINITY;
            for (int from = 0; from < to; from++) {
                double score = scores[from] + score(counts[from], counts[to]);
                if (score > scores[to]) {
                    scores[to] = score;
                    previous[to] = from;
                }
            }
        }
        IntStream path = IntStream.iterate(counts.length - 1, at -> at > 0, at -> previous[at]);
        return IntStream.concat(IntStream.of(0), path.sorted())
                .map(at -> counts[at])
                .toArray();
    }

    private double score(int finer, int coarser) {
        return code.band(finer, coarser, strengths[coarser] - strengths[finer], exposures[coarser] - exposures[finer]);
    }

    private int[] candidates() {
        IntStream.Builder counts = IntStream.builder().add(groupCount);
        int high = groupCount - 1;
        while (high > 1) {
            int low = (int) Math.ceil(high / RESOLUTION);
            int widest = high;
            for (int count = low; count < high; count++) {
                widest = gapAt(count) > gapAt(widest) ? count : widest;
            }
            counts.add(widest);
            high = low - 1;
        }
        return counts.add(1).build().toArray();
    }

    private double gapAt(int count) {
        double last = merges.get(groupCount - count - 1).density();
        return last == 0 ? 0 : 1 - merges.get(groupCount - count).density() / last;
    }
}
