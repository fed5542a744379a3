package org.nestwork.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nestwork.graph.Features;
import org.nestwork.graph.Notice;
import org.nestwork.io.features.DenseArray;
import org.nestwork.io.features.JoinedParts;
import org.nestwork.io.features.SparseArray;
import org.nestwork.io.formats.MatrixMarketTable;
import org.nestwork.io.packed.Npy;
import org.nestwork.io.packed.SparseMatrix;
import org.nestwork.io.text.ContentException;
import org.nestwork.io.text.PartFiles;
import org.nestwork.io.text.Source;
import org.nestwork.io.text.TextInput;

/**
 * Tells which container holds points or attributes. An array or a matrix is read here. Whatever has columns of its own
 * goes to the parser of tables, as rows of text.
 *
 * @param nodes the graph's labels, or none for points
 */
record FeatureFiles(
        @Nullable Charset encoding,
        Consumer<Notice> notices,
        Inputs.Parser<Source, Features> tables,
        List<String> nodes) {
    FeatureFiles(@Nullable Charset encoding, Consumer<Notice> notices, Inputs.Parser<Source, Features> tables) {
        this(encoding, notices, tables, List.of());
    }

    FeatureFiles about(List<String> labels) {
        return new FeatureFiles(encoding, notices, tables, labels);
    }

    /** A folder holds the parts of one table. */
    Features read(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            try (InputStream parts = PartFiles.open(file, encoding)) {
                return read(new JoinedParts(parts), file.toString(), StandardCharsets.UTF_8);
            }
        }
        try (InputStream in = TextInput.openFile(file)) {
            return read(in, file.toString());
        }
    }

    /** The stream is left open. */
    Features read(InputStream raw, String name) throws IOException {
        return read(raw, name, encoding);
    }

    private Features read(InputStream raw, String name, @Nullable Charset charset) throws IOException {
        try {
            return Inputs.read(raw, name, charset, content -> {
                Optional<SparseMatrix> matrix = content.matrix();
                return matrix.isPresent()
                        ? numbered(SparseArray.narrowed(matrix.get()))
                        : read(Source.open(content, name));
            });
        } catch (IllegalArgumentException fault) {
            throw new GraphFormatException(new ContentException(name, 0, String.valueOf(fault.getMessage())));
        }
    }

    private Features read(Source source) throws IOException {
        if (Npy.isStart(source.window.bytes)) {
            source.reportOrigin(notices);
            return numbered(DenseArray.read(source.window.rest()).narrowed(notices));
        }
        if (Formats.shown(source).equals(Optional.of(GraphFormat.MTX))) {
            source.reportOrigin(notices);
            return numbered(MatrixMarketTable.read(source, notices));
        }
        return Inputs.table(source, notices, tables);
    }

    /** An array's rows count from 0, unless the graph's nodes count from 1 to their number, as in Matrix Market. */
    private Features numbered(Features array) {
        if (nodes.size() != array.rowCount()
                || !IntStream.rangeClosed(1, nodes.size()).allMatch(row -> nodes.contains(Integer.toString(row)))) {
            return array;
        }
        notices.accept(Notice.of(Notice.Kind.READING, "The rows count from 1, as the nodes do."));
        return array.withLabels(IntStream.rangeClosed(1, array.rowCount())
                .mapToObj(Integer::toString)
                .toList());
    }
}
