package org.nestwork.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.nestwork.io.Texts.path;
import static org.nestwork.io.Texts.read;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nestwork.graph.Graph;

/** JSON, DOT, KONECT and the finer rules of the other formats. A tilde ends a line, and a backtick is a quote. */
class SpecificationsTest {
    private static final GraphReader PLAIN = GraphReader.create();
    private static final GraphReader WEIGHTED = PLAIN.withWeights(true);

    private static Graph lines(GraphReader reader, String text) throws IOException {
        return read(reader, text.replace('~', '\n').replace('`', '"'));
    }

    private static List<String> arcs(Graph graph) {
        List<String> arcs = new ArrayList<>();
        for (int node = 0; node < graph.nodeCount(); node++) {
            for (int at = 0; at < graph.degree(node); at++) {
                int other = graph.neighbor(node, at);
                if (graph.isDirected() ? graph.outWeight(node, at) != 0 : node < other) {
                    arcs.add(graph.labels().get(node) + graph.labels().get(other) + "="
                            + (int) graph.outWeight(node, at));
                }
            }
        }
        return arcs;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{`links`:[{`source`:`a`,`target`:`b`,`weight`:2},{`source`:`b`,`target`:`c`,`Weight`:9,`weight`:3}],"
                        + "`graph`:{`edges`:[1],`x`:NaN},`nodes`:[{`id`:`a`},{`id`:`b`},{`id`:`c`}]}",
                "{`nodes`:[{`name`:`a`},{`name`:`b`},{`name`:`c`}],"
                        + "`links`:[{`source`:0,`target`:1,`value`:2},{`source`:1,`target`:2,`value`:3}]}",
                "{`nodes`:[{`id`:`a`},{`id`:`b`},{`id`:`c`}],"
                        + "`edges`:[{`source`:0,`target`:1,`value`:2},{`source`:1,`target`:2,`value`:3}]}",
                "{`nodes`:[{`id`:[0,1],`label`:`a`},{`id`:2,`label`:`b`},{`id`:0,`label`:`c`}],"
                        + "`links`:[{`source`:[0,1],`target`:{`id`:2},`value`:2},{`source`:2,`target`:0,`value`:3}]}",
                "{`elements`:[{`data`:{`id`:`a`}},{`data`:{`id`:`b`}},{`group`:`nodes`,`data`:{`id`:`c`,`source`:`x`}},"
                        + "{`data`:{`source`:`a`,`target`:`b`,`weight`:2}},{`data`:{`source`:`b`,`target`:`c`,`weight`:`3`}}]}",
                "{`network`:{`items`:[{`id`:1,`label`:`a`},{`id`:2,`label`:`b`},{`id`:3,`label`:`c`}],`links`:["
                        + "{`source_id`:1,`target_id`:2,`strength`:2},{`source_id`:2,`target_id`:3,`strength`:3}]}}",
                "[{`source`:`a`,`target`:`b`,`weight`:2},{`source`:`b`,`target`:`c`,`weight`:3}]",
                "/* x */ # y~Graph `g`~{ rankdir=LR; a:p:n -- b [weight=2][color=red] // z~ `b` -- `` + `c` [weight=`3`] }",
                "graph { edge [weight=3] subgraph s { edge [weight=2]; a -- b } b -- c [label=<<b>x -- y</b>>] }",
                "strict graph { a -- b [weight=7]; b -- a [weight=2]; a -- b; b -- c [weight=3] }",
                "graph { 0 [name=a] 1 [label=b] c [label=`\\N`] {0 c} -- 1 [weight=2] c -- 1 }",
                "graph { a -- b -- c [weight=2]; b, b -- c [weight=.5e-0] }",
                "*Vertices~0 a~5 b~70 c~*Links 2~0 5 2~5 70 3 # note",
                "*Description x~*Network y~*Vertices 3~0 a~1 b~2 c~*Remark z~*Edges~0 1 2~1 2 3",
                "graph [ node [ id 01 label `a` ] node [ id +2 label `b` ] edge [ source 1 target 2 weight 2 value 1 value 2 ]"
                        + " edge [ source 02 target 03 weight 3 ] node [ id 3 label `c` ] ]",
                "<graphml><key id='0' for='edge' attr.name='Weight'><default>8</default></key>"
                        + "<key id='1' for='edge' attr.name='weight'><default>3</default></key><graph>"
                        + "<node id='a'/><node id='b'/><node id='c'/><edge source='a' target='b'><data key='0'>9</data>"
                        + "<data key='1'>2</data></edge><edge source='b' target='c'/></graph></graphml>",
                "<gexf><graph><attributes class='edge' mode='dynamic'><attribute id='0' title='Weight'><default>3</default>"
                        + "</attribute></attributes><nodes><node id='a'/><node id='b'/><node id='c'/></nodes><edges>"
                        + "<edge source='a' target='b' weight='1'><attvalues><attvalue for='0' value='2' start='1'/>"
                        + "</attvalues></edge><edge source='b' target='c'/></edges></graph></gexf>"
            })
    void dialectsGiveTheSameWeightedPath(String text) throws IOException {
        Graph graph = lines(WEIGHTED, text);
        assertThat(graph.labels()).containsExactly("a", "b", "c");
        assertThat(arcs(graph)).containsExactly("ab=2", "bc=3");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{`links`:[{`source`:`b`,`target`:`a`,`weight`:-2},{`source`:`b`,`target`:`c`,`directed`:false}],`directed`:true}",
                "digraph { b -> a [weight=-2]; b -> c [dir=none] }",
                "*Vertices~1 a~2 b~3 c~*Links~2 1 -2~*Edges~2 3"
            })
    void directionsAndSignsAreKept(String text) throws IOException {
        assertThat(arcs(lines(PLAIN.withDirections(true).withSigns(true), text)))
                .containsExactlyInAnyOrder("ba=-2", "bc=1", "cb=1");
        assertThatThrownBy(() -> lines(WEIGHTED, text)).hasMessageContaining("withSigns(true)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
                    % sym dynamic~1 2 +1 1~2 3 +1 2~2 1 -1 3                           @ 1 2 3       @ 23=1
                    % asym dynamic~1 2 +1 9~1 2 -1 5~1 2 +1 1~2 1 -1 10                @ 1 2         @ 12=1
                    % bip weighted~1 1 0~1 2 4                                         @ r1 c1 c2    @ r1c1=1 r1c2=1
                    % sym posweighted~1 2 0~2 3 4                                      @ 2 3         @ 23=1
                    % sym unweighted~% 1 4 4~3 2                                       @ 3 2 1 4     @ 32=1
                    % bip unweighted~% 1 2 2~2 1                                       @ r2 c1 r1 c2 @ r2c1=1
                    % sym unweighted~% 1 2 2~0 1                                       @ 0 1         @ 01=1
                    *Vertices 3~*Edgeslist~1 -2 3                                      @ 1 2 3       @ 12=1 13=1
                    *Vertices 3~*Bipartite 3~1 3~2 3                                   @ 1 2 3       @ 13=1 23=1
                    graph [ node [ label x ] node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ] ] @ 1 2 x @ 12=1
                    """)
    void nodesAndEdgesAreThoseOfTheSpecification(String text, String nodes, String edges) throws IOException {
        Graph graph = lines(PLAIN, text);
        assertThat(graph.labels()).containsExactly(nodes.split(" "));
        assertThat(arcs(graph)).containsExactly(edges.split(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
                    {`nodes`:[{`id`:1},{`id`:2}],~`links`:[{`source`:0,`target`:1}]}  @ 2 @ no node has the id '0'
                    {`nodes`:[`a`,`b`],~`links`:[{`source`:0,`target`:2}]}            @ 2 @ the position '2'
                    {`links`:[~{`source`:0}]}                                         @ 2 @ no 'target'
                    {`links`:[],~`edges`:[]}                                          @ 2 @ a second array
                    {`links`:[]}~{`links`:[]}                                         @ 2 @ a second JSON value
                    {`nodes`:[`a`],`adjacency`:[[]]}                                  @ 0 @ no array 'links'
                    graph {~a -> b }                                                  @ 2 @ 'digraph'
                    graph {~a-b -- c }                                                @ 2 @ double quotes
                    graph { a }~graph { b }                                           @ 2 @ a second graph
                    *Vertices 3~0 a~1 b~*Edges~0 1                                    @ 2 @ from 1 to 3
                    *Vertices~0 a~2 b~*Links~0 1                                      @ 5 @ not listed
                    *Vertices 2~*States~1 1~*Links~1 1                                @ 2 @ multilayer
                    *Vertices 2~*Egdes~1 2                                            @ 2 @ no section
                    *Links 1~1 2                                                      @ 1 @ delete this line
                    % sym dynamic~1 2 5                                               @ 2 @ +1 or -1
                    % sym unweighted~% 1 99999999999 99999999999~1 2                  @ 2 @ do not fit
                    """)
    void aFaultNamesTheLineAndTheCause(String text, long line, String cause) {
        assertThatThrownBy(() -> lines(PLAIN, text))
                .hasMessageContaining(cause)
                .isInstanceOfSatisfying(
                        GraphFormatException.class, e -> assertThat(e.line()).isEqualTo(line));
    }

    @ParameterizedTest
    @ValueSource(strings = {"{`links`:[{`source`:`Zoë`,`target`:`b`}]}", "graph{/* c */`Zoë`--b[label=<x>]}"})
    void encodingsAgreeAndEveryTruncationIsRefused(String text) throws IOException {
        String whole = text.replace('`', '"');
        for (String charset : List.of("UTF-8", "UTF-16", "windows-1252")) {
            assertThat(read(whole.getBytes(Charset.forName(charset)))).isEqualTo(path("Zoë", "b"));
        }
        byte[] bytes = whole.getBytes(UTF_8);
        for (int length = 0; length < bytes.length; length++) {
            byte[] cut = Arrays.copyOf(bytes, length);
            assertThatThrownBy(() -> read(cut)).isInstanceOf(GraphFormatException.class);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"the `old` oak", "5` disk", "a `b` c `d` e", "`big` oak", "a `b", "oak"})
    void aPajekLabelMayHoldBareQuotes(String label) throws IOException {
        for (String rest : List.of("", " 0.1 0.2 box note `x y`", " % 3` wide")) {
            assertThat(lines(PLAIN, "*Vertices 2~1 `" + label + "`" + rest + "~2 b~*Edges~1 2"))
                    .isEqualTo(path(label.replace('`', '"'), "b"));
        }
    }

    @Test
    void longFilesCrossTheReadingWindow() throws IOException {
        List<String> links = new ArrayList<>();
        StringBuilder dot = new StringBuilder("graph {");
        for (int node = 0; node < 10_000; node++) {
            links.add("{`source`:`é" + node + "`,`target`:`é" + (node + 1) + "`}");
            dot.append("/* c */ é").append(node).append("--é").append(node + 1).append('\n');
        }
        Graph graph = lines(PLAIN, links.toString());
        assertThat(graph.nodeCount()).isEqualTo(10_001);
        assertThat(lines(PLAIN, dot + "}")).isEqualTo(graph);
    }

    @Test
    void nestingIsBounded() {
        for (String text : List.of(
                "graph " + "{".repeat(100_000),
                "{`network`:".repeat(100_000),
                "{`nodes`:[{`id`:" + "[".repeat(100_000))) {
            assertThatThrownBy(() -> lines(PLAIN, text)).hasMessageContaining("nested more than 100");
        }
    }
}
