package org.nestwork.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nestwork.Contents;
import org.nestwork.DenseGraph;
import org.nestwork.graph.Hierarchy;
import org.nestwork.report.Report;

class ResultKindsTest {
    @ParameterizedTest
    @CsvSource({"true,false,false", "false,true,false", "false,false,true", "true,true,true"})
    void everyOutputKeepsTheKind(boolean directed, boolean signed, boolean sided, @TempDir Path folder)
            throws IOException {
        DenseGraph dense = new DenseGraph(24, directed, signed, sided, 1);
        Hierarchy hierarchy = dense.hierarchy();
        HierarchyWriter writer = HierarchyWriter.of(hierarchy).withGraph(dense.graph);

        Path json = folder.resolve("h.json");
        writer.write(json);
        assertThat(Contents.of(HierarchyReader.read(json))).isEqualTo(Contents.of(hierarchy));
        assertThat(Files.readString(json)).contains("\"formatVersion\": " + (directed || signed ? 2 : 1));

        Path csv = folder.resolve("h.csv");
        writer.write(csv);
        assertThat(Files.readAllLines(csv))
                .startsWith("node,level_1,level_2" + (sided ? ",side" : ""), "n0,0,0" + (sided ? ",0" : ""));
        assertThat(LevelTable.read(csv).levels()).containsExactly(dense.fine, dense.coarse);

        Path graphMl = folder.resolve("h.graphml");
        writer.write(graphMl);
        String xml = Files.readString(graphMl);
        assertThat(xml).contains(directed ? "edgedefault=\"directed" : "edgedefault=\"undirected");
        assertThat(xml.contains("<data key=\"side\">1<")).isEqualTo(sided);
        assertThat(edges(xml, directed, 24)).isDeepEqualTo(dense.matrix);

        Path html = folder.resolve("h.html");
        Report.of(dense.graph, hierarchy).write(html);
        String page = Files.readString(html);
        assertThat(page.contains("From group 0 to group 1")).isEqualTo(directed);
        assertThat(page.contains("log from ±")).isEqualTo(signed);
        assertThat(page.contains("8 nodes on side 0 and 16 on side 1")).isEqualTo(sided);
    }

    private static double[][] edges(String xml, boolean directed, int size) {
        double[][] matrix = new double[size][size];
        Pattern.compile("source=\"n(\\d+)\" target=\"n(\\d+)\"><data key=\"weight\">([^<]+)")
                .matcher(xml)
                .results()
                .forEach(edge -> {
                    int from = Integer.parseInt(edge.group(1));
                    int to = Integer.parseInt(edge.group(2));
                    matrix[from][to] += Double.parseDouble(edge.group(3));
                    matrix[to][from] += directed ? 0 : Double.parseDouble(edge.group(3));
                });
        return matrix;
    }
}
