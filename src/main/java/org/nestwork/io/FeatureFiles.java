package org.nestwork.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.nestwork.graph.Features;
import org.nestwork.graph.Notice;
import org.nestwork.io.features.DenseArray;
import org.nestwork.io.packed.Npy;
import org.nestwork.io.text.ContentException;
import org.nestwork.io.text.Source;
import org.nestwork.io.text.TextInput;

/**
 * Tells which container holds points or attributes. An array or a matrix is read here. Whatever has columns of its own
 * goes to the parser of tables, as rows of text.
 */
record FeatureFiles(@Nullable Charset encoding, Consumer<Notice> notices, Inputs.Parser<Source, Features> tables) {
    Features read(Path file) throws IOException {
        try (InputStream in = TextInput.openFile(file)) {
            return read(in, file.toString());
        }
    }

    /** The stream is left open. */
    Features read(InputStream raw, String name) throws IOException {
        try {
            PushbackInputStream in = new PushbackInputStream(raw, Long.BYTES);
            return Npy.startsWithMagic(in)
                    ? DenseArray.read(in)
                    : Inputs.read(in, name, encoding, text -> {
                        Source source = Source.open(text, name);
                        Formats.requireColumns(source);
                        return tables.parse(source);
                    });
        } catch (IllegalArgumentException fault) {
            throw new GraphFormatException(new ContentException(name, 0, String.valueOf(fault.getMessage())));
        }
    }
}
