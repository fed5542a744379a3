package org.nestwork.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.nestwork.io.Texts.read;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nestwork.collect.Limits;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Notice;
import org.nestwork.io.formats.LayerMatches;

/** Oddities of edge files, each of which is either read or refused with its real cause. */
class CausesTest {
    private static final String EDGES = "a,b\nb,c\n";
    private static final GraphReader LAYERED = GraphReader.create().withLayerColumn("kind");

    private static String notices(Graph graph) {
        return graph.notices().stream().map(Notice::text).collect(Collectors.joining("\n"));
    }

    /** So many entries of one type, and then the edges. */
    private static byte[] tar(byte type, String content, int count) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        IntStream.range(0, count).forEach(unused -> addEntry(new TarArchiveEntry("latest.csv", type), content, out));
        addEntry(new TarArchiveEntry("edges.csv"), EDGES, out);
        out.writeBytes(new byte[1024]);
        return out.toByteArray();
    }

    private static void addEntry(TarArchiveEntry entry, String content, ByteArrayOutputStream out) {
        byte[] header = new byte[512];
        entry.setSize(content.length());
        entry.writeEntryHeader(header);
        out.writeBytes(header);
        out.writeBytes(content.getBytes(UTF_8));
        out.writeBytes(new byte[-content.length() & 511]);
    }

    /** One raw block, in a frame that asks for a window of 2 to this power. */
    private static byte[] zstd(int windowLog) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        IntStream.of(0x28, 0xb5, 0x2f, 0xfd, 0, (windowLog - 10) << 3, EDGES.length() << 3 | 1, 0, 0)
                .forEach(out::write);
        out.writeBytes(EDGES.getBytes(UTF_8));
        return out.toByteArray();
    }

    @ParameterizedTest
    @ValueSource(bytes = {TarConstants.LF_SYMLINK, TarConstants.LF_LINK, TarConstants.LF_FIFO})
    void aLinkInAnArchiveIsNoDataFile(byte type) throws IOException {
        assertThat(read(tar(type, "", 1)).edgeCount()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(
            bytes = {
                TarConstants.LF_PAX_EXTENDED_HEADER_LC,
                TarConstants.LF_PAX_GLOBAL_EXTENDED_HEADER,
                TarConstants.LF_GNUTYPE_LONGLINK
            })
    void aChainOfTarHeadersIsBounded(byte type) throws IOException {
        assertThat(read(tar(type, "13 comment=a\n", 2)).edgeCount()).isEqualTo(2);
        assertThatThrownBy(() -> read(tar(type, "13 comment=a\n", 10_000)))
                .hasMessageContaining("more than 100 extended headers");
    }

    @Test
    void aLongWindowIsReadOrNamed() throws IOException {
        assertThat(read(zstd(28)).edgeCount()).isEqualTo(2);
        assertThatThrownBy(() -> read(zstd(32))).hasMessageContaining("a window of 4,096 MiB");
    }

    @Test
    void triplesMayHaveEscapesIndentedCommentsAndLineSeparators() throws IOException {
        Graph graph = read("""
                <x:Å> <x:p> "Å%c" .
                  # note
                <x:\\u00C5> <x:p> <x:b> .
                <x:Å> <x:p> <x:c> .
                <x:\\U000000c5> <x:p> <x:d> .
                """.formatted(0x2028));
        assertThat(graph.labels()).containsExactly("x:\u00c5", "x:b", "x:c", "x:d");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'source':null,'target':3",
                "'source':1",
                "'source':NaN,'target':3",
                "'source':null,'target':null"
            })
    void aJsonLinkWithoutAnEndIsCounted(String fields) throws IOException {
        Graph graph = read(("{" + fields + "}\n{'source':1,'target':2}\n").replace('\'', '"'));
        assertThat(graph.labels()).containsExactly("1", "2");
        assertThat(notices(graph)).contains("Skipped 1 link without a source or a target.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"#ACTORS\na,red\n", "#TYPE\nmultiplex\n\n#LAYERS\nwork,UNDIRECTED\n"})
    void multinetIsNamedUnlessItHasOnlyEdges(String sections) throws IOException {
        String edges = "#EDGES\na,b,work\nb,c,work\n";
        assertThatThrownBy(() -> read(sections + edges)).hasMessageContaining("multinet");
        assertThat(read(edges).edgeCount()).isEqualTo(2);
    }

    @Test
    void theLayerOfTheTargetIsNotOfferedAsWeights() throws IOException {
        GraphReader reader = GraphReader.create().withLayerColumn("2").withColumns("1", "3");
        assertThat(notices(read(reader, "1 1 2 1 5\n2 2 3 2 7\n1 1 1 2 1\n")))
                .contains("numbers in column 5")
                .doesNotContain("column 4");
    }

    @Test
    void layersThatLookAlikeOrHaveNoNameGetANotice() throws IOException {
        Graph graph = read(LAYERED, "source,target,kind\na,b,mail\nb,c,Mail\nc,d,\n");
        assertThat(graph.layers()).containsOnlyKeys("mail", "Mail", "(none)");
        assertThat(notices(graph)).contains("different layers, such as 'Mail' and 'mail'", "rows without a layer");
    }

    @Test
    void namesThatFailToMatchAcrossFilesGetANotice() throws IOException {
        assertThat(LayerMatches.notices(Graph.ofLayers(Map.of("mail", read(EDGES), "calls", read("A,B\nB,C\n")))))
                .satisfiesExactly(
                        first -> assertThat(first).contains("differ only in case"),
                        second -> assertThat(second).contains("'calls' shares no node"));
        assertThat(LayerMatches.notices(Graph.ofLayers(Map.of("mail", read(EDGES), "calls", read(EDGES)))))
                .isEmpty();
    }

    @Test
    void layersAreLimited() {
        String rows = IntStream.rangeClosed(0, Limits.MAX_LAYERS)
                .mapToObj(time -> "a,b," + time + "\n")
                .collect(Collectors.joining());
        assertThatThrownBy(() -> read(LAYERED, "source,target,kind\n" + rows))
                .hasMessageContaining("more than 10,000 values");
    }

    @Test
    void aWeightBeyondTheLargestNumberIsNotCalledMiswritten() {
        assertThatThrownBy(() -> read(GraphReader.create().withWeights(true), "a,b,1e309\n"))
                .hasMessageContaining("scale the weights down");
    }
}
