package org.nestwork.planted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.nestwork.graph.Partition;

class FamilyTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "SYMMETRIC; [27, 9, 3]",
                "ASYMMETRIC; [7, 5, 3]",
                "ASSORTATIVE; [8, 4, 2]",
                "DISASSORTATIVE; [8, 4, 2]",
                "FLAT; [64]",
                "DIRECTED; [9, 3]"
            })
    void plantsThePapersLevels(Family family, String counts) {
        assertThat(family.model(2000, 10, 2).generate(1).levels().stream()
                        .map(Partition::groupCount)
                        .toList())
                .hasToString(counts);
    }

    @ParameterizedTest
    @EnumSource
    void everyGroupHasTheMeanDegree(Family family) {
        BlockModel model = family.model(8);
        int[] sizes = model.groupSizes();

        for (double[] row : model.affinities()) {
            assertThat(IntStream.range(0, sizes.length)
                            .mapToDouble(group -> row[group] * sizes[group])
                            .sum())
                    .isCloseTo(50, within(1e-9));
        }
    }

    @Test
    void everySplitHasTheRatioAsThePaperDefinesIt() {
        double[] row = Family.SYMMETRIC.model(8).affinities()[0];

        for (int groups = 1; groups < 27; groups *= 3) {
            int nodes = 3 * groups * 729;
            double alpha = nodes * Arrays.stream(row, 0, groups).average().orElseThrow();
            double beta = nodes * row[groups];
            assertThat(Math.pow(alpha - beta, 2) / (3 * alpha + 6 * beta)).isCloseTo(8, within(1e-9));
        }
    }

    @Test
    void directedGroupsShowOnlyInDirection() {
        BlockModel model = Family.DIRECTED.model(1000, 20, 6.4, 4);

        assertThat(model.affinities()[0]).containsExactly(new double[] {0.02, 0.036, 0.02, 0.004}, within(1e-12));
        assertThat(model.generate(1).graph().isDirected()).isTrue();
    }

    @Test
    void disassortativeReversesTheColumns() {
        double[][] assortative = Family.ASSORTATIVE.model(4).affinities();
        double[][] reversed = Family.DISASSORTATIVE.model(4).affinities();

        for (int cell = 0; cell < 64; cell++) {
            assertThat(reversed[cell / 8][cell % 8]).isEqualTo(assortative[cell / 8][7 - cell % 8]);
        }
    }

    @Test
    void noSignalGivesOneProbabilityEverywhere() {
        assertThat(Arrays.stream(Family.ASYMMETRIC.model(1000, 10, 0).affinities())
                        .flatMapToDouble(Arrays::stream))
                .containsOnly(0.01);
    }

    @Test
    void anInfeasibleRatioNamesTheLargestFeasibleOne() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Family.SYMMETRIC.model(51))
                .withMessageEndingWith("50.000");
        // Here α = 70 + √(70 SNR) reaches the 100 nodes at 900/70.
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Family.FLAT.model(100, 70, 20, 2))
                .withMessageEndingWith("12.857");
    }

    @Test
    void refusesImpossibleShapes() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Family.SYMMETRIC.model(20, 3, 1))
                .withMessageContaining("empty");
        assertThatIllegalArgumentException().isThrownBy(() -> Family.SYMMETRIC.model(100, 100, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> Family.SYMMETRIC.model(100, 5, 1, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> Family.FLAT.model(100, 5, 1, 2, 2));
    }
}
