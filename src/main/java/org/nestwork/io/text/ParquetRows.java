package org.nestwork.io.text;

import dev.hardwood.InputFile;
import dev.hardwood.metadata.ColumnMetaData;
import dev.hardwood.metadata.CompressionCodec;
import dev.hardwood.metadata.LogicalType;
import dev.hardwood.metadata.RepetitionType;
import dev.hardwood.metadata.RowGroup;
import dev.hardwood.reader.ParquetFileReader;
import dev.hardwood.reader.RowReader;
import dev.hardwood.schema.ColumnProjection;
import dev.hardwood.schema.SchemaNode;
import dev.hardwood.schema.SchemaNode.GroupNode;
import dev.hardwood.schema.SchemaNode.PrimitiveNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The names of a Parquet file's columns, and then its rows. A list of plain values is given in brackets. Other nested columns are left empty. */
final class ParquetRows implements CellText.RowSupplier {
    private static final Set<CompressionCodec> CODECS = Set.of(
            CompressionCodec.UNCOMPRESSED, CompressionCodec.GZIP, CompressionCodec.SNAPPY, CompressionCodec.ZSTD);

    private final List<SchemaNode> columns;
    private final Set<String> read;
    private final RowReader rows;
    private boolean named;

    private ParquetRows(List<SchemaNode> columns, Set<String> read, RowReader rows) {
        this.read = read;
        this.columns = columns;
        this.rows = rows;
    }

    static InputStream open(byte[] bytes, Unpacker unpacker) throws IOException {
        ParquetFileReader file;
        try {
            file = ParquetFileReader.open(InputFile.of(ByteBuffer.wrap(bytes)));
        } catch (StackOverflowError e) {
            // The library builds the schema by recursion, before its depth can be checked.
            throw tooDeep();
        }
        unpacker.own(file::close);
        checkDepth(file.getFileSchema().getRootNode(), 0);
        List<SchemaNode> columns = file.getFileSchema().getRootNode().children();
        List<RowGroup> groups = file.getFileMetaData().rowGroups();
        List<String> flat = columns.stream()
                .filter(column -> isFlat(column)
                        || (isList(column)
                                && chunks(groups, List.of(column.name()))
                                        .allMatch(chunk -> CODECS.contains(chunk.codec()))))
                .map(SchemaNode::name)
                .toList();
        if (flat.isEmpty()) {
            throw new Unreadable("every column of the Parquet file is nested; save a table with one edge in each row");
        }
        checkChunks(chunks(groups, flat).toList(), unpacker);
        RowReader rows = file.buildRowReader()
                .projection(
                        flat.size() == columns.size()
                                ? ColumnProjection.all()
                                : ColumnProjection.columns(flat.toArray(String[]::new)))
                .build();
        unpacker.own(rows::close);
        return new CellText(new ParquetRows(columns, Set.copyOf(flat), rows));
    }

    private static boolean isFlat(SchemaNode column) {
        return column instanceof PrimitiveNode && column.repetitionType() != RepetitionType.REPEATED;
    }

    private static boolean isList(SchemaNode column) {
        return column instanceof GroupNode group && group.isList() && group.getListElement() instanceof PrimitiveNode;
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
                case SNAPPY -> OptionalLibrary.SNAPPY.requireFor("Parquet packed with Snappy");
                case ZSTD -> OptionalLibrary.ZSTD.requireFor("Parquet packed with Zstandard");
                default ->
                    throw new Unreadable("the Parquet file is packed with " + column.codec()
                            + "; save it with snappy, zstd or gzip");
            }
        }
    }

    @Override
    public @Nullable List<String> next() {
        if (!named) {
            named = true;
            return columns.stream().map(ParquetRows::heading).toList();
        }
        if (!rows.hasNext()) {
            return null;
        }
        rows.next();
        List<String> cells = new ArrayList<>(columns.size());
        for (SchemaNode column : columns) {
            cells.add(
                    !read.contains(column.name()) || rows.isNull(column.name())
                            ? ""
                            : column instanceof PrimitiveNode plain
                                    ? text(plain)
                                    : rows.getList(column.name()).values().stream()
                                            .map(ParquetRows::item)
                                            .collect(Collectors.joining(", ", "[", "]")));
        }
        return cells;
    }

    private static String item(@Nullable Object value) {
        return value == null || value instanceof Number ? String.valueOf(value) : "'" + CellText.of(value) + "'";
    }

    /** A data frame's unnamed columns are called 0 and 1, which would pass for an edge. */
    private static String heading(SchemaNode column) {
        return column.name().matches("\\d+") ? "column_" + column.name() : column.name();
    }

    private String text(PrimitiveNode column) {
        if (column.logicalType() instanceof LogicalType.IntType type && !type.isSigned()) {
            return type.bitWidth() == Long.SIZE
                    ? Long.toUnsignedString(rows.getLong(column.name()))
                    : Integer.toUnsignedString(rows.getInt(column.name()));
        }
        return CellText.of(rows.getValue(column.name()));
    }
}
