package org.nestwork.planted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nestwork.graph.Affinity;
import org.nestwork.graph.Graph;

class BlockModelTest {
    private static final double[][] CLIQUES = {{1, 0}, {0, 1}};

    @Test
    void certainEdgesAreAllPresentAndImpossibleOnesAbsent() {
        PlantedGraph planted = BlockModel.of(new int[] {7, 5}, CLIQUES).generate(1);

        assertThat(Affinity.of(planted.graph(), planted.levels().getFirst()).toArray())
                .isDeepEqualTo(CLIQUES);
    }

    @Test
    void eachBlockHasItsDensityWithinFourStandardDeviations() {
        int[] sizes = {400, 300};
        double[][] wanted = {{0.9, 0.01}, {0.01, 0.3}};
        PlantedGraph planted = BlockModel.of(sizes, wanted).generate(2);
        Affinity found = Affinity.of(planted.graph(), planted.levels().getFirst());

        for (int row = 0; row < 2; row++) {
            for (int column = 0; column < 2; column++) {
                double p = wanted[row][column];
                double deviation = Math.sqrt(2 * p * (1 - p) / sizes[row] / sizes[column]);
                assertThat(found.get(row, column)).isCloseTo(p, within(4 * deviation));
            }
        }
    }

    @Test
    void theSeedFixesTheGraphAndTheNodeOrderHidesTheGroups() {
        BlockModel model = Family.SYMMETRIC.model(900, 10, 2);

        assertThat(model.generate(5)).isEqualTo(model.generate(5)).isNotEqualTo(model.generate(6));
        assertThat(model.generate(5).levels().getLast().members(0)).hasSize(300);
        assertThat(IntStream.of(model.generate(5).levels().getLast().members(0))
                        .average()
                        .orElseThrow())
                .isCloseTo(450, within(50.0));
    }

    @Test
    void unevenDegreesKeepTheMeanAndHaveAPowerLawTail() {
        Graph graph = Family.FLAT
                .model(10_000, 60, 0, 2)
                .withUnevenDegrees(2.5, 40)
                .generate(3)
                .graph();
        // The capped weights have the mean 3 - 2/√40, and a share of 8^-1.5 of them exceeds 8.
        double threshold = 60 * 8 / (3 - 2 / Math.sqrt(40));
        long hubs = IntStream.range(0, 10_000)
                .filter(node -> graph.degree(node) > threshold)
                .count();

        assertThat(graph.edgeCount() / 5000.0).isCloseTo(60, within(1.0));
        assertThat(hubs / 10_000.0).isCloseTo(Math.pow(8, -1.5), within(0.008));
    }

    @Test
    void refusesModelsThatMakeNoSense() {
        BlockModel model = BlockModel.of(new int[] {1, 1, 1, 1}, new double[4][4]);

        assertThatIllegalArgumentException().isThrownBy(() -> BlockModel.of(new int[] {1, 0}, CLIQUES));
        assertThatIllegalArgumentException().isThrownBy(() -> BlockModel.of(new int[] {1}, CLIQUES));
        assertThatIllegalArgumentException().isThrownBy(() -> BlockModel.of(new int[] {1}, new double[][] {{2}}));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> BlockModel.of(new int[] {1, 1}, new double[][] {{1, 1}, {0, 1}}));
        assertThatIllegalArgumentException()
                .isThrownBy(
                        () -> BlockModel.of(new int[] {1, 9_000_000}, CLIQUES).generate(1));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> model.withLevels(new int[] {0, 0, 1, 2}, new int[] {0, 1, 1, 1}));
        assertThatIllegalArgumentException().isThrownBy(() -> model.withUnevenDegrees(1, 10));
    }
}
