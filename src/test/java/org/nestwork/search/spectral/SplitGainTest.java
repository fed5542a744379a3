package org.nestwork.search.spectral;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.nestwork.Tiny;
import org.nestwork.groups.Links;

class SplitGainTest {
    private static final int NODES = 24;
    private static final int GROUPS = 5;

    /** The log odds of some draws from Pólya's urn, which are Dirichlet-multinomial, against fixed shares. */
    private static double urnOdds(double[] shares, double... draws) {
        double odds = 0;
        int drawn = 0;
        for (int colour = 0; colour < shares.length; colour++) {
            for (int same = 0; same < draws[colour]; same++) {
                double chance = (shares.length * shares[colour] + same) / (shares.length + drawn++);
                odds += Math.log(chance / shares[colour]);
            }
        }
        return odds;
    }

    @Property(tries = 50, seed = "1")
    void aSplitGainsTheUrnsOddsLessThePriceOfItsLabels(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] matrix = Tiny.random(NODES, random.nextDouble(0.3, 0.8), false, random);
        int[] ids = Tiny.ids(NODES, GROUPS, random);
        double[][] counts = Tiny.counts(matrix, ids, GROUPS);
        SplitGain gain = new SplitGain(Models.fit(Tiny.adjacency(matrix, false), ids));
        int a = random.nextInt(GROUPS);
        int b = (a + random.nextInt(1, GROUPS)) % GROUPS;
        boolean isCensored = Math.pow(counts[a][b], 2) >= counts[a][a] * counts[b][b]
                && IntStream.of(a, b).anyMatch(g -> 2 * counts[g][g] > Tiny.size(ids, g) * (Tiny.size(ids, g) - 1));
        double first = Tiny.sum(counts[a]) - (isCensored ? counts[a][a] + counts[a][b] : 0);
        double second = Tiny.sum(counts[b]) - (isCensored ? counts[b][b] + counts[a][b] : 0);
        double p = first / (first + second);
        double q = 1 - p;
        double expected = isCensored
                ? 0
                : urnOdds(new double[] {p * p, q * q, 2 * p * q}, counts[a][a] / 2, counts[b][b] / 2, counts[a][b]);
        for (int other = 0; other < GROUPS; other++) {
            expected += other == a || other == b ? 0 : urnOdds(new double[] {p, q}, counts[a][other], counts[b][other]);
        }
        double both = Tiny.size(ids, a) + Tiny.size(ids, b);
        for (int id : ids) {
            expected += id == a || id == b ? 0.6 * Math.log(Tiny.size(ids, id) / both) : 0;
        }
        assertThat(gain.between(a, b)).isCloseTo(expected, within(5e-3));
        assertThat(gain.between(b, a)).isCloseTo(gain.between(a, b), within(1e-9));
    }

    @Property(tries = 50, seed = "1")
    void theTotalIsThePoissonLikelihoodRatioLessItsPrices(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] matrix = Tiny.random(NODES, 0.4, false, random);
        int[] ids = Tiny.ids(NODES, GROUPS, random);
        double expected = poisson(matrix, ids) - poisson(matrix, new int[NODES]);
        for (int id : ids) {
            expected += 0.6 * Math.log((double) Tiny.size(ids, id) / NODES);
        }
        double[][] counts = Tiny.counts(matrix, ids, GROUPS);
        for (int a = 0; a < GROUPS; a++) {
            for (int b = 0; b <= a; b++) {
                expected -= 0.5 * Math.log1p(counts[a][b]);
            }
        }
        assertThat(new SplitGain(Models.fit(Tiny.adjacency(matrix, false), ids)).total())
                .isCloseTo(expected, within(1e-9));
    }

    /** The degree-corrected model's log-likelihood at its best rates, pair by pair. */
    private static double poisson(double[][] matrix, int[] ids) {
        double[][] counts = Tiny.counts(matrix, ids, GROUPS);
        double sum = 0;
        for (int a = 0; a < NODES; a++) {
            for (int b = 0; b < NODES; b++) {
                double volumes = Tiny.sum(counts[ids[a]]) * Tiny.sum(counts[ids[b]]);
                double rate = Tiny.sum(matrix[a]) * Tiny.sum(matrix[b]) * counts[ids[a]][ids[b]] / volumes;
                sum += ((matrix[a][b] > 0 ? Math.log(rate) : 0) - rate) / 2;
            }
        }
        return sum;
    }

    /** Counts near the limit on edges, and beyond it where they are summed from several processes. */
    @Test
    void theGainGrowsInProportionToCountsBeyondAnInt() {
        assertThat(gainOfHalves(4e9) / gainOfHalves(4e8)).isCloseTo(10, within(0.01));
    }

    private static double gainOfHalves(double inside) {
        Links edges = Links.unset(2, false);
        edges.setRow(0, new int[] {0, 1}, other -> other == 0 ? inside : inside / 10);
        edges.setRow(1, new int[] {0, 1}, other -> other == 1 ? inside : inside / 10);
        Blocks blocks = new Blocks(new int[] {100_000, 100_000}, edges, edges, null);
        return new SplitGain(new BlockFit(blocks, new double[] {2.2 * inside}, 0)).between(0, 1);
    }
}
