package org.nestwork.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nestwork.Examples;
import org.nestwork.graph.Affinity;
import org.nestwork.graph.Evidence;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.Partition;
import org.nestwork.graph.Provenance;
import org.nestwork.graph.Spectrum;
import org.nestwork.io.text.OutputFile;

class WritersTest {
    private static final Graph GRAPH = Texts.path("007", "Doe,J", "\"Zoë\"", "#d");
    private static final Partition FINE = Partition.of(0, 0, 1, 2);
    private static final Partition COARSE = Partition.of(0, 0, 1, 1);

    @TempDir
    Path folder;

    private static HierarchyWriter writer() {
        return HierarchyWriter.of(
                Hierarchy.builder(GRAPH.labels(), 3, new Provenance("paper", "native", "java", 7, false, 40))
                        .addLevel(FINE, Affinity.of(GRAPH, FINE), Evidence.of(Evidence.Kind.EIGENVALUES, 3))
                        .addLevel(
                                COARSE,
                                Affinity.of(GRAPH, COARSE),
                                new Evidence(Evidence.Kind.PROJECTION_ERROR, 0.5, true, List.of(0.1), List.of(0.2)))
                        .merges(1, 2, 0, 1)
                        .confidences(1, 0.75, 0.5, 1)
                        .spectrum(new Spectrum(1.5, List.of(-2.0), List.of(0.5)))
                        .build());
    }

    @Test
    void csvHasTheLevelsAndThenTheCut() throws IOException {
        Path file = folder.resolve("out.CSV");
        writer().withCut(1).write(file);
        assertThat(Files.readAllLines(file))
                .containsExactly(
                        "node,level_1,level_2,cut_1",
                        "007,0,0,0",
                        "\"Doe,J\",0,0,0",
                        "\"\"\"Zoë\"\"\",1,1,0",
                        "\"#d\",2,1,0");
        LevelTable table = LevelTable.read(file);
        assertThat(table.labels()).isEqualTo(GRAPH.labels());
        assertThat(table.levels()).containsExactly(FINE, COARSE);
    }

    @Test
    void oneLevelIsJustNodeAndGroupAndReadsBack() throws IOException {
        Hierarchy hierarchy = Examples.structured();
        Partition main = hierarchy.mainLevel().partition();
        Path file = folder.resolve("out.csv");
        HierarchyWriter.of(hierarchy)
                .withLevel(hierarchy.mainLevel())
                .withCut(6)
                .withGraph(Examples.GRAPH)
                .write(file);
        assertThat(Files.readAllLines(file)).startsWith("node,group", "n0,0").endsWith("n18,2");
        assertThat(LevelTable.read(file).levels()).containsExactly(main);
        assertThat(NodeLabels.readPartition(file, Examples.GRAPH, unused -> {})).isEqualTo(main);
        assertThatIllegalArgumentException().isThrownBy(() -> writer().withLevel(hierarchy.mainLevel()));
    }

    @Test
    void jsonHoldsEverything() throws IOException {
        Path file = folder.resolve("out.json");
        writer().withTimes(Duration.ofMillis(250), Duration.ofSeconds(2)).write(file);
        assertThat(Files.readString(file)).isEqualToIgnoringWhitespace("""
                {"formatVersion": 1, "nodeCount": 4, "edgeCount": 3, "method": "paper", "backend": "native",
                 "denseBackend": "java", "seed": 7, "weighted": false, "matrixProducts": 40,
                 "seconds": {"read": 0.25, "detect": 2.0},
                 "nodes": ["007", "Doe,J", "\\"Zoë\\"", "#d"],
                 "mainLevel": 2,
                 "levels": [
                  {"groupCount": 3, "sizes": [2, 1, 1], "groups": [0, 0, 1, 2], "groupIds": [0, 1, 2],
                   "modularity": -0.05555555555555558,
                   "evidence": {"kind": "eigenvalues", "score": 3.0, "degenerate": false,
                                "observedErrors": [], "expectedErrors": []},
                   "affinities": [[0, 0, 2.0, 1.0], [0, 1, 1.0, 0.5], [1, 2, 1.0, 1.0]]},
                  {"groupCount": 2, "sizes": [2, 2], "groups": [0, 0, 1, 1], "groupIds": [3, 4],
                   "modularity": 0.16666666666666663,
                   "evidence": {"kind": "projection-error", "score": 0.5, "degenerate": true,
                                "observedErrors": [0.1], "expectedErrors": [0.2]},
                   "affinities": [[0, 0, 2.0, 1.0], [0, 1, 1.0, 0.25], [1, 1, 2.0, 1.0]]}],
                 "cuts": [], "merges": [1, 2, 0, 1], "confidences": [1.0, 0.75, 0.5, 1.0],
                 "spectrum": {"radius": 1.5, "assortative": [-2.0], "disassortative": [0.5]},
                 "nextGroupId": 5, "changes": [], "fingerprint": []}
                """);
    }

    @ParameterizedTest
    @ValueSource(strings = {"edges", "edges.csv", "edges.tsv", "edges.txt.gz"})
    void anEdgeListKeepsWeightsAndIsolatedNodes(String name) throws IOException {
        Graph graph = Graph.of(4, new int[] {0, 1}, new int[] {1, 2}, new double[] {0.1, 1e-9});
        GraphWriter.write(graph, folder.resolve(name));
        assertThat(GraphReader.create().withWeights(true).load(folder.resolve(name)))
                .isEqualTo(graph);
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndNoDraft() throws IOException {
        Path file = Files.writeString(folder.resolve("out.csv"), "old");
        assertThatIOException()
                .isThrownBy(() -> OutputFile.write(file, out -> {
                    out.write(new byte[1 << 20]);
                    throw new IOException("disk full");
                }))
                .withMessageContainingAll("out.csv", "disk full");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("out.csv");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "node,level_1,note\nc,5,x\na,9\nb,9\n",
                "Level_1;Node\nx;c\ny;a\ny;b\n",
                "c 1\na 0\nb 0\n",
                "id\tclass\nc\tx\na\ty\nb\ty"
            })
    void tablesAreMatchedByLabel(String text) throws IOException {
        LevelTable table = LevelTable.read(Files.writeString(folder.resolve("truth"), text));
        assertThat(table.levelsInOrderOf(List.of("a", "b", "c"))).containsExactly(Partition.of(0, 0, 1));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> table.levelsInOrderOf(List.of("a", "b", "d")))
                .withMessageContainingAll("lacks 1 ('d')", "has 1 ('c')");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a,1", "b", ",1", "b,1,2"})
    void aBadTableRowIsNamed(String row) throws IOException {
        Path file = Files.writeString(folder.resolve("truth"), "node,level_1\na,0\n" + row);
        assertThatThrownBy(() -> LevelTable.read(file)).hasMessageStartingWith(file + ", line 3: ");
    }

    @Test
    void streamsGetWhatFilesGet() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        writer().writeGraphMl(out);
        writer().write(folder.resolve("out.graphml"));
        assertThat(folder.resolve("out.graphml")).isNotEmptyFile().hasBinaryContent(out.toByteArray());
        out.reset();
        writer().writeNewick(out);
        writer().write(folder.resolve("out.nwk"));
        assertThat(folder.resolve("out.nwk")).isNotEmptyFile().hasBinaryContent(out.toByteArray());
    }
}
