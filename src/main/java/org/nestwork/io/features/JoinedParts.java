package org.nestwork.io.features;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.nestwork.io.base.BlockStream;

/** The text of a folder's parts, with only the first of their headers. */
public final class JoinedParts extends BlockStream {
    /** A first line with a number for a cell is data, and rows of data may be equal. */
    private static final Pattern NUMBER = Pattern.compile("(?:^|[\\s,;|\"\\[])[-+]?\\.?\\d");

    private final BufferedReader lines;
    private ByteBuffer pending = ByteBuffer.allocate(0);
    private boolean started;
    private @Nullable String header;

    public JoinedParts(InputStream text) {
        lines = new BufferedReader(new InputStreamReader(text, ISO_8859_1));
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        if (!pending.hasRemaining()) {
            String line = lines.readLine();
            while (line != null && line.equals(header)) {
                line = lines.readLine();
            }
            if (line == null) {
                return -1;
            }
            if (!started) {
                header = NUMBER.matcher(line).find() ? null : line;
                started = true;
            }
            pending = ISO_8859_1.encode(line + "\n");
        }
        int count = Math.min(length, pending.remaining());
        pending.get(into, offset, count);
        return count;
    }
}
