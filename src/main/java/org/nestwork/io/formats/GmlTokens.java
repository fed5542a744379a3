package org.nestwork.io.formats;

import java.io.IOException;
import java.util.Arrays;
import org.nestwork.io.base.ByteWindow;
import org.nestwork.io.tables.Fields;
import org.nestwork.io.text.ContentException;
import org.nestwork.io.text.Source;

/** A cursor over the words, strings and brackets of GML, which skips blanks and comments. */
final class GmlTokens {
    enum Kind {
        WORD,
        STRING,
        OPEN,
        CLOSE,
        END
    }

    private static final int END = -1;

    /** Ctrl-Z, with which DOS programs end a text. */
    private static final int DOS_END = 0x1a;

    private final Source source;
    private final ByteWindow window;
    private byte[] token = new byte[64];
    private int length;
    private long line = 1;
    private long nextLine = 1;
    private int previous;

    GmlTokens(Source source) {
        this.source = source;
        this.window = source.window;
    }

    Kind next() throws IOException {
        skipBlanks();
        length = 0;
        if (peek() == END) {
            return Kind.END;
        }
        line = nextLine;
        int first = take();
        if (first == '"') {
            return string();
        }
        append(first);
        return switch (first) {
            case '[' -> Kind.OPEN;
            case ']' -> Kind.CLOSE;
            default -> word();
        };
    }

    /** The token as written, without its quotes. */
    String text() {
        return source.decode(token, 0, length);
    }

    /** Where the token starts; at the end, where the last one did. */
    long line() {
        return line;
    }

    private void skipBlanks() throws IOException {
        boolean comment = false;
        for (int next = peek(); next != END && (comment || next == '#' || isBlank(next)); next = peek()) {
            comment = (comment || next == '#') && !Fields.isBreak((byte) next);
            take();
        }
    }

    private Kind word() throws IOException {
        for (int next = peek(); next != END && !isBlank(next) && "[]\"#".indexOf(next) < 0; next = peek()) {
            append(take());
        }
        return Kind.WORD;
    }

    private Kind string() throws IOException {
        while (peek() != '"') {
            if (peek() == END) {
                throw source.error(line, "a quote is opened and never closed");
            }
            append(take());
        }
        take();
        return Kind.STRING;
    }

    private static boolean isBlank(int symbol) {
        return symbol == ' ' || (symbol >= '\t' && symbol <= '\r') || symbol == DOS_END;
    }

    private void append(int symbol) throws ContentException {
        if (length == ByteWindow.MAX_BYTES) {
            throw source.error(
                    line, "a word or string is longer than " + (length >> 20) + " MiB; is a quote left open?");
        }
        if (length == token.length) {
            token = Arrays.copyOf(token, 2 * length);
        }
        token[length++] = (byte) symbol;
    }

    private int peek() throws IOException {
        if (window.position == window.limit && !window.ended) {
            source.refill(nextLine);
        }
        return window.position < window.limit ? window.bytes[window.position] & 0xff : END;
    }

    /** Consumes a byte and counts line breaks. {@link #peek} must have found that byte. */
    private int take() {
        int symbol = window.bytes[window.position++] & 0xff;
        nextLine += symbol == '\r' || (symbol == '\n' && previous != '\r') ? 1 : 0;
        previous = symbol;
        return symbol;
    }
}
