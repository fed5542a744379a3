package org.nestwork.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.nestwork.io.Texts.read;

import com.fasterxml.jackson.core.JsonFactory;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nestwork.graph.Graph;
import org.nestwork.io.base.ByteWindow;
import org.nestwork.io.packed.Unpacker;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/** The Parquet samples were written by pyarrow 25, and the workbooks by openpyxl 3.1. */
class PackedInputTest {
    private static final byte[] EDGES = "source,target\na,b\nb,c\n".getBytes(UTF_8);

    private static byte[] pack(String kind, byte[] bytes) throws IOException {
        if (kind.equals("zip")) {
            return zip(Map.of("edges", bytes));
        }
        if (kind.equals("gzip")) {
            return Texts.gzip(bytes);
        }
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = kind.equals("xz")
                ? new XZOutputStream(packed, new LZMA2Options(0))
                : new BZip2CompressorOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    private static byte[] zip(Map<String, byte[]> files) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(packed)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                out.putNextEntry(new ZipEntry(file.getKey()));
                out.write(file.getValue());
            }
        }
        return packed.toByteArray();
    }

    private static byte[] sample(String name) throws IOException {
        if (!name.contains(".")) {
            return pack(name, EDGES);
        }
        try (InputStream in = PackedInputTest.class.getResourceAsStream(name)) {
            return in.readAllBytes();
        }
    }

    private static byte[] workbookWith(String part, String content) throws IOException {
        Map<String, byte[]> parts = new HashMap<>();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(sample("edges.xlsx")))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                parts.put(entry.getName(), in.readAllBytes());
            }
        }
        parts.put(part, content.getBytes(UTF_8));
        return zip(parts);
    }

    private static void unpack(byte[] packed, long allowance) throws IOException {
        try (InputStream in = new Unpacker(new ByteArrayInputStream(packed), allowance)) {
            in.transferTo(OutputStream.nullOutputStream());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"bzip2", "xz", "zip"})
    void aPackedStreamIsReadWithinTheLimits(String kind) throws IOException {
        assertThat(read(pack(kind, EDGES)).labels()).containsExactly("a", "b", "c");
        byte[] threefold = pack(kind, pack("gzip", pack(kind, EDGES)));
        assertThat(read(threefold).edgeCount()).isEqualTo(2);
        assertThatThrownBy(() -> read(pack(kind, threefold))).hasMessageContaining("packed more than 3 times");
        assertThatThrownBy(() -> unpack(pack(kind, new byte[1 << 21]), 1 << 20)).hasMessageContaining("swollen");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gzip", "bzip2", "xz"})
    void joinedStreamsAreAllRead(String kind) throws IOException {
        InputStream in = new SequenceInputStream(
                new ByteArrayInputStream(pack(kind, EDGES)),
                new ByteArrayInputStream(pack(kind, "c,d\n".getBytes(UTF_8))));
        assertThat(GraphReader.create().load(in, "joined").edgeCount()).isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"bzip2", "xz", "zip", "edges.xlsx", "snappy.parquet"})
    void aTruncatedFileIsRefusedAndAFailingDiskIsNotCalledDamage(String name) throws IOException {
        byte[] whole = sample(name);
        byte[] cut = Arrays.copyOf(whole, whole.length - 9);
        assertThatThrownBy(() -> read(cut)).isInstanceOf(GraphFormatException.class);
        IOException disk = new IOException("disk");
        InputStream failing = new ByteArrayInputStream(cut);
        InputStream in = new SequenceInputStream(failing, new InputStream() {
            @Override
            public int read() throws IOException {
                throw disk;
            }

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                throw disk;
            }
        });
        assertThatThrownBy(() -> GraphReader.create().load(in, name)).isSameAs(disk);
    }

    @Test
    void anArchiveHoldsOneDataFileWhoseNameMayTellTheFormat() throws IOException {
        byte[] metis = "3 2\n2\n1 3\n2\n".getBytes(UTF_8);
        assertThat(read(zip(Map.of("d/a.graph", metis, "__MACOSX/d/._a.graph", EDGES, "d/README.md", EDGES)))
                        .edgeCount())
                .isEqualTo(2);
        assertThatThrownBy(() -> read(zip(Map.of("a.lgl", EDGES)))).hasMessageContaining("LGL");
        assertThatThrownBy(() -> read(zip(Map.of("a.csv", EDGES, "b.csv", EDGES))))
                .hasMessageContainingAll("'a.csv'", "'b.csv'", "unzip -p");
        assertThatThrownBy(() -> read(zip(Map.of()))).hasMessageContaining("no data file");
    }

    @Test
    void aGeneIsNotParquet() throws IOException {
        assertThat(read("PAR1\tPAR2\nPAR2\tPAR3\n").labels()).containsExactly("PAR1", "PAR2", "PAR3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"snappy.parquet", "zstd.parquet", "gzip.parquet"})
    void parquetCellsKeepTheirValues(String name) throws IOException {
        assertThat(read(sample(name)).labels()).containsExactly("#ash", "b, \"c\"", "Жук");
        Graph numbers =
                GraphReader.create().withColumns("big", "real").load(new ByteArrayInputStream(sample(name)), name);
        assertThat(numbers.labels()).containsExactly("18446744073709551615", "7", "1", "2");
    }

    @Test
    void anUnknownCodecIsNamed() {
        assertThatThrownBy(() -> read(sample("lz4.parquet"))).hasMessageContainingAll("LZ4", "snappy");
    }

    @Test
    void theSheetOfEdgesIsReadAndDoubtIsRefused() throws IOException {
        Graph graph =
                GraphReader.create().withEncoding(ISO_8859_1).load(new ByteArrayInputStream(sample("edges.xlsx")), "w");
        assertThat(graph.labels()).containsExactly("#ash", "7", "007", "b, \"c\"");
        assertThatThrownBy(() -> read(sample("two-sheets.xlsx"))).hasMessageContainingAll("'2023'", "'2024'");
    }

    @Test
    void everyPartOfAWorkbookIsHeldToTheLimits() {
        assertThatThrownBy(() -> read(workbookWith("xl/styles.xml", "<a>".repeat(200))))
                .hasMessageContaining("nested more than");
        assertThatThrownBy(() -> read(workbookWith("xl/styles.xml", "<a>" + "b".repeat(ByteWindow.MAX_BYTES + 99_999))))
                .hasMessageContaining("longer than");
        assertThatThrownBy(() ->
                        unpack(workbookWith("xl/styles.xml", "<a>" + "<b/>".repeat(1 << 20) + "</a>"), 1 << 20))
                .hasMessageContaining("swollen");
        assertThatThrownBy(() -> read(workbookWith("xl/styles.xml", "<!DOCTYPE a [<!ENTITY e 'x'>]><a>&e;</a>")))
                .hasMessageContaining("damaged");
    }

    @ParameterizedTest
    @CsvSource({
        "bzip2,org.apache.commons:commons-compress",
        "zip,org.apache.commons:commons-compress",
        "xz,org.tukaani:xz",
        "edges.xlsx,org.dhatim:fastexcel-reader",
        "snappy.parquet,dev.hardwood:hardwood-core"
    })
    void aMissingLibraryIsNamed(String name, String coordinates) throws Exception {
        URL[] path = Stream.of(GraphReader.class, JsonFactory.class)
                .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
                .toArray(URL[]::new);
        try (URLClassLoader bare = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
            Class<?> type = bare.loadClass(GraphReader.class.getName());
            Object reader = type.getMethod("create").invoke(null);
            assertThatThrownBy(() -> type.getMethod("load", InputStream.class, String.class)
                            .invoke(reader, new ByteArrayInputStream(sample(name)), name))
                    .cause()
                    .hasMessageContaining(coordinates);
        }
    }
}
