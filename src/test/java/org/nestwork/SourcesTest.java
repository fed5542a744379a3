package org.nestwork;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.nestwork.compare.Scores;
import org.nestwork.graph.Affinity;
import org.nestwork.graph.Features;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.Level;
import org.nestwork.graph.Partition;
import org.nestwork.io.GraphReader;
import org.nestwork.io.HierarchyReader;
import org.nestwork.io.HierarchyWriter;
import org.nestwork.io.NodeLabels;
import org.nestwork.samples.Clouds;
import org.nestwork.samples.Edges;
import org.nestwork.samples.Lattices;
import org.nestwork.samples.Shapeless;
import org.nestwork.sources.neighbors.Traits;

class SourcesTest {
    private static final HierarchyDetector DETECTOR = HierarchyDetector.create();
    private static final int NODES = 1200;

    private static Partition modulo(int groups) {
        return Partition.of(IntStream.range(0, NODES).map(node -> node % groups).toArray());
    }

    /** Most edges join nodes that are equal modulo the number of groups. */
    private static Graph layer(int groups, int degree, double inside, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Edges edges = new Edges();
        for (int edge = 0; edge < NODES * degree / 2; edge++) {
            int node = random.nextInt(NODES);
            edges.add(
                    node,
                    random.nextDouble() < inside
                            ? random.nextInt(NODES / groups) * groups + node % groups
                            : random.nextInt(NODES));
        }
        return edges.toGraph(NODES);
    }

    /** Each row has six words, most of them from its group's ten. */
    private static Features words(int rows, int groups) {
        SplittableRandom random = new SplittableRandom(1);
        int[] owners = IntStream.range(0, 6 * rows).map(entry -> entry / 6).toArray();
        int[] words = Arrays.stream(owners)
                .map(row -> 10 * (random.nextInt(4) > 0 ? row % groups : random.nextInt(groups)) + random.nextInt(10))
                .toArray();
        float[] ones = new float[words.length];
        Arrays.fill(ones, 1);
        return Features.sparse(rows, 10 * groups, owners, words, ones);
    }

    private static double score(Hierarchy found, int groups) {
        return Scores.ami(
                Partition.of(Arrays.copyOf(found.mainLevel().partition().toArray(), NODES)), modulo(groups));
    }

    @Test
    void twoFactorsCombineAndNoiseCountsForNothing() {
        Hierarchy found = DETECTOR.detect(Graph.ofLayers(
                Map.of("two", layer(2, 16, 0.7, 1), "three", layer(3, 16, 0.7, 2), "noise", layer(1, 100, 0, 3))));
        // Either factor alone scores at most 0.76.
        assertThat(Detections.bestAmi(found, modulo(6))).isGreaterThan(0.9);
        assertThat(found.sources()).containsOnlyKeys("two", "three", "noise").containsEntry("noise", 0.0);
        assertThat(found.sources().get("two") + found.sources().get("three")).isCloseTo(1, within(1e-9));
    }

    @Test
    void faintLayersShowTogetherWhatNoneShowsAlone() {
        Map<String, Graph> layers = new TreeMap<>();
        IntStream.range(0, 8).forEach(seed -> layers.put("part " + seed, layer(3, 3, 0.4, seed)));
        assertThat(score(DETECTOR.detect(Graph.ofLayers(layers)), 3)).isGreaterThan(0.7);
    }

    @Test
    void aNodeInOnlyANoisyLayerIsNoLeftover() {
        Graph noise = Edges.of(layer(1, 10, 0, 3)).add(NODES, 0).toGraph(NODES + 1);
        Hierarchy found = DETECTOR.detect(Graph.ofLayers(Map.of("clear", layer(4, 16, 0.7, 1), "noise", noise)));
        assertThat(score(found, 4)).isGreaterThan(0.97);
        assertThat(found.mainLevel().groupOf("1200"))
                .isEqualTo(found.mainLevel().groupOf("0"));
    }

    @Test
    void attributesHelpSparseEdgesAndPlaceNodesWithoutAny() throws IOException {
        Graph edges = layer(4, 4, 0.6, 1);
        Graph graph = edges.withAttributes(words(NODES + 4, 4));
        Hierarchy found = DETECTOR.detect(graph);
        assertThat(score(found, 4)).isGreaterThan(Math.max(0.8, score(DETECTOR.detect(edges), 4) + 0.3));
        assertThat(found.nodeCount()).isEqualTo(NODES + 4);
        assertThat(found.mainLevel().leftoverGroup()).isEmpty();
        assertThat(found.mainLevel().affinity())
                .isEqualTo(Affinity.of(graph, found.mainLevel().partition()));
        int group = found.mainLevel().groupOf(2);
        assertThat(Traits.of(graph)
                        .orElseThrow()
                        .of(found.mainLevel().partition(), 5)
                        .get(group))
                .hasSize(5)
                .allMatch(word -> word.matches("2\\d"));
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        HierarchyWriter.of(found).writeJson(json);
        assertThat(HierarchyReader.read(new ByteArrayInputStream(json.toByteArray()), "stored")
                        .sources())
                .isEqualTo(found.sources())
                .containsOnlyKeys("edges", "attributes");
        assertThat(DETECTOR.update(found, graph).changes()).isEmpty();
    }

    @Test
    void unrelatedAttributesCountForNothing() {
        Hierarchy found = DETECTOR.detect(layer(4, 12, 0.7, 1).withAttributes(words(NODES, 7)));
        assertThat(found.sources()).containsEntry("attributes", 0.0);
        assertThat(score(found, 4)).isGreaterThan(0.95);
    }

    @Test
    void theEdgesAreTheJudgeWhereThereAreAny() {
        assertThat(DETECTOR.detect(layer(1, 10, 0, 1).withAttributes(words(NODES, 4)))
                        .mainLevel()
                        .groupCount())
                .isOne();
        assertThat(score(DETECTOR.detect(layer(1, 0, 0, 1).withAttributes(words(NODES, 4))), 4))
                .isGreaterThan(0.7);
    }

    @ParameterizedTest
    @EnumSource
    void aSourceWithoutStructureGivesNone(Shapeless kind) {
        for (int seed = 1; seed <= 2; seed++) {
            assertThat(DETECTOR.detect(kind.generate(200 * seed, seed)).levels())
                    .extracting(Level::groupCount)
                    .containsExactly(1);
        }
    }

    @ParameterizedTest
    @CsvSource({"primaryschool.csv.gz,primaryschool_sex.csv", "HighSchool2013_proximity_net.csv.gz,highschool_sex.csv"})
    void aColumnForSexLeavesASchoolsClassesAsTheyAre(String contacts, String column) throws IOException {
        Graph edges = GraphReader.create().withColumns("2", "3").load(SharedData.path("networks/" + contacts));
        Level with = DETECTOR.detect(
                        GraphReader.create().loadAttributes(SharedData.path("hard-cases/" + column), edges))
                .mainLevel();
        assertThat(Partition.of(edges.labels().stream().mapToInt(with::groupOf).toArray()))
                .isEqualTo(DETECTOR.detect(edges).mainLevel().partition());
    }

    @Test
    void aLayerThatOnlyEchoesClearEdgesChangesNothing() {
        Graph clear = layer(4, 16, 0.8, 1);
        Hierarchy found = DETECTOR.detect(Graph.ofLayers(Map.of("clear", clear, "echo", layer(4, 16, 0.1, 2))));
        assertThat(found.sources()).containsEntry("echo", 0.0);
        assertThat(found.mainLevel().partition())
                .isEqualTo(DETECTOR.detect(clear).mainLevel().partition());
    }

    @Test
    void aContinuumOfEdgesGetsNoHierarchy() {
        assertThat(DETECTOR.detect(Lattices.wattsStrogatz(2000, 10, 0.05, 1)).levels())
                .hasSize(1);
        assertThat(DETECTOR.detect(Clouds.neighbours(2000, 3, 1, 0, 1).graph()).levels())
                .hasSize(1);
    }

    @Test
    void realAttributesBeatTheEdgesAlone() throws IOException {
        Graph edges = GraphReader.create().load(SharedData.path("corpus/blogcatalog.edges.tsv.gz"));
        Graph graph = GraphReader.create().loadAttributes(SharedData.path("corpus/blogcatalog.features.tsv.gz"), edges);
        Partition known =
                NodeLabels.readPartition(SharedData.path("corpus/blogcatalog.labels.tsv.gz"), graph, unused -> {});
        assertThat(Scores.ami(DETECTOR.detect(graph).mainLevel().partition(), known))
                .as("Leiden has 0.25 on the edges")
                .isGreaterThan(0.55);
    }

    @Test
    void aPublishedMethodRefusesLayersAndAttributes() {
        Graph graph = layer(2, 8, 0.7, 1);
        for (Graph more :
                List.of(graph.withAttributes(words(NODES, 2)), Graph.ofLayers(Map.of("a", graph, "b", graph)))) {
            assertThatThrownBy(() -> DETECTOR.withMethod(Method.PAPER).detect(more))
                    .hasMessageContaining("cannot use layers or attributes");
        }
    }
}
