package org.nestwork.io.packed;

import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;

/** Unpacks bzip2. It is a class of its own so that no other fails to load without Commons Compress. */
final class Bzip2 {
    private Bzip2() {}

    static InputStream open(InputStream in) throws IOException {
        // Parallel compressors write several streams, one after another.
        return new BZip2CompressorInputStream(in, /* decompressConcatenated= */ true);
    }
}
