package org.nestwork;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nestwork.graph.Features;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.Level;
import org.nestwork.graph.Notice;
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
    void ringsAroundOneCentreStayWhole() {
        assertThat(main(PointSets.rings(1800, 3, 1))).isEqualTo(modulo(1800, 3));
    }

    @Test
    void aWideColumnOfNoiseDecidesOnlyIfItIsLeftUnscaled() {
        SplittableRandom random = new SplittableRandom(1);
        float[][] rows = new float[300][5];
        for (int row = 0; row < rows.length; row++) {
            for (int column = 0; column < 5; column++) {
                rows[row][column] =
                        (float) (column == 2 ? 1000 * random.nextGaussian() : 8 * (row % 2) + random.nextGaussian());
            }
        }
        Graph graph = DETECTOR.neighborGraph(Features.of(rows));
        assertThat(graph.notices()).extracting(Notice::kind).containsExactly(Notice.Kind.UNEVEN_SCALES);
        assertThat(DETECTOR.detect(graph).mainLevel().partition()).isEqualTo(modulo(300, 2));
        assertThat(DETECTOR.withScaling(Scaling.NONE)
                        .detectPoints(Features.of(rows))
                        .mainLevel()
                        .partition())
                .isNotEqualTo(modulo(300, 2));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void gapsNeitherHideGroupsNorMakeThem(int groups) {
        SplittableRandom random = new SplittableRandom(1);
        float[] values = new float[600 * 8];
        for (int at = 0; at < values.length; at++) {
            values[at] = random.nextInt(5) == 0 ? Float.NaN : (float) (5 * (at / 8 % groups) + random.nextGaussian());
        }
        assertThat(DETECTOR.detectPoints(Features.withGaps(values, 8))
                        .mainLevel()
                        .partition())
                .isEqualTo(modulo(600, groups));
    }

    @ParameterizedTest
    @ValueSource(ints = {90, 900})
    void distancesAreLaidOutAsTheyWereGiven(int count) {
        float[][] rows = PointSets.clouds(count, 2, 3, 1);
        float[] matrix = new float[count * count];
        for (int at = 0; at < matrix.length; at++) {
            float[] first = rows[at / count];
            float[] second = rows[at % count];
            matrix[at] = at / count < at % count
                    ? Float.NaN
                    : (float) Math.hypot(first[0] - second[0], first[1] - second[1]);
        }
        Graph graph = DETECTOR.distanceGraph(Features.withGaps(matrix, count));
        Features laidOut = graph.points().orElseThrow();
        assertThat(laidOut.columnCount()).isEqualTo(2);
        assertThat(Math.hypot(laidOut.value(7, 0) - laidOut.value(0, 0), laidOut.value(7, 1) - laidOut.value(0, 1)))
                .isCloseTo(matrix[7 * count], within(1e-3));
        assertThat(DETECTOR.detect(graph).mainLevel().partition()).isEqualTo(modulo(count, 3));
    }

    @Test
    void similaritiesAreNoDistances() {
        assertThatThrownBy(() -> DETECTOR.distanceGraph(Features.of(new float[][] {{1, 0.5f}, {0.5f, 1}})))
                .hasMessageContaining("0 on the diagonal");
        assertThatThrownBy(() -> DETECTOR.distanceGraph(Features.of(new float[2][3])))
                .hasMessageContaining("2 rows and 3 columns");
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
                NodeLabels.read(SharedData.path("corpus/cell-lines-knn.labels.tsv.gz"), graph, unused -> {});
        Level main = DETECTOR.detect(graph).mainLevel();
        assertThat(main.groupCount()).isEqualTo(5);
        assertThat(lines.keySet().stream()
                        .map(cell -> lines.get(cell) + " in " + main.groupOf(cell))
                        .distinct())
                .hasSize(5);
    }
}
