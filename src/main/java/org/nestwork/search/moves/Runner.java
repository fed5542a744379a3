package org.nestwork.search.moves;

import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.nestwork.collect.Limits;
import org.nestwork.parallel.Workers;
import org.nestwork.sparse.Adjacency;

/** Runs passes on a run's threads, and lends each task a scratch. */
public final class Runner {
    private static final int BLOCKS_AT_ONCE = 128;

    /** The estimate of a size is raised by this factor. */
    private static final double SPARE = 1.04;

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

    /**
     * The matrix whose rows are written block by block, in ascending order. A sample of the blocks tells its size, so that the
     * others need not wait in a second copy. Its arrays may be a little longer than its entries.
     */
    public Adjacency gather(int rowCount, int blockCount, boolean weighted, RowWriter writer) {
        int[] offsets = new int[rowCount + 1];
        IntFunction<Chunk> written = block -> withScratch(scratch -> {
            int size = writer.write(block, offsets, scratch);
            return new Chunk(
                    Arrays.copyOf(scratch.neighbors, size), Arrays.copyOf(scratch.weights, weighted ? size : 0));
        });
        int stride = Math.max(1, blockCount / BLOCKS_AT_ONCE);
        List<Chunk> sample = workers.map(Math.ceilDiv(blockCount, stride), i -> written.apply(i * stride));
        long sampled =
                sample.stream().mapToLong(chunk -> chunk.neighbors.length).sum();
        int capacity =
                (int) Math.min(Limits.MAX_VALUES, stride == 1 ? sampled : SPARE * sampled * blockCount / sample.size());
        Chunk all = new Chunk(new int[capacity], new float[weighted ? capacity : 0]);
        int size = 0;
        for (int from = 0; from < blockCount; from += BLOCKS_AT_ONCE) {
            int first = from;
            for (Chunk chunk : workers.map(
                    Math.min(BLOCKS_AT_ONCE, blockCount - first),
                    i -> (first + i) % stride == 0 ? sample.get((first + i) / stride) : written.apply(first + i))) {
                all = all.with(chunk, size);
                size += chunk.neighbors.length;
            }
        }
        for (int row = 0; row < rowCount; row++) {
            offsets[row + 1] += offsets[row];
        }
        return new Adjacency(offsets, all.neighbors, weighted ? all.weights : null);
    }

    /** Entries, with no weights where there are none. */
    private record Chunk(int[] neighbors, float[] weights) {
        /** Writes other entries at a position, into these arrays if they have the room. */
        Chunk with(Chunk other, int position) {
            int end = position + other.neighbors.length;
            if (end > neighbors.length) {
                int capacity = (int) Math.min(Limits.MAX_VALUES, end + end / 4L);
                return new Chunk(
                                Arrays.copyOf(neighbors, capacity),
                                Arrays.copyOf(weights, other.weights.length == 0 ? 0 : capacity))
                        .with(other, position);
            }
            System.arraycopy(other.neighbors, 0, neighbors, position, other.neighbors.length);
            if (other.weights.length > 0) {
                System.arraycopy(other.weights, 0, weights, position, other.weights.length);
            }
            return this;
        }
    }
}
