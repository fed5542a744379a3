package org.nestwork.io;

import java.io.IOException;
import java.io.Serial;
import org.nestwork.io.text.ContentException;

/** A file whose content cannot be read. The message names the file, the line and the cause. */
public final class GraphFormatException extends IOException {
    @Serial
    private static final long serialVersionUID = 1;

    /** The name of the file or stream. */
    private final String file;

    /** The line, from 1, or 0 for the file as a whole. */
    private final long line;

    GraphFormatException(ContentException fault) {
        super(fault.getMessage());
        this.file = fault.file();
        this.line = fault.line();
        setStackTrace(fault.getStackTrace());
    }

    /** {@return the name of the file or stream} */
    public String file() {
        return file;
    }

    /** {@return the line, counted from 1, or 0 if the fault lies with the file as a whole} */
    public long line() {
        return line;
    }
}
