package org.nestwork.ffm;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import org.nestwork.eigen.spi.SolverException;

/** The large buffers of native calls. */
final class NativeMemory {
    /** BLAS kernels add in an order that depends on alignment, so a fixed one keeps runs identical to the bit. */
    private static final int ALIGNMENT = 64;

    private NativeMemory() {}

    static MemorySegment doubles(Arena arena, long count) {
        return bytes(arena, Math.multiplyExact(count, Double.BYTES));
    }

    static MemorySegment floats(Arena arena, long count) {
        return bytes(arena, Math.multiplyExact(count, Float.BYTES));
    }

    private static MemorySegment bytes(Arena arena, long bytes) {
        try {
            return arena.allocate(bytes, ALIGNMENT);
        } catch (OutOfMemoryError e) {
            throw SolverException.tooLarge("The system refused " + Math.ceilDiv(bytes, 1 << 20)
                    + " MB of native memory, which lies outside the Java heap. Give the process more memory, lower"
                    + " -Xmx, or use the back end 'java'.");
        }
    }
}
