package org.nestwork.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nestwork.SharedData;
import org.nestwork.graph.Features;
import org.nestwork.graph.Graph;

/** Which columns of points, attributes and labels are taken for what. */
class NodeTablesTest {
    private static final int ROWS = 30;

    @TempDir
    Path folder;

    private final List<String> notices = new ArrayList<>();
    private final GraphReader reader = GraphReader.create().withNotices(notices::add);

    private Path file(String rows) throws IOException {
        return Files.writeString(folder.resolve("table.csv"), rows.replace('/', '\n'));
    }

    /** In the row, N counts, F is a fraction, C a class, S a sorted class, R a record number, and G an id with gaps. */
    private Path table(String header, String row) throws IOException {
        IntFunction<String> line = i -> row.replace("N", "" + i)
                .replace("F", (i * 37 % 17) + ".25")
                .replace("C", "" + i % 3)
                .replace("S", "" + i / 10)
                .replace("R", "" + (1_000_000 + i * 7919 % 1000 * 811))
                .replace("G", "" + (3 + i * i));
        return file(header + "/" + IntStream.range(0, ROWS).mapToObj(line).collect(Collectors.joining("/")));
    }

    private static Graph ring(String prefix) {
        Graph.Builder builder = Graph.builder();
        IntStream.range(0, ROWS).forEach(i -> builder.addEdge(prefix + i, prefix + (i + 1) % ROWS));
        return builder.build();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "a,b,class|F,F,C|a b|0",
                "x1,x2,y|F,F,C|x1 x2|0",
                "x,y|F,C|x y|0",
                "a,b,year|F,F,200C|a b|0",
                "price,mass,share,room|$F,F kg,F%,CB|price mass share|0",
                "when,a,b,site_id|2024-03-0C,F,F,C|a b|0",
                "~~|R,F,F|2 3|1000000",
                "~~|G,F,F|2 3|3",
                "~~|R,R|1 2|0",
                "~~|F,F,F,S|1 2 3|0",
                "~~|F,F,F,C|1 2 3 4|0",
                "file,0,1|pN,F,F|0 1|p0",
                "country,1990,1995,2000,2005|cN,G,C,C,G|1990 1995 2000 2005|c0",
                "30 2|N F F|2 3|0",
                ",text,tokens,v|N,a b c d e N,G,\"[F, F]\"|v[0] v[1]|0",
                "id,v|pN,F F F|v[0] v[1] v[2]|p0",
                "e0,e1,e2,e3,e4,minutes|F,F,F,F,F,G|e0 e1 e2 e3 e4|0",
                "id,q1,q2|pN,Yes,no|q1 q2|p0",
                "Survey/Exported 2024-03-01//id,a,b|pN,F,F|a b|p0",
                "Survey, spring/id,a,b,c|pN,F,F,F|a b c|p0",
                "Spring survey 2024/id a b|pN F F|a b|p0",
                "Survey|pN,F,F|2 3|p0",
                ",size,/id,a,b|pN,F,F|a b|p0",
                "id,a,b/,mm,mm|pN,F,F|a b|p0",
                "# id,a,b|pN,F,F|a b|p0",
                "id,a,b,,|pN,F,F,,|a b|p0"
            })
    void pointsKeepTheirMeasurements(String header, String row, String columns, String firstName) throws IOException {
        Features points = reader.loadPoints(table(header, row));
        assertThat(String.join(" ", points.columnNames())).isEqualTo(columns);
        assertThat(points.labels()).hasSize(ROWS).startsWith(firstName);
    }

    @Test
    void aDoubtfulIdIsRefusedWithBothOptions() throws IOException {
        Path file = file(IntStream.range(0, ROWS)
                .mapToObj(i -> (20_000 + i * 7919 % 5000) + ",1.5," + i + ".5")
                .collect(Collectors.joining("/")));
        assertThatThrownBy(() -> reader.loadPoints(file))
                .hasMessageContainingAll("withIdColumn(\"1\")", "withIdColumn(\"none\")");
        assertThat(reader.withIdColumn("1").loadPoints(file).columnCount()).isEqualTo(2);
        assertThat(reader.withIdColumn("none").loadPoints(file).columnCount()).isEqualTo(3);
    }

    @Test
    void optionsOverruleEveryGuess() throws IOException {
        Path file = table("id,code,a,b,c,class", "pN,R,F,F,F,C");
        Features points =
                reader.withFeatures("3-4", "class").withIdColumn("code").loadPoints(file);
        assertThat(points.columnNames()).containsExactly("a", "b", "class");
        assertThat(points.labels()).startsWith("1000000");
        assertThat(reader.withFeatures("a-")
                        .withLabelColumn("b")
                        .loadPoints(file)
                        .columnNames())
                .containsExactly("a", "c", "class");
        assertThatThrownBy(() -> reader.withFeatures("z").loadPoints(file))
                .hasMessageContainingAll("no column is named 'z'", "'code'");
        assertThatThrownBy(() -> reader.withNodeNames(List.of("a")).loadPoints(file))
                .hasMessageContaining("30 rows");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "gene,u,v,w/a,1,2,3/b,4,5,6",
                "u,v,w/a,1,2,3/b,4,5,6",
                "gene,about,u,v,w/a,some,1,2,3/b,more,4,5,6"
            })
    void aTableIsTransposed(String rows) throws IOException {
        assertThat(reader.withTranspose(true).loadPoints(file(rows)))
                .isEqualTo(Features.of(new float[] {1, 4, 2, 5, 3, 6}, 2)
                        .withLabels(List.of("u", "v", "w"))
                        .withColumnNames(List.of("a", "b")));
    }

    @Test
    void optionsApplyToASparseTable() throws IOException {
        List<String> names = reader.loadNames(file("name/King, W./#2"));
        Features table = reader.withTranspose(true)
                .withFeatures("b")
                .withNodeNames(names)
                .loadPoints(file("Counts/doc_id,term,count/a,x,1/b,x,2/b,y,3"));
        assertThat(table.labels()).containsExactly("King, W.", "#2");
        assertThat(List.of(table.value(0, 0), table.value(1, 0))).containsExactly(2f, 3f);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "NA", "?", "NaN", "#DIV/0!"})
    void aMissingCellIsAGap(String gap) throws IOException {
        Path file =
                Files.writeString(folder.resolve("gaps"), "x,y\n1,2\nNA,NA\n3," + gap + "\n5,6\nSource: a survey\n");
        Features points = reader.loadPoints(file);
        assertThat(points.labels()).containsExactly("0", "2", "3");
        assertThat(points.value(1, 1)).isNaN();
        assertThat(String.join(" ", notices)).contains("1 missing value", "2 rows without");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"x,y/\"2,040\",0.5/\"1,000,000\",1", "x;y/2.040;0,5/1.000.000;1", "x;y/2 040;0,500/1'000'000;1"})
    void clearNumbersSettleAmbiguousOnes(String rows) throws IOException {
        assertThat(reader.loadPoints(file(rows)).withColumnNames(List.of("0", "1")))
                .isEqualTo(Features.of(new float[] {2040, 0.5f, 1e6f, 1}, 2));
    }

    @Test
    void anAccountantsMinusIsOne() throws IOException {
        assertThat(reader.loadPoints(file("x,y/(1.5),2-/3.5,4")).withColumnNames(List.of("0", "1")))
                .isEqualTo(Features.of(new float[] {-1.5f, -2, 3.5f, 4}, 2));
    }

    @Test
    void anyWordMayHaveAVector() throws IOException {
        List<String> words = List.of("the", ",", "\"", "#", "%", "(", "null", "7");
        String rows = words.stream().map(word -> word + " -0.5".repeat(25)).collect(Collectors.joining("/"));
        assertThat(reader.loadPoints(file(rows)).labels()).isEqualTo(words);
    }

    @Test
    void largeDoublesKeepTheirDifferences() throws IOException {
        Features points = reader.loadPoints(file("t,x/1700000000.5,0.1/1700000001.5,0.2/1700000003,0.3"));
        assertThat(points.value(2, 0) - points.value(0, 0)).isEqualTo(2.5f);
        assertThat(points.value(0, 1)).isEqualTo(0.1f);
    }

    @ParameterizedTest
    @ValueSource(strings = {",id,class,c/id,0,1,2/class,1,0,1/c,2,1,0", "id,class,c/0,1,2/1,0,1/2,1,0"})
    void noColumnOfDistancesIsAnIdOrALabel(String rows) throws IOException {
        Features matrix = reader.loadPoints(file(rows));
        assertThat(matrix.columnNames()).isEqualTo(matrix.labels()).containsExactly("id", "class", "c");
    }

    @Test
    void attributesLeaveOutDatesAndConstants() throws IOException {
        Graph graph =
                reader.loadAttributes(table("year,joined,who,class,pay", "2024,2024-03-0C,N,C,\"2,0C0.5\""), ring(""));
        assertThat(graph.attributes().orElseThrow().columnNames())
                .containsExactlyInAnyOrder("pay", "class=0", "class=1", "class=2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Id,Label,team|N,Member N,kC",
                "team,id|kC,N",
                "''|kC,N",
                "Teams//id,age,team|N.0,F,kC",
                "''|kC",
                "team|kC"
            })
    void labelsAreFoundInAnyColumn(String header, String row) throws IOException {
        assertThat(reader.loadLabels(table(header, row), ring("")))
                .hasSize(ROWS)
                .containsEntry("4", "k1");
    }

    @Test
    void aLabelOnItsOwnLineKeepsItsSpaces() throws IOException {
        Graph graph = ring("p").withPoints(reader.loadPoints(table("id,a", "pN,F")));
        assertThat(reader.loadLabels(table("", "Old town C"), graph))
                .hasSize(ROWS)
                .containsEntry("p4", "Old town 1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"a,b,c|F,F,F", "kind,home,a,b,c|kC,hS,F,F,F"})
    void measurementsAreNoEdges(String header, String row) {
        assertThatThrownBy(() -> reader.load(table(header, row))).hasMessageContaining("loadPoints");
    }

    @Test
    void labelsFollowThePointsOfTheirTable() throws IOException {
        Path file = table("a,b,sex,home", "F,G,sS,kC");
        Graph graph = ring("").withPoints(reader.loadPoints(file));
        assertThatThrownBy(() -> reader.loadLabels(file, graph))
                .hasMessageContainingAll("'sex', 'home'", "withLabelColumn");
        assertThat(reader.withLabelColumn("home").loadLabels(file, graph))
                .hasSize(ROWS)
                .containsEntry("4", "k1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "windows-1251"})
    void labelsTakeTheEncodingUnlessTheyAreUtf8(String charset) throws IOException {
        Path file = Files.writeString(folder.resolve("labels"), "1,да\n2,да\n", Charset.forName(charset));
        assertThat(reader.withEncoding(Charset.forName("windows-1251")).loadLabels(file, ring("")))
                .isEqualTo(Map.of("1", "да", "2", "да"));
    }

    @Test
    void realTablesKeepEveryColumn() throws IOException {
        try (Stream<Path> files = Files.list(SharedData.path("tables"))) {
            for (Path file :
                    files.filter(path -> path.toString().contains(".features.")).toList()) {
                assertThat(reader.loadPoints(file).labels()).allMatch(name -> name.startsWith("p"));
            }
        }
        assertThat(notices).noneMatch(notice -> notice.contains("left out") || notice.contains("give with"));
    }
}
