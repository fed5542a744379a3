package org.nestwork;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.nestwork.Detections.bestAmi;
import static org.nestwork.Detections.counts;
import static org.nestwork.Detections.partitions;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.nestwork.compare.Scores;
import org.nestwork.graph.Evidence;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.Level;
import org.nestwork.graph.Partition;
import org.nestwork.io.GraphReader;
import org.nestwork.planted.BlockModel;
import org.nestwork.planted.Family;
import org.nestwork.planted.PlantedGraph;

@ParameterizedClass
@EnumSource(names = {"NATIVE", "JAVA"})
class RefinedMethodTest {
    @Parameter
    Backend backend;

    private HierarchyDetector detector() {
        return Detections.detector(Method.REFINED, backend);
    }

    private void assertFinds(BlockModel model, double recall, Integer... counts) {
        PlantedGraph planted = model.generate(1);
        Hierarchy found = detector().detect(planted.graph());
        assertThat(counts(found)).containsExactly(counts);
        assertThat(Scores.of(partitions(found), planted.levels()).recall()).isGreaterThanOrEqualTo(recall);
        assertThat(found.levels()).allMatch(level -> level.support() >= 0.7);
    }

    @Test
    void findsPlantedHierarchiesNearTheirCeilings() {
        assertFinds(Family.SYMMETRIC.model(3), 0.84, 27, 9, 3);
        assertFinds(Family.ASYMMETRIC.model(4), 0.89, 7, 5, 3);
        assertFinds(Family.ASSORTATIVE.model(4), 0.87, 8, 4, 2);
        assertFinds(Family.DISASSORTATIVE.model(4), 0.87, 8, 4, 2);
        assertFinds(Family.SYMMETRIC.model(13_122, 40, 8).withUnevenDegrees(2.5, 44), 0.93, 27, 9, 3);
    }

    @Test
    void findsNoStructureInRandomGraphs() {
        for (int seed = 0; seed < 10; seed++) {
            BlockModel even = Detections.random(1000, 2 + 3 * seed);
            for (BlockModel model : List.of(even, even.withUnevenDegrees(2.5, 16))) {
                Hierarchy found = detector().detect(model.generate(seed).graph());
                assertThat(counts(found)).containsExactly(1);
                assertThat(found.levels().getFirst().evidence().kind()).isEqualTo(Evidence.Kind.NONE);
            }
        }
    }

    @Test
    void findsNoLevelAboveFlatGroups() {
        for (int groups : new int[] {3, 4, 16, 64}) {
            assertFinds(Family.FLAT.model(4096, 40, 8, groups), 0.98, groups);
            assertFinds(Family.FLAT.model(4096, 40, 8, groups).withUnevenDegrees(2.5, 28), 0.9, groups);
        }
        double[][] affinities = new double[5][5];
        for (int group = 0; group < 5; group++) {
            Arrays.fill(affinities[group], 0.005);
            affinities[group][group] = 0.1;
        }
        assertFinds(BlockModel.of(new int[] {200, 200, 300, 800, 1500}, affinities), 0.99, 5);
        assertThat(counts(detector().detect(Detections.cliques(64, 10)))).containsExactly(64);
    }

    @Test
    void findsDenseDisassortativeGroups() {
        assertFinds(BlockModel.of(new int[] {100, 100}, new double[][] {{0.3, 0.8}, {0.8, 0.3}}), 0.99, 2);
    }

    @Test
    void findsTwoGroupsAtTwiceTheDetectionThreshold() {
        PlantedGraph planted = Family.FLAT.model(4000, 30, 2, 2).generate(1);
        Hierarchy found = detector().detect(planted.graph());
        assertThat(counts(found)).containsExactly(2);
        assertThat(Scores.of(partitions(found), planted.levels()).recall()).isGreaterThanOrEqualTo(0.25);
        assertThat(found.mainLevel().support())
                .as("so faint a level is only partly found again")
                .isBetween(0.45, 0.8);
    }

    @Test
    void keepsTheHighSchoolsThreeLevels() throws IOException {
        Graph graph = Detections.highSchool();
        Hierarchy found = detector().detect(graph);
        assertThat(counts(found)).containsExactly(9, 4, 2);
        assertThat(Detections.highSchoolLevels(graph)).allMatch(level -> bestAmi(found, level) >= 0.99);
    }

    @Test
    void givesEveryCutOfARealNetworkDownToFinerThanItsLevels() throws IOException {
        Hierarchy found = detector().detect(GraphReader.create().load(SharedData.path("networks/cora.gml")));
        assertThat(found.maxCut()).isGreaterThan(300);
        for (int count = 2; count <= found.maxCut(); count++) {
            assertThat(found.cut(count).groupCount()).isEqualTo(count);
            assertThat(found.cut(count).isNestedIn(found.cut(count - 1))).isTrue();
        }
    }

    @Test
    void setsSmallComponentsAsideWithoutChangingTheRest() {
        Graph main = Family.ASSORTATIVE.model(2048, 50, 8).generate(1).graph();
        Graph.Builder builder = Detections.copy(main, (unused, unused2) -> 1);
        builder.addEdge("a", "b")
                .addEdge("b", "c")
                .addEdge("c", "a")
                .addEdge("x", "y")
                .addNode("alone");
        Hierarchy found = detector().detect(builder.build().unweighted());
        assertThat(counts(found)).containsExactly(11, 5, 3);
        Level finest = found.levels().getFirst();
        assertThat(finest.leftoverGroup()).hasValue(finest.groupOf("alone"));
        assertThat(Stream.of("alone", "x", "a").map(finest::groupOf)).doesNotHaveDuplicates();
        assertThat(found.levels().get(1).groupOf("alone"))
                .isEqualTo(found.levels().get(1).groupOf("a"));
        List<Partition> onMain = partitions(found).stream()
                .map(level -> Partition.of(Arrays.copyOf(level.toArray(), main.nodeCount())))
                .toList();
        assertThat(onMain).isEqualTo(partitions(detector().detect(main)));
        assertThat(found.cut(2).groupSize(1)).isGreaterThan(1000);
    }

    @Test
    void findsGroupsThatShowOnlyInTheWeightsWhateverTheirUnit() {
        Graph edges = Detections.random(1200, 30).generate(1).graph();
        Partition truth =
                Partition.of(IntStream.range(0, 1200).map(node -> node % 4).toArray());
        List<List<Partition>> results = Arrays.stream(new double[] {1, 1e-7, 3e9})
                .mapToObj(unit -> {
                    SplittableRandom random = new SplittableRandom(1);
                    ToDoubleBiFunction<Integer, Integer> weight =
                            (a, b) -> unit * random.nextDouble() * (a % 4 == b % 4 ? 4 : 1);
                    return partitions(
                            detector().detect(Detections.copy(edges, weight).build()));
                })
                .toList();
        assertThat(results).containsOnly(results.getFirst());
        assertThat(Scores.ami(results.getFirst().getFirst(), truth)).isGreaterThan(0.9);
    }

    @Test
    void takesNoHeavyTailOfWeightsForStructure() {
        SplittableRandom random = new SplittableRandom(1);
        Graph edges = Detections.random(1200, 30).generate(1).graph();
        Graph weighted = Detections.copy(edges, (unused, unused2) -> 1 / random.nextDouble())
                .build();
        assertThat(counts(detector().detect(weighted))).containsExactly(1);
    }

    @Test
    @Tag("slow")
    void takesTheNumberOfGroups() {
        PlantedGraph planted = Family.ASSORTATIVE.model(2048, 50, 8).generate(1);
        Hierarchy four = detector().withGroups(4).detect(planted.graph());
        assertThat(Scores.of(partitions(four), planted.levels().subList(1, 3)).recall())
                .isGreaterThan(0.97);
        for (int groups : new int[] {1, 13, 300, 2048}) {
            assertThat(counts(detector().withGroups(groups).detect(planted.graph())))
                    .startsWith(groups);
        }
    }

    @Test
    void confidenceIsTheShareOfNodesThatAreRight() {
        PlantedGraph planted = Family.ASSORTATIVE.model(8192, 50, 4).generate(1);
        Hierarchy found = detector().detect(planted.graph());
        Partition truth = planted.levels().getFirst();
        Level finest = found.levels().getFirst();
        int[][] overlaps = new int[finest.groupCount()][truth.groupCount()];
        IntStream.range(0, 8192).forEach(node -> overlaps[finest.groupOf(node)][truth.groupOf(node)]++);
        for (double[] bin : new double[][] {{0, 0.8}, {0.8, 0.99}, {0.99, 1}}) {
            int[] nodes = IntStream.range(0, 8192)
                    .filter(node -> found.confidence(node) > bin[0] && found.confidence(node) <= bin[1])
                    .toArray();
            long right = Arrays.stream(nodes)
                    .filter(node -> overlaps[finest.groupOf(node)][truth.groupOf(node)] > 512)
                    .count();
            assertThat(Arrays.stream(nodes)
                            .mapToDouble(found::confidence)
                            .average()
                            .orElseThrow())
                    .isCloseTo((double) right / nodes.length, within(0.06));
        }
    }
}
