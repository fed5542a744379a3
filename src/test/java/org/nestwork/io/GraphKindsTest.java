package org.nestwork.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nestwork.graph.Graph;

class GraphKindsTest {
    private static final GraphReader READER = GraphReader.create();

    private static List<String> arcs(Graph graph) {
        List<String> arcs = new ArrayList<>();
        for (int node = 0; node < graph.nodeCount(); node++) {
            for (int at = 0; at < graph.degree(node); at++) {
                if (graph.outWeight(node, at) != 0) {
                    arcs.add(graph.labels().get(node) + ">" + graph.labels().get(graph.neighbor(node, at))
                            + (graph.isWeighted() ? "=" + graph.outWeight(node, at) : ""));
                }
            }
        }
        return arcs;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "% asym unweighted\n2 1\n2 3\n3 2\n",
                "Source,Target,Type\n2,1,Directed\n2,3,Undirected\n",
                "graph [ directed 1 node [ id 1 ] node [ id 2 ] node [ id 3 ] edge [ source 2 target 1 ]"
                        + " edge [ source 2 target 3 directed 0 ] ]",
                "<graphml><graph edgedefault='directed'><node id='1'/><node id='2'/><node id='3'/>"
                        + "<edge source='2' target='1'/><edge source='2' target='3' directed='false'/></graph></graphml>",
                "<gexf><graph><nodes><node id='a' label='1'/><node id='b' label='2'/><node id='c' label='3'/></nodes><edges>"
                        + "<edge source='b' target='a' type='directed'/><edge source='b' target='c'/></edges></graph></gexf>",
                "*Vertices 3\n*Arcs\n2 1\n*Edges\n2 3\n",
                "%%MatrixMarket matrix coordinate pattern general\n3 3 3\n2 1\n2 3\n3 2\n",
                "0 0 0\n1 0 1\n0 1 0\n"
            })
    void keepsDirectionsOrHintsAtThem(String text) throws IOException {
        List<String> notices = new ArrayList<>();

        assertThat(arcs(Texts.read(READER.withDirections(true), text))).containsExactlyInAnyOrder("2>1", "2>3", "3>2");
        assertThat(Texts.read(READER.withNotices(notices::add), text).isDirected())
                .isFalse();
        assertThat(notices).anyMatch(notice -> notice.contains("withDirections(true)"));
    }

    @Test
    void prefixesLabelsOnlyIfTheSidesShareAName() throws IOException {
        Graph shared = Texts.read(READER.withBipartite(true), "7 7\n7 8\n");
        Graph apart = Texts.read(READER.withBipartite(true), "ann tea\nbob tea\n");

        assertThat(shared.labels()).containsExactly("r:7", "c:7", "c:8");
        assertThat(apart.labels()).containsExactly("ann", "tea", "bob");
        assertThat(List.of(apart.side(0), apart.side(1), apart.side(2))).containsExactly(0, 1, 0);
    }

    @Test
    void readsATableOfCounts() throws IOException {
        Graph graph = Texts.read(READER.withWeights(true), ",tea,jam,ham\nann,2,0,1\nbob,0,3,0\n");

        assertThat(arcs(graph)).hasSize(6).contains("ann>tea=2.0", "ann>ham=1.0", "bob>jam=3.0");
        assertThat(graph.side(graph.labels().indexOf("jam"))).isOne();
    }

    @Test
    void namesABadCellOfATable() {
        assertThatThrownBy(() -> Texts.read("site,a,b,c,d,e\nx,2,oops,1,0,4\ny,0,3,0,1,1\nz,1,1,0,0,2\n"))
                .hasMessageContaining("'oops', not a number");
    }

    @Test
    void readsCorrelationsOnlyWithSigns() throws IOException {
        String text = ",a,b,c\na,1,-0.5,0\nb,-0.5,1,0.25\nc,0,0.25,1\n";

        assertThat(arcs(Texts.read(READER.withSigns(true), text)))
                .containsExactly("a>b=-0.5", "b>a=-0.5", "b>c=0.25", "c>b=0.25");
        assertThatThrownBy(() -> Texts.read(READER.withWeights(true), text)).hasMessageContaining("withSigns(true)");
    }

    @Test
    void countsRowsWithoutWeights() throws IOException {
        assertThat(arcs(Texts.read(READER.withWeights(true), "a b\nb a\na b\n")))
                .containsExactly("a>b=3.0", "b>a=3.0");
    }

    @Test
    void signedArcsAreSummedAndSurviveWriting() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        int size = 20;
        double[][] sums = new double[size][size];
        Graph.Builder builder = Graph.builder().directed().signed();
        for (int node = 0; node < size; node++) {
            builder.addNode("n" + node);
        }
        for (int arc = 0; arc < 400; arc++) {
            int from = random.nextInt(size);
            int to = random.nextInt(size);
            int weight = random.nextInt(-2, 3);
            builder.connect(from, to, weight);
            sums[from][to] += weight;
        }
        Graph graph = builder.build();
        for (int node = 0; node < size; node++) {
            for (int at = 0; at < graph.degree(node); at++) {
                int other = graph.neighbor(node, at);
                assertThat(graph.outWeight(node, at)).isEqualTo(sums[node][other]);
                assertThat(graph.inWeight(node, at)).isEqualTo(sums[other][node]);
                assertThat(Math.abs(sums[node][other]) + Math.abs(sums[other][node]))
                        .isPositive();
            }
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        GraphWriter.write(graph, out);

        assertThat(arcs(Texts.read(READER.withDirections(true).withSigns(true), out.toString(UTF_8))))
                .containsExactlyInAnyOrderElementsOf(arcs(graph));
    }
}
