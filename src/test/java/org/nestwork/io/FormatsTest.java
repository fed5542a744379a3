package org.nestwork.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.nestwork.io.Texts.path;
import static org.nestwork.io.Texts.read;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nestwork.graph.Graph;
import org.nestwork.io.base.ByteWindow;
import org.nestwork.io.formats.Words;
import org.nestwork.io.packed.Unpacker;
import org.nestwork.io.tables.Fields;

/** The dialects, faults and limits of the formats other than edge lists and GML. A tilde ends a line. */
class FormatsTest {
    private static Graph lines(String text) throws IOException {
        return read(text.replace("~", "\n"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "% note~*Network x~*vertices 3~1 a~2 \"b\" 0.1 0.2 box~3 c~*Arcs :1 \"likes\"~1 2 c Blue~*Edges~2 3 2 [1-4]",
                "*Vertices 3~1 a~2 b~3 c~*Edgeslist~2 1 3~*Partition p~*Vertices 3~1~1~2",
                "*Vertices 3~3 c~1 a~2 b~*Arcslist~1 2~3 2",
                ",a,b,c~a,0,1,0~b,1,0,1~c,0,1,0",
                "My matrix~~name;a;b;c;~a;;0,5;;~b;0,5;;1;~c;;1;;",
                ",a,b,c~c,0,1,0~a,0,1,0~b,1,0,1",
                "\"a\" \"b\" \"c\"~\"a\" 0 1 0~\"b\" 1 0 1~\"c\" 0 1 0",
                "NAME,A,B,C~a,0,1,0~b,1,0,1~c,0,1,0",
                "a,b,c~0,1,0~1,0,1~0,1,0",
                "a,0,1,0~b,1,0,1~c,0,1,0",
                ",a,b,c~0,0,1,0~1,1,0,1~2,0,1,0",
                ",V1,V2,V3~a,NA,TRUE,FALSE~b,TRUE,NA,TRUE~c,FALSE,TRUE,NA",
                "~<?xml version='1.0'?><graphml><key id='d' for='node' yfiles.type='nodegraphics'/><graph><node id='0'>"
                        + "<data key='d'><y:ShapeNode><y:NodeLabel>a<y:Model/></y:NodeLabel></y:ShapeNode></data></node>"
                        + "<node id='1'><data key='name'><![CDATA[b]]></data></node><node id='2'><data key='label'>&#99;</data>"
                        + "</node><edge source='0' target='1'/><edge source='2' target='1'/></graph></graphml>",
                "<graphml><graph><node id='a'/><node id='b'><graph><node id='c'/><edge source='b' target='c'/></graph></node>"
                        + "<edge source='a' target='b'/></graph></graphml>",
                "<gexf><graph><nodes><node id='a' label='x'><nodes><node id='b' label='x'/></nodes></node><node id='c'/></nodes>"
                        + "<edges><edge source='a' target='b'/><edge source='c' target='b'/></edges></graph></gexf>"
            })
    void dialectsWithNames(String text) throws IOException {
        assertThat(lines(text)).isEqualTo(path("a", "b", "c"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "3 2~2~1 3~2",
                "% note~3 2 010~7 2~7 1 3~% note~7 2~",
                "3 2 100~7 2~7 1 3~7 2",
                "3 2 111 2~7 8 9 2 5~7 8 9 1 5 3 6~7 8 9 2 6",
                "%%MatrixMarket matrix array integer symmetric~3 3~0~1~0~0~1~0",
                "%%MatrixMarket matrix array real skew-symmetric~3 3~1~0~-1",
                "%MatrixMarket matrix coordinate pattern general~% note~~3 3 2~1 2~3 2",
                "0 1 0~1 0 1~0 1 0",
                "1,2,3~0,1,0~1,0,1~0,1,0",
                "1 2 1~2 3 1~3 2 1"
            })
    void dialectsWithNumbers(String text) throws IOException {
        assertThat(lines(text)).isEqualTo(path("1", "2", "3"));
    }

    @Test
    void lglIsNotTakenForAnEdgeList() {
        byte[] lgl = "# a\nb 0.5\n# b\nc 1.5\n".getBytes(StandardCharsets.UTF_8);
        assertThatThrownBy(() -> GraphReader.create().load(new ByteArrayInputStream(lgl), "g.lgl"))
                .hasMessageContaining("this is LGL");
    }

    @Test
    void nodesNamedLikeTheLinesOfDimacsAreNodes() throws IOException {
        assertThat(lines("c p~p max")).isEqualTo(path("c", "p", "max"));
    }

    @Test
    void twoModesStayApart() throws IOException {
        assertSidesOnRequest("% bip unweighted\n% 2 2 1\n1 1\n2 1\n", "r1", "c1", "r2", "c1");
        assertSidesOnRequest(
                "%%MatrixMarket matrix coordinate pattern general\n1 2 2\n1 1\n1 2", "r1", "c1", "r1", "c2");
        assertSidesOnRequest("*Vertices 3 1\n*Matrix\n1 1", "1", "2", "1", "3");
    }

    private static void assertSidesOnRequest(String text, String... ends) throws IOException {
        assertThat(read(GraphReader.create().withBipartite(true), text)).isEqualTo(twoSided(ends));
        assertThat(read(text).isBipartite()).isFalse();
        assertThat(read(text).labels()).isEqualTo(twoSided(ends).labels());
    }

    private static Graph twoSided(String... ends) {
        Graph.Builder builder = Graph.builder();
        for (int end = 0; end < ends.length; end += 2) {
            builder.side(builder.addNode(ends[end]), 0)
                    .side(builder.addNode(ends[end + 1]), 1)
                    .addEdge(ends[end], ends[end + 1]);
        }
        return builder.build();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
                    *Vertices 100000000000~*Edges                                @ 1 @ at most
                    *Vertices 3~1 a~2 b                                          @ 3 @ truncated
                    *Vertices 2~*Edges~1 3                                       @ 3 @ from 1 to 2
                    *Vertices 2~*Matrix~0 1                                      @ 3 @ truncated
                    %%MatrixMarket matrix coordinate pattern general~3 3 2~1 2   @ 3 @ 1 value of 2
                    %%MatrixMarket matrix coordinate real general~3 3 1~1 2 x    @ 3 @ a number
                    %%MatrixMarket matrix coordinate complex general~3 3 0       @ 1 @ complex
                    9 9~2 3 4 5 6~1~1 4 5                                        @ 4 @ 3 nodes of 9
                    ,a,b,c~a,0,1,0~b,1,0,1                                       @ 3 @ 2 rows of 3
                    ,a,b,c~a,0,1,0~b,1,0~c,0,1,0                                 @ 3 @ expected 3 values
                    n,a,b,c~a,0,1,0~b,1,0,1~c,0,1,0~Total,1,2,1                  @ 5 @ more rows
                    n,a,b,c~a,0,x,0~b,1,0,1~c,0,1,0                              @ 2 @ not a number
                    0,1,0,0,1~1,0,1,x,0~0,1,0,1,0~0,0,1,0,1~1,0,0,1,0            @ 2 @ not a number
                    % sym unweighted~% 3 3 3~1 2~2 3~                            @ 4 @ 2 edges of 3
                    c created by igraph~p max 3 2~n 1 s~n 3 t~a 1 2 1~a 2 3 1    @ 1 @ this is DIMACS
                    p edge 3 2~e 1 2~e 2 3                                       @ 1 @ this is DIMACS
                    DL n=3~format = edgelist1~data:~1 2                          @ 1 @ this is UCINET DL
                    nodedef>name VARCHAR,label VARCHAR~a,A                       @ 1 @ this is GDF
                    LEDA.GRAPH~string~void~-2                                    @ 1 @ this is LEDA
                    <gexf><graph/>~<graph/></gexf>                               @ 2 @ a second graph
                    <graphml><graph/>~<graph/></graphml>                         @ 2 @ a second graph
                    <graphml>~<graph>~<node id="a"/>                             @ 3 @ truncated
                    <graphml><graph>~<hyperedge/></graph></graphml>              @ 2 @ hyperedge
                    <gexf><graph><edges>~<edge source="a"/>                      @ 2 @ no target
                    """)
    void aFaultNamesTheLineAndTheCause(String text, long line, String cause) {
        assertThatThrownBy(() -> lines(text))
                .hasMessageStartingWith("edges, line " + line + ":")
                .hasMessageContaining(cause);
    }

    private static String graphMl(String name) {
        return "<graphml><graph><node id='0'><data key='name'>" + name + "</data></node></graph></graphml>";
    }

    @Test
    void xmlLoadsNoEntityAndNoDtd(@TempDir Path folder) throws IOException {
        Path text = Files.writeString(folder.resolve("text"), "loaded");
        Path dtd = Files.writeString(folder.resolve("dtd"), "<!ENTITY e 'loaded'>");
        for (String doctype : new String[] {"[<!ENTITY e SYSTEM '" + text.toUri() + "'>]", "[<!ENTITY e 'inner'>]"}) {
            assertThatThrownBy(() -> read("<!DOCTYPE graphml " + doctype + ">" + graphMl("a&e;")))
                    .isInstanceOf(GraphFormatException.class);
        }
        assertThatThrownBy(() -> read("<!DOCTYPE graphml SYSTEM '" + dtd.toUri() + "'>" + graphMl("a&e;")))
                .isInstanceOf(GraphFormatException.class);
    }

    @Test
    void xmlKeepsItsEncodingAndAnyNumberOfEscapes() throws IOException {
        String declared = "<?xml version='1.0' encoding='windows-1251'?>" + graphMl("Жук");
        assertThat(read(declared.getBytes(Charset.forName("windows-1251"))).labels())
                .containsExactly("Жук");
        assertThat(read(graphMl("&amp;".repeat(200_000))).labels()).containsExactly("&".repeat(200_000));
    }

    @Test
    void endlessStructuresAreRefused() {
        assertThatThrownBy(() -> read("<gexf>" + "<a>".repeat(1000))).hasMessageContaining("nested more than");
        assertThatThrownBy(() -> read("<gexf><!--" + "a>".repeat(ByteWindow.MAX_BYTES / 2 + 50_000)))
                .hasMessageContaining("longer than");
        assertThatThrownBy(() -> read("*Vertices 1\n1 " + "a".repeat(Words.MAX_WORD_BYTES + 1)))
                .hasMessageContaining("longer than");
        assertThatThrownBy(() -> read("a,b\n" + ",".repeat(Fields.MAX_FIELDS + 1)))
                .hasMessageContaining("more than");
    }

    @Test
    void gzipMaySwellOnlyWithinItsAllowance() throws IOException {
        byte[] packed = Texts.gzip(new byte[1 << 21]);
        try (InputStream small = new Unpacker(new ByteArrayInputStream(packed), 1 << 20);
                InputStream large = new Unpacker(new ByteArrayInputStream(packed), 1 << 21)) {
            assertThatThrownBy(small::readAllBytes).hasMessageContaining("unpack it first");
            assertThat(large.readAllBytes()).hasSize(1 << 21);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"GEXF", "PAJEK", "EDGELIST"})
    void anInterruptStopsReading(GraphFormat format) {
        String start =
                format == GraphFormat.GEXF ? "<gexf>" : format == GraphFormat.PAJEK ? "*Vertices 2\n*Edges\n" : "";
        ByteArrayInputStream in = new ByteArrayInputStream((start + "1 2\n".repeat(200_000)).getBytes(UTF_8)) {
            @Override
            public synchronized int read(byte[] into, int offset, int length) {
                if (pos > 100_000) {
                    Thread.currentThread().interrupt();
                }
                return super.read(into, offset, length);
            }
        };
        try {
            assertThatThrownBy(() -> GraphReader.create().load(in, "stream")).isInstanceOf(CancellationException.class);
            assertThat(in.available()).isPositive();
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Test
    void formatsHaveAliases() {
        assertThat(GraphFormat.of("Matrix-Market")).isEqualTo(GraphFormat.MTX);
        assertThat(GraphFormat.of("GraphML")).isEqualTo(GraphFormat.GRAPHML);
        assertThatThrownBy(() -> GraphFormat.of("xls")).hasMessageContaining("pajek");
    }
}
