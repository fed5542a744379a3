package org.nestwork;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nestwork.Detections.counts;
import static org.nestwork.Detections.partitions;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nestwork.compare.Scores;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.Partition;
import org.nestwork.io.GraphReader;
import org.nestwork.planted.PlantedGraph;
import org.nestwork.samples.Flows;
import org.nestwork.samples.Lfr;

/** The default method on directed, signed and two-sided graphs. */
@Tag("slow")
class KindsOfGraphTest {
    private static final HierarchyDetector DETECTOR = HierarchyDetector.create();

    private static void assertMainLevel(PlantedGraph planted, double least) {
        Hierarchy found = DETECTOR.detect(planted.graph());
        assertThat(counts(found)).containsExactly(planted.levels().getFirst().groupCount());
        assertThat(Scores.ami(found.mainLevel().partition(), planted.levels().getFirst()))
                .isGreaterThan(least);
        assertThat(found.mainLevel().support()).isGreaterThan(0.9);
        assertThat(found.mainLevel().evidence().score()).isPositive();
    }

    private static List<Integer> sizes(GraphReader reader, String shape) throws IOException {
        Partition main = DETECTOR.detect(reader.load(SharedData.path("shapes/" + shape + ".csv")))
                .mainLevel()
                .partition();
        return IntStream.range(0, main.groupCount())
                .map(main::groupSize)
                .boxed()
                .toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4, 5})
    void findsACycleThatShowsOnlyInDirection(int groups) {
        assertMainLevel(Flows.cycle(1500, 40, groups, 0.1, 1), 0.9);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 4})
    void findsGroupsThatShowOnlyInSigns(int groups) {
        assertMainLevel(Flows.factions(1500, 30, groups, 0.1, 1), 0.95);
    }

    @Test
    void findsThemesThatSpanBothSides() {
        assertMainLevel(Flows.themes(1200, 600, 12, 4, 0.3, 1), 0.95);
    }

    @Test
    void findsNothingInRandomDirectionsSignsOrSides() {
        for (int seed = 1; seed <= 5; seed++) {
            for (PlantedGraph random : List.of(
                    Flows.cycle(600, 6 * seed, 3, 0.5, seed),
                    Flows.factions(600, 6 * seed, 3, 0.5, seed),
                    Flows.themes(600, 200, 3 * seed, 1, 1, seed))) {
                assertThat(counts(DETECTOR.detect(random.graph()))).containsExactly(1);
            }
        }
    }

    @Test
    void directionsThatSayNothingChangeNothing() {
        Graph plain = new Lfr(1000, 10, 50, 10, 50, 0.3).generate(1).graph();
        assertThat(partitions(
                        DETECTOR.detect(Flows.marked(plain, Graph.builder().directed(), 1))))
                .isEqualTo(partitions(DETECTOR.detect(plain)));
    }

    @Test
    void theThreadsAndAGivenCountOrPartitionWorkToo() {
        for (PlantedGraph planted : List.of(Flows.cycle(1500, 40, 3, 0.1, 1), Flows.factions(1500, 30, 3, 0.1, 1))) {
            Graph graph = planted.graph();
            Partition truth = planted.levels().getFirst();
            assertThat(partitions(DETECTOR.withThreads(1).detect(graph)))
                    .isEqualTo(partitions(DETECTOR.withThreads(3).detect(graph)));
            assertThat(Scores.ami(
                            partitions(DETECTOR.withGroups(3).detect(graph)).getFirst(), truth))
                    .isGreaterThan(0.95);
            assertThat(counts(DETECTOR.withGroups(20).detect(graph))).startsWith(20);
            assertThat(DETECTOR.detect(graph, truth).levels().getFirst().support())
                    .isGreaterThan(0.9);
        }
    }

    @Test
    void findsTheGroupsOfSmallSignedAndCountedFiles() throws IOException {
        assertThat(sizes(GraphReader.create().withSigns(true), "correlation")).containsExactly(8, 8, 8);
        assertThat(sizes(GraphReader.create().withSigns(true), "signed")).containsExactly(6, 6);
        assertThat(sizes(GraphReader.create().withWeights(true), "repeats_as_weights"))
                .containsExactly(6, 6);
    }
}
