package org.nestwork.io.formats;

import java.io.IOException;
import java.io.Reader;
import org.nestwork.io.base.ByteWindow;
import org.nestwork.io.text.Source;

/** A source as characters, for a parser of JSON. Each string is decoded by itself, as labels are in any format. */
final class DecodedText extends Reader {
    private final Source source;
    private final ByteWindow window;
    private String pending = "";
    private int used;
    private long line = 1;

    DecodedText(Source source) {
        this.source = source;
        this.window = source.window;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        int count = 0;
        while (count < length && (used < pending.length() || decodeMore())) {
            int step = Math.min(length - count, pending.length() - used);
            pending.getChars(used, used + step, into, offset + count);
            used += step;
            count += step;
        }
        return count == 0 && length > 0 ? -1 : count;
    }

    /** Decodes up to the next quote or line break, neither of which is ever part of another character. */
    private boolean decodeMore() throws IOException {
        int size = 0;
        while (true) {
            if (window.position + size == window.limit) {
                if (window.ended) {
                    break;
                }
                if (window.isFull()) {
                    throw source.error(line, "a value is longer than " + (ByteWindow.MAX_BYTES >> 20) + " MiB");
                }
                source.refill(line);
                continue;
            }
            byte symbol = window.bytes[window.position + size++];
            line += symbol == '\n' ? 1 : 0;
            if (symbol == '"' || symbol == '\n') {
                break;
            }
        }
        pending = source.decode(window.bytes, window.position, window.position + size);
        window.position += size;
        used = 0;
        return size > 0;
    }

    @Override
    public void close() {}
}
