package org.nestwork.io.formats;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nestwork.io.base.ByteWindow;
import org.nestwork.io.text.Source;

/** A source as characters for the XML parser, which would otherwise gather a tag or comment of any length. */
final class XmlText extends Reader {
    private static final Pattern ENCODING =
            Pattern.compile("\\s*+<\\?xml[^>]*?encoding\\s*+=\\s*+[\"'](?!(?i)utf|ucs|us-ascii)(\\w[-\\w.]*+)");

    private final Source source;
    private final ByteWindow window;
    private String block = "";
    private int position;
    private long line = 1;
    private long sinceEvent;
    private int leadingLines;

    XmlText(Source source) {
        this.source = source;
        this.window = source.window;
        String head = source.head();
        Matcher declared = ENCODING.matcher(head);
        if (declared.lookingAt() && Charset.isSupported(declared.group(1))) {
            source.declareEncoding(Charset.forName(declared.group(1)));
        }
        // XML forbids blanks before its declaration, but pasted text has them.
        for (int at = 0; at < head.length() && Character.isWhitespace(head.charAt(at)); at++) {
            leadingLines += head.charAt(at) == '\n' ? 1 : 0;
            window.position++;
        }
    }

    /**
     * Turns the parser's line number, which omits leading blank lines, into the file's. If the parser has none, gives
     * the line at which the current block starts.
     */
    long lineOf(int parsed) {
        return leadingLines + (parsed > 0 ? parsed : line);
    }

    void noteEvent() {
        sinceEvent = 0;
    }

    boolean isExhausted() {
        return window.ended && window.position == window.limit && position == block.length();
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        if (position == block.length() && !nextBlock()) {
            return -1;
        }
        int count = Math.min(length, block.length() - position);
        block.getChars(position, position + count, into, offset);
        position += count;
        sinceEvent += count;
        if (sinceEvent > ByteWindow.MAX_BYTES) {
            throw source.error(lineOf(0), tooLong());
        }
        return count;
    }

    static String tooLong() {
        return "a tag, comment or value is longer than " + (ByteWindow.MAX_BYTES >> 20)
                + " MiB; close it, or export the graph without that attribute";
    }

    private boolean nextBlock() throws IOException {
        line += block.chars().filter(symbol -> symbol == '\n').count();
        source.refill(lineOf(0));
        int end = window.ended ? window.limit : wholeCharacters();
        block = source.decode(window.bytes, window.position, end);
        position = 0;
        window.position = end;
        return !block.isEmpty();
    }

    /**
     * Where to end a block without splitting a character: after the last byte below '0', which the multi-byte encodings
     * never use inside a character, or else before the last UTF-8 sequence.
     */
    private int wholeCharacters() {
        for (int end = window.limit; end > window.position; end--) {
            if ((window.bytes[end - 1] & 0xff) < '0') {
                return end;
            }
        }
        int end = window.limit - 1;
        while (end > window.limit - 4 && (window.bytes[end] & 0xc0) == 0x80) {
            end--;
        }
        return end;
    }

    @Override
    public void close() {}
}
