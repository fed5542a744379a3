package org.nestwork.search.moves;

import java.util.Objects;
import java.util.random.RandomGenerator;

/**
 * A block of units, in a scattered order that takes no array.
 *
 * @param first the offset of the first one to visit
 * @param stride the step to the next, which has no factor in common with the block's length
 */
public record Visit(int from, int to, int first, int stride) {
    public Visit {
        Objects.checkIndex(first, to - from);
        Objects.checkIndex(stride - 1, to - from);
    }

    public static Visit random(int from, int to, RandomGenerator random) {
        int length = to - from;
        // A step near either end of the range would visit the units nearly in order.
        int stride = 1 + length / 8 + random.nextInt(Math.max(1, 3 * length / 4));
        while (greatestCommonFactor(stride, length) > 1) {
            stride--;
        }
        return new Visit(from, to, random.nextInt(length), stride);
    }

    private static int greatestCommonFactor(int a, int b) {
        return b == 0 ? a : greatestCommonFactor(b, a % b);
    }
}
