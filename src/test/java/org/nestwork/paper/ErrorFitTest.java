package org.nestwork.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ErrorFitTest {
    @Test
    void findsNoLevelInTheCurveOfRandomVectors() {
        ErrorFit fit = ErrorFit.findRelevantMinima(IntStream.rangeClosed(1, 27)
                .mapToDouble(r -> 0.6 * (27 - r) * (r - 1) / 26)
                .toArray());
        assertThat(fit.levels()).isEmpty();
        assertThat(fit.sigma()).isCloseTo(0.6, within(1e-3));
    }

    @Test
    void findsTheLevelsWhereTheCurveFallsToZero() {
        double[] errors = IntStream.rangeClosed(1, 27)
                .mapToDouble(r ->
                        r <= 3 ? (3 - r) * (r - 1) / 2.0 : r <= 9 ? (9 - r) * (r - 3) / 6.0 : (27 - r) * (r - 9) / 18.0)
                .map(error -> 0.8 * error)
                .toArray();
        ErrorFit fit = ErrorFit.findRelevantMinima(errors);
        assertThat(fit.levels()).containsExactlyInAnyOrder(3, 9);
        assertThat(fit.sigma()).isCloseTo(0.8, within(1e-3));
    }
}
