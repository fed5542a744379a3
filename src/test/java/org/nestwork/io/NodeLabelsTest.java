package org.nestwork.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nestwork.SharedData;
import org.nestwork.graph.Graph;

class NodeLabelsTest {
    @TempDir
    Path folder;

    private final List<String> notices = new ArrayList<>();

    private Map<String, String> read(String text) throws IOException {
        Graph graph = Graph.builder().addEdge("id", "007").addEdge("007", "7").build();
        return NodeLabels.read(Files.writeString(folder.resolve("labels"), text), graph, notices::add);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id x\n007 y\n",
                "\ufeffNode;Class;Age\r\n007;y;3\r\nid;x;4\r\n7;;5\r\n",
                "id,class\nid,x\n007,y\n007,y\n",
                "Pupils\nwho\twhat\nid\tx\n007\ty\n"
            })
    void tablesAsPeopleSaveThem(String text) throws IOException {
        assertThat(read(text)).isEqualTo(Map.of("id", "x", "007", "y"));
        assertThat(notices).hasSize(2).last().asString().contains("without a label", "1, such as '7'");
    }

    @Test
    void extraNodesAreCountedAndConflictsRefused() throws IOException {
        assertThat(read("7 x\n8 x\n9 y\n")).containsOnlyKeys("7");
        assertThat(notices.getLast()).contains("not in the graph: 2");
        assertThatThrownBy(() -> read("7 x\n7 y\n")).hasMessageContainingAll("line 2", "already has");
        assertThatThrownBy(() -> read("8 x\n9 y\n")).hasMessageContaining("no node of the graph");
    }

    @ParameterizedTest
    @CsvSource({"lastfm_edges.csv, lastfm_target.csv, 18", "email-Eu-core.txt, email-Eu-core-department-labels.txt, 42"
    })
    void realFilesLabelEveryNode(String edges, String file, int classes) throws IOException {
        Graph graph = GraphReader.create().load(SharedData.path("networks/" + edges));
        Map<String, String> labels = NodeLabels.read(SharedData.path("networks/" + file), graph, notices::add);
        assertThat(labels).hasSize(graph.nodeCount());
        assertThat(Set.copyOf(labels.values())).hasSize(classes);
    }
}
