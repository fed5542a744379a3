package org.nestwork.ffm;

import java.lang.foreign.Arena;
import org.nestwork.eigen.spi.Operator;
import org.nestwork.eigen.spi.SparseSolver;

/** ARPACK's implicitly restarted Lanczos method. It keeps its state in static variables, so solves take turns. */
final class ArpackSolver implements SparseSolver {
    private static final NativeLock LOCK = new NativeLock("arpack");

    @Override
    public Outcome largest(Operator operator, Request request) {
        return LOCK.call(() -> solve(operator, request));
    }

    private static Outcome solve(Operator operator, Request request) {
        try (Arena arena = Arena.ofConfined()) {
            ArpackSession session = new ArpackSession(arena, operator.size(), request);
            double[] x = new double[operator.size()];
            double[] y = new double[operator.size()];
            while (session.needsProductOf(x)) {
                operator.apply(x, y);
                session.supplyProduct(y);
            }
            double[] ritzValues = session.ritzValues();
            return new Outcome(session.convergedPairs(), ritzValues);
        }
    }
}
