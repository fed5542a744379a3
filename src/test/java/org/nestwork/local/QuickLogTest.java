package org.nestwork.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class QuickLogTest {
    @Test
    void isWithinAMillionthOfTheExactOne() {
        new SplittableRandom(1)
                .doubles(10_000, -700, 700)
                .forEach(log -> assertThat(QuickLog.of(Math.exp(log))).isCloseTo(log, within(1e-6)));
    }

    @Test
    void startsAtZeroAndRisesAcrossEveryStepOfItsTable() {
        assertThat(QuickLog.of(1)).isZero();
        for (double x = 1; x <= 8; x += 1.0 / 1024) {
            assertThat(QuickLog.of(x) - QuickLog.of(x - 1e-9)).isBetween(1e-10, 2e-9);
        }
    }
}
