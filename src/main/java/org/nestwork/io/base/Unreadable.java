package org.nestwork.io.base;

import java.io.IOException;
import java.io.Serial;
import org.jspecify.annotations.Nullable;

/** A fault found below the text, where the file's name and the line are not known. */
public final class Unreadable extends IOException {
    @Serial
    private static final long serialVersionUID = 1;

    public Unreadable(String cause) {
        super(cause);
    }

    public Unreadable(String cause, @Nullable Throwable origin) {
        super(cause, origin);
    }
}
