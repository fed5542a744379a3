package org.nestwork;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nestwork.Detections.bestAmi;
import static org.nestwork.Detections.counts;
import static org.nestwork.Detections.partitions;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nestwork.compare.Scores;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.Level;
import org.nestwork.graph.NoStructure;
import org.nestwork.graph.Partition;
import org.nestwork.io.GraphReader;
import org.nestwork.planted.Family;
import org.nestwork.planted.PlantedGraph;
import org.nestwork.samples.Clouds;
import org.nestwork.samples.Edges;
import org.nestwork.samples.Hubbed;
import org.nestwork.samples.Lattices;
import org.nestwork.samples.Lfr;
import org.nestwork.samples.UnevenTrees;

/** The default method on shapes that are not the paper's. */
class ShapesTest {
    private static final HierarchyDetector DETECTOR = HierarchyDetector.create();

    private static Hierarchy detect(String shape) throws IOException {
        return DETECTOR.detect(GraphReader.create().load(SharedData.path("shapes/" + shape + ".csv")));
    }

    private static List<Integer> sizes(Level level) {
        return IntStream.range(0, level.groupCount())
                .map(level.partition()::groupSize)
                .boxed()
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"two_k4,2,4", "ring_6x4,6,4", "ring_10x4,10,4", "five_separate_stars,5,21", "bipartite_themes,3,45"})
    void findsEqualGroups(String shape, int count, int size) throws IOException {
        assertThat(sizes(detect(shape).mainLevel())).hasSize(count).containsOnly(size);
    }

    @ParameterizedTest
    @CsvSource({"uneven_hierarchy,4,40", "uneven_hierarchy6,6,80"})
    void findsOneSupergroupBesideUndividedGroups(String shape, int count, int size) throws IOException {
        Hierarchy found = detect(shape);
        assertThat(counts(found)).containsExactly(count, 3);
        assertThat(sizes(found.levels().getLast())).containsExactly(size, 20, 20);
    }

    @ParameterizedTest
    @ValueSource(strings = {"two_triangles", "two_edges", "hubs_with_leaves"})
    void saysThatChanceMayExplainAScrap(String shape) throws IOException {
        assertThat(detect(shape).noStructure().orElseThrow()).isIn(NoStructure.CHANCE, NoStructure.TOO_SMALL);
    }

    @Test
    void findsNestedTriangles() throws IOException {
        Hierarchy found = detect("nested_triangles");
        assertThat(counts(found)).containsExactly(9, 3);
        assertThat(sizes(found.levels().getFirst())).containsOnly(3);
    }

    @ParameterizedTest
    @CsvSource({"retweet_camps,4,0.76", "retweet_camps_small,3,0.71", "hubs_with_fans,4,0.67"})
    void hubsLeadTheirCamps(String shape, int camps, double least) throws IOException {
        Hierarchy found = detect(shape);
        Partition truth = Partition.of(
                found.labels().stream().mapToInt(label -> label.charAt(1)).toArray());
        assertThat(found.mainLevel().groupCount()).isEqualTo(camps);
        assertThat(Scores.ami(found.mainLevel().partition(), truth)).isGreaterThan(least);
    }

    @Test
    void aSeparatePairOrTriangleOfRecordsIsAnEntity() throws IOException {
        Hierarchy found = detect("record_pairs");
        assertThat(sizes(found.mainLevel())).hasSizeBetween(55, 65).contains(2, 3);
        assertThat(found.levels()).allMatch(level -> level.leftoverGroup().isEmpty());
    }

    @Test
    void twoCrossingPartitionsAreStructure() throws IOException {
        assertThat(detect("two_years").noStructure()).isEmpty();
    }

    @Test
    void aCliqueBesideARandomGraphIsAGroup() {
        Edges edges = Edges.of(Detections.random(1000, 15).generate(1).graph());
        IntStream.range(0, 25).forEach(pair -> edges.add(1000 + pair / 5, 1000 + pair % 5));
        assertThat(sizes(DETECTOR.detect(edges.toGraph(1005)).mainLevel())).containsExactly(1000, 5);
    }

    @Test
    void noisyWeightsHideNoGroups() throws IOException {
        Graph graph = GraphReader.create().withWeights(true).load(SharedData.path("shapes/weights_hide_groups.csv"));
        Hierarchy found = DETECTOR.detect(graph);
        assertThat(counts(found)).containsExactly(2);
        assertThat(partitions(found)).isEqualTo(partitions(DETECTOR.detect(graph.unweighted())));
    }

    @Test
    void aGridIsNeverACheckerboard() throws IOException {
        assertThat(detect("grid10").levels()).allMatch(level -> level.groupCount() == 1 || level.modularity() > 0.5);
    }

    @ParameterizedTest
    @CsvSource({"4,4", "5,4", "30,4", "700,4", "1000,4", "4,9", "200,6"})
    void findsEveryCliqueOfARingAndNothingAbove(int cliques, int size) {
        PlantedGraph ring = Lattices.ringOfCliques(cliques, size);
        assertThat(partitions(DETECTOR.detect(ring.graph()))).isEqualTo(ring.levels());
    }

    @Test
    void findsHierarchiesOfUnevenDepth() {
        assertThat(counts(DETECTOR.detect(
                        UnevenTrees.comb(4096, 30, 4).generate(1).graph())))
                .containsExactly(5, 4, 3, 2);
        assertThat(counts(DETECTOR.detect(
                        UnevenTrees.supergroup(200, 6, 2, 20, 4).generate(1).graph())))
                .containsExactly(6, 5);
    }

    @Test
    void aContinuumIsOneGroupThatCanStillBeCut() {
        for (Graph graph :
                List.of(Lattices.torus(50), Clouds.neighbours(1500, 20, 1, 0, 1).graph())) {
            Hierarchy found = DETECTOR.detect(graph);
            assertThat(found.noStructure()).contains(NoStructure.CONTINUUM);
            assertThat(found.cut(200).groupCount()).isEqualTo(200);
            Hierarchy all = DETECTOR.withAllLevels(true).detect(graph);
            assertThat(all.levels())
                    .hasSizeGreaterThan(3)
                    .allMatch(level -> level.groupCount() == 1 || level.support() < 0.7);
        }
    }

    @ParameterizedTest
    @CsvSource({"3,6", "10,6", "20,2"})
    void separateCloudsAreTheMainLevel(int dimensions, int count) {
        PlantedGraph clouds = Clouds.neighbours(1500, dimensions, count, 10, 1);
        assertThat(DETECTOR.detect(clouds.graph()).mainLevel().partition())
                .isEqualTo(clouds.levels().getFirst());
    }

    /** In a plane, chance gaps between neighbours are found again, and their patches may be the main level. */
    @Test
    void separateCloudsInAPlaneAreALevel() {
        PlantedGraph clouds = Clouds.neighbours(1500, 2, 4, 10, 1);
        assertThat(partitions(DETECTOR.detect(clouds.graph())))
                .contains(clouds.levels().getFirst());
    }

    @ParameterizedTest
    @CsvSource({"8,1,1", "8,20,0.1", "40,1,1", "40,20,0.1"})
    void hubsChangeNothingForTheOtherNodes(int degree, int hubs, double leastShare) {
        PlantedGraph planted = Family.FLAT.model(2000, degree, 5, 4).generate(1);
        Hierarchy plain = DETECTOR.detect(planted.graph());
        Hierarchy hubbed = DETECTOR.detect(Hubbed.of(planted.graph(), hubs, leastShare, 1, 2));
        Partition others =
                Partition.of(Arrays.copyOf(hubbed.mainLevel().partition().toArray(), 2000));
        Partition truth = planted.levels().getFirst();
        assertThat(Scores.ami(others, truth)).isGreaterThan(Math.max(0.75, bestAmi(plain, truth) - 0.03));
        assertThat(hubbed.levels()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.4, 0.6})
    void findsGroupsOfPowerLawSizes(double mixing) {
        PlantedGraph planted = new Lfr(2000, 10, 50, 10, 50, mixing).generate(1);
        Hierarchy found = DETECTOR.detect(planted.graph());
        assertThat(found.levels()).hasSize(1);
        assertThat(bestAmi(found, planted.levels().getFirst())).isGreaterThan(0.98);
    }

    /** Infomap scores about 0.94 on such graphs. */
    @Test
    void groupsOfNodesWithFewEdgesDoNotCrumble() {
        PlantedGraph planted = new Lfr(3000, 5, 100, 10, 200, 0.5).generate(1);
        Partition main = DETECTOR.detect(planted.graph()).mainLevel().partition();
        assertThat(Scores.ami(main, planted.levels().getFirst())).isGreaterThan(0.95);
    }

    @Test
    void bitsAreNegativeWhereGroupsCostMoreThanTheyExplain() {
        Graph faint = Family.FLAT.model(4000, 30, 2, 2).generate(1).graph();
        assertThat(DETECTOR.detect(faint).mainLevel().evidence().score()).isNegative();
        assertThat(DETECTOR.detect(Detections.cliques(8, 10))
                        .mainLevel()
                        .evidence()
                        .score())
                .isPositive();
    }
}
