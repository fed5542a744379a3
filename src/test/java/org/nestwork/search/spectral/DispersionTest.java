package org.nestwork.search.spectral;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nestwork.graph.Graph;
import org.nestwork.planted.BlockModel;
import org.nestwork.planted.PlantedGraph;
import org.nestwork.sparse.Adjacency;

class DispersionTest {
    /** Groups 0 and 1 would be alike, but that one links to group 2 and the other to group 3. */
    private static final BlockModel MODEL = BlockModel.of(new int[] {300, 300, 300, 300}, new double[][] {
        {0.05, 0.002, 0.02, 0.002}, {0.002, 0.05, 0.002, 0.02}, {0.02, 0.002, 0.05, 0.002}, {0.002, 0.02, 0.002, 0.05}
    });

    private static double dispersion(Graph graph, int[] ids) {
        Adjacency adjacency = Models.adjacency(graph);
        return Dispersion.of(adjacency, ids, Models.fit(adjacency, ids).blocks());
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void isNear1ForThePlantedGroupsHoweverUnevenTheDegrees(long seed) {
        for (BlockModel model : List.of(MODEL, MODEL.withUnevenDegrees(2.5, 4))) {
            PlantedGraph planted = model.generate(seed);
            assertThat(dispersion(planted.graph(), planted.levels().getFirst().toArray()))
                    .isCloseTo(1, within(0.03));
        }
    }

    @Test
    void risesWhereAGroupHidesTwo() {
        PlantedGraph planted = MODEL.generate(1);
        // Two edges from one member agree with chance (100 + 1) / 121, and from any two with chance 1/2. Edges that
        // leave groups 2 and 3 agree with chance (121 + 1) / 144 either way. The pairs are as 121 to 144.
        double expected = (101 + 122) / (121 / 2.0 + 122);
        assertThat(dispersion(
                        planted.graph(),
                        planted.levels().getFirst().merge(0, 0, 1, 2).toArray()))
                .isCloseTo(expected, within(0.03));
    }
}
