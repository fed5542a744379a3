package org.nestwork.io.text;

import java.io.IOException;
import java.io.Serial;

/** A fault in what a file holds. The exported readers report it as a {@code GraphFormatException}. */
public final class ContentException extends IOException {
    @Serial
    private static final long serialVersionUID = 1;

    private final String file;
    private final long line;

    /** Lines count from 1, and 0 stands for the file as a whole. */
    public ContentException(String file, long line, String cause) {
        super(file + (line > 0 ? ", line " + line : "") + ": " + cause);
        this.file = file;
        this.line = line;
    }

    public String file() {
        return file;
    }

    public long line() {
        return line;
    }
}
