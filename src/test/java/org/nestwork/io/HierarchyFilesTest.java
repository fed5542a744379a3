package org.nestwork.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathFactory;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.nio.graphml.GraphMLImporter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.nestwork.Backend;
import org.nestwork.Contents;
import org.nestwork.Detections;
import org.nestwork.Examples;
import org.nestwork.Method;
import org.nestwork.graph.Affinity;
import org.nestwork.graph.Evidence;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.NoStructure;
import org.nestwork.graph.Partition;
import org.nestwork.graph.Provenance;
import org.nestwork.planted.Family;
import org.w3c.dom.Document;

class HierarchyFilesTest {
    @TempDir
    Path folder;

    private static Graph path(String... labels) {
        Graph.Builder builder = Graph.builder();
        for (int i = 1; i < labels.length; i++) {
            builder.addEdge(labels[i - 1], labels[i], 0.5 * i);
        }
        return builder.build();
    }

    /** Six nodes in groups of 3, 2 and 1, of which the last two share a parent. */
    private static Hierarchy twoLevels(Graph graph) {
        Hierarchy.Builder builder =
                Hierarchy.builder(graph.labels(), 5, new Provenance("refined", "java", "java", 1, true, 0));
        for (Partition level : List.of(Partition.of(0, 0, 0, 1, 1, 2), Partition.of(0, 0, 0, 1, 1, 1))) {
            builder.addLevel(level, Affinity.of(graph, level), Evidence.of(Evidence.Kind.GIVEN, 0));
        }
        return builder.merges(1, 2, 0, 1).confidences(1, 1, 1, 1, 1, 0.5).build();
    }

    private Path write(HierarchyWriter writer, String name) throws IOException {
        writer.write(folder.resolve(name));
        return folder.resolve(name);
    }

    @Test
    void jsonReadsBackIntoAnEqualHierarchy() throws IOException {
        Graph plain = Family.ASSORTATIVE.model(1024, 40, 7).generate(1).graph();
        SplittableRandom random = new SplittableRandom(1);
        Graph weighted =
                Detections.copy(plain, (unused, unused2) -> random.nextDouble()).build();
        for (Hierarchy found : List.of(
                Detections.detector(Method.PAPER, Backend.JAVA)
                        .withSeed(Long.MIN_VALUE + 1)
                        .detect(plain),
                Detections.detector(Method.REFINED, Backend.JAVA).detect(weighted),
                Detections.detector(Method.REFINED, Backend.JAVA).detect(Graph.of(1, new int[0], new int[0])))) {
            assertThat(Contents.of(HierarchyReader.read(write(HierarchyWriter.of(found), "h.json.gz"))))
                    .isEqualTo(Contents.of(found));
        }
    }

    @Test
    void jsonKeepsSumsOfWeightsThatOverflow() throws IOException {
        Graph.Builder graph = Detections.copy(Examples.GRAPH, (a, b) -> a / 4 == b / 4 ? 1e308 : 1e307);
        Hierarchy found = Detections.detector(Method.REFINED, Backend.JAVA).detect(graph.build());
        assertThat(found.levels().getFirst().affinity().weight(0, 0)).isInfinite();
        assertThat(Contents.of(HierarchyReader.read(write(HierarchyWriter.of(found), "h.json"))))
                .isEqualTo(Contents.of(found));
    }

    @Test
    void aLabelThatSpellsInfinityStaysALabel() throws IOException {
        Hierarchy stored = twoLevels(path("Infinity", "b", "c", "d", "e", "f"));
        assertThat(Contents.of(HierarchyReader.read(write(HierarchyWriter.of(stored), "h.json"))))
                .isEqualTo(Contents.of(stored));
    }

    @Test
    void damagedJsonGivesAHierarchyOrAClearError() throws IOException {
        Path file = write(HierarchyWriter.of(Examples.structured()), "h.json");
        String json = Files.readString(file);
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 1500; trial++) {
            int at = random.nextInt(json.length() - 2);
            String rest = trial % 10 == 0
                    ? ""
                    : "0179-.e\"[]{},: ".charAt(random.nextInt(15)) + json.substring(at + trial % 2);
            Files.writeString(file, json.substring(0, at) + rest);
            try {
                assertThat(HierarchyReader.read(file).cut(1).nodeCount()).isEqualTo(19);
            } catch (GraphFormatException e) {
                assertThat(e).hasMessageContaining("h.json");
            }
        }
        Files.writeString(file, json.replace("\"formatVersion\": 1", "\"formatVersion\": 3"));
        assertThatThrownBy(() -> HierarchyReader.read(file)).hasMessageContaining("later Nestwork");
    }

    @Test
    void noLabelBecomesAFormulaAndAllComeBack() throws IOException {
        Graph graph = path("=1+1", "'=1+1", "-5", "-2+3", " @x", "'tis");
        Path file = write(HierarchyWriter.of(twoLevels(graph)), "h.csv");
        assertThat(Files.readAllLines(file).subList(1, 7))
                .containsExactly("'=1+1,0,0", "''=1+1,0,0", "-5,0,0", "'-2+3,1,1", "' @x,1,1", "'tis,2,1");
        assertThat(LevelTable.read(file).labels()).isEqualTo(graph.labels());
    }

    @Test
    void newickNestsTheLevels() throws IOException {
        Path file = write(HierarchyWriter.of(twoLevels(path("a", "b_c", "it's", "d", "(e)", "f"))), "h.nwk");
        assertThat(file).hasContent("(((a,'b_c','it''s')L1.0)L2.0,((d,'(e)')L1.1,(f)L1.2)L2.1);");
    }

    @Test
    void graphMlPassesItsSchemaAndKeepsTheLabels() throws Exception {
        Graph graph = path("New York", "n0", "Жук:1.-_", "a/😀", "e", "e ");
        Path file = write(HierarchyWriter.of(twoLevels(graph)).withGraph(graph), "h.graphml");
        GraphMLImporter<String, DefaultEdge> importer = new GraphMLImporter<>();
        importer.setSchemaValidation(true);
        importer.setVertexFactory(id -> id);
        SimpleGraph<String, DefaultEdge> imported = new SimpleGraph<>(DefaultEdge.class);
        importer.importGraph(imported, new StringReader(Files.readString(file)));

        assertThat(imported.vertexSet()).containsExactlyInAnyOrder("n0_", "n0", "Жук:1.-_", "n3", "e", "n5");
        assertThat(imported.edgeSet()).hasSize(5);
        assertThat(GraphReader.create().load(file).labels()).isEqualTo(graph.labels());
    }

    @Test
    void graphMlHasTheLevelsAndTheEdgesWhateverTheLabels() throws Exception {
        for (String odd : List.of("x\ny", "x\1y")) {
            Graph graph = path("a", "<b>&\"", odd, "d", "e", "f");
            Path file =
                    write(HierarchyWriter.of(twoLevels(graph)).withGraph(graph).withCut(1), "h.graphml");
            Document xml =
                    DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
            XPath query = XPathFactory.newInstance().newXPath();
            assertThat(query.evaluate("//node[2]/data[@key='label']", xml)).isEqualTo("<b>&\"");
            assertThat(query.evaluate("//node[6]/data[@key='level_1']", xml)).isEqualTo("2");
            assertThat(query.evaluate("//key[@attr.name='cut_1']/@attr.type", xml))
                    .isEqualTo("int");
            assertThat(query.evaluate("sum(//edge[@source=//node/@id][@target=//node/@id]/data)", xml))
                    .isEqualTo("7.5");
        }
    }

    @Test
    void jsonKeepsSupportLeftoversTheMainLevelAndFinerCuts() throws IOException {
        Path file = write(HierarchyWriter.of(Examples.structured()), "h.json");
        assertThat(Contents.of(HierarchyReader.read(file))).isEqualTo(Contents.of(Examples.structured()));
        String json = Files.readString(file);
        assertThat(json)
                .containsIgnoringWhitespaces(
                        "\"mainLevel\": 2",
                        "\"leftoverGroup\": 2, \"support\": 0.98, \"groupSupports\": [0.99, 0.97, 1.0], \"modularity\": 0.5");
        Files.writeString(file, json.replace("\"mainLevel\": 2", "\"mainLevel\": 3"));
        assertThatThrownBy(() -> HierarchyReader.read(file)).hasMessageContaining("from 1 to 2, not 3");
    }

    @ParameterizedTest
    @EnumSource
    void jsonKeepsTheReasonForNoStructure(NoStructure reason) throws IOException {
        Hierarchy read = HierarchyReader.read(write(HierarchyWriter.of(Examples.unsupported(reason)), "h.json"));
        assertThat(Contents.of(read)).isEqualTo(Contents.of(Examples.unsupported(reason)));
        assertThat(read.noStructure()).hasValue(reason);
    }

    @Test
    void newickAndGraphMlMarkTheLeftoverGroupBelowALevelOfOneGroup() throws Exception {
        HierarchyWriter writer = HierarchyWriter.of(Examples.unsupported(NoStructure.CHANCE));
        assertThat(Files.readString(write(writer, "h.nwk")))
                .startsWith("(((n0,n1,n2,n3)L1.0,")
                .endsWith("L2.1,((n16,n17,n18)L1.4[&&NHX:leftover=true])L2.2[&&NHX:leftover=true]);\n");
        Document xml = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(write(writer, "h.graphml").toFile());
        XPath query = XPathFactory.newInstance().newXPath();
        assertThat(query.evaluate("count(//key[@attr.type='boolean'])", xml)).isEqualTo("2");
        assertThat(query.evaluate("count(//node[data[@key='leftover_2']='true'])", xml))
                .isEqualTo("3");
        assertThat(query.evaluate("//node[@id='n18']/data[@key='leftover_1']", xml))
                .isEqualTo("true");
    }
}
