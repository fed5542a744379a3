package org.nestwork.io;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.nestwork.parallel.Progress;

/** How many threads a reader may use, and whom it tells how far it has come. */
record Pace(int threads, Progress progress) {
    private static final double STEP = 0.005;

    static Pace byDefault() {
        return new Pace(Runtime.getRuntime().availableProcessors(), (unused, unused2) -> {});
    }

    /** The same stream, which tells the share of a file's bytes that has been read. A pipe has the size 0. */
    InputStream watching(InputStream in, long size) {
        progress.report("Reading", 0);
        Thread reader = Thread.currentThread();
        return new FilterInputStream(in) {
            private long read;
            private double told;

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                int count = super.read(into, offset, length);
                read += Math.max(0, count);
                double share = (double) read / size;
                if (share >= told + STEP && share < 1 && Thread.currentThread().equals(reader)) {
                    told = share;
                    progress.report("Reading", share);
                }
                return count;
            }
        };
    }
}
