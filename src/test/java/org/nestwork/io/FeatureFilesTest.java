package org.nestwork.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nestwork.graph.Features;
import org.nestwork.graph.Graph;

class FeatureFilesTest {
    @TempDir
    Path folder;

    private final List<String> notices = new ArrayList<>();
    private final GraphReader reader = GraphReader.create().withNotices(notices::add);

    private Path file(String rows) throws IOException {
        return Files.writeString(folder.resolve("table.csv"), rows.replace('/', '\n'));
    }

    private static Features expected(String... labels) {
        return Features.of(new float[][] {{0.5f, 2}, {3, -4}, {7, 1}}).withLabels(List.of(labels));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "0.5,2/3,-4/7,1|0",
                "x y/0.5 2/3 -4/7 1|0",
                ",0,1/0,0.5,2/1,3,-4/2,7,1|0",
                "x,y,kind/0.5,2,u/3,-4,u/7,1,v|0",
                "a,0.5,2/b,3,-4/c,7,1|a",
                "x;y;name/0,5;2;a/3;-4;b/7;1;c|a",
                "x,y/a,0.5,2/b,3,-4/c,7,1|a",
                "cell_id,node,x,y/71,a,0.5,2/80,b,3,-4/9,c,7,1|a",
                "id,vector/a,\"[0.5, 2]\"/b,\"[3, -4]\"/c,[ 7. 1.]|a"
            })
    void readsEachLayoutOfPoints(String rows, String first) throws IOException {
        assertThat(reader.loadPoints(file(rows)).withColumnNames(List.of("0", "1")))
                .isEqualTo(first.equals("a") ? expected("a", "b", "c") : expected("0", "1", "2"));
    }

    @Test
    void leavesOutALastRowOfTotals() throws IOException {
        assertThat(reader.loadPoints(file("name,x,y/a,0.5,2/b,3,-4/Total,3.5,-2"))
                        .labels())
                .containsExactly("a", "b");
        reader.loadPoints(file("name,x,y/a,0.5,2/b,3,-4/Total,1,7"));
        assertThat(notices).contains("The last row, 'Total', is read as a node. Delete it if it holds totals.");
    }

    @Test
    void readsALongTableAsSparse() throws IOException {
        Features table = reader.loadPoints(file("node,feature,value/a,y,2/b,x,1/a,y,3"));
        assertThat(table)
                .isEqualTo(Features.sparse(2, 2, new int[] {0, 1}, new int[] {1, 0}, new float[] {5, 1})
                        .withLabels(List.of("a", "b"))
                        .withColumnNames(List.of("x", "y")));
    }

    @Test
    void readsNumPyByColumnsAndRefusesItCutShort() throws IOException {
        byte[] header =
                "{'descr': '>f8', 'fortran_order': True, 'shape': (3, 2), }\n".getBytes(StandardCharsets.US_ASCII);
        ByteBuffer bytes = ByteBuffer.allocate(10 + header.length + 48)
                .put("\u0093NUMPY\1\0".getBytes(StandardCharsets.ISO_8859_1))
                .put((byte) header.length)
                .put((byte) 0)
                .put(header);
        DoubleStream.of(0.5, 3, 7, 2, -4, 1).forEach(bytes::putDouble);
        assertThat(reader.loadPoints(new ByteArrayInputStream(bytes.array()), "npy"))
                .isEqualTo(expected("0", "1", "2"));
        assertThatThrownBy(() ->
                        reader.loadPoints(new ByteArrayInputStream(bytes.array(), 0, bytes.capacity() - 1), "npy"))
                .hasMessageContaining("truncated");
    }

    @ParameterizedTest
    @ValueSource(strings = {"inf", "1e99", "high"})
    void aBadValueNamesItsRowAndColumn(String value) {
        assertThatThrownBy(() -> reader.loadPoints(file("id,x,y/a,1,2/b,3," + value + "/c,5,6/d,7,8")))
                .isInstanceOf(GraphFormatException.class)
                .hasMessageContaining("row 'b', column 'y'");
    }

    @Test
    void attributesAreJoinedByNameAndCounted() throws IOException {
        Graph edges = Graph.builder()
                .addEdge("a", "b")
                .addEdge("b", "c")
                .addEdge("c", "x")
                .build();
        Graph graph = reader.loadAttributes(
                file("email,who,staff_id,age,team/a@o,a,17,31,red/b@o,b,4,NA,red/c@o,c,90,40,blue/d@o,d,5,52,"), edges);
        assertThat(graph.labels()).containsExactly("a", "b", "c", "x", "d");
        assertThat(graph.attributes().orElseThrow().columnNames()).containsExactly("age", "team=red", "team=blue");
        assertThat(notices)
                .contains(
                        "Nodes without attributes: 1, such as 'x'.",
                        "Nodes with attributes but no edge: 1, such as 'd'.");
        assertThatThrownBy(() -> reader.loadAttributes(file("id,age/p,1/q,2"), edges))
                .hasMessageContaining("No row of the attributes names a node");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "kind,p,q/1,a,b/2,b,c/1,c,d|kind",
                "source,kind,target/a,1,b/b,2,c/c,1,d|kind",
                "1 a b/2 b c/1 c d|1"
            })
    void aColumnSplitsTheEdgesIntoLayers(String rows, String column) throws IOException {
        Graph graph = reader.withLayerColumn(column).load(file(rows));
        assertThat(graph.layers())
                .isEqualTo(Map.of(
                        "1",
                        Graph.builder().addEdge("a", "b").addEdge("c", "d").build(),
                        "2",
                        Graph.builder().addEdge("b", "c").build()));
        assertThat(graph.edgeCount()).isEqualTo(3);
    }
}
