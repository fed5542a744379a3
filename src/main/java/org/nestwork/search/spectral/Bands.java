package org.nestwork.search.spectral;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.nestwork.collect.Buckets;
import org.nestwork.groups.Links;
import org.nestwork.groups.Merge;
import org.nestwork.groups.MergeTree;

/**
 * Cuts a sequence of ever sparser merges into bands, within each of which edges have one density. A boundary between
 * two bands is a candidate for a level. It must save more in describing the edges than it costs to say which groups it
 * joins.
 */
final class Bands {
    /** Among counts closer than this ratio, only the one at the widest gap is tried. */
    private static final double RESOLUTION = 1.02;

    /** Groups that link nearly as densely to a stranger as to a sibling, as the steps of a cycle do, form no hierarchy. */
    private static final double MOST_RIVALRY = 0.9;

    private final List<Merge> merges;
    private final int groupCount;
    private final double dispersion;
    private final double densityCost;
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
        double total = strengths[1];
        dispersion = weightSpread;
        densityCost = 0.5 * Math.log1p(total / dispersion);
    }

    /** The candidates above the tree's leaves, finest first, each as a cluster for every leaf. */
    static List<int[]> levels(MergeTree tree, Links links, double weightSpread) {
        if (links.groupCount() < 3) {
            return List.of();
        }
        int[] counts = new Bands(tree, links, weightSpread).best();
        List<int[]> levels = new ArrayList<>();
        int[] finer = Buckets.identity(links.groupCount());
        for (int band = 1; band < counts.length - 1; band++) {
            int[] clusters = tree.cut(counts[band]);
            Buckets.compact(clusters);
            if (rivalry(links.merged(finer), Buckets.parents(finer, clusters)) < MOST_RIVALRY) {
                levels.add(clusters);
                finer = clusters;
            }
        }
        return levels;
    }

    /** How dense a group's best link out of its parent is, against its best link to a sibling, as a mean over the groups. */
    private static double rivalry(Links links, int[] parents) {
        double sum = 0;
        int count = 0;
        for (int group = 0; group < parents.length; group++) {
            double sibling = 0;
            double stranger = 0;
            for (int i = 0; i < links.others()[group].length; i++) {
                int other = links.others()[group][i];
                double density = other == group ? 0 : links.strengths()[group][i] / links.volumes()[other];
                sibling = Math.max(sibling, parents[other] == parents[group] ? density : 0);
                stranger = Math.max(stranger, parents[other] == parents[group] ? 0 : density);
            }
            sum += sibling > 0 ? stranger / sibling : 0;
            count += sibling > 0 ? 1 : 0;
        }
        return sum / count;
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

    /** The log-likelihood of one density for the pairs that meet between two counts, less the cost of stating the band. */
    private double score(int finer, int coarser) {
        double strength = strengths[coarser] - strengths[finer];
        double exposure = Math.max(Double.MIN_NORMAL, exposures[coarser] - exposures[finer]);
        double likelihood = strength > 0 ? strength * (Math.log(strength) - Math.log(exposure)) : 0;
        return likelihood / dispersion - Combinatorics.logPartitions(finer, coarser) - densityCost;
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
