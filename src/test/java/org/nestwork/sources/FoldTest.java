package org.nestwork.sources;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class FoldTest {
    @Test
    void theFoldsOfOneSeedShareTheEdgesEvenlyFromBothEnds() {
        int[] sizes = new int[Fold.COUNT];
        for (int a = 0; a < 300; a++) {
            for (int b = 0; b < a; b++) {
                int holders = 0;
                for (int index = 0; index < Fold.COUNT; index++) {
                    Fold fold = new Fold(7, index);
                    assertThat(fold.holds(a, b)).isEqualTo(fold.holds(b, a));
                    holders += fold.holds(a, b) ? 1 : 0;
                    sizes[index] += fold.holds(a, b) ? 1 : 0;
                }
                assertThat(holders).isOne();
            }
        }
        // Four standard deviations of a binomial count.
        assertThat(Arrays.stream(sizes)).allMatch(size -> Math.abs(size - 4485) < 255);
    }
}
