package org.nestwork.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nestwork.graph.Graph;

class EdgeNamesTest {
    private static final GraphReader READER = GraphReader.create().withDirections(true);

    private static double arc(Graph graph, String from, String to) {
        int node = graph.labels().indexOf(from);
        return IntStream.range(0, graph.degree(node))
                .filter(i -> graph.labels().get(graph.neighbor(node, i)).equals(to))
                .mapToDouble(i -> graph.outWeight(node, i))
                .sum();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tail,head             | a,b
            Tail,Head             | a,b
            head,tail             | a,b
            head,relation,tail    | a,likes,b
            tail,relation,head    | b,likes,a
            target,source         | b,a
            receiver,sender       | b,a
            to_id,from_id         | b,a
            source,subject,object | web,a,b
            """)
    void tablesAndJsonAgreeOnTheDirection(String header, String row) throws IOException {
        String[] names = header.split(",", -1);
        String[] cells = row.split(",", -1);
        String link = IntStream.range(0, names.length)
                .mapToObj(i -> "\"" + names[i] + "\": \"" + cells[i] + "\"")
                .collect(Collectors.joining(", ", "{", "}"));
        Graph expected = Graph.builder().directed().addEdge("a", "b").build();
        assertThat(Texts.read(READER, header + "\n" + row + "\n")).isEqualTo(expected);
        assertThat(Texts.read(READER, "[" + link + "]")).isEqualTo(expected);
        assertThat(Texts.read(READER, "{\"links\": [" + link + "]}")).isEqualTo(expected);
    }

    @Test
    void theFirstLinkDecidesForThoseWhoseFieldsComeInAnotherOrder() throws IOException {
        Graph graph = Texts.read(READER.withWeights(true), """
                [{"tail": "a", "head": "b", "edge_weight": 2}, {"head": "c", "tail": "b", "edge_weight": 3}]""");
        assertThat(arc(graph, "a", "b")).isEqualTo(2);
        assertThat(arc(graph, "b", "c")).isEqualTo(3);
        assertThat(arc(graph, "c", "b")).isZero();
    }

    @Test
    void idsWinOverLabelsAndANodeMayHaveAnOrigin() throws IOException {
        Graph graph = Texts.read(READER, """
                [{"id": "a", "origin": "x", "destination": "y"}, {"id": "b"}, {"id": "c"},
                 {"source_label": "A", "target_label": "B", "source_id": "a", "target_id": "b"},
                 {"from": "b", "target": "c"}]""");
        assertThat(graph)
                .isEqualTo(Graph.builder()
                        .directed()
                        .addEdge("a", "b")
                        .addEdge("b", "c")
                        .build());
    }
}
