package org.nestwork.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.nestwork.io.Texts.gzip;
import static org.nestwork.io.Texts.path;
import static org.nestwork.io.Texts.read;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nestwork.SharedData;
import org.nestwork.graph.Graph;
import org.nestwork.io.base.ByteWindow;

class GmlTest {
    private static final String NODES = "graph [ node [ id 1 ] node [ id 2 ] node [ id 3 ]\n";

    private final List<String> notices = new ArrayList<>();
    private final GraphReader reader = GraphReader.create().withNotices(notices::add);

    private static String pair(String first, String second) {
        return "graph [ node [ id 1 " + first + " ] node [ id 2 " + second + " ] edge [ source 1 target 2 ] ]";
    }

    @Test
    void aNameStandsInForALabel() throws IOException {
        assertThat(read(pair("name \"a\"", "name \"b\""))).isEqualTo(path("a", "b"));
        assertThat(read(pair("name \"x\" name \"y\" label \"a\"", "label \"b\" name \"z\"")))
                .isEqualTo(path("a", "b"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "graph[node[id 1]node[id 2]edge[source 1 target 2]]",
                "Creator\t\"a [ b\"\rVersion 2.2\rgraph\r[\rnode [ id 1 ] node [ id 2 ] edge [ target 1 source 2 ] ]",
                "# a ] \"\ngraph [ edge [ source 1 target 2 ] # b [\n node [ id 2 ] node [ id \"1\" ] ]\n\u001a",
                "Graph [ Node [ ID 1 ] node [ Id 7 id 2 ID 8 ] EDGE [ Source 1 Target 2 ] ]",
                "graph [ label \"x\" node [ id 1 source \"#\" graphics [ id 9 Line [ x -1.5E3 ] ] ] node [ id 2 ]"
                        + " edge [ id 5 source 1 target 2 graphics [ target 9 weight 0 ] ] ]"
            })
    void layoutsGiveTheSameGraph(String text) throws IOException {
        assertThat(read(text)).isEqualTo(path("1", "2"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
    void encodingsGiveTheSameGraphPlainOrGzipped(Charset charset) throws IOException {
        byte[] bytes = pair("label \"Zoë\"", "label \"d’art\"").getBytes(charset);
        assertThat(read(bytes)).isEqualTo(read(gzip(bytes))).isEqualTo(path("Zoë", "d’art"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
                    label "a b" @ label 007 @ a b @ 007 @ by their label
                    label "a"   @ label "a" @ 1   @ 2   @ by their id, as the label 'a' is not unique
                    label "a"   @ label ""  @ 1   @ 2   @ by their id, as the label is missing from 1 node
                    x 1         @ x 2       @ 1   @ 2   @ by their id, as none has a label
                    """)
    void labelsNameTheNodesWhereTheyCan(String one, String other, String first, String second, String notice)
            throws IOException {
        assertThat(read(reader, pair(one, other))).isEqualTo(path(first, second));
        assertThat(notices).singleElement().asString().contains(notice);
    }

    @Test
    void referencesAreDecodedOnce() throws IOException {
        assertThat(read(pair("label \"&quot;&auml;&yuml;&#36;&#x1F600;&amp;lt;\"", "label \"A&M &no; &#9999999;\"")))
                .isEqualTo(path("\"äÿ$😀&lt;", "A&M &no; &#9999999;"));
    }

    @Test
    void noticesCountWhatWasLeftOut() throws IOException {
        Graph graph = read(
                reader,
                NODES + "directed 1 edge [ source 1 target 2 value -1 ] edge [ source 2 target 1 ]"
                        + " edge [ source 3 target 3 ] edge [ source 1 target 3 value 0 ] ]");
        assertThat(graph.labels()).containsExactly("1", "2", "3");
        assertThat(graph.edgeCount()).isOne();
        assertThat(graph.isWeighted()).isFalse();
        assertThat(String.join("\n", notices))
                .contains("made undirected", "Merged 1", "1 self-loop", "1 edge of weight 0", "'value' are not used");
    }

    @Test
    void weightsComeFromWeightOrElseValue() throws IOException {
        Graph graph = read(
                reader.withWeights(true),
                NODES + "edge [ source 1 target 2 value 9 weight 2.5 ] edge [ source 2 target 1 value \"25E-2\" ]"
                        + " edge [ source 2 target 3 ] ]");
        assertThat(graph)
                .isEqualTo(Graph.builder()
                        .addEdge("1", "2", 2.75)
                        .addEdge("2", "3", 1)
                        .build());
        assertThat(notices.getLast()).contains("weight 1 to 1 edge");
        assertThatThrownBy(() -> read(reader.withWeights(true), pair("", ""))).hasMessageContaining("no edge has one");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-1", "NAN", "+INF", "1e999", "\"heavy\"", "[ a 1 ]"})
    void badWeightsAreRefused(String weight) {
        assertThatThrownBy(() ->
                        read(reader.withWeights(true), NODES + "edge [ source 1 target 2\nweight " + weight + "\n] ]"))
                .isInstanceOf(GraphFormatException.class)
                .hasMessageStartingWith("edges, line 3: the weight");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
                    node [/id 1 ]/                             @ 3 @ '[' of line 1 is never closed
                    node [/id                                  @ 3 @ 'id' has no value
                    node [ id 1/label "a ]/]                   @ 3 @ quote is opened
                    node [ id 1 label "a/b" ]/node [ id 1 ] ]  @ 4 @ a second node has the id '1'
                    node [/id "" ] ]                           @ 2 @ the id is missing
                    node [ id 1/id 2 ] ]                       @ 3 @ a second 'id'
                    node [ id 1 ]/edge [ source 1 ] ]          @ 3 @ the target is missing
                    edge [ source 1/target 2 ]/node [ id 1 ] ] @ 3 @ no node has the id '2'
                    node [ id 1 2 ] ]                          @ 2 @ expected a GML key
                    node 1 ]                                   @ 2 @ expected '['
                    node [ id 1 ] ]/node [ id 2 ]              @ 3 @ outside
                    node [ id 1 ] ]/graph [ ]                  @ 3 @ a second graph
                    ]                                          @ 0 @ no nodes
                    """)
    void aFaultNamesTheLineAndTheCause(String lines, long line, String cause) {
        for (String lineBreak : List.of("\n", "\r", "\r\n")) {
            assertThatThrownBy(() -> read(("graph [/" + lines).replace("/", lineBreak)))
                    .hasMessageContaining(cause)
                    .isInstanceOfSatisfying(
                            GraphFormatException.class,
                            e -> assertThat(e.line()).isEqualTo(line));
        }
    }

    @Test
    void depthAndLengthAreBounded() {
        assertThatThrownBy(() -> read("graph [" + " a [".repeat(100_000))).hasMessageContaining("nested more than");
        assertThatThrownBy(() -> read("graph [\na \"" + "c".repeat(ByteWindow.MAX_BYTES + 1)))
                .hasMessageStartingWith("edges, line 2: a word or string is longer");
    }

    @Test
    void everyTruncationIsRefused() throws IOException {
        byte[] plain = pair("label \"a\"", "label \"b\"").getBytes(UTF_8);
        for (byte[] whole : List.of(plain, gzip(plain))) {
            for (int length = 0; length < whole.length; length++) {
                ByteArrayInputStream cut = new ByteArrayInputStream(Arrays.copyOf(whole, length));
                assertThatThrownBy(() -> reader.load(cut, "cut.gml")).isInstanceOf(GraphFormatException.class);
            }
        }
    }

    @Test
    void theNameOrTheFormatSettlesAnUnusualOpening(@TempDir Path folder) throws IOException {
        String text = "tool [ name \"x\" ] " + pair("", "");
        Path file = Files.writeString(folder.resolve("net.GML"), text);
        assertThat(reader.load(file))
                .isEqualTo(read(reader.withFormat(GraphFormat.GML), text))
                .isEqualTo(path("1", "2"));
        assertThatThrownBy(() -> reader.withColumns("1", "2").load(file)).hasMessageContaining("has no columns");
        assertThatThrownBy(() -> LevelTable.read(file)).hasMessageContaining("this is GML");
    }

    @ParameterizedTest
    @CsvSource({
        "football, 115, 613, BrighamYoung",
        "polblogs, 1490, 16715, 100monkeystyping.com",
        "adjnoun, 112, 425, agreeable",
        "netscience, 1589, 2742, 'ABRAMSON, G'",
        "karate, 34, 78, 1",
        "lesmis, 77, 254, Myriel",
        "power, 4941, 6594, 0",
        "cora, 2708, 5278, 35"
    })
    void realFilesHaveTheirPublishedCounts(String name, int nodes, int edges, String first) throws IOException {
        Graph graph = GraphReader.create().load(SharedData.path("networks/" + name + ".gml"));
        assertThat(List.of(graph.nodeCount(), graph.edgeCount())).containsExactly(nodes, edges);
        assertThat(graph.labels().getFirst()).isEqualTo(first);
    }
}
