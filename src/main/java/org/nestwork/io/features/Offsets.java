package org.nestwork.io.features;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.nestwork.graph.Notice;
import org.nestwork.io.base.Messages;

/** Keeps the differences between doubles that lie far from 0, as times do, when they are narrowed to floats. */
final class Offsets {
    /** A column is shifted if floats would divide its typical distance from the median into fewer steps. */
    private static final int FEWEST_STEPS = 1 << 10;

    private static final int SAMPLED_ROWS = 1000;

    private Offsets() {}

    /** What to subtract, which is 0 where floats are fine enough. Medians, so that a stray 0 among times hides nothing. */
    static double of(int rowCount, IntToDoubleFunction column) {
        int count = Math.min(rowCount, SAMPLED_ROWS);
        double[] sample = IntStream.range(0, count)
                .mapToDouble(step -> column.applyAsDouble((int) ((long) step * rowCount / count)))
                .filter(Double::isFinite)
                .toArray();
        if (Arrays.stream(sample).allMatch(value -> value == (float) value)) {
            return 0;
        }
        double center = median(sample);
        double[] distances = Arrays.stream(sample)
                .map(value -> Math.abs(value - center))
                .filter(distance -> distance > 0)
                .toArray();
        return distances.length > 0
                        && Float.isFinite((float) center)
                        && median(distances) < FEWEST_STEPS * (double) Math.ulp((float) center)
                ? center
                : 0;
    }

    private static double median(double[] values) {
        Arrays.sort(values);
        return values[values.length / 2];
    }

    static void report(long shifted, Consumer<Notice> notices) {
        if (shifted > 0) {
            notices.accept(Notice.of(
                    Notice.Kind.READING,
                    shifted,
                    "Subtracted the median from " + Messages.count(shifted, "column")
                            + ", whose values differ too little for their size to be told apart as floats."));
        }
    }
}
