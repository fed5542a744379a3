package org.nestwork.ffm;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static java.lang.foreign.ValueLayout.JAVA_INT;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import org.nestwork.eigen.spi.Eigenpairs;
import org.nestwork.eigen.spi.SolverException;
import org.nestwork.eigen.spi.SparseSolver.Request;
import org.nestwork.ffm.bindings.Routines;

/** The buffers and the reverse-communication protocol of one solve. Fields have the names of ARPACK's manual. */
final class ArpackSession {
    private static final int EXACT_SHIFTS = 0;
    private static final int MAX_RESTARTS = 2;
    private static final int BLOCK_SIZE = 3;
    private static final int CONVERGED_COUNT = 4;
    private static final int MODE = 6;
    private static final int RITZ_VALUES = 5;
    private static final int PARAMETERS = 11;
    private static final int IDO_DONE = 99;
    private static final int INFO_START_GIVEN = 1;
    private static final int INFO_OUT_OF_RESTARTS = 1;
    private static final int INFO_NO_SHIFTS = 3;

    private final Arena arena;
    private final Request request;
    private final int n;
    private final int lworkl;
    private final MemorySegment bmat;
    private final MemorySegment which;
    private final MemorySegment ido;
    private final MemorySegment info;
    private final MemorySegment iparam;
    private final MemorySegment ipntr;
    private final MemorySegment resid;
    private final MemorySegment v;
    private final MemorySegment workd;
    private final MemorySegment workl;

    ArpackSession(Arena arena, int size, Request request) {
        int ncv = request.basisSize();
        if (request.start().length != size) {
            throw new IllegalArgumentException(
                    "The start vector has " + request.start().length + " of " + size + " entries");
        }
        if ((long) size * Math.max(3, ncv) > Integer.MAX_VALUE) {
            throw SolverException.tooLarge("A basis of " + ncv + " vectors of " + size
                    + " entries is beyond ARPACK's 32-bit indices. Use the back end 'java'.");
        }
        this.arena = arena;
        this.request = request;
        n = size;
        lworkl = Math.multiplyExact(ncv, ncv + 8);
        bmat = arena.allocateFrom("I");
        which = arena.allocateFrom("LA");
        ido = arena.allocate(JAVA_INT);
        info = arena.allocateFrom(JAVA_INT, INFO_START_GIVEN);
        iparam = arena.allocate(JAVA_INT, PARAMETERS);
        ipntr = arena.allocate(JAVA_INT, PARAMETERS);
        resid = doubles(n);
        v = doubles((long) n * ncv);
        workd = doubles(3L * n);
        workl = doubles(lworkl);
        MemorySegment.copy(request.start(), 0, resid, JAVA_DOUBLE, 0, n);
        iparam.setAtIndex(JAVA_INT, EXACT_SHIFTS, 1);
        iparam.setAtIndex(JAVA_INT, MAX_RESTARTS, request.restarts());
        iparam.setAtIndex(JAVA_INT, BLOCK_SIZE, 1);
        iparam.setAtIndex(JAVA_INT, MODE, 1);
    }

    private MemorySegment doubles(long count) {
        return NativeMemory.doubles(arena, count);
    }

    /** Advances the iteration. If it needs a product, copies the vector into x. */
    boolean needsProductOf(double[] x) {
        Routines.dsaupd_c(
                ido,
                bmat,
                n,
                which,
                request.count(),
                request.tolerance(),
                resid,
                request.basisSize(),
                v,
                n,
                iparam,
                ipntr,
                workd,
                workl,
                lworkl,
                info);
        int step = ido.get(JAVA_INT, 0);
        int status = info.get(JAVA_INT, 0);
        if (Math.abs(step) == 1) {
            MemorySegment.copy(workd, JAVA_DOUBLE, offsetOf(0), x, 0, n);
            return true;
        }
        if (step != IDO_DONE || (status != 0 && status != INFO_OUT_OF_RESTARTS && status != INFO_NO_SHIFTS)) {
            throw new SolverException("ARPACK's dsaupd stopped with ido " + step + " and info " + status);
        }
        return false;
    }

    void supplyProduct(double[] y) {
        double squares = 0;
        for (double value : y) {
            squares += value * value;
        }
        // ARPACK can swallow a NaN, and LAPACK's error handler can end the process over one.
        if (!Double.isFinite(squares)) {
            throw new SolverException("A product for ARPACK is not finite");
        }
        MemorySegment.copy(y, 0, workd, JAVA_DOUBLE, offsetOf(1), n);
    }

    private long offsetOf(int pointer) {
        return (ipntr.getAtIndex(JAVA_INT, pointer) - 1L) * Double.BYTES;
    }

    /** Must come before the pairs, whose extraction overwrites the work array. */
    double[] ritzValues() {
        return workl.asSlice(offsetOf(RITZ_VALUES), (long) request.basisSize() * Double.BYTES)
                .toArray(JAVA_DOUBLE);
    }

    Eigenpairs convergedPairs() {
        int count = Math.min(request.count(), iparam.getAtIndex(JAVA_INT, CONVERGED_COUNT));
        if (count <= 0) {
            return Eigenpairs.none();
        }
        MemorySegment select = arena.allocate(JAVA_INT, request.basisSize());
        MemorySegment d = doubles(request.basisSize());
        // The manual lets the vectors overwrite the basis, which saves their whole size in memory.
        Routines.dseupd_c(
                1,
                arena.allocateFrom("A"),
                select,
                d,
                v,
                n,
                0,
                bmat,
                n,
                which,
                request.count(),
                request.tolerance(),
                resid,
                request.basisSize(),
                v,
                n,
                iparam,
                ipntr,
                workd,
                workl,
                lworkl,
                info);
        if (info.get(JAVA_INT, 0) != 0) {
            throw new SolverException("ARPACK's dseupd stopped with info " + info.get(JAVA_INT, 0));
        }
        double[] values = new double[count];
        double[][] vectors = new double[count][n];
        for (int pair = 0; pair < count; pair++) {
            values[pair] = d.getAtIndex(JAVA_DOUBLE, pair);
            MemorySegment.copy(v, JAVA_DOUBLE, (long) pair * n * Double.BYTES, vectors[pair], 0, n);
        }
        return new Eigenpairs(values, vectors).descending();
    }
}
