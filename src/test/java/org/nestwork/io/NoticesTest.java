package org.nestwork.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Notice;
import org.nestwork.graph.Partition;

class NoticesTest {
    private static List<String> losses(List<Notice> notices) {
        return notices.stream()
                .filter(Notice::isLoss)
                .map(loss -> loss.kind() + " " + loss.count().orElse(-1))
                .toList();
    }

    @Test
    void aGraphCarriesWhatItsReaderLeftOut() throws IOException {
        List<String> heard = new ArrayList<>();
        Graph graph = Texts.read(
                GraphReader.create().withNotices(heard::add),
                "source,target,weight\na,b,2\nb,a,3\nc,c,1\nb,b,1\nb,c,0\na,c,5\n");
        assertThat(losses(graph.notices()))
                .containsExactly("MERGED_EDGES 1", "SELF_LOOPS 2", "ZERO_WEIGHTS 1", "UNUSED_WEIGHTS -1");
        assertThat(graph.notices().stream().map(Notice::text)).isEqualTo(heard);
        assertThat(heard.getLast()).contains("withWeights(true)");
    }

    @Test
    void aGraphCarriesWhatItsBuilderLeftOut() {
        Graph arcs = Graph.builder()
                .directed()
                .signed()
                .addEdge("a", "b", 1)
                .addEdge("b", "a", -1)
                .addEdge("b", "a", -2)
                .addEdge("a", "c", 1)
                .addEdge("a", "c", -1)
                .addEdge("c", "c")
                .addEdge("c", "b", 0)
                .build();
        assertThat(losses(arcs.notices())).containsExactly("MERGED_EDGES 3", "SELF_LOOPS 1", "ZERO_WEIGHTS 1");
        assertThat(losses(Graph.of(2, new int[] {0, 1, 1}, new int[] {1, 0, 1}).notices()))
                .containsExactly("MERGED_EDGES 1", "SELF_LOOPS 1");
        assertThat(Texts.path("a", "b", "c").notices()).isEmpty();
    }

    @Test
    void graphsAndLabelsGoThroughStreams() throws IOException {
        Graph graph = Texts.path("a", "b", "c");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        GraphWriter.write(graph, out, GraphFormat.CSV);
        assertThat(out.toString(UTF_8)).isEqualTo("source,target\na,b\nb,c\n");

        byte[] labels = "a,x\nb,x\nc,y\nd,y\n".getBytes(UTF_8);
        List<Notice> notices = new ArrayList<>();
        assertThat(NodeLabels.read(new ByteArrayInputStream(labels), "labels", graph, notices::add))
                .containsOnlyKeys("a", "b", "c");
        assertThat(losses(notices)).containsExactly("UNKNOWN_NODES 1");
        assertThat(NodeLabels.readPartition(new ByteArrayInputStream(labels), "labels", graph, notices::add))
                .isEqualTo(Partition.of(0, 0, 1));
    }
}
