package org.nestwork;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.nestwork.Detections.bestAmi;
import static org.nestwork.Detections.counts;
import static org.nestwork.Detections.partitions;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.CsvSource;
import org.nestwork.compare.Scores;
import org.nestwork.graph.Evidence;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.Partition;
import org.nestwork.planted.BlockModel;
import org.nestwork.planted.Family;
import org.nestwork.planted.PlantedGraph;

@ParameterizedClass
@CsvSource({"PAPER, NATIVE", "PAPER, JAVA", "DEGREE_CORRECTED, NATIVE", "DEGREE_CORRECTED, JAVA"})
@Tag("slow")
class PublishedMethodsTest {
    @Parameter(0)
    Method method;

    @Parameter(1)
    Backend backend;

    private HierarchyDetector detector() {
        return Detections.detector(method, backend);
    }

    private void assertFinds(Family family, double recall, Integer... counts) {
        PlantedGraph planted = family.model(8).generate(1);
        Hierarchy found = detector().detect(planted.graph());
        assertThat(counts(found)).containsExactly(counts);
        assertThat(Scores.of(partitions(found), planted.levels()).recall()).isGreaterThanOrEqualTo(recall);
        assertThat(found.provenance().backend()).isEqualTo(backend.toString());
    }

    @Test
    void findsThePapersPlantedHierarchies() {
        assertFinds(Family.SYMMETRIC, 0.98, 27, 9, 3);
        assertFinds(Family.ASYMMETRIC, 0.96, 7, 5, 3);
        assertFinds(Family.ASSORTATIVE, 0.97, 8, 4, 2);
    }

    @Test
    void findsNoLevelAboveFlatGroups() {
        assertFinds(Family.FLAT, 0.99, 64);
        Hierarchy cliques = detector().detect(Detections.cliques(64, 10));
        assertThat(counts(cliques)).containsExactly(64);
        assertThat(cliques.levels().getFirst().affinity().get(5, 5)).isEqualTo(1);
    }

    @Test
    void findsOneGroupInARandomGraph() {
        for (int seed = 0; seed < 5; seed++) {
            Hierarchy found =
                    detector().detect(Detections.random(2000, 20).generate(seed).graph());
            assertThat(counts(found)).containsExactly(1);
            assertThat(found.levels().getFirst().evidence().kind()).isEqualTo(Evidence.Kind.NONE);
        }
    }

    @Test
    void findsDisassortativeGroups() {
        double[][] affinities = {{0.001, 0.03, 0.03}, {0.03, 0.001, 0.03}, {0.03, 0.03, 0.001}};
        PlantedGraph planted =
                BlockModel.of(new int[] {400, 400, 400}, affinities).generate(1);
        Hierarchy found = detector().detect(planted.graph());
        assertThat(found.spectrum().disassortative()).hasSize(2).allMatch(value -> value < 0);
        assertThat(bestAmi(found, planted.levels().getFirst())).isGreaterThan(0.98);
    }

    @Test
    void takesTheNumberOfGroups() {
        PlantedGraph planted = Family.ASSORTATIVE.model(2048, 50, 8).generate(1);
        Hierarchy four = detector().withGroups(4).detect(planted.graph());
        assertThat(Scores.ami(partitions(four).getFirst(), planted.levels().get(1)))
                .isGreaterThan(0.95);
        for (int groups : new int[] {1, 4, 13}) {
            assertThat(counts(detector().withGroups(groups).detect(planted.graph())))
                    .startsWith(groups);
        }
    }

    @Test
    void findsTheHighSchoolsClassesAndSpecialisations() throws IOException {
        Graph graph = Detections.highSchool();
        Hierarchy found = detector().detect(graph);
        assertThat(counts(found)).isIn(List.of(9, 4, 2), List.of(9, 5, 4, 2));
        for (Partition level : Detections.highSchoolLevels(graph)) {
            assertThat(bestAmi(found, level)).isGreaterThanOrEqualTo(0.93);
        }
    }

    @Test
    void refusesWeights() {
        Graph weighted = Graph.of(3, new int[] {0, 1}, new int[] {1, 2}, new double[] {1, 2});
        assertThatIllegalArgumentException()
                .isThrownBy(() -> detector().detect(weighted))
                .withMessageContaining("weights");
    }
}
