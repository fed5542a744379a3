package org.nestwork;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nestwork.graph.Features;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.Level;
import org.nestwork.graph.Partition;
import org.nestwork.io.GraphReader;
import org.nestwork.io.NodeLabels;
import org.nestwork.samples.PointSets;

class PointsTest {
    private static final HierarchyDetector DETECTOR = HierarchyDetector.create();

    private static Partition modulo(int points, int groups) {
        return Partition.of(
                IntStream.range(0, points).map(point -> point % groups).toArray());
    }

    private static Partition main(float[][] rows) {
        return DETECTOR.detectPoints(Features.of(rows)).mainLevel().partition();
    }

    @ParameterizedTest
    @CsvSource({"300,20", "2000,20", "2000,5", "1500,2"})
    void oneCloudIsOneGroup(int points, int dimensions) {
        assertThat(main(PointSets.clouds(points, dimensions, 1, 1)).groupCount())
                .isOne();
    }

    @ParameterizedTest
    @CsvSource({"20,5", "3,6", "2,3"})
    void separatedCloudsAreTheGroups(int dimensions, int groups) {
        assertThat(main(PointSets.clouds(900, dimensions, groups, 1))).isEqualTo(modulo(900, groups));
    }

    @Test
    void duplicatesAndAConstantColumnChangeNothing() {
        float[][] distinct = PointSets.clouds(300, 10, 3, 1);
        float[][] rows = new float[9000][];
        Arrays.setAll(rows, row -> Arrays.copyOf(distinct[row % 300], 11));
        Arrays.stream(rows).forEach(row -> row[10] = 1e9f);
        assertThat(main(rows)).isEqualTo(modulo(9000, 3));
    }

    @Test
    void aFewRepeatedRowsAreTheGroups() {
        float[][] rows = new float[90][];
        Arrays.setAll(rows, row -> new float[] {row % 3, 0});
        assertThat(main(rows)).isEqualTo(modulo(90, 3));
        assertThat(main(new float[50][2]).groupCount()).isOne();
        assertThat(main(new float[][] {{1, 2}}).groupCount()).isOne();
    }

    @Test
    void theUnitOfLengthChangesNothing() {
        for (float unit : new float[] {1e-30f, 1e30f}) {
            float[][] rows = PointSets.clouds(300, 10, 3, 1);
            Arrays.stream(rows).forEach(row -> IntStream.range(0, row.length).forEach(axis -> row[axis] *= unit));
            assertThat(main(rows)).isEqualTo(modulo(300, 3));
        }
    }

    @Test
    void byAngleARowsLengthDoesNotCount() {
        float[][] rows = PointSets.clouds(400, 10, 1, 1);
        for (int row = 0; row < rows.length; row++) {
            rows[row][row % 4] += 12;
            for (int axis = 0; axis < 10; axis++) {
                rows[row][axis] *= (float) Math.pow(10, row % 5);
            }
        }
        assertThat(DETECTOR.withMetric(Metric.COSINE)
                        .detectPoints(Features.of(rows))
                        .mainLevel()
                        .partition())
                .isEqualTo(modulo(400, 4));
    }

    @Test
    void aPublishedMethodTakesPoints() {
        Hierarchy found = DETECTOR.withMethod(Method.PAPER)
                .withGroups(3)
                .detectPoints(Features.of(PointSets.clouds(300, 20, 3, 1)));
        assertThat(found.levels().getFirst().partition()).isEqualTo(modulo(300, 3));
    }

    @Test
    void aBadValueIsNamed() {
        assertThatThrownBy(() -> Features.of(new float[][] {{1, 2}, {3, Float.NaN}}))
                .hasMessageContaining("row 1, column 1");
        assertThatThrownBy(() -> Features.of(new float[][] {{1, 2}, {3}})).hasMessageContaining("Row 1 has 1");
        assertThatThrownBy(() -> Features.of(new float[5], 2)).hasMessageContaining("do not fill");
    }

    @Test
    void findsRealCellLines() throws IOException {
        Features points = GraphReader.create().loadPoints(SharedData.path("corpus/cell-lines-knn.features.tsv.gz"));
        Graph graph = DETECTOR.neighborGraph(points);
        Map<String, String> lines =
                NodeLabels.read(SharedData.path("corpus/cell-lines-knn.labels.tsv.gz"), graph, _ -> {});
        Level main = DETECTOR.detect(graph).mainLevel();
        assertThat(main.groupCount()).isEqualTo(5);
        assertThat(lines.keySet().stream()
                        .map(cell -> lines.get(cell) + " in " + main.groupOf(cell))
                        .distinct())
                .hasSize(5);
    }
}
