package org.nestwork.ffm;

import java.lang.foreign.MemorySegment;
import org.nestwork.ffm.bindings.KernelRoutines;
import org.nestwork.search.moves.JavaPasses;
import org.nestwork.search.moves.Passes;
import org.nestwork.search.moves.Scratch;
import org.nestwork.search.moves.Sweep;
import org.nestwork.search.moves.Visit;
import org.nestwork.sources.Fold;
import org.nestwork.sparse.Adjacency;

/**
 * The passes of local moves in C. They work on the heap, so the garbage collector waits for each call. A block that is
 * too long for that, such as a hub's row, runs in Java.
 *
 * <p>The sizes of arrays are checked here. Their entries index each other by construction: rows come from a checked
 * graph or from these passes, and {@link Sweep#of} and the sorting of members have followed every id.
 */
final class NativePasses implements Passes {
    private final Passes java = new JavaPasses();

    @Override
    public double propose(Adjacency rows, Sweep sweep, Visit visit, Scratch scratch) {
        int entries = rows.entries(visit.from(), visit.to());
        if (entries > LONGEST_CALL) {
            return java.propose(rows, sweep, visit, scratch);
        }
        require(sweep.count() == rows.nodeCount()
                && scratch.sums.length >= 2 * sweep.groupVolumes().length
                && scratch.neighbors.length > entries);
        int[] parents = sweep.parents();
        return KernelRoutines.nestwork_propose(
                MemorySegment.ofArray(rows.offsets()),
                MemorySegment.ofArray(rows.neighbors()),
                NativeKernel.weightsOf(rows),
                MemorySegment.ofArray(sweep.volumes()),
                MemorySegment.ofArray(sweep.groupVolumes()),
                parents == null ? MemorySegment.NULL : MemorySegment.ofArray(parents),
                MemorySegment.ofArray(sweep.groups()),
                MemorySegment.ofArray(sweep.due()),
                MemorySegment.ofArray(scratch.sums),
                MemorySegment.ofArray(scratch.neighbors),
                MemorySegment.ofArray(scratch.weights),
                sweep.price(),
                sweep.count(),
                sweep.spare(),
                sweep.mode().code,
                visit.from(),
                visit.to(),
                visit.first(),
                visit.stride());
    }

    @Override
    public int contract(Adjacency rows, int[] ids, int[] members, int from, int to, int[] lengths, Scratch scratch) {
        long entries = 0;
        for (int next = from; next < to; next++) {
            entries += rows.degree(members[next]);
        }
        int groups = lengths.length - 1;
        if (entries > LONGEST_CALL || entries >= scratch.neighbors.length) {
            return java.contract(rows, ids, members, from, to, lengths, scratch);
        }
        require(ids.length == rows.nodeCount() && scratch.totals.length >= groups);
        return KernelRoutines.nestwork_contract(
                MemorySegment.ofArray(rows.offsets()),
                MemorySegment.ofArray(rows.neighbors()),
                NativeKernel.weightsOf(rows),
                MemorySegment.ofArray(ids),
                MemorySegment.ofArray(members),
                MemorySegment.ofArray(scratch.totals),
                MemorySegment.ofArray(lengths),
                MemorySegment.ofArray(scratch.neighbors),
                MemorySegment.ofArray(scratch.weights),
                ids.length,
                from,
                to);
    }

    @Override
    public int thin(Adjacency rows, Fold fold, int from, int to, int[] lengths, Scratch scratch) {
        return rows.entries(from, to) > LONGEST_CALL
                ? java.thin(rows, fold, from, to, lengths, scratch)
                : filter(rows, MemorySegment.NULL, fold, from, to, lengths, scratch);
    }

    @Override
    public int confine(Adjacency rows, int[] ids, int from, int to, int[] lengths, Scratch scratch) {
        require(ids.length == rows.nodeCount());
        return rows.entries(from, to) > LONGEST_CALL
                ? java.confine(rows, ids, from, to, lengths, scratch)
                : filter(rows, MemorySegment.ofArray(ids), new Fold(0, 0), from, to, lengths, scratch);
    }

    private static int filter(
            Adjacency rows, MemorySegment ids, Fold fold, int from, int to, int[] lengths, Scratch scratch) {
        require(lengths.length > to && scratch.neighbors.length > rows.entries(from, to));
        return KernelRoutines.nestwork_filter(
                MemorySegment.ofArray(rows.offsets()),
                MemorySegment.ofArray(rows.neighbors()),
                NativeKernel.weightsOf(rows),
                ids,
                MemorySegment.ofArray(lengths),
                MemorySegment.ofArray(scratch.neighbors),
                MemorySegment.ofArray(scratch.weights),
                fold.seed(),
                fold.index(),
                from,
                to);
    }

    private static void require(boolean fits) {
        if (!fits) {
            throw new IllegalArgumentException("An array does not fit the graph");
        }
    }
}
