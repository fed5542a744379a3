package org.nestwork.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.nestwork.io.Texts.path;
import static org.nestwork.io.Texts.read;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nestwork.graph.Graph;

class TableLayoutsTest {
    private static final GraphReader READER = GraphReader.create();
    private static final Pattern ADVICE = Pattern.compile("withColumns\\(\"(\\d+)\", \"(\\d+)\"\\)");
    private static final int NODES = 16;

    private record Field(String name, IntFunction<String> cell) {}

    @Test
    void anyLayoutGivesTheGraphOrARefusal() throws IOException {
        int refused = 0;
        for (int seed = 0; seed < 600; seed++) {
            Random random = new Random(seed);
            List<List<String>> edges = edges(random);
            Graph.Builder builder = Graph.builder();
            edges.forEach(edge -> builder.addEdge(edge.get(0), edge.get(1)));
            List<String> ends = List.of(
                            List.of("source", "target"),
                            List.of("wer", "wen"),
                            List.of("user_id", "friend_id"),
                            List.of("始点", "終点"))
                    .get(random.nextInt(4));
            List<Field> fields = extras(random);
            fields.add(new Field(ends.get(0), row -> edges.get(row).get(0)));
            fields.add(new Field(ends.get(1), row -> edges.get(row).get(1)));
            Collections.shuffle(fields, random);
            String text = write(fields, edges.size(), random);
            Graph graph;
            try {
                graph = read(text);
            } catch (GraphFormatException refusal) {
                refused++;
                assertThat(refusal)
                        .as(text)
                        .hasMessageContaining("the first rows are")
                        .hasMessageFindingMatch(ADVICE.pattern());
                List<String> names = fields.stream().map(Field::name).toList();
                graph = read(
                        READER.withColumns(
                                "" + (names.indexOf(ends.get(0)) + 1), "" + (names.indexOf(ends.get(1)) + 1)),
                        text);
            }
            assertThat(links(graph)).as(text).isEqualTo(links(builder.build()));
        }
        assertThat(refused).isLessThan(30);
    }

    @Test
    void aColumnOfWeightsDoesNotStandInForAMissingOneOfNodes() throws IOException {
        String text = "Target,Weight\nbirch,1\ncedar,2\nbirch,3\nelm,1\n";
        assertThatThrownBy(() -> read(text))
                .hasMessageContaining("only one column")
                .hasMessageContaining("withColumns(\"1\", \"2\")");
        assertThat(read(READER.withColumns("1", "2"), text).nodeCount()).isEqualTo(6);
    }

    private static List<List<String>> edges(Random random) {
        int style = random.nextInt(4);
        List<String> names = IntStream.range(0, NODES)
                .mapToObj(node -> switch (style) {
                    case 0 -> Integer.toString(node);
                    case 1 -> Integer.toString(500 + 7 * node);
                    case 2 -> new UUID(random.nextLong(), random.nextLong()).toString();
                    default -> "tree" + (char) ('a' + node);
                })
                .toList();
        List<List<String>> edges = new ArrayList<>();
        for (int from = 0; from < NODES; from++) {
            for (int to = from + 1; to < NODES; to++) {
                if (to == from + 1 || random.nextDouble() < 0.3) {
                    edges.add(List.of(names.get(from), names.get(to)));
                }
            }
        }
        if (random.nextBoolean()) {
            Collections.shuffle(edges, random);
        }
        return edges;
    }

    private static List<Field> extras(Random random) {
        List<Field> all = new ArrayList<>(List.of(
                new Field("nr", Integer::toString),
                new Field("key", row -> "e" + row),
                new Field("kind", unused -> random.nextBoolean() ? "near" : "far"),
                new Field("origin_db", unused -> "survey"),
                new Field("score", unused -> "0." + random.nextInt(1, 999)),
                new Field("stars", unused -> Integer.toString(random.nextInt(1, 5))),
                new Field("since", unused -> Integer.toString(random.nextInt(1990, 2020))),
                new Field("day", unused -> "2020-01-" + random.nextInt(10, 30))));
        Collections.shuffle(all, random);
        return new ArrayList<>(all.subList(0, random.nextInt(4)));
    }

    private static String write(List<Field> fields, int rows, Random random) {
        String separator = List.of(",", "\t", ";", " ").get(random.nextInt(4));
        int header = random.nextInt(4);
        StringBuilder text = new StringBuilder(
                header == 0
                        ? ""
                        : (header == 1 ? "#" : "")
                                + fields.stream().map(Field::name).collect(Collectors.joining(separator, "", "\n")));
        IntStream.range(0, rows)
                .forEach(row -> text.append(fields.stream()
                        .map(field -> field.cell().apply(row))
                        .collect(Collectors.joining(separator, "", "\n"))));
        return text.toString();
    }

    private static Set<Set<String>> links(Graph graph) {
        Set<Set<String>> links = new HashSet<>();
        for (int node = 0; node < graph.nodeCount(); node++) {
            for (int at = 0; at < graph.degree(node); at++) {
                links.add(Set.of(graph.labels().get(node), graph.labels().get(graph.neighbor(node, at))));
            }
        }
        return links;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a pp b c\nb pp c\nc pp d\n",
                "a b c\nb c\nc d\nd\n",
                "a: b c\nb: c\nc: d\n",
                "a:b\na:c\nb:c\nc:d\n",
                " a_id | b_id\n------+-----\n a | b\n a | c\n b | c\n c | d\n(4 rows)\n",
                "from to\n1 a b\n2 a c\n3 b c\n4 c d\n",
                "0,1\na,b\na,c\nb,c\nc,d\n",
                "x,y,tie\na,b,1\na,c,1\na,d,0\nb,c,1\nb,d,0\nc,d,1\n"
            })
    void dialectsGiveTheSameGraph(String text) throws IOException {
        assertThat(links(read(text))).isEqualTo(links(read("a b\na c\nb c\nc d\n")));
    }

    @Test
    void networkXKeepsItsTuplesAndWeights() throws IOException {
        String text = "(0, 0) (0, 1) {'kind': 'a, b', 'weight': np.float64(2.5)}\n(0, 1) (1, 1) {}\n";
        assertThat(read(READER.withWeights(true), text))
                .isEqualTo(Graph.builder()
                        .addEdge("(0, 0)", "(0, 1)", 2.5)
                        .addEdge("(0, 1)", "(1, 1)", 1)
                        .build());
    }

    @Test
    void aUnicodeMinusIsAMinus() throws IOException {
        assertThat(read(READER.withSigns(true), "a b \u22121.5\n").weight(0, 0))
                .isEqualTo(read(READER.withSigns(true), "a b -1.5\n").weight(0, 0));
    }

    @Test
    void aMatrixWithRemarksIsNoEdgeList() {
        assertThatThrownBy(() -> read("id1,id2,id3,id4,note\n" + "0,1,0,1,ok\n1,0,1,0,ok\n".repeat(4)))
                .hasMessageContaining("withFormat(GraphFormat.MATRIX)");
    }

    @Test
    void aYearIsNoWeightUnlessChosen() throws IOException {
        String text = "from,to,year\na,b,1999\n";
        assertThatThrownBy(() -> read(READER.withWeights(true), text))
                .hasMessageContaining("withColumns(\"1\", \"2\", \"3\")");
        assertThat(read(READER.withWeights(true).withColumns("1", "2", "3"), text)
                        .weight(0, 0))
                .isEqualTo(1999);
    }

    @Test
    void theAdviceOfARefusalWorks() throws IOException {
        String text = "a x b y\nb y c z\nc z d w\n";
        assertThatThrownBy(() -> read(text))
                .hasMessageContainingAll("'a' | 'x' | 'b' | 'y'", "withColumns(\"1\", \"3\")");
        assertThat(read(READER.withColumns("1", "3"), text)).isEqualTo(path("a", "b", "c", "d"));
    }

    @Test
    void aFirstEdgeApartFromTheRestSurvivesWriting() throws IOException {
        Graph.Builder builder = Graph.builder().addEdge("ann", "bob");
        edges(new Random(1)).forEach(edge -> builder.addEdge(edge.get(0), edge.get(1)));
        Graph graph = builder.build();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        GraphWriter.write(graph, out);
        assertThat(links(read(out.toByteArray()))).isEqualTo(links(graph));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "site,soil,a,b,c,d,e\nx,wet,2,0,1,0,4\ny,wet,0,3,0,1,1\nz,dry,1,1,0,0,0\n",
                "nr,site,a,b,c,d,e\n1,x,2,0,1,0,4\n2,y,0,3,0,1,1\n3,z,1,1,0,0,0\n",
                "a,b,c,d,e,site\n2,0,1,0,4,x\n0,3,0,1,1,y\n1,1,0,0,0,z\n",
                "site,a,b,c,d,e,All\nx,2,0,1,0,4,7\ny,0,3,0,1,1,5\nz,1,1,0,0,0,2\nAll,3,4,1,1,5,14\n",
                "site,a,b,c,d,e\nx,2,0,1,0,4\ny,0,3,0,1,1\nz,1,1,0,0,0\nTotal,3,4,1,1,5\n"
            })
    void aTableOfCountsLeavesOutRemarksAndTotals(String text) throws IOException {
        Graph plain = read("site,a,b,c,d,e\nx,2,0,1,0,4\ny,0,3,0,1,1\nz,1,1,0,0,0\n");
        assertThat(read(READER.withFormat(GraphFormat.MATRIX).withBipartite(true), text))
                .isEqualTo(plain);
        try {
            assertThat(read(text)).isEqualTo(plain);
        } catch (GraphFormatException refusal) {
            assertThat(refusal).hasMessageContaining("withFormat(GraphFormat.MATRIX).withBipartite(true)");
        }
    }
}
