package org.nestwork.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nestwork.Examples;
import org.nestwork.HierarchyDetector;
import org.nestwork.graph.Affinity;
import org.nestwork.graph.Evidence;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.NoStructure;
import org.nestwork.graph.Partition;
import org.nestwork.graph.Provenance;
import org.nestwork.graph.Spectrum;
import org.w3c.dom.Document;

class ReportTest {
    @TempDir
    Path folder;

    private Document svg(Report report) throws Exception {
        report.write(folder.resolve("figure.svg"));
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("figure.svg").toFile());
    }

    @Test
    void theTreeKeepsGroupsTogetherWithTheBestConnectedFirst() {
        Tree tree = new Tree(Cliques.GRAPH, Cliques.hierarchy());
        assertThat(IntStream.range(0, 12).map(tree::nodeAt)).containsExactly(9, 0, 3, 6, 11, 2, 5, 8, 1, 4, 7, 10);
    }

    @Test
    void pooledGroupsGiveTheShareOfPairsThatAreLinked() {
        Hierarchy hierarchy = Cliques.hierarchy();
        Tree tree = new Tree(Cliques.GRAPH, hierarchy);
        Heatmap map = Heatmap.ofGroups(hierarchy.levels().getFirst().affinity(), tree.spans(0), 2);
        assertThat(map.value(0, 0)).isCloseTo(13.0 / 28, within(1e-12));
        assertThat(map.value(0, 1)).isZero();
        assertThat(map.value(1, 1)).isOne();
    }

    @Test
    void pooledLinksJoinTheFirstNodesOfTheFinestGroups() throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            json.writeStartObject();
            Links.write(json, Cliques.GRAPH, new Tree(Cliques.GRAPH, Cliques.hierarchy()), true);
        }
        assertThat(text.toString())
                .contains("\"linkGaps\":[4]", "\"linkCounts\":[1,0,0,0,0,0,0,0,0,0,0,0]", "\"linkWeights\":[1.0]");
    }

    @Test
    void hostileLabelsStayTextInTheSvg() throws Exception {
        Document svg = svg(Cliques.report());
        assertThat(svg.getElementsByTagName("img").getLength()).isZero();
        assertThat(svg.getDocumentElement().getTextContent()).contains("</script><!--<img src=x");
    }

    @Test
    void thePageGivesEachLevelsEvidence() throws IOException {
        Cliques.report().write(folder.resolve("page.HTML"));
        assertThat(folder.resolve("page.HTML"))
                .content(UTF_8)
                .contains("3 negative eigenvalues", "remove 50%", "Degenerate", "observed", "AMI&nbsp;1.000");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 1000})
    void aGraphWithoutEdgesHasAReport(int nodes) throws Exception {
        Graph graph = Graph.of(nodes, new int[0], new int[0]);
        Report report = Report.of(graph, HierarchyDetector.create().detect(graph));
        assertThat(svg(report).getDocumentElement().getTextContent()).contains("No edges");
        report.write(folder.resolve("page.html"));
        assertThat(folder.resolve("page.html")).content(UTF_8).contains("No structure was found");
    }

    @Test
    void whatDoesNotFitIsRefused() {
        Graph other = Graph.of(12, new int[0], new int[0]);
        assertThatIllegalArgumentException().isThrownBy(() -> Report.of(other, Cliques.hierarchy()));
        assertThatIllegalArgumentException().isThrownBy(() -> Cliques.report().withLabels(Map.of("x", "y")));
        assertThatIllegalArgumentException().isThrownBy(() -> Cliques.report().write(folder.resolve("a.png")));
    }

    @Test
    void thePageAndTheFigureMarkTheMainLevelAndTheLeftovers() throws Exception {
        Report report = Report.of(Examples.GRAPH, Examples.structured());
        assertThat(svg(report).getDocumentElement().getTextContent())
                .containsSubsequence("Level 2", "main", "Leftover");
        report.write(folder.resolve("page.html"));
        assertThat(folder.resolve("page.html"))
                .content(UTF_8)
                .contains(
                        "Level 2: 3 groups <span class='tag'>main",
                        "Support&nbsp;0.75",
                        "Modularity&nbsp;0.673",
                        "Saves no bits",
                        "Group 4 is the <strong>leftover");
    }

    @Test
    void thePagePlotsASpectrumOnlyIfThereIsOne() throws IOException {
        assertThat(pageWith("refined", Spectrum.NONE))
                .contains("does not rest on eigenvalues")
                .doesNotContain("Eigenvalue against");
        assertThat(pageWith("refined", new Spectrum(2, List.of(), List.of())))
                .contains("stood out")
                .doesNotContain("Eigenvalue against");
        Spectrum spectrum = new Spectrum(2, List.of(-0.5, -0.2), List.of());
        assertThat(pageWith("refined", spectrum))
                .contains("Eigenvalue against", "are only shown", "need not be the number of groups")
                .doesNotContain("signals a group");
        assertThat(pageWith("paper", spectrum)).contains("Eigenvalue against", "signals a group");
    }

    private String pageWith(String method, Spectrum spectrum) throws IOException {
        Graph graph = Cliques.GRAPH;
        Partition whole = Partition.of(new int[graph.nodeCount()]);
        Hierarchy hierarchy = Hierarchy.builder(
                        graph.labels(), graph.edgeCount(), new Provenance(method, "java", "java", 1, false, 0))
                .addLevel(whole, Affinity.of(graph, whole), Evidence.of(Evidence.Kind.NONE, 0))
                .confidences(new double[graph.nodeCount()])
                .spectrum(spectrum)
                .build();
        Report.of(graph, hierarchy).write(folder.resolve("page.html"));
        return Files.readString(folder.resolve("page.html"));
    }

    @Test
    void thePageSaysWhyThereIsNoStructure() throws IOException {
        Report.of(Examples.GRAPH, Examples.unsupported(NoStructure.CONTINUUM)).write(folder.resolve("page.html"));
        assertThat(Files.readString(folder.resolve("page.html")).replaceAll("(?s)<script>.*?</script>", ""))
                .contains(NoStructure.CONTINUUM.explanation(), "Level 3: 1 group <span class='tag'>main")
                .doesNotContain("NaN");
    }
}
