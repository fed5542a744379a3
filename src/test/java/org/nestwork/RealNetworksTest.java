package org.nestwork;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.nestwork.collect.DisjointSets;
import org.nestwork.compare.Scores;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.Level;
import org.nestwork.io.GraphReader;

/** What a user would see at a glance, with default options. */
class RealNetworksTest {
    private static final HierarchyDetector DETECTOR = HierarchyDetector.create();

    private static Graph read(String name) throws IOException {
        return GraphReader.create().load(SharedData.path(name));
    }

    /** Every group is connected, and the leftover has no edge to anything else. */
    private static void assertTidy(Graph graph, Hierarchy found) {
        for (Level level : found.levels()) {
            int leftover = level.leftoverGroup().orElse(-1);
            DisjointSets parts = new DisjointSets(graph.nodeCount());
            int partCount =
                    graph.nodeCount() - (leftover < 0 ? 0 : level.partition().groupSize(leftover) - 1);
            for (int node = 0; node < graph.nodeCount(); node++) {
                for (int i = 0; i < graph.degree(node); i++) {
                    int other = graph.neighbor(node, i);
                    if (level.groupOf(node) == leftover) {
                        assertThat(level.groupOf(other)).isEqualTo(leftover);
                        assertThat(level.groupCount())
                                .isLessThan(found.mainLevel().groupCount());
                    } else if (level.groupOf(node) == level.groupOf(other) && parts.union(node, other)) {
                        partCount--;
                    }
                }
            }
            assertThat(partCount).isEqualTo(level.groupCount());
        }
    }

    @Test
    void theMainCharactersOfANovelLeadGroupsOfTheirOwn() throws IOException {
        Graph weighted = GraphReader.create().withWeights(true).load(SharedData.path("formats/got-edges.csv"));
        for (Graph graph : List.of(weighted, weighted.unweighted())) {
            Hierarchy found = DETECTOR.detect(graph);
            assertTidy(graph, found);
            assertThat(found.mainLevel().modularity()).isGreaterThan(graph.isWeighted() ? 0.5 : 0.35);
            assertThat(Stream.of("Jon", "Tyrion", "Daenerys").map(found.mainLevel()::groupOf))
                    .doesNotHaveDuplicates();
        }
    }

    @Test
    void aQuestionSiteIsNotItsBusiestUsersAgainstTheRest() throws IOException {
        Graph graph = read("corpus/mathoverflow-answers.edges.tsv.gz");
        Hierarchy found = DETECTOR.detect(graph);
        assertTidy(graph, found);
        assertThat(found.mainLevel().modularity()).isGreaterThan(0.6);
    }

    @Test
    void largeGraphsHaveAHierarchyAndEvenCuts() throws IOException {
        for (String name : List.of("networks/dblp.csv.gz", "corpus/clinc-intents-knn.edges.tsv.gz")) {
            Graph graph = read(name);
            Hierarchy found = DETECTOR.detect(graph);
            assertTidy(graph, found);
            assertThat(found.levels()).hasSizeGreaterThan(1);
            assertThat(found.cut(14).groupSize(0)).isLessThan(graph.nodeCount() / 3);
        }
    }

    @Test
    void theSeedHardlyMovesTheMainLevel() throws IOException {
        Graph graph = read("networks/cora.gml");
        Level first = DETECTOR.detect(graph).mainLevel();
        for (int seed = 2; seed <= 5; seed++) {
            Hierarchy other = DETECTOR.withSeed(seed).detect(graph);
            assertTidy(graph, other);
            assertThat(other.mainLevel().groupCount())
                    .isBetween(first.groupCount() * 2 / 3, first.groupCount() * 3 / 2);
            assertThat(Scores.ami(other.mainLevel().partition(), first.partition()))
                    .isGreaterThan(0.8);
        }
    }

    @Test
    void adjectivesAndNounsAreFoundWithTheirDoubt() throws IOException {
        Level main = DETECTOR.detect(read("networks/adjnoun.gml")).mainLevel();
        assertThat(main.groupCount()).isEqualTo(2);
        assertThat(main.modularity()).isLessThan(-0.2);
        assertThat(main.support()).isLessThan(0.8);
    }
}
