package org.nestwork.io.packed;

import com.github.luben.zstd.ZstdInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Unpacks Zstandard. It is a class of its own so that no other fails to load without its library. */
final class Zstandard {
    private Zstandard() {}

    static InputStream open(InputStream in) throws IOException {
        return new ZstdInputStream(in);
    }
}
