package org.nestwork.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nestwork.SharedData;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Notice;

/** What other tools export, against a table of file, options, nodes, edges and whether a refusal will do. */
class ExportsTest {
    @TestFactory
    Stream<DynamicTest> eachExportGivesItsGraph() throws IOException {
        return Stream.concat(cases("exports/"), cases("exports-more/"));
    }

    private static Stream<DynamicTest> cases(String folder) throws IOException {
        return Files.readAllLines(SharedData.path(folder + "expected.tsv")).stream()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .map(row -> dynamicTest(row[0] + " " + row[1], () -> check(SharedData.path(folder + row[0]), row)));
    }

    private static void check(Path file, String[] row) throws IOException {
        try {
            Graph graph = reader(row[1]).load(file);
            assertThat(List.of(graph.nodeCount(), graph.edgeCount()))
                    .as(row[0])
                    .containsExactly(Integer.valueOf(row[2]), Integer.valueOf(row[3]));
            assertThat(graph.isWeighted()).as(row[0]).isEqualTo(row[1].contains("--weighted"));
        } catch (GraphFormatException refusal) {
            if (!row[4].equals("yes")) {
                throw refusal;
            }
            followHints(String.valueOf(refusal.getMessage()), file, reader(row[1]));
        }
    }

    private static void followHints(String message, Path file, GraphReader reader) throws IOException {
        for (MatchResult hint : Pattern.compile("withColumns\\(\"(.*?)\"\\)")
                .matcher(message)
                .results()
                .toList()) {
            assertThat(reader.withColumns(hint.group(1).split("\", \"", -1))
                            .load(file)
                            .edgeCount())
                    .as(message)
                    .isPositive();
        }
        if (message.contains("loadPoints")) {
            assertThat(reader.loadPoints(file).columnCount()).isGreaterThan(1);
        }
    }

    private static Graph more(String name, String options) throws IOException {
        return reader(options).load(SharedData.path("exports-more/" + name));
    }

    private static double weight(Graph graph, String from, String to) {
        int node = graph.labels().indexOf(from);
        return IntStream.range(0, graph.degree(node))
                .filter(i -> graph.labels().get(graph.neighbor(node, i)).equals(to))
                .mapToDouble(i -> graph.outWeight(node, i))
                .sum();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "pyspark_tuples.txt",
                "spark_parts_joined.csv",
                "spark_folder",
                "list_in_cell.csv",
                "list_in_cell_semicolon.csv",
                "survey_wide.csv",
                "r_na.csv",
                "edges.jsonl",
                "head_tail.json",
                "pairs.json",
                "empty_target.csv",
                "trailing_space.xlsx"
            })
    void namesAreClean(String name) throws IOException {
        Graph graph = more(name, "");
        assertThat(graph.labels()).hasSize(12).allMatch(label -> label.matches("[a-z]+"));
        assertThat(weight(graph, "ash", "birch")).isOne();
    }

    @Test
    void valuesAndDirectionsAreRight() throws IOException {
        assertThat(more("graphx_edges.txt", "").labels()).contains("0", "11");
        assertThat(more("adjacency.npz", "").labels()).hasSize(12).contains("0", "11");
        assertThat(more("triples.nt", "").labels()).hasSize(12).contains("http://example.org/ash");
        assertThat(weight(more("tail_head.csv", "--directed"), "ash", "birch")).isOne();
        assertThat(weight(more("thousands.csv", "--weighted"), "ash", "fir")).isEqualTo(1234.5);
        assertThat(weight(more("back.dot", "--directed"), "b", "a")).isOne();
        assertThat(weight(more("key.dot", "--weighted"), "a", "b")).isEqualTo(3);
        assertThat(more("escape.xlsx", "").labels()).contains("cam_x0041_1");
        assertThat(more("mac.txt", "").labels()).allMatch(label -> label.matches("[А-Я][а-я]+"));
    }

    @Test
    void noticesCountGapsAndOfferOnlyRealWeights() throws IOException {
        assertThat(more("r_na.csv", "").notices())
                .anyMatch(notice -> notice.kind() == Notice.Kind.MISSING_ENDS
                        && notice.count().orElseThrow() == 6);
        assertThat(more("text_in_weights.csv", "").notices())
                .noneMatch(notice -> notice.kind() == Notice.Kind.UNUSED_WEIGHTS);
        assertThat(more("gephi_id.csv", "").notices()).noneMatch(notice -> notice.kind() == Notice.Kind.UNUSED_WEIGHTS);
        assertThat(more("match_pairs.csv", "--columns 3,4").notices().toString())
                .contains("match_probability");
        assertThat(more("trailing_space.xlsx", "").notices().toString()).doesNotContain("comma");
    }

    @ParameterizedTest
    @CsvSource({
        "node_table.csv,table of nodes",
        "points_2d.csv,loadPoints",
        "points_8d.csv,loadPoints",
        "triples.ttl,Turtle",
        "network.xgmml,XGMML",
        "edge_index_rows.csv,sources above targets"
    })
    void aRefusalNamesWhatTheFileIs(String name, String words) {
        SharedData.path("exports-more");
        assertThatThrownBy(() -> more(name, ""))
                .isInstanceOf(GraphFormatException.class)
                .hasMessageContaining(words);
    }

    @Test
    void aNodeWhosePairsAreAllZeroStays() throws IOException {
        String pairs = "from,to,value\na,b,1\na,c,1\na,d,0\nb,c,1\nb,d,0\nc,d,0\n";
        assertThat(GraphReader.create()
                        .load(new ByteArrayInputStream(pairs.getBytes(StandardCharsets.UTF_8)), "pairs")
                        .labels())
                .containsExactly("a", "b", "c", "d");
    }

    private static GraphReader reader(String options) {
        GraphReader reader = GraphReader.create();
        Iterator<String> words = Stream.of(options.split(" ", -1))
                .filter(word -> !word.isEmpty())
                .iterator();
        while (words.hasNext()) {
            reader = switch (words.next()) {
                case "--encoding" -> reader.withEncoding(Charset.forName(words.next()));
                case "--directed" -> reader.withDirections(true);
                case "--weighted" -> reader.withWeights(true);
                case "--columns" -> reader.withColumns(words.next().split(",", -1));
                default -> throw new IllegalArgumentException("Unknown option in " + options);
            };
        }
        return reader;
    }
}
