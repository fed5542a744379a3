package org.nestwork;

import java.io.Serial;
import org.jspecify.annotations.Nullable;

/**
 * A valid request that could not be carried out: a native library is unusable, a solver did not converge, or memory
 * ran short. The message says what to do. The detector stays usable.
 */
public final class DetectionException extends RuntimeException {
    @Serial
    private static final long serialVersionUID = 1;

    DetectionException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
