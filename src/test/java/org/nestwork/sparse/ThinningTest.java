package org.nestwork.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ThinningTest {
    private static final int NODES = 400;
    private static final int PAIRS = NODES * (NODES - 1) / 2;

    private static void assertBinomial(long found, int trials, double chance) {
        assertThat((double) found).isCloseTo(trials * chance, within(5 * Math.sqrt(trials * chance * (1 - chance))));
    }

    @Property(tries = 10, seed = "1")
    void dropsATenthOfTheEdgesAtEveryNodeAlikeFromBothEnds(@ForAll long seed) {
        Thinning thinning = new Thinning(seed);
        long ends = 0;
        for (int node = 0; node < NODES; node++) {
            int from = node;
            int[] dropped = IntStream.range(0, NODES)
                    .filter(to -> to != from && !thinning.keeps(from, to))
                    .toArray();
            assertThat(Arrays.stream(dropped)
                            .filter(to -> thinning.keeps(to, from))
                            .toArray())
                    .isEmpty();
            assertBinomial(dropped.length, NODES - 1, 0.1);
            ends += dropped.length;
        }
        assertBinomial(ends / 2, PAIRS, 0.1);
    }

    @Property(tries = 10, seed = "1")
    void dropsIndependentlyOfAnotherSeedAndOfTheNextEdge(@ForAll long seed) {
        Thinning first = new Thinning(seed);
        Thinning second = new Thinning(new SplittableRandom(seed).nextLong());
        int inBoth = 0;
        int withTheNext = 0;
        for (int a = 0; a < NODES; a++) {
            for (int b = a + 1; b < NODES; b++) {
                inBoth += first.keeps(a, b) || second.keeps(a, b) ? 0 : 1;
                withTheNext += first.keeps(a, b) || first.keeps(a, b + 1) ? 0 : 1;
            }
        }
        assertBinomial(inBoth, PAIRS, 0.01);
        assertBinomial(withTheNext, PAIRS, 0.01);
    }
}
