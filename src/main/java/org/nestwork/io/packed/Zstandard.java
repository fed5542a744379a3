package org.nestwork.io.packed;

import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdIOException;
import com.github.luben.zstd.ZstdInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.nestwork.io.base.BlockStream;
import org.nestwork.io.base.Heap;
import org.nestwork.io.base.Messages;
import org.nestwork.io.base.Unreadable;

/** Unpacks Zstandard, whose header may ask for a window of gigabytes. No other class fails to load without its library. */
final class Zstandard extends BlockStream {
    /** The library's own bound, 128 MiB. */
    private static final int USUAL_WINDOW_LOG = 27;

    private final ZstdInputStream decoder;
    private final int mostWindowLog;
    private final long firstWindow;

    private Zstandard(InputStream in, byte[] head) throws IOException {
        // The window lies outside the heap, whose size is still the best sign of what the user can spare.
        mostWindowLog = Math.clamp(
                Long.numberOfTrailingZeros(Long.highestOneBit(Heap.size())), USUAL_WINDOW_LOG, Zstd.windowLogMax());
        decoder = new ZstdInputStream(in).setLongMax(mostWindowLog);
        firstWindow = window(head);
    }

    /** The head is a copy of the stream's first bytes. */
    static InputStream open(InputStream in, byte[] head) throws IOException {
        return new Zstandard(in, head);
    }

    /** The window descriptor of RFC 8878, or 0 if the first frame has none. The library does not tell it. */
    private static long window(byte[] head) {
        boolean isStated = head.length > 5 && head[0] == 0x28 && (head[4] & 0x20) == 0;
        return isStated ? (8L + (head[5] & 7)) << (7 + ((head[5] & 0xff) >> 3)) : 0;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        try {
            return decoder.read(into, offset, length);
        } catch (ZstdIOException e) {
            if (e.getErrorCode() == Zstd.errFrameParameterWindowTooLarge()) {
                throw new Unreadable(windowRefusal(), e);
            }
            if (e.getErrorCode() == Zstd.errDictionaryWrong()) {
                throw new Unreadable(
                        "the zstd data was packed with a dictionary; unpack it first, as in zstd -D DICTIONARY -dc FILE | nestwork detect -",
                        e);
            }
            throw e;
        }
    }

    private String windowRefusal() {
        long most = 1L << mostWindowLog;
        return "the zstd data needs a window of " + (firstWindow > most ? "" : "over ")
                + Messages.count(Math.max(firstWindow, most) >> 20) + " MiB, too much beside a heap of "
                + Messages.count(Heap.size() >> 20)
                + " MiB; unpack it first, as in zstd -M2048MB -dc FILE | nestwork detect -";
    }

    @Override
    public void close() throws IOException {
        decoder.close();
    }
}
