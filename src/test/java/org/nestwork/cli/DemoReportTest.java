package org.nestwork.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nestwork.HierarchyDetector;
import org.nestwork.graph.Graph;
import org.nestwork.report.Report;

class DemoReportTest {
    @Test
    void onlyTheDemosOwnReportIsReplaced(@TempDir Path folder) throws IOException {
        Graph graph = Graph.builder().addEdge("a", "b").build();
        Report report = Report.of(graph, HierarchyDetector.create().detect(graph));
        Path first = folder.resolve("nestwork-demo.html");
        report.withTitle(DemoReport.TITLE).write(first);
        assertThat(DemoReport.placeIn(folder)).isEqualTo(first);
        report.write(first);
        Files.createDirectory(folder.resolve("nestwork-demo-2.html"));
        assertThat(DemoReport.placeIn(folder)).hasFileName("nestwork-demo-3.html");
    }
}
