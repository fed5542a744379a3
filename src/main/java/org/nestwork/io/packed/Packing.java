package org.nestwork.io.packed;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import org.nestwork.io.base.Heap;
import org.nestwork.io.base.Unreadable;

/** What may stand between a file's bytes and its text, and how each kind starts. */
enum Packing {
    GZIP("gzip", "\\x1f\\x8b"),
    BZIP2("bzip2", "BZh[1-9](?:1AY&SY|\\x17rE8P\\x90)"),
    XZ("xz", "\\xfd7zXZ\\x00"),
    ZSTD("zstd", "\\x28\\xb5\\x2f\\xfd|[\\x50-\\x5f]\\x2a\\x4d\\x18"),
    TAR("tar", "(?s).{257}ustar[\\x00 ][0 ][0\\x00]"),
    ZIP("zip", "PK(?:\\x03\\x04|\\x05\\x06)"),
    /** A workbook starts as any zip archive does, and is told by its entries. */
    XLSX("xlsx", "(?!)"),
    /** PAR1 is also the name of a gene, so a byte that text does not have must follow. */
    PARQUET("Parquet", "PAR[1E][^\\x00-\\x08\\x0e-\\x1f]{0,11}+[\\x00-\\x08\\x0e-\\x1f]");

    static final int HEAD_BYTES = 265;

    private final String title;
    private final Pattern start;

    Packing(String title, String start) {
        this.title = title;
        this.start = Pattern.compile(start);
    }

    static Optional<Packing> of(byte[] head) {
        String text = new String(head, ISO_8859_1);
        return Arrays.stream(values())
                .filter(packing -> packing.start.matcher(text).lookingAt())
                .findFirst();
    }

    /** Words a decoder's failure. Libraries wrap what their input throws, so a fault from further out is sought first. */
    Unreadable damage(Throwable failure) {
        Throwable root = failure;
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof Unreadable known) {
                return known;
            }
            if (cause instanceof OutOfMemoryError) {
                return new Unreadable(Heap.refusal("the contents of the " + title + " data"), failure);
            }
            root = cause;
        }
        String detail = String.valueOf(root.getMessage()).replaceAll("[\\p{Cc}\\s]+", " ");
        return new Unreadable(
                failure instanceof EOFException || root instanceof EOFException
                        ? "the " + title + " data ends too early; the file is truncated"
                        : "the " + title + " data is damaged (" + detail.substring(0, Math.min(detail.length(), 200))
                                + ")",
                failure);
    }

    @Override
    public String toString() {
        return title;
    }
}
