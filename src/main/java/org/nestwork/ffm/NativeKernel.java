package org.nestwork.ffm;

import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.Optional;
import org.nestwork.eigen.pure.JavaKernel;
import org.nestwork.eigen.pure.Panels;
import org.nestwork.eigen.spi.Block;
import org.nestwork.eigen.spi.Kernel;
import org.nestwork.eigen.spi.ScoreTable;
import org.nestwork.eigen.spi.SparseMatrix;
import org.nestwork.eigen.spi.Targets;
import org.nestwork.ffm.bindings.KernelRoutines;
import org.nestwork.search.moves.Passes;
import org.nestwork.sparse.Adjacency;
import org.nestwork.sparse.Kinds;

/**
 * The sparse products in C. They read the graph where it lies on the heap, so the garbage collector waits for each
 * call. Callers keep their ranges of rows short, and one that a hub makes long runs in Java.
 *
 * @param hasBlas whether BLAS takes the dense steps on blocks, and not Java
 */
record NativeKernel(Instructions instructions, boolean hasBlas) implements Kernel {
    /** Each includes those before it. */
    enum Instructions {
        BASELINE(0),
        AVX2(1),
        AVX512(2);

        /** As in kernel.h. */
        final int code;

        Instructions(int code) {
            this.code = code;
        }

        static Instructions widest() {
            return Widest.FOUND;
        }
    }

    /** Asking the processor takes microseconds in a virtual machine. */
    private static final class Widest {
        static final Instructions FOUND = Arrays.stream(Instructions.values())
                .filter(set -> set.code == KernelRoutines.nestwork_instructions())
                .findFirst()
                .orElseThrow();
    }

    NativeKernel {
        if (instructions.compareTo(Instructions.widest()) > 0) {
            throw new IllegalArgumentException("This processor lacks " + instructions);
        }
    }

    /** What is wrong with the loaded library, if anything. */
    static Optional<String> selfTest() {
        try {
            return Arrays.equals(trial(new NativeKernel(Instructions.widest(), false)), trial(new JavaKernel()))
                    ? Optional.empty()
                    : Optional.of("it failed its self-test with a wrong answer.");
        } catch (LinkageError | IndexOutOfBoundsException e) {
            return Optional.of("it failed its self-test: " + e + ".");
        }
    }

    private static float[] trial(Kernel kernel) {
        SparseMatrix edge = new SparseMatrix(new Adjacency(new int[] {0, 1, 2}, new int[] {1, 0}, new float[] {2, 2}));
        float[] values = new float[2 * Block.WIDTH];
        for (int i = 0; i < values.length; i++) {
            values[i] = i;
        }
        try (Block x = kernel.newBlock(2);
                Block y = kernel.newBlock(2)) {
            x.write(0, 2, values);
            y.write(0, 2, values);
            y.step(new Block.Step(edge, new float[] {3, 5}, 7, 11, 13), x, 0, 2);
            return Panels.rows(y, 0, 2);
        }
    }

    @Override
    public void multiply(SparseMatrix matrix, double[] x, double[] y, int from, int to) {
        matrix.checkProduct(from, to, x.length, y.length);
        Adjacency graph = matrix.graph();
        if (graph.entries(from, to) > Passes.LONGEST_CALL) {
            graph.multiply(x, y, from, to);
            return;
        }
        KernelRoutines.nestwork_multiply(
                MemorySegment.ofArray(graph.offsets()),
                MemorySegment.ofArray(graph.neighbors()),
                weightsOf(graph),
                MemorySegment.ofArray(x),
                MemorySegment.ofArray(y),
                from,
                to);
    }

    @Override
    public void score(Adjacency graph, ScoreTable table, int[] ids, int[] nodes, float[] scores) {
        Kinds kinds = graph.kinds();
        if (ids.length != graph.nodeCount()
                || scores.length / table.groupCount() < nodes.length
                || table.mirrors().length != (kinds == null ? 1 : kinds.count())) {
            throw new IllegalArgumentException("An array does not fit the graph");
        }
        long entries = 0;
        for (int node : nodes) {
            entries += graph.degree(node);
        }
        if (entries > Passes.LONGEST_CALL) {
            new JavaKernel().score(graph, table, ids, nodes, scores);
            return;
        }
        KernelRoutines.nestwork_score(
                instructions.code,
                MemorySegment.ofArray(graph.offsets()),
                MemorySegment.ofArray(graph.neighbors()),
                weightsOf(graph),
                kinds == null ? MemorySegment.NULL : MemorySegment.ofArray(kinds.entries()),
                MemorySegment.ofArray(table.mirrors()),
                MemorySegment.ofArray(table.priors()),
                MemorySegment.ofArray(table.perEdge()),
                MemorySegment.ofArray(table.perWeight()),
                MemorySegment.ofArray(ids),
                MemorySegment.ofArray(nodes),
                MemorySegment.ofArray(new int[2 * table.endCount()]),
                MemorySegment.ofArray(new float[table.endCount()]),
                MemorySegment.ofArray(scores),
                table.mirrors().length,
                table.groupCount(),
                nodes.length);
    }

    static MemorySegment weightsOf(Adjacency graph) {
        float[] weights = graph.weights();
        return weights == null ? MemorySegment.NULL : MemorySegment.ofArray(weights);
    }

    @Override
    public Targets targets(float[] values, int dimensions, int[] rows) {
        return new NativeTargets(instructions.code, values, dimensions, rows);
    }

    @Override
    public Block newBlock(int rows) {
        return new NativeBlock(this, rows);
    }
}
