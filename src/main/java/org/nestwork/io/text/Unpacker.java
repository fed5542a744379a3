package org.nestwork.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serial;
import java.util.zip.GZIPInputStream;

/** Unpacks gzip, and stops data that swells far beyond what a network's text does. */
public final class Unpacker extends GZIPInputStream {
    /** Edge lists pack about 4 to 1, XML up to 50 to 1, and one repeated line 1,000 to 1. */
    static final int MAX_RATIO = 200;

    private static final int BLOCK = 1 << 16;

    static final class Bomb extends IOException {
        @Serial
        private static final long serialVersionUID = 1;

        Bomb(long unpacked) {
            super(
                    "the gzip data has swollen to " + (unpacked >> 20) + " MiB, over " + MAX_RATIO
                            + " times its size; if you trust the file, unpack it first, as in gzip -dc FILE | nestwork detect -");
        }
    }

    private final long allowance;
    private long packed;
    private long unpacked;

    /**
     * The ratio is checked only after {@code allowance} unpacked bytes, since a valid matrix of mostly zeros also
     * exceeds it.
     */
    public Unpacker(InputStream in, long allowance) throws IOException {
        super(in, BLOCK);
        this.allowance = allowance;
    }

    static long defaultAllowance() {
        return Math.min(Heap.size() / 8, 1L << 30);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        long before = inf.getBytesRead();
        int count = super.read(into, offset, length);
        long after = inf.getBytesRead();
        // The inflater counts anew for each member of the file.
        packed += after >= before ? after - before : after;
        unpacked += Math.max(count, 0);
        if (unpacked > allowance && unpacked > MAX_RATIO * packed) {
            throw new Bomb(unpacked);
        }
        return count;
    }
}
