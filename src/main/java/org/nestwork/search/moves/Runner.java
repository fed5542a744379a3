package org.nestwork.search.moves;

import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Function;
import org.nestwork.parallel.Workers;
import org.nestwork.sparse.Adjacency;

/** Runs passes on a run's threads, and lends each task a scratch. */
public final class Runner {
    private final Passes passes;
    private final Workers workers;
    private final Deque<Scratch> idle = new ConcurrentLinkedDeque<>();

    public Runner(Passes passes, Workers workers) {
        this.passes = passes;
        this.workers = workers;
    }

    public Passes passes() {
        return passes;
    }

    public Workers workers() {
        return workers;
    }

    public <T> T withScratch(Function<Scratch, T> work) {
        Scratch scratch = Objects.requireNonNullElseGet(idle.pollFirst(), Scratch::new);
        T result = work.apply(scratch);
        idle.addFirst(scratch);
        return result;
    }

    /** Writes one block's rows to a scratch and their lengths to an array, and returns the number of entries. */
    public interface RowWriter {
        int write(int block, int[] lengths, Scratch scratch);
    }

    /** The matrix whose rows are written block by block, in ascending order. */
    public Adjacency gather(int rowCount, int blockCount, boolean weighted, RowWriter writer) {
        record Chunk(int[] neighbors, float[] weights) {}
        int[] offsets = new int[rowCount + 1];
        List<Chunk> chunks = workers.map(
                blockCount,
                block -> withScratch(scratch -> {
                    int size = writer.write(block, offsets, scratch);
                    return new Chunk(
                            Arrays.copyOf(scratch.neighbors, size),
                            Arrays.copyOf(scratch.weights, weighted ? size : 0));
                }));
        for (int row = 0; row < rowCount; row++) {
            offsets[row + 1] += offsets[row];
        }
        int[] neighbors = new int[offsets[rowCount]];
        float[] weights = new float[weighted ? neighbors.length : 0];
        int size = 0;
        for (Chunk chunk : chunks) {
            System.arraycopy(chunk.neighbors, 0, neighbors, size, chunk.neighbors.length);
            System.arraycopy(chunk.weights, 0, weights, weighted ? size : 0, chunk.weights.length);
            size += chunk.neighbors.length;
        }
        return new Adjacency(offsets, neighbors, weighted ? weights : null);
    }
}
