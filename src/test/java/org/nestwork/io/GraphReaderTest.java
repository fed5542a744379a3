package org.nestwork.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.nestwork.io.Texts.gzip;
import static org.nestwork.io.Texts.path;
import static org.nestwork.io.Texts.read;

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

class GraphReaderTest {
    private static final GraphReader WEIGHTED = GraphReader.create().withWeights(true);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 2\n2 3\n",
                "1\t2\r\n2\t3",
                "1,2\r2,3\r",
                "  1   2 \n\n2\t3\n",
                "1\t\t2\n2\t\t3\n",
                "# a, b; \"c\n% d\n1 2 # first\n# more\n2 3\n",
                "nd nw\n1 2\n2 3\n",
                "Source;Target;\n1;2;\n;;\n2;3;\n",
                "sep=;\nfrom;to\n1;2\n2;3\n",
                "id,TARGET,Source\n0,2,1\n1,3,2\n",
                "Source,Target,Id\n1,2,0\n2,3,1\n",
                ",a,b\n0,1,2\n1,2,3\n",
                "My network\n\nsource,target\n\"1\", \"2\"\n2 , 3\n",
                "1 2 {'weight': 3, 'a': 1}\n2 3 {'weight': 1, 'a': 2}\n",
                "Pair,,Data\nSource,Target,Weight\n1,2,1\n2,3,1\n",
                "1 2 0,5\n2 3 1,5\n",
                "1 2 1\n3 4 0\n2 3 2\n"
            })
    void layoutsGiveTheSameGraph(String text) throws IOException {
        assertThat(read(text)).isEqualTo(path("1", "2", "3"));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void encodingsGiveTheSameGraphPlainOrGzipped(Charset charset, boolean marked) throws IOException {
        byte[] bytes = ((marked ? "\uFEFF" : "") + "source,target\nZoë,Œuvre d’art\n").getBytes(charset);
        assertThat(read(bytes)).isEqualTo(read(gzip(bytes))).isEqualTo(path("Zoë", "Œuvre d’art"));
    }

    @Test
    void labelsAreText() throws IOException {
        assertThat(read("007 7\n7 7.0\n")).isEqualTo(path("007", "7", "7.0"));
        assertThat(read("7 07\n07 0\n0 00\n00 4294967303\n")).isEqualTo(path("7", "07", "0", "00", "4294967303"));
        assertThat(read("Ada King\tBob\nBob\tC, D\n")).isEqualTo(path("Ada King", "Bob", "C, D"));
        assertThat(read("\"a, \"\"b\"\"\",\"c\nd\"\n")).isEqualTo(path("a, \"b\"", "c\nd"));
    }

    @Test
    void columnsAreChosenByNameOrPosition() throws IOException {
        String text = "when,who,whom\n9,a,b\n9,b,c\n";
        assertThat(read(GraphReader.create().withColumns("Who", "whom"), text))
                .isEqualTo(read(GraphReader.create().withColumns("2", "3"), text))
                .isEqualTo(path("a", "b", "c"));
        assertThatThrownBy(() -> read(GraphReader.create().withColumns("who", "what"), text))
                .hasMessageStartingWith("edges, line 1: no column is named 'what'");
        assertThatIllegalArgumentException().isThrownBy(() -> WEIGHTED.withColumns("0", "1"));
        assertThatIllegalArgumentException().isThrownBy(() -> WEIGHTED.withColumns("1"));
    }

    @Test
    void aGivenFormatOverridesTheGuess() throws IOException {
        assertThat(read(GraphReader.create().withFormat(GraphFormat.SPACES), "a,b c\n"))
                .isEqualTo(path("a,b", "c"));
    }

    @Test
    void noticesCountWhatWasLeftOut() throws IOException {
        List<String> notices = new ArrayList<>();
        Graph graph =
                read(GraphReader.create().withNotices(notices::add), "a b 1\nb a 2\na b -1\n#tag a 1\nc c 1\nd e 0\n");
        assertThat(graph.labels()).containsExactly("a", "b", "c");
        assertThat(graph.isWeighted()).isFalse();
        assertThat(String.join("\n", notices))
                .contains(
                        "Merged 2 repeated",
                        "Dropped 1 self-loop",
                        "1 row of weight 0",
                        "Skipped 1 line",
                        "taken as undirected",
                        "column 3 are not used");
    }

    @Test
    void numbersThatCouldBeWeightsGetANotice() throws IOException {
        List<String> notices = new ArrayList<>();
        GraphReader reader = GraphReader.create().withNotices(notices::add);
        assertThat(read(reader, "from,to,kind,calls\na,b,x,0\n")).isEqualTo(path("a", "b"));
        assertThat(notices.getLast())
                .contains("'calls'", "not used", "withWeights(true).withColumns(\"1\", \"2\", \"4\")");
        read(reader.withColumns("1", "2"), "a b 3\n");
        assertThat(notices.getLast()).contains("withWeights(true).withColumns(\"1\", \"2\", \"3\")");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Zoë,ZOË", "zoë,zoe\u0308", "zoë\u00a0,zoë", "7,7.0"})
    void labelsThatLookAlikeStayApartWithANotice(String row) throws IOException {
        List<String> notices = new ArrayList<>();
        assertThat(read(GraphReader.create().withNotices(notices::add), row).nodeCount())
                .isEqualTo(2);
        assertThat(notices.getLast()).contains("are different nodes");
    }

    @Test
    void weightsOfRepeatsAreAdded() throws IOException {
        Graph expected =
                Graph.builder().addEdge("a", "b", 2.75).addEdge("b", "c", 0.001).build();
        assertThat(read(WEIGHTED, "a b 2.5\nb a .25\nb c 1e-3\na c 0\n")).isEqualTo(expected);
        assertThat(read(WEIGHTED, "Weight;from;to\n2,75;a;b\n0,001;b;c\n")).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-1", "NaN", "Infinity", "1e999", "heavy", "2d", "1,234", ""})
    void badWeightsAreRefused(String weight) {
        assertThatThrownBy(() -> read(WEIGHTED, "1 2 1\n2 3 " + weight + "\n"))
                .isInstanceOf(GraphFormatException.class)
                .hasMessageStartingWith("edges, line 2: the weight");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
                    1 2/# c//3/4 5           @ 4 @ target in column 2 is missing
                    a,"b/c"/d,e/f            @ 4 @ target in column 2 is missing
                    a,b/c,d/"e,f/g,h         @ 3 @ never closed
                    a,b/c,d/"e"f,g           @ 3 @ follows a closing quote
                    from,to/a,b/Doe, J,b     @ 3 @ expected 2 fields
                    Ada Bob/Ada Cy Young     @ 2 @ expected 2 fields
                    20 1 2/40 2 3/60 3 1     @ 0 @ withColumns("2", "3")
                    time,a,b/1,x,y           @ 0 @ withColumns("2", "3")
                    0,1,0,0,1/1,0,1,0,0      @ 2 @ matrix
                    source,target/           @ 0 @ no edges
                    /                        @ 0 @ no edges
                    """)
    void aFaultNamesTheLineAndTheCause(String lines, long line, String cause) {
        assertThatThrownBy(() -> read(lines.replace("/", "\r\n")))
                .hasMessageContaining(cause)
                .isInstanceOfSatisfying(
                        GraphFormatException.class, e -> assertThat(e.line()).isEqualTo(line));
    }

    @Test
    void truncatedGzipIsRefused() throws IOException {
        byte[] whole = gzip("1 2\n2 3\n".getBytes(UTF_8));
        for (int length = 2; length < whole.length; length++) {
            byte[] cut = Arrays.copyOf(whole, length);
            assertThatThrownBy(() -> read(cut))
                    .isInstanceOf(GraphFormatException.class)
                    .hasMessageContaining("truncated");
        }
    }

    @Test
    void anEndlessRowIsRefused() {
        assertThatThrownBy(() -> read("a b\n" + "c".repeat(ByteWindow.MAX_BYTES + 1)))
                .hasMessageStartingWith("edges, line 2: the row is longer");
    }

    @Test
    void rowsAndLineNumbersSurviveEveryBufferBoundary() throws IOException {
        StringBuilder rows = new StringBuilder();
        String[] labels = new String[4000];
        Arrays.setAll(labels, node -> "no\"de " + node);
        for (int node = 1; node < labels.length; node++) {
            rows.append("\"no\"\"de " + (node - 1) + "\",\"no\"\"de " + node + "\"\r\n# c\r\n");
        }
        for (int shift = 0; shift < 40; shift++) {
            String text = " ".repeat(shift) + rows;
            assertThat(read(text)).isEqualTo(path(labels));
            assertThatThrownBy(() -> read(text + "alone")).hasMessageStartingWith("edges, line 7999:");
        }
    }

    @Test
    void aRealContactListNeedsItsColumns() throws IOException {
        Path file = SharedData.path("networks/HighSchool2013_proximity_net.csv.gz");
        assertThatThrownBy(() -> GraphReader.create().load(file)).hasMessageContaining("withColumns(\"2\", \"3\")");
        assertThat(GraphReader.create().withColumns("2", "3").load(file).edgeCount())
                .isEqualTo(5818);
    }

    @Test
    @SuppressWarnings("deprecation")
    void theStaticReadStillWorksButWarnsAtCompileTime(@TempDir Path place) throws Exception {
        Path file = Files.writeString(place.resolve("edges.csv"), "source,target\na,b\nb,c\n");
        assertThat(GraphReader.read(file)).isEqualTo(Texts.path("a", "b", "c"));
        assertThat(GraphReader.class
                        .getMethod("read", Path.class)
                        .getAnnotation(Deprecated.class)
                        .forRemoval())
                .isFalse();
    }
}
