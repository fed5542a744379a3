package org.nestwork.io.formats;

import java.io.IOException;
import java.util.Arrays;
import org.nestwork.io.base.ByteWindow;
import org.nestwork.io.base.Messages;
import org.nestwork.io.tables.Numbers;
import org.nestwork.io.text.ContentException;
import org.nestwork.io.text.Source;

/** A cursor over lines of words between blanks. It skips comment lines but not blank ones, and holds no whole line. */
public final class Words {
    public static final int MAX_WORD_BYTES = 1 << 20;
    private static final int END = -1;
    private static final int MAX_DIGITS = 18;

    private final Source source;
    private final ByteWindow window;
    private byte[] word = new byte[64];
    private int length;
    private long line;

    Words(Source source) {
        this.source = source;
        this.window = source.window;
    }

    /** Leaves the rest of this line, and returns whether there is another, even a comment. */
    boolean nextRawLine() throws IOException {
        if (line > 0) {
            while (!endsLine(peek())) {
                window.position++;
            }
            skip('\r');
            skip('\n');
        }
        boolean found = peek() != END;
        line += found || line == 0 ? 1 : 0;
        return found;
    }

    boolean nextLine() throws IOException {
        while (nextRawLine()) {
            if (!startsWith('%') && !startsWith('#')) {
                return true;
            }
        }
        return false;
    }

    boolean nextFilledLine() throws IOException {
        while (nextLine()) {
            if (hasWord()) {
                return true;
            }
        }
        return false;
    }

    /** Whether the line holds another word. */
    boolean hasWord() throws IOException {
        while (isBlank(peek())) {
            window.position++;
        }
        return !endsLine(peek());
    }

    boolean startsWith(char symbol) throws IOException {
        return hasWord() && peek() == symbol;
    }

    void skipMinus() throws IOException {
        if (hasWord()) {
            skip('-');
        }
    }

    /** The next word or quoted text; the role names it if it is missing. */
    String text(String role) throws IOException {
        scan(role);
        return last();
    }

    /** The word that was read last. */
    String last() {
        return source.decode(word, 0, length);
    }

    /** The next word as a whole number that is not negative. */
    long count(String role) throws IOException {
        scan(role);
        long value = digits();
        if (value < 0) {
            // R writes 100000 as 1e+05.
            double number = Numbers.parse(last(), false);
            if (!(number >= 0 && number == Math.rint(number))) {
                throw error("expected " + role + ", a whole number, but found " + Messages.shown(last()));
            }
            return (long) number;
        }
        return value;
    }

    /** The next word as a number, or NaN if it is none. */
    double number(String role) throws IOException {
        scan(role);
        long value = digits();
        return value >= 0 ? (double) value : Numbers.parse(last(), false);
    }

    /** Like {@link #number}, but refuses a word that is not a number, "nan", "inf" or "infinity". */
    double value(String role) throws IOException {
        double value = number(role);
        if (Double.isNaN(value) && !last().matches("(?i)[+-]?(nan|inf|infinity)")) {
            throw error("expected " + role + ", a number written like 1234.5, but found " + Messages.shown(last()));
        }
        return value;
    }

    void endLine(String content) throws IOException {
        if (hasWord()) {
            throw error("expected only " + content + ", but " + Messages.shown(text("a word")) + " follows");
        }
    }

    private long digits() {
        long value = 0;
        for (int at = 0; at < length; at++) {
            if (word[at] < '0' || word[at] > '9' || at == MAX_DIGITS) {
                return -1;
            }
            value = 10 * value + word[at] - '0';
        }
        return length == 0 ? -1 : value;
    }

    private void scan(String role) throws IOException {
        if (!hasWord()) {
            throw error(role + " is missing" + (peek() == END ? "; is the file truncated?" : ""));
        }
        length = 0;
        if (skip('"')) {
            scanQuoted();
        } else {
            while (!endsWord(peek())) {
                append(window.bytes[window.position++]);
            }
        }
    }

    /** Writers differ on how to escape a quote, so only one at the end of a word closes the text. */
    private void scanQuoted() throws IOException {
        boolean inner = false;
        int quotes = 0;
        int quotesLeft = 0;
        while (!endsLine(peek())) {
            byte next = window.bytes[window.position++];
            boolean escaped = next == '"' && length > 0 && word[length - 1] == '\\';
            quotesLeft -= next == '"' ? 1 : 0;
            if (next == '"' && endsWord(peek()) && !(escaped && inner)) {
                // An odd number of later quotes shows that this one is part of the text, as in "the "old" oak".
                quotesLeft = quotesLeft > 0 ? quotesLeft : laterQuotes();
                if (quotesLeft % 2 == 0 || (quotes % 2 == 0 && quotesLeft > 1 && atNumber())) {
                    return;
                }
            }
            quotes += next == '"' ? 1 : 0;
            inner ^= escaped;
            length -= escaped ? 1 : 0;
            append(next);
        }
        throw error("a quote is opened and never closed");
    }

    /** Whether coordinates follow, which end a label whatever quotes come after them. */
    private boolean atNumber() throws IOException {
        return Character.isDigit(peek(1)) || peek(1) == '-';
    }

    /** Counts the quotes up to a comment or the end of the line. There are none unless the last ends a word. */
    private int laterQuotes() throws IOException {
        int count = 0;
        boolean closes = false;
        for (int ahead = 0; ahead < MAX_WORD_BYTES && !endsLine(peek(ahead)); ahead++) {
            if (isBlank(peek(ahead)) && peek(ahead + 1) == '%') {
                break;
            }
            if (peek(ahead) == '"') {
                count++;
                closes = endsWord(peek(ahead + 1));
            }
        }
        return closes ? count : 0;
    }

    private void append(byte symbol) throws ContentException {
        if (length == MAX_WORD_BYTES) {
            throw error("a word is longer than 1 MiB; if the file has another format, name it with withFormat");
        }
        if (length == word.length) {
            word = Arrays.copyOf(word, 2 * length);
        }
        word[length++] = symbol;
    }

    private boolean skip(char symbol) throws IOException {
        boolean found = peek() == symbol;
        window.position += found ? 1 : 0;
        return found;
    }

    private int peek() throws IOException {
        return peek(0);
    }

    private int peek(int ahead) throws IOException {
        if (window.position + ahead == window.limit && !window.ended) {
            source.refill(Math.max(line, 1));
        }
        return window.position + ahead < window.limit ? window.bytes[window.position + ahead] & 0xff : END;
    }

    /** DOS programs end a text with Ctrl-Z. */
    private static boolean isBlank(int symbol) {
        return symbol == ' ' || symbol == '\t' || symbol == 0x1a;
    }

    private static boolean endsLine(int symbol) {
        return symbol == '\n' || symbol == '\r' || symbol == END;
    }

    private static boolean endsWord(int symbol) {
        return isBlank(symbol) || endsLine(symbol);
    }

    long line() {
        return line;
    }

    ContentException error(String cause) {
        return source.error(line, cause);
    }

    ContentException truncated(long found, long declared, String noun) {
        return error("the file ends after " + Messages.count(found, noun) + " of " + declared + "; is it truncated?");
    }
}
