package org.nestwork.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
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
 */
record FeatureFiles(@Nullable Charset encoding, Consumer<Notice> notices, Inputs.Parser<Source, Features> tables) {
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
                return matrix.isPresent() ? SparseArray.narrowed(matrix.get()) : read(Source.open(content, name));
            });
        } catch (IllegalArgumentException fault) {
            throw new GraphFormatException(new ContentException(name, 0, String.valueOf(fault.getMessage())));
        }
    }

    private Features read(Source source) throws IOException {
        if (Npy.isStart(source.window.bytes)) {
            source.reportOrigin(notices);
            return DenseArray.read(source.window.rest()).narrowed(notices);
        }
        if (Formats.shown(source).equals(Optional.of(GraphFormat.MTX))) {
            source.reportOrigin(notices);
            return MatrixMarketTable.read(source, notices);
        }
        return Inputs.table(source, notices, tables);
    }
}
