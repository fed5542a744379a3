package org.nestwork.io.base;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;

/** The unread part of a stream, in an array that a parser scans directly. */
public final class ByteWindow {
    public static final int MAX_BYTES = 1 << 24;
    private static final int INITIAL_BYTES = 1 << 16;

    /** A table's layout is judged from the lines in sight, so the window grows until it shows this many. */
    private static final int LINES_IN_SIGHT = 50;

    private static final int MOST_BYTES_FOR_SIGHT = 1 << 22;

    public byte[] bytes = new byte[INITIAL_BYTES];
    public int position;
    public int limit;
    public boolean ended;

    private final InputStream in;

    public ByteWindow(InputStream in) {
        this.in = in;
    }

    public boolean isFull() {
        return limit - position == MAX_BYTES;
    }

    /** Makes room for at least so many bytes, which is a power of 2. */
    public void widen(int capacity) {
        bytes = bytes.length < capacity ? Arrays.copyOf(bytes, capacity) : bytes;
    }

    /** Moves the unread bytes to the front and reads more, doubling the array if they fill it. */
    public void refill() throws IOException {
        if (limit - position == bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * bytes.length);
        }
        System.arraycopy(bytes, position, bytes, 0, limit - position);
        limit -= position;
        position = 0;
        fill();
        while (!ended && bytes.length < MOST_BYTES_FOR_SIGHT && showsFewLines()) {
            bytes = Arrays.copyOf(bytes, 2 * bytes.length);
            fill();
        }
    }

    private boolean showsFewLines() {
        int lines = 0;
        for (int at = 1; at < limit && lines < LINES_IN_SIGHT; at++) {
            lines += bytes[at] == '\r' || (bytes[at] == '\n' && bytes[at - 1] != '\r') ? 1 : 0;
        }
        return lines < LINES_IN_SIGHT;
    }

    private void fill() throws IOException {
        while (limit < bytes.length && !ended) {
            int count = in.read(bytes, limit, bytes.length - limit);
            ended = count < 0;
            limit += Math.max(count, 0);
        }
    }

    /** A copy of the next whole lines, which stay unread. */
    public byte[] peekLines() {
        int end = limit;
        while (!ended && end > position && bytes[end - 1] != '\n' && bytes[end - 1] != '\r') {
            end--;
        }
        return Arrays.copyOfRange(bytes, position, end == position ? limit : end);
    }

    /** All that is unread, for content that is no text. The window must not be used afterwards. */
    public InputStream rest() {
        InputStream held = new ByteArrayInputStream(bytes, position, limit - position);
        return ended ? held : new SequenceInputStream(held, in);
    }

    public long unreadLineCount() {
        long count = 0;
        for (int at = position; at < limit; at++) {
            count += bytes[at] == '\n' ? 1 : 0;
        }
        return count;
    }
}
