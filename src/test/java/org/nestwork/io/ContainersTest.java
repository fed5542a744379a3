package org.nestwork.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nestwork.graph.Features;

/** Points in anything but one file of delimited text. The Parquet samples were written by pyarrow. */
class ContainersTest {
    private final List<String> notices = new ArrayList<>();
    private final GraphReader reader = GraphReader.create().withNotices(notices::add);

    private Features points(byte[] bytes) throws IOException {
        return reader.loadPoints(new ByteArrayInputStream(bytes), "points");
    }

    private Features points(String text) throws IOException {
        return points(text.getBytes(UTF_8));
    }

    private static byte[] sample(String name) throws IOException {
        try (InputStream in = ContainersTest.class.getResourceAsStream(name)) {
            return in.readAllBytes();
        }
    }

    private static float[] cells(Features table) {
        float[] cells = new float[table.rowCount() * table.columnCount()];
        for (int row = 0; row < table.rowCount(); row++) {
            for (int entry = 0; entry < table.entryCount(row); entry++) {
                cells[row * table.columnCount() + table.column(row, entry)] = table.value(row, entry);
            }
        }
        return cells;
    }

    private static byte[] npy(String type, String shape, byte[] values) {
        String header = "{'descr': '" + type + "', 'fortran_order': False, 'shape': (" + shape + "), }\n";
        byte[] start = ("\u0093NUMPY\1\0" + (char) header.length() + "\0" + header).getBytes(ISO_8859_1);
        return ByteBuffer.allocate(start.length + values.length)
                .put(start)
                .put(values)
                .array();
    }

    private static byte[] longs(String type, String shape, long... values) {
        ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES * values.length);
        LongStream.of(values).forEach(bytes::putLong);
        return npy(type, shape, bytes.array());
    }

    private static byte[] doubles(String shape, double... values) {
        return longs(
                ">f8",
                shape,
                DoubleStream.of(values).mapToLong(Double::doubleToLongBits).toArray());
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

    private static byte[] sparse(long rows, long columns) throws IOException {
        return zip(Map.of(
                "format.npy", npy("|S3", "", "coo".getBytes(UTF_8)),
                "shape.npy", longs(">i8", "2,", rows, columns),
                "row.npy", longs(">i8", "2,", 0, 2),
                "col.npy", longs(">i8", "2,", 1, 0),
                "data.npy", doubles("2,", 1.5, -2)));
    }

    @Test
    void onlyAColumnThatFloatsWouldBlurIsShifted() throws IOException {
        double time = 1.7e9;
        assertThat(cells(points(doubles("4, 2", time + 1, 10.1, time + 2, 10.2, time + 4, 10.3, 0, 10.4))))
                .containsExactly(-1, 10.1f, 0, 10.2f, 2, 10.3f, -1.7e9f, 10.4f);
        assertThat(notices).anyMatch(notice -> notice.startsWith("Subtracted the median from 1 column,"));
    }

    @Test
    void unsignedValuesAreNotNegative() throws IOException {
        assertThat(cells(points(longs(">u8", "2, 1", -1, 1)))).containsExactly(0x1p64f, 1);
        assertThat(cells(points(sample("unsigned.parquet")))).containsExactly(0x1p63f, 1, 0x1p62f, 2, 0, 3);
    }

    @Test
    void nanIsAGapAndAValueOutOfRangeIsRefused() throws IOException {
        assertThat(points(doubles("2, 2", 1, Double.NaN, 3, 4)).value(0, 1)).isNaN();
        assertThatThrownBy(() -> points(doubles("2, 1", 1, 1e50))).hasMessageContaining("scale the values down");
        assertThatThrownBy(() -> points(doubles("2, 1", 0, 1e-50))).hasMessageContaining("scale them up");
        assertThatThrownBy(() -> points(doubles("3000000000, 9", 1))).hasMessageContaining("a table has at most");
    }

    @Test
    void aPackedArrayIsFoundBesideItsLabels() throws IOException {
        byte[] table = doubles("2, 2", 1, 2, 3, 4);
        for (byte[] packed : List.of(
                Texts.gzip(table),
                zip(Map.of("arr_0.npy", table)),
                zip(Map.of("X.npy", table, "y.npy", doubles("2,", 0, 1))))) {
            assertThat(cells(points(packed))).containsExactly(1, 2, 3, 4);
        }
        assertThatThrownBy(() -> points(zip(Map.of("a.npy", table, "b.npy", table))))
                .hasMessageContaining("choose one");
    }

    @Test
    void aSparseMatrixHasARowForEachPoint() throws IOException {
        assertThat(cells(points(sparse(3, 2)))).containsExactly(0, 1.5f, 0, 0, -2, 0);
        assertThat(points("%%MatrixMarket matrix coordinate real general\n3 2 2\n1 2 1.5\n3 1 -2\n"))
                .isEqualTo(points(sparse(3, 2)));
        assertThat(cells(points("%%MatrixMarket matrix array real symmetric\n2 2\n1\n2\n3\n")))
                .containsExactly(1, 2, 2, 3);
    }

    @ParameterizedTest
    @ValueSource(longs = {2_000_000_000L, 5_000_000_000L})
    void aDeclaredSizeIsRefusedBeforeAnythingIsMade(long size) {
        assertThatThrownBy(() -> points(sparse(size, size))).hasMessageContaining("declares");
        assertThatThrownBy(() -> Texts.read(sparse(size, size))).hasMessageContaining("declares");
        assertThatThrownBy(() -> Texts.read(sparse(size, size - 1))).hasMessageContaining("declares");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'id':'a','v':[1.5,2]}\n{'v':[3,4.0],'id':'b'}\n",
                "[{'id':'a','v':[[1.5,2]]},\n {'id':'b','v':[[3,4]]}]",
                "{'id':'a','at':{'x':1.5,'y':2}}\r\n\r\n{'id':'b','at':{'x':3,'y':4}}",
                "{'id':'a','v':['1.5','2']}\n{'id':'b','v':['3','4']}",
                "[['a',1.5,2],['b',3,4]]"
            })
    void jsonRecordsAreRows(String json) throws IOException {
        Features table = points(json.replace('\'', '"'));
        assertThat(table.labels()).containsExactly("a", "b");
        assertThat(cells(table)).containsExactly(1.5f, 2, 3, 4);
    }

    @Test
    void rowsOfAttributesCountAsTheNodesDo(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("attributes.npz"), sparse(3, 2));
        assertThat(reader.loadAttributes(file, Texts.path("3", "1", "2")).labels())
                .hasSize(3);
        assertThat(reader.loadAttributes(file, Texts.path("0", "1", "2")).labels())
                .hasSize(3);
    }

    @Test
    void aFirstVectorWithInfinityIsNoTitle() {
        assertThatThrownBy(() -> points("{\"v\":[Infinity,2]}\n{\"v\":[3,4]}\n{\"v\":[5,6]}"))
                .hasMessageContaining("finite");
    }

    @Test
    void otherJsonIsRefused() {
        assertThatThrownBy(() -> points("{\"a\":[1,2],\"b\":[3,4]}")).hasMessageContaining("one object");
        assertThatThrownBy(() -> points("{\"v\":[1,2]}\n{\"v\":[3,")).hasMessageContainingAll("line 2", "JSON");
        assertThatThrownBy(() -> points("[{\"v\":[1,2]}, 7]")).hasMessageContaining("all objects");
    }

    @Test
    void aParquetPageMayStartNearTheEndOfTheFile() throws IOException {
        assertThat(points(sample("short-tail.parquet")).rowCount()).isEqualTo(30);
    }

    @Test
    void sparkVectorsAreLists() throws IOException {
        assertThat(cells(points(sample("spark-vectors.parquet")))).containsExactly(1.5f, 2.5f, 0, 4.5f, 0, 0);
    }

    @Test
    void theHeaderOfEachPartIsNoPoint(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("part-0.csv"), "id,x1,x2\na,1.5,2\n");
        Files.writeString(folder.resolve("part-1.csv"), "id,x1,x2\nb,3,4");
        Files.writeString(folder.resolve("_SUCCESS"), "");
        assertThat(reader.loadPoints(folder)).isEqualTo(points("id,x1,x2\na,1.5,2\nb,3,4\n"));
    }

    @Test
    void aPartMayHaveNoRows(@TempDir Path folder) throws IOException {
        Files.write(folder.resolve("part-0.parquet"), sample("no-rows.parquet"));
        Files.write(folder.resolve("part-1.parquet"), sample("unsigned.parquet"));
        assertThat(reader.loadPoints(folder).labels()).containsExactly("a", "b", "c");
    }

    @Test
    void rowsMayBeLongerThanTheFirstBlock() throws IOException {
        StringBuilder text = new StringBuilder("id,embedding\n");
        IntStream.range(0, 3)
                .forEach(row -> text.append("n" + row + ",\"[" + "0.125, ".repeat(20_000) + row + "]\"\n"));
        assertThat(points(text.toString()).columnCount()).isEqualTo(20_001);
    }

    @Test
    void quotesInAListOfNeighboursArePartOfTheNames() throws IOException {
        assertThat(Texts.read(sample("quoted-lists.parquet")).labels())
                .containsExactly("O'Neil", "say \"a\", 'b'", "c\\");
    }
}
