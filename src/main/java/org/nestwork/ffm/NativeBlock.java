package org.nestwork.ffm;

import static java.lang.foreign.ValueLayout.JAVA_FLOAT;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.Objects;
import org.nestwork.eigen.pure.Panels;
import org.nestwork.eigen.spi.Block;
import org.nestwork.ffm.bindings.KernelRoutines;
import org.nestwork.ffm.bindings.Routines;
import org.nestwork.search.moves.Passes;
import org.nestwork.sparse.Adjacency;

/** A block outside the heap, where each row can be aligned to its cache line. */
final class NativeBlock implements Block {
    /** The lock of LAPACK, since both are usually one OpenBLAS. */
    private static final NativeLock BLAS = new NativeLock("lapack");

    private static final int COLUMN_MAJOR = 102;
    private static final int PLAIN = 111;
    private static final int TRANSPOSED = 112;
    private static final long ROW_BYTES = WIDTH * Float.BYTES;

    private final NativeKernel kernel;
    private final int rows;
    private final Arena arena = Arena.ofConfined();

    /**
     * A view for all threads, without the arena's checks: native-image cannot close a shared arena. The owner closes
     * the block only after its workers have finished, and any later use finds an empty segment.
     */
    private volatile MemorySegment values;

    @SuppressWarnings("restricted")
    NativeBlock(NativeKernel kernel, int rows) {
        this.kernel = kernel;
        this.rows = rows;
        values = NativeMemory.floats(arena, (long) rows * WIDTH).reinterpret(Arena.global(), null);
    }

    @Override
    public int rows() {
        return rows;
    }

    private MemorySegment slice(int from, int to) {
        Objects.checkFromToIndex(from, to, rows);
        return values.asSlice(from * ROW_BYTES, (to - from) * ROW_BYTES);
    }

    @Override
    public void read(int from, int to, float[] panel) {
        MemorySegment.copy(slice(from, to), JAVA_FLOAT, 0, panel, 0, Math.multiplyExact(to - from, WIDTH));
    }

    @Override
    public void write(int from, int to, float[] panel) {
        MemorySegment.copy(panel, 0, slice(from, to), JAVA_FLOAT, 0, Math.multiplyExact(to - from, WIDTH));
    }

    @Override
    public void step(Step step, Block x, int from, int to) {
        Block.checkOperand(this, x);
        step.matrix().checkProduct(from, to, rows, step.factors().length);
        Adjacency graph = step.matrix().graph();
        if (graph.entries(from, to) > Passes.LONGEST_CALL) {
            for (int row = from; row < to; row++) {
                stepInJava(step, ((NativeBlock) x).values, row);
            }
            return;
        }
        KernelRoutines.nestwork_step(
                kernel.instructions().code,
                MemorySegment.ofArray(graph.offsets()),
                MemorySegment.ofArray(graph.neighbors()),
                NativeKernel.weightsOf(graph),
                MemorySegment.ofArray(step.factors()),
                ((NativeBlock) x).slice(0, rows),
                slice(0, rows),
                step.alpha(),
                step.beta(),
                step.gamma(),
                from,
                to);
    }

    /** The same sums as in C, where the garbage collector can interrupt them. */
    private void stepInJava(Step step, MemorySegment x, int row) {
        Adjacency graph = step.matrix().graph();
        float[] weights = graph.weights();
        float[] sums = new float[WIDTH];
        for (int entry = graph.offsets()[row]; entry < graph.offsets()[row + 1]; entry++) {
            float weight = weights == null ? 1 : weights[entry];
            for (int lane = 0; lane < WIDTH; lane++) {
                sums[lane] += weight * x.getAtIndex(JAVA_FLOAT, (long) graph.neighbors()[entry] * WIDTH + lane);
            }
        }
        float factor = step.alpha() * step.factors()[row];
        for (int lane = 0; lane < WIDTH; lane++) {
            long at = (long) row * WIDTH + lane;
            float old = values.getAtIndex(JAVA_FLOAT, at);
            values.setAtIndex(
                    JAVA_FLOAT,
                    at,
                    factor * sums[lane] + step.beta() * x.getAtIndex(JAVA_FLOAT, at) + step.gamma() * old);
        }
    }

    @Override
    public float[] gram(Block other, int from, int to) {
        if (!kernel.hasBlas()) {
            return Panels.gram(this, other, from, to);
        }
        try (Arena call = Arena.ofConfined()) {
            MemorySegment gram = NativeMemory.floats(call, WIDTH * WIDTH);
            multiply(((NativeBlock) other).slice(from, to), TRANSPOSED, slice(from, to), WIDTH, to - from, 0, gram);
            return gram.toArray(JAVA_FLOAT);
        }
    }

    @Override
    public void combine(float keep, Block x, float[] coefficients, int from, int to) {
        Block.checkOperand(this, x);
        if (!kernel.hasBlas()) {
            Panels.combine(this, keep, x, coefficients, from, to);
            return;
        }
        try (Arena call = Arena.ofConfined()) {
            MemorySegment square = NativeMemory.floats(call, WIDTH * WIDTH);
            MemorySegment.copy(coefficients, 0, square, JAVA_FLOAT, 0, WIDTH * WIDTH);
            multiply(square, PLAIN, ((NativeBlock) x).slice(from, to), to - from, WIDTH, keep, slice(from, to));
        }
    }

    /** C = A op(B) + keep C, where C is 16 by n and A is 16 by k. To BLAS, each row of a block is a column. */
    private static void multiply(MemorySegment a, int op, MemorySegment b, int n, int k, float keep, MemorySegment c) {
        BLAS.call(() -> {
            Routines.cblas_sgemm(COLUMN_MAJOR, PLAIN, op, WIDTH, n, k, 1, a, WIDTH, b, WIDTH, keep, c, WIDTH);
            return c;
        });
    }

    @Override
    public void close() {
        values = MemorySegment.NULL;
        arena.close();
    }
}
