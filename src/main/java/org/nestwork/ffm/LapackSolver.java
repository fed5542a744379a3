package org.nestwork.ffm;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static org.nestwork.ffm.NativeMemory.doubles;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import org.nestwork.eigen.spi.DenseSolver;
import org.nestwork.eigen.spi.Eigenpairs;
import org.nestwork.eigen.spi.SolverException;
import org.nestwork.ffm.bindings.Routines;

/**
 * LAPACK's divide-and-conquer eigensolver, and the BLAS rank-k update. Calls take turns, because OpenBLAS ends the
 * process when too many arrive at once. They are short, so nobody waits long.
 */
final class LapackSolver implements DenseSolver {
    private static final NativeLock LOCK = new NativeLock("lapack");
    private static final int COLUMN_MAJOR = 102;
    private static final int TRANSPOSED = 112;
    private static final int UPPER = 121;
    private static final int COLUMNS_PER_UPDATE = 4096;

    @Override
    public Eigenpairs decompose(double[][] symmetric) {
        int n = symmetric.length;
        DenseSolver.check(symmetric, n);
        if (n == 0) {
            return Eigenpairs.none();
        }
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment a = doubles(arena, (long) n * n);
            copyIn(symmetric, 0, n, a);
            MemorySegment w = doubles(arena, n);
            int lwork = Math.toIntExact(1 + 70L * n + 2L * n * n);
            int liwork = 3 + 5 * n;
            MemorySegment work = doubles(arena, lwork);
            MemorySegment iwork = arena.allocate(JAVA_INT, liwork);
            int info = LOCK.call(() -> Routines.LAPACKE_dsyevd_work(
                    COLUMN_MAJOR, (byte) 'V', (byte) 'L', n, a, n, w, work, lwork, iwork, liwork));
            if (info != 0) {
                throw new SolverException("LAPACK's dsyevd stopped with info " + info + " on a matrix of size " + n);
            }
            return new Eigenpairs(w.toArray(JAVA_DOUBLE), copyOut(a, n)).descending();
        }
    }

    @Override
    public double[][] gram(double[][] rows) {
        int n = rows.length;
        int columns = n == 0 ? 0 : rows[0].length;
        DenseSolver.check(rows, columns);
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment panel = doubles(arena, (long) n * Math.min(columns, COLUMNS_PER_UPDATE));
            MemorySegment c = doubles(arena, (long) n * n);
            for (int from = 0; from < columns; from += COLUMNS_PER_UPDATE) {
                int k = Math.min(COLUMNS_PER_UPDATE, columns - from);
                copyIn(rows, from, k, panel);
                LOCK.call(() -> {
                    Routines.cblas_dsyrk(COLUMN_MAJOR, UPPER, TRANSPOSED, n, k, 1, panel, k, 1, c, n);
                    return c;
                });
            }
            double[][] gram = copyOut(c, n);
            for (int row = 0; row < n; row++) {
                for (int column = 0; column < row; column++) {
                    gram[column][row] = gram[row][column];
                }
            }
            return gram;
        }
    }

    /** Each Java row becomes a Fortran column. */
    private static void copyIn(double[][] rows, int from, int length, MemorySegment target) {
        for (int row = 0; row < rows.length; row++) {
            MemorySegment.copy(rows[row], from, target, JAVA_DOUBLE, (long) row * length * Double.BYTES, length);
        }
    }

    private static double[][] copyOut(MemorySegment square, int n) {
        double[][] rows = new double[n][n];
        for (int row = 0; row < n; row++) {
            MemorySegment.copy(square, JAVA_DOUBLE, (long) row * n * Double.BYTES, rows[row], 0, n);
        }
        return rows;
    }
}
