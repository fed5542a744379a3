package org.nestwork.io.formats;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.nestwork.io.base.ByteWindow;
import org.nestwork.io.base.Messages;
import org.nestwork.io.text.ContentException;
import org.nestwork.io.text.Source;

/** A cursor over the tokens of DOT, which skips blanks and comments. */
final class DotTokens {
    enum Kind {
        WORD,
        QUOTED,
        HTML,
        SYMBOL,
        END
    }

    private static final int END = -1;

    /** Ctrl-Z, with which DOS programs end a text. */
    private static final int DOS_END = 0x1a;

    private final Source source;
    private final ByteWindow window;
    private final ByteArrayOutputStream token = new ByteArrayOutputStream();
    private Kind kind = Kind.END;
    private String text = "";
    private long line = 1;
    private long nextLine = 1;
    private int previous;

    DotTokens(Source source) {
        this.source = source;
        this.window = source.window;
    }

    void advance() throws IOException {
        skipBlanks();
        token.reset();
        line = peek() == END ? line : nextLine;
        kind = scan();
        text = source.decode(token.toByteArray(), 0, token.size());
    }

    Kind kind() {
        return kind;
    }

    /** The token without its quotes. */
    String text() {
        return text;
    }

    long line() {
        return line;
    }

    /** Whether the token is the symbol, or the keyword in any case. */
    boolean is(String wanted) {
        return (kind == Kind.SYMBOL || kind == Kind.WORD) && text.equalsIgnoreCase(wanted);
    }

    boolean skip(String wanted) throws IOException {
        boolean found = is(wanted);
        if (found) {
            advance();
        }
        return found;
    }

    ContentException error(String cause) {
        return source.error(line, cause);
    }

    ContentException expected(String wanted) {
        return error("expected " + wanted + ", but "
                + (kind == Kind.END
                        ? "the file ends; is it truncated?"
                        : "found " + Messages.shown(text) + "; a name with punctuation needs double quotes"));
    }

    private Kind scan() throws IOException {
        if (peek() == END) {
            return Kind.END;
        }
        int first = take();
        if (first == '"') {
            return quoted();
        }
        if (first == '<') {
            return html();
        }
        append(first);
        if (first == '-' && (peek() == '-' || peek() == '>')) {
            append(take());
            return Kind.SYMBOL;
        }
        boolean numeral = isNumeral(first) || (first == '-' && isNumeral(peek()));
        if (!numeral && !isLetter(first)) {
            return Kind.SYMBOL;
        }
        // A dot is let into any word, since Graphviz would split 'v1.2' into two nodes that nobody means.
        while (isLetter(peek()) || isNumeral(peek())) {
            int symbol = take();
            append(symbol);
            if (numeral && (symbol == 'e' || symbol == 'E') && (peek() == '-' || peek() == '+') && isNumeral(peek(1))) {
                append(take());
            }
        }
        return Kind.WORD;
    }

    /** A backslash escapes only a quote or a line break, and a plus joins two strings. */
    private Kind quoted() throws IOException {
        while (true) {
            int symbol = inside("a quote");
            if (symbol == '"') {
                skipBlanks();
                if (peek() != '+') {
                    return Kind.QUOTED;
                }
                take();
                skipBlanks();
                if (inside("a quote") != '"') {
                    throw error("expected a quoted string after '+'");
                }
            } else if (symbol != '\\') {
                append(symbol);
            } else {
                escape(inside("a quote"));
            }
        }
    }

    private void escape(int symbol) throws IOException {
        if (symbol == '"') {
            append(symbol);
        } else if (symbol == '\r' && peek() == '\n') {
            take();
        } else if (symbol != '\n' && symbol != '\r') {
            append('\\');
            append(symbol);
        }
    }

    private Kind html() throws IOException {
        int depth = 1;
        while (true) {
            int symbol = inside("a '<'");
            depth += symbol == '<' ? 1 : symbol == '>' ? -1 : 0;
            if (depth == 0) {
                return Kind.HTML;
            }
            append(symbol);
        }
    }

    private void skipBlanks() throws IOException {
        for (int next = peek(); next != END; next = peek()) {
            if (next == '#' || (next == '/' && peek(1) == '/')) {
                while (peek() != END && peek() != '\n' && peek() != '\r') {
                    take();
                }
            } else if (next == '/' && peek(1) == '*') {
                line = nextLine;
                take();
                take();
                while (peek() != '*' || peek(1) != '/') {
                    inside("a comment");
                }
                take();
                take();
            } else if (next == ' ' || (next >= '\t' && next <= '\r') || next == DOS_END) {
                take();
            } else if (next == 0xc2 && peek(1) == 0xa0) {
                // A no-break space, as text copied from a web page has for its indents.
                take();
                take();
            } else {
                return;
            }
        }
    }

    private int inside(String opened) throws IOException {
        if (peek() == END) {
            throw error(opened + " is opened and never closed");
        }
        return take();
    }

    private static boolean isNumeral(int symbol) {
        return (symbol >= '0' && symbol <= '9') || symbol == '.';
    }

    private static boolean isLetter(int symbol) {
        return symbol >= 0x80 || symbol == '_' || (symbol > 0 && Character.isLetter(symbol));
    }

    private void append(int symbol) throws ContentException {
        if (token.size() == ByteWindow.MAX_BYTES) {
            throw error("a word or string is longer than " + (token.size() >> 20) + " MiB; is a quote left open?");
        }
        token.write(symbol);
    }

    private int peek() throws IOException {
        return peek(0);
    }

    private int peek(int ahead) throws IOException {
        if (window.position + ahead >= window.limit && !window.ended) {
            source.refill(nextLine);
        }
        return window.position + ahead < window.limit ? window.bytes[window.position + ahead] & 0xff : END;
    }

    /** Consumes a byte and counts line breaks. {@link #peek} must have found that byte. */
    private int take() {
        int symbol = window.bytes[window.position++] & 0xff;
        nextLine += symbol == '\r' || (symbol == '\n' && previous != '\r') ? 1 : 0;
        previous = symbol;
        return symbol;
    }
}
