package org.nestwork.local;

import java.util.stream.IntStream;

/** The natural logarithm from a table, within 10⁻⁶. It takes a fraction of the exact one's time. */
final class QuickLog {
    private static final int TABLE_BITS = 9;
    private static final int FRACTION_BITS = 52;
    private static final int REST_BITS = FRACTION_BITS - TABLE_BITS;
    private static final int STEPS = 1 << TABLE_BITS;
    private static final double LOG_2 = StrictMath.log(2);
    private static final double[] TABLE = IntStream.rangeClosed(0, STEPS)
            .mapToDouble(step -> StrictMath.log(1 + (double) step / STEPS))
            .toArray();

    private QuickLog() {}

    /** For a positive, normal number. The result is continuous and rises, as the exact one does. */
    static double of(double x) {
        long bits = Double.doubleToRawLongBits(x);
        int step = (int) (bits >>> REST_BITS) & (STEPS - 1);
        double rest = (bits & ((1L << REST_BITS) - 1)) * (1.0 / (1L << REST_BITS));
        return Math.getExponent(x) * LOG_2 + TABLE[step] + rest * (TABLE[step + 1] - TABLE[step]);
    }
}
