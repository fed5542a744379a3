package org.nestwork.io;

import java.io.IOException;
import java.io.Serial;

/** A fault in what a file holds. The exported readers report it as a {@code GraphFormatException}. */
final class ContentException extends IOException {
    @Serial
    private static final long serialVersionUID = 1;

    private final String file;
    private final long line;

    /** Lines count from 1, and 0 stands for the file as a whole. */
    ContentException(String file, long line, String cause) {
        super(file + (line > 0 ? ", line " + line : "") + ": " + cause);
        this.file = file;
        this.line = line;
    }

    String file() {
        return file;
    }

    long line() {
        return line;
    }
}
