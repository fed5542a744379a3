package org.nestwork;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nestwork.Detections.counts;
import static org.nestwork.Detections.partitions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.nestwork.compare.Scores;
import org.nestwork.graph.Affinity;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.Partition;
import org.nestwork.planted.Family;
import org.nestwork.planted.PlantedGraph;

@ParameterizedClass
@EnumSource(Method.class)
class EveryMethodTest {
    @Parameter
    Method method;

    private static Graph sparse(int nodes, int edges, IntUnaryOperator source, IntUnaryOperator target) {
        return Graph.of(
                nodes,
                IntStream.range(0, edges).map(source).toArray(),
                IntStream.range(0, edges).map(target).toArray());
    }

    private static Graph dense(int nodes, BiPredicate<Integer, Integer> linked) {
        int[] pairs = IntStream.range(0, nodes * nodes)
                .filter(pair -> linked.test(pair / nodes, pair % nodes))
                .toArray();
        return sparse(nodes, pairs.length, edge -> pairs[edge] / nodes, edge -> pairs[edge] % nodes);
    }

    @Test
    void eachLevelsAffinityIsThatOfTheGraphsOwnEdges() {
        // Three clusters of three cliques each, with interleaved ids, then a triangle and two single nodes.
        Graph graph = dense(
                275,
                (a, b) -> a < b
                        && (b < 270
                                ? a % 9 == b % 9 || (a * 31 + b * 17) % 101 < (a % 3 == b % 3 ? 20 : 1)
                                : a >= 270 && b < 273));
        Hierarchy found = Detections.detector(method, Backend.JAVA).detect(graph);
        assertThat(found.levels())
                .hasSizeGreaterThan(1)
                .allSatisfy(level -> assertThat(level.affinity()).isEqualTo(Affinity.of(graph, level.partition())));
    }

    private void assertOddGraphs(Backend backend) {
        HierarchyDetector detector = Detections.detector(method, backend);
        for (Graph graph : List.of(
                sparse(1, 0, i -> i, i -> i),
                sparse(100, 0, i -> i, i -> i),
                sparse(2, 1, unused -> 0, unused -> 1),
                sparse(2000, 1999, unused -> 0, i -> i + 1),
                sparse(5000, 4999, i -> i, i -> i + 1),
                sparse(5000, 5000, i -> i, i -> (i + 1) % 5000),
                sparse(4000, 2000, i -> 2 * i, i -> 2 * i + 1),
                dense(200, (a, b) -> a < b))) {
            assertThat(counts(detector.detect(graph))).as("%s", graph).containsExactly(1);
        }
        // Only the published methods take the two sides for groups.
        int firstSide = method == Method.REFINED ? 0 : 70;
        assertThat(partitions(detector.detect(dense(200, (a, b) -> a < 70 && b >= 70))))
                .containsExactly(Partition.of(IntStream.range(0, 200)
                        .map(node -> node < firstSide ? 0 : 1)
                        .toArray()));
    }

    @Test
    void oddGraphsHaveOneGroupOrTheirTwoSidesInJava() {
        assertOddGraphs(Backend.JAVA);
    }

    @Test
    void oddGraphsHaveOneGroupOrTheirTwoSidesOnArpack() {
        assertOddGraphs(Backend.NATIVE);
    }

    @Test
    @Tag("slow")
    void neitherThreadsNorTheOrderOfLinesChangeAnyCut() {
        Graph graph = Family.SYMMETRIC.model(4374, 50, 4).generate(1).graph();
        List<String[]> lines = new ArrayList<>();
        for (int node = 0; node < graph.nodeCount(); node++) {
            for (int i = 0; i < graph.degree(node); i++) {
                lines.add(new String[] {graph.labels().get(node), graph.labels().get(graph.neighbor(node, i))});
            }
        }
        Collections.shuffle(lines, new Random(1));
        Graph.Builder builder = Graph.builder();
        lines.forEach(line -> builder.addEdge(line[0], line[1]));
        Graph shuffled = builder.build();
        int[] places =
                graph.labels().stream().mapToInt(shuffled.labels()::indexOf).toArray();
        for (Backend backend : List.of(Backend.JAVA, Backend.NATIVE)) {
            Hierarchy alone =
                    Detections.detector(method, backend).withThreads(1).detect(graph);
            Hierarchy other =
                    Detections.detector(method, backend).withThreads(5).detect(shuffled);
            assertThat(counts(other)).hasSizeGreaterThan(1).isEqualTo(counts(alone));
            for (int count = 1; count <= counts(alone).getFirst(); count++) {
                assertThat(Partition.of(IntStream.of(places)
                                .map(other.cut(count)::groupOf)
                                .toArray()))
                        .isEqualTo(alone.cut(count));
            }
        }
    }

    @Test
    void findsTheLevelsAboveGivenGroups() {
        PlantedGraph planted = Family.SYMMETRIC.model(4374, 50, 6).generate(1);
        Hierarchy found = Detections.detector(method, Backend.JAVA)
                .detect(planted.graph(), planted.levels().getFirst());
        assertThat(partitions(found)).isEqualTo(planted.levels());
        assertThat(found.levels()).noneMatch(level -> level.evidence().degenerate());
    }

    @Test
    void onlyTheDisassortativeHierarchyIsDegenerate() {
        for (Family family : List.of(Family.ASSORTATIVE, Family.ASYMMETRIC, Family.DISASSORTATIVE)) {
            Hierarchy found = Detections.detector(method, Backend.JAVA)
                    .detect(family.model(4104, 50, 8).generate(1).graph());
            assertThat(found.levels().subList(1, found.levels().size()))
                    .isNotEmpty()
                    .allMatch(level -> level.evidence().degenerate() == (family == Family.DISASSORTATIVE));
        }
    }

    @Test
    void theBackEndsAgreeWhereTheStructureIsClear() {
        Graph graph = Family.SYMMETRIC.model(4374, 50, 8).generate(1).graph();
        Scores scores = Scores.of(
                partitions(Detections.detector(method, Backend.NATIVE).detect(graph)),
                partitions(Detections.detector(method, Backend.JAVA).detect(graph)));
        assertThat(Math.min(scores.precision(), scores.recall())).isGreaterThanOrEqualTo(0.99);
    }
}
