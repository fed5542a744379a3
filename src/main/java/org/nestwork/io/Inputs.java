package org.nestwork.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.nestwork.graph.Notice;
import org.nestwork.io.base.Heap;
import org.nestwork.io.base.Unreadable;
import org.nestwork.io.formats.JsonRecords;
import org.nestwork.io.text.ContentException;
import org.nestwork.io.text.Source;
import org.nestwork.io.text.TextInput;

/** Opens the input of every exported reader, and turns a fault in its content into the exported exception. */
final class Inputs {
    interface Parser<I, T> {
        T parse(I input) throws IOException;
    }

    private Inputs() {}

    /** The parser gets the stream unpacked and in UTF-8. The stream is left open. */
    static <T> T read(InputStream raw, String name, @Nullable Charset encoding, Parser<TextInput, T> parser)
            throws IOException {
        try (TextInput text = TextInput.of(raw, name, encoding)) {
            return parser.parse(text);
        } catch (ContentException fault) {
            throw new GraphFormatException(fault);
        } catch (Unreadable fault) {
            throw new GraphFormatException(new ContentException(name, 0, String.valueOf(fault.getMessage())));
        } catch (OutOfMemoryError e) {
            // All that the parser held is garbage by now, so the caller can carry on.
            throw new GraphFormatException(new ContentException(name, 0, Heap.refusal("the contents")));
        }
    }

    static <T> T read(Path file, Parser<TextInput, T> parser) throws IOException {
        try (InputStream raw = TextInput.openFile(file)) {
            return read(raw, file.toString(), null, parser);
        }
    }

    /** False for a pipe, which cannot be read twice. */
    static boolean isUtf8(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (Reader text = Files.newBufferedReader(file)) {
            text.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    static <T> T readTable(Path file, Parser<Source, T> parser) throws IOException {
        try (InputStream raw = TextInput.openFile(file)) {
            return readTable(raw, file.toString(), parser);
        }
    }

    static <T> T readTable(InputStream raw, String name, Parser<Source, T> parser) throws IOException {
        return read(raw, name, null, text -> table(Source.open(text, name), unused -> {}, parser));
    }

    /** Hands on delimited text as it is and JSON records as cells, and refuses any other content. */
    static <T> T table(Source source, Consumer<Notice> notices, Parser<Source, T> parser) throws IOException {
        if (!Formats.shown(source).equals(Optional.of(GraphFormat.JSON))) {
            Formats.requireColumns(source);
            return parser.parse(source);
        }
        JsonRecords records = new JsonRecords(source);
        T table = parser.parse(records.cells());
        records.report(notices);
        return table;
    }
}
