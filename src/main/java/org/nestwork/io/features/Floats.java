package org.nestwork.io.features;

import java.util.Arrays;
import org.nestwork.collect.Limits;
import org.nestwork.io.base.Messages;

/** A list of floats that grows. */
final class Floats {
    private float[] values = new float[1 << 10];
    private int size;

    void add(float value) {
        if (size == values.length) {
            if (size == Limits.MAX_VALUES) {
                throw new IllegalArgumentException("a table has at most " + Messages.count(size, "value"));
            }
            values = Arrays.copyOf(values, (int) Math.min(Limits.MAX_VALUES, size + size / 2L));
        }
        values[size++] = value;
    }

    int size() {
        return size;
    }

    float[] toArray() {
        return Arrays.copyOf(values, size);
    }
}
