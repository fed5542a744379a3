package org.nestwork.io.packed;

import dev.hardwood.InputFile;
import java.nio.ByteBuffer;

/**
 * A Parquet file in memory. The library peeks at a fixed length from the start of a page, which in a small file reaches
 * past the end. Its own input then fails, and this one gives the bytes that there are.
 */
final class ParquetBytes implements InputFile {
    private final byte[] bytes;

    private ParquetBytes(byte[] bytes) {
        this.bytes = bytes;
    }

    static InputFile of(byte[] bytes) {
        return new ParquetBytes(bytes);
    }

    @Override
    public ByteBuffer readRange(long offset, int length) {
        int start = Math.toIntExact(offset);
        return ByteBuffer.wrap(bytes).slice(start, Math.min(length, bytes.length - start));
    }

    @Override
    public long length() {
        return bytes.length;
    }

    @Override
    public String name() {
        return "<memory>";
    }

    @Override
    public void open() {}

    @Override
    public void close() {}
}
