package org.nestwork.io.packed;

import dev.hardwood.metadata.ColumnMetaData;
import dev.hardwood.metadata.CompressionCodec;
import dev.hardwood.metadata.LogicalType;
import dev.hardwood.metadata.RepetitionType;
import dev.hardwood.metadata.RowGroup;
import dev.hardwood.reader.ParquetFileReader;
import dev.hardwood.reader.RowReader;
import dev.hardwood.row.PqIntList;
import dev.hardwood.row.PqList;
import dev.hardwood.row.PqStruct;
import dev.hardwood.schema.ColumnProjection;
import dev.hardwood.schema.SchemaNode;
import dev.hardwood.schema.SchemaNode.GroupNode;
import dev.hardwood.schema.SchemaNode.PrimitiveNode;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nestwork.io.base.ByteWindow;
import org.nestwork.io.base.Messages;
import org.nestwork.io.base.Unreadable;

/** The names of a Parquet file's columns, and then its rows. A list of plain values or a vector is given in brackets. Other nested columns are left empty. */
final class ParquetRows implements CellText.RowSupplier {
    private static final Set<CompressionCodec> CODECS = Set.of(
            CompressionCodec.UNCOMPRESSED, CompressionCodec.GZIP, CompressionCodec.SNAPPY, CompressionCodec.ZSTD);

    private final List<SchemaNode> columns;
    private final Set<String> read;
    private final boolean isMatrix;
    private final RowReader rows;
    private boolean named;

    private ParquetRows(List<SchemaNode> columns, Set<String> read, boolean isMatrix, RowReader rows) {
        this.isMatrix = isMatrix;
        this.read = read;
        this.columns = columns;
        this.rows = rows;
    }

    static InputStream open(byte[] bytes, Unpacker unpacker) throws IOException {
        ParquetFileReader file;
        try {
            file = ParquetFileReader.open(ParquetBytes.of(bytes));
        } catch (StackOverflowError e) {
            // The library builds the schema by recursion, before its depth can be checked.
            throw tooDeep();
        }
        unpacker.own(file::close);
        checkDepth(file.getFileSchema().getRootNode(), 0);
        List<SchemaNode> columns = file.getFileSchema().getRootNode().children();
        if (file.getFileMetaData().numRows() == 0) {
            // Spark leaves such parts, and the library fails on their empty lists.
            return InputStream.nullInputStream();
        }
        List<RowGroup> groups = file.getFileMetaData().rowGroups();
        List<String> flat = columns.stream()
                .filter(column -> isFlat(column)
                        || ((isList(column) || isSparkVector(column))
                                && chunks(groups, List.of(column.name()))
                                        .allMatch(chunk -> CODECS.contains(chunk.codec()))))
                .map(SchemaNode::name)
                .toList();
        if (flat.isEmpty()) {
            throw new Unreadable("every column of the Parquet file is nested; save a table of plain values or lists");
        }
        // The library takes a dot in a projected name for nesting.
        boolean readsAll = flat.size() == columns.size() || flat.stream().anyMatch(name -> name.contains("."));
        List<String> projected =
                readsAll ? columns.stream().map(SchemaNode::name).toList() : flat;
        checkChunks(chunks(groups, projected).toList(), unpacker);
        RowReader rows = file.buildRowReader()
                .projection(readsAll ? ColumnProjection.all() : ColumnProjection.columns(flat.toArray(String[]::new)))
                .build();
        unpacker.own(rows::close);
        // pandas puts the names of a matrix's rows last.
        boolean isMatrix = columns.size() > 3
                && columns.getLast().name().equals("__index_level_0__")
                && file.getFileMetaData().numRows() == columns.size() - 1;
        return new CellText(new ParquetRows(columns, Set.copyOf(flat), isMatrix, rows));
    }

    private static boolean isFlat(SchemaNode column) {
        return column instanceof PrimitiveNode && column.repetitionType() != RepetitionType.REPEATED;
    }

    private static boolean isList(SchemaNode column) {
        return column instanceof GroupNode group
                ? group.isList() && group.getListElement() instanceof PrimitiveNode
                : column.repetitionType() == RepetitionType.REPEATED;
    }

    /** How Spark's machine learning library stores a vector. */
    private static boolean isSparkVector(SchemaNode column) {
        return column instanceof GroupNode group
                && group.children().stream()
                        .map(SchemaNode::name)
                        .toList()
                        .equals(List.of("type", "size", "indices", "values"));
    }

    private static Stream<ColumnMetaData> chunks(List<RowGroup> groups, List<String> columns) {
        Set<String> names = Set.copyOf(columns);
        return groups.stream()
                .flatMap(group -> group.columns().stream())
                .map(chunk -> chunk.metaData())
                .filter(chunk -> names.contains(chunk.pathInSchema().topLevelName()));
    }

    private static void checkDepth(SchemaNode node, int depth) throws Unreadable {
        if (depth > Unpacker.MAX_DEPTH) {
            throw tooDeep();
        }
        if (node instanceof GroupNode group) {
            for (SchemaNode child : group.children()) {
                checkDepth(child, depth + 1);
            }
        }
    }

    private static Unreadable tooDeep() {
        return new Unreadable("the Parquet schema is nested more than " + Unpacker.MAX_DEPTH + " deep");
    }

    private static void checkChunks(List<ColumnMetaData> chunks, Unpacker unpacker) throws Unreadable {
        long unpacked = 0;
        for (ColumnMetaData column : chunks) {
            unpacked += Math.clamp(column.totalUncompressedSize(), 0, 1L << 50);
            unpacker.checkSwelling(Packing.PARQUET, unpacked);
            switch (column.codec()) {
                case UNCOMPRESSED, GZIP -> {}
                case SNAPPY -> NativeCodecs.requireSnappy("Parquet packed with Snappy");
                case ZSTD -> NativeCodecs.requireZstd("Parquet packed with Zstandard");
                default ->
                    throw new Unreadable("the Parquet file is packed with " + column.codec()
                            + "; save it with snappy, zstd or gzip");
            }
        }
    }

    @Override
    public @Nullable List<String> next() throws Unreadable {
        if (!named) {
            named = true;
            return isMatrix
                    ? Stream.concat(
                                    Stream.of(""),
                                    columns.stream().limit(columns.size() - 1L).map(SchemaNode::name))
                            .toList()
                    : columns.stream()
                            .map(SchemaNode::name)
                            .map(CellText::heading)
                            .toList();
        }
        if (!rows.hasNext()) {
            return null;
        }
        rows.next();
        List<String> cells = new ArrayList<>(columns.size());
        for (SchemaNode column : columns) {
            cells.add(!read.contains(column.name()) || rows.isNull(column.name()) ? "" : text(column));
        }
        Collections.rotate(cells, isMatrix ? 1 : 0);
        return cells;
    }

    private String text(SchemaNode column) throws Unreadable {
        String name = column.name();
        if (isFlat(column)) {
            return CellText.of(isUnsigned(column) ? unsigned(rows.getRawValue(name)) : rows.getValue(name));
        }
        if (isSparkVector(column)) {
            return CellText.ofList(sparkVector(rows.getStruct(name)));
        }
        PqList list = rows.getList(name);
        return CellText.ofList(
                isUnsigned(column instanceof GroupNode group ? group.getListElement() : column)
                        ? list.rawValues().stream().map(ParquetRows::unsigned).toList()
                        : list.values());
    }

    private static boolean isUnsigned(SchemaNode node) {
        return node instanceof PrimitiveNode plain
                && plain.logicalType() instanceof LogicalType.IntType type
                && !type.isSigned();
    }

    private static @Nullable Object unsigned(@Nullable Object raw) {
        return switch (raw) {
            case Integer bits -> Integer.toUnsignedLong(bits);
            case Long bits when bits < 0 -> new BigInteger(Long.toUnsignedString(bits));
            case null, default -> raw;
        };
    }

    /** A sparse vector is the one that has a size. */
    private static List<?> sparkVector(PqStruct vector) throws Unreadable {
        List<Object> values = vector.getList("values").values();
        if (vector.isNull("size")) {
            return values;
        }
        int size = vector.getInt("size");
        if (size > ByteWindow.MAX_BYTES / "0, ".length()) {
            throw new Unreadable("a vector of " + Messages.count(size, "dimension")
                    + " is too long for a row; save its entries as node,feature,value");
        }
        List<Object> dense = new ArrayList<>(Collections.nCopies(size, 0));
        PqIntList indices = vector.getList("indices").ints();
        for (int entry = 0; entry < values.size(); entry++) {
            dense.set(indices.get(entry), values.get(entry));
        }
        return dense;
    }
}
