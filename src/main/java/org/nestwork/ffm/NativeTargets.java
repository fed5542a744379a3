package org.nestwork.ffm;

import java.lang.foreign.MemorySegment;
import java.util.Objects;
import org.nestwork.eigen.spi.Targets;
import org.nestwork.ffm.bindings.KernelRoutines;

/** Points in strips of 16, for the C kernel. */
final class NativeTargets implements Targets {
    private static final int WIDTH = 16;

    /** The garbage collector waits for each call, which therefore makes about so many subtractions at most. */
    private static final int LONGEST_CALL = 1 << 23;

    private final int instructions;
    private final int dimensions;
    private final int stripCount;
    private final float[] strips;

    NativeTargets(int instructions, float[] values, int dimensions, int[] rows) {
        this.instructions = instructions;
        this.dimensions = dimensions;
        stripCount = Math.ceilDiv(rows.length, WIDTH);
        strips = new float[Math.multiplyExact(stride(), dimensions)];
        for (int i = 0; i < rows.length; i++) {
            int start = i / WIDTH * dimensions * WIDTH + i % WIDTH;
            for (int axis = 0; axis < dimensions; axis++) {
                strips[start + axis * WIDTH] = values[rows[i] * dimensions + axis];
            }
        }
    }

    @Override
    public int stride() {
        return stripCount * WIDTH;
    }

    @Override
    public void measure(float[] values, int[] queries, int count, float[] out) {
        Objects.checkFromIndexSize(0, (long) count * stride(), out.length);
        for (int i = 0; i < count; i++) {
            Objects.checkIndex(queries[i], values.length / dimensions);
        }
        int step = Math.max(1, LONGEST_CALL / Math.max(1, strips.length));
        for (int from = 0; from < count; from += step) {
            KernelRoutines.nestwork_distances(
                    instructions,
                    MemorySegment.ofArray(values),
                    MemorySegment.ofArray(queries).asSlice((long) from * Integer.BYTES),
                    Math.min(step, count - from),
                    MemorySegment.ofArray(strips),
                    stripCount,
                    dimensions,
                    MemorySegment.ofArray(out).asSlice((long) from * stride() * Float.BYTES));
        }
    }
}
