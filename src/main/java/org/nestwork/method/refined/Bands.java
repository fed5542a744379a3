package org.nestwork.method.refined;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nestwork.tree.Merge;

/**
 * Cuts a sequence of ever sparser merges into bands, within each of which edges have one density. A boundary between
 * two bands is a level. It must save more in describing the edges than it costs to say which groups it joins.
 */
final class Bands {
    /** A step smaller than from 7 to 5 tells a reader little. */
    private static final double CLOSE_SHARE = 5.001 / 7;

    private static final double CLOSE_PRICE = 4;

    /** Among counts closer than this ratio, only the one at the widest gap is tried. */
    private static final double RESOLUTION = 1.02;

    private final List<Merge> merges;
    private final int groupCount;
    private final double dispersion;
    private final double[] strengths;
    private final double[] exposures;

    /**
     * @param exposures what each merge's strength would be in proportion to, if there were no levels
     * @param dispersion the variance of a strength, over its mean
     */
    Bands(List<Merge> merges, double[] exposures, double dispersion) {
        this.merges = merges;
        this.dispersion = dispersion;
        groupCount = merges.size() + 1;
        this.strengths = new double[groupCount + 1];
        this.exposures = new double[groupCount + 1];
        for (int count = groupCount - 1; count >= 1; count--) {
            strengths[count] =
                    strengths[count + 1] + merges.get(groupCount - 1 - count).strength();
            this.exposures[count] = this.exposures[count + 1] + exposures[groupCount - 1 - count];
        }
    }

    /** The group counts, falling, of the levels that save most, with the finest first and 1 last. */
    int[] best(int mostLevels) {
        int[] counts = candidates();
        int[][] paths = new int[counts.length][];
        double[] scores = new double[counts.length];
        Arrays.fill(scores, 1, scores.length, Double.NEGATIVE_INFINITY);
        Arrays.fill(paths, new int[] {groupCount});
        // Each pass allows one more band. Going from the coarse end keeps a pass from building on itself.
        for (int pass = 0; pass < mostLevels; pass++) {
            for (int to = counts.length - 1; to > 0; to--) {
                for (int from = 0; from < to; from++) {
                    double score = scores[from] + score(counts[from], counts[to]);
                    if (score > scores[to]) {
                        scores[to] = score;
                        paths[to] = IntStream.concat(Arrays.stream(paths[from]), IntStream.of(counts[to]))
                                .toArray();
                    }
                }
            }
        }
        return withoutWeakCloseLevels(paths[counts.length - 1]);
    }

    /** Drops, weakest first, the levels that are close to another and do not pay several times over. */
    private int[] withoutWeakCloseLevels(int[] counts) {
        int weakest = 0;
        double least = CLOSE_PRICE;
        for (int i = 1; i < counts.length - 1; i++) {
            boolean close = counts[i] > CLOSE_SHARE * counts[i - 1] || counts[i + 1] > CLOSE_SHARE * counts[i];
            double payback = saving(counts[i - 1], counts[i], counts[i + 1]) / cost(counts[i - 1], counts[i]);
            if (payback < least && (close || payback <= 0)) {
                least = payback;
                weakest = counts[i];
            }
        }
        int dropped = weakest;
        return dropped == 0
                ? counts
                : withoutWeakCloseLevels(
                        Arrays.stream(counts).filter(count -> count != dropped).toArray());
    }

    /** The nats that these levels save against a single band between the first count and the last. */
    double saving(int... counts) {
        double sum = -score(counts[0], counts[counts.length - 1]);
        for (int i = 1; i < counts.length; i++) {
            sum += score(counts[i - 1], counts[i]);
        }
        return sum;
    }

    private double score(int finer, int coarser) {
        double strength = strengths[coarser] - strengths[finer];
        double exposure = Math.max(Double.MIN_NORMAL, exposures[coarser] - exposures[finer]);
        double fit = strength > 0 ? strength * (Math.log(strength) - Math.log(exposure)) : 0;
        return fit / dispersion - cost(finer, coarser);
    }

    private double cost(int finer, int coarser) {
        return logWays(finer, coarser) + 0.5 * Math.log1p(strengths[1]);
    }

    /** A bound on the log of the number of partitions: a head for each parent, and a parent for each other group. */
    private static double logWays(int finer, int coarser) {
        double rest = finer - coarser;
        double heads = coarser * Math.log((double) finer / coarser) + rest * Math.log(finer / rest);
        return coarser == 1 ? 0 : heads + rest * Math.log(coarser);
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
