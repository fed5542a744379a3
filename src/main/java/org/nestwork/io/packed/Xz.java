package org.nestwork.io.packed;

import java.io.IOException;
import java.io.InputStream;
import org.nestwork.io.base.BlockStream;
import org.nestwork.io.base.Heap;
import org.nestwork.io.base.Unreadable;
import org.tukaani.xz.MemoryLimitException;
import org.tukaani.xz.XZInputStream;

/** Unpacks xz, whose header may ask for a dictionary of gigabytes. */
final class Xz extends BlockStream {
    private final InputStream decoder;

    private Xz(InputStream decoder) {
        this.decoder = decoder;
    }

    static InputStream open(InputStream in) throws IOException {
        int mostKibibytes = (int) Math.min((Heap.size() / 2) >> 10, Integer.MAX_VALUE);
        return new Xz(new XZInputStream(in, mostKibibytes));
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        try {
            return decoder.read(into, offset, length);
        } catch (MemoryLimitException e) {
            throw new Unreadable(Heap.refusal("the " + (e.getMemoryNeeded() >> 10) + " MiB of the xz dictionary"), e);
        }
    }

    @Override
    public void close() throws IOException {
        decoder.close();
    }
}
