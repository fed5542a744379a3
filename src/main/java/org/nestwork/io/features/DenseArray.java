package org.nestwork.io.features;

import java.io.IOException;
import java.io.InputStream;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.nestwork.collect.Limits;
import org.nestwork.graph.Features;
import org.nestwork.graph.Notice;
import org.nestwork.io.base.Heap;
import org.nestwork.io.base.Messages;
import org.nestwork.io.packed.Npy;

/**
 * An array of numbers, to be narrowed to the floats of a table of features. NaN is a gap. A fault in the content is an
 * illegal argument.
 *
 * @param values by their place in the file, which lists them by rows or by columns
 */
public record DenseArray(int rowCount, int columnCount, boolean isByColumns, IntToDoubleFunction values) {
    /** Reads a NumPy array. The first axis has the rows, and any further ones are flattened. */
    public static DenseArray read(InputStream in) throws IOException {
        Npy array = Npy.open(in);
        if (array.shape().length == 0 || array.size() == 0) {
            throw new IllegalArgumentException("the NumPy array has no rows of values");
        }
        int size = checkedSize(array.size());
        int rows = (int) array.shape()[0];
        if (array.fitsFloats()) {
            FloatBuffer floats = FloatBuffer.allocate(size);
            array.forEach(value -> floats.put((float) value));
            return new DenseArray(rows, size / rows, array.isByColumns(), floats::get);
        }
        DoubleBuffer doubles = DoubleBuffer.allocate(size);
        array.forEach(doubles::put);
        return new DenseArray(rows, size / rows, array.isByColumns(), doubles::get);
    }

    /** Refuses a declared number of values before room is made for them. */
    public static int checkedSize(long size) {
        if (size > Limits.MAX_VALUES) {
            throw new IllegalArgumentException("the file declares " + Messages.count(size, "value")
                    + ", but a table has at most " + Messages.count(Limits.MAX_VALUES));
        }
        if (!Heap.canHold(2 * size * Float.BYTES)) {
            throw new IllegalArgumentException(Heap.refusal("the declared " + Messages.count(size, "value")));
        }
        return (int) size;
    }

    public Features narrowed(Consumer<Notice> notices) {
        double[] offsets = IntStream.range(0, columnCount)
                .mapToDouble(column -> Offsets.of(rowCount, row -> value(row, column)))
                .toArray();
        float[] table = new float[rowCount * columnCount];
        double largest = 0;
        for (int row = 0; row < rowCount; row++) {
            for (int column = 0; column < columnCount; column++) {
                double value = value(row, column) - offsets[column];
                table[row * columnCount + column] = narrow(value, row, column);
                largest = Math.abs(value) > largest ? Math.abs(value) : largest;
            }
        }
        if (largest > 0 && largest < Float.MIN_NORMAL) {
            throw new IllegalArgumentException("every value is below 1.2e-38, too small for a float; scale them up");
        }
        Offsets.report(Arrays.stream(offsets).filter(offset -> offset != 0).count(), notices);
        return Features.withGaps(table, columnCount);
    }

    /** NaN stays. Messages count rows and columns from 0. */
    static float narrow(double value, int row, int column) {
        if (Float.isInfinite((float) value)) {
            throw new IllegalArgumentException("the value in row " + row + ", column " + column + " is " + value
                    + (Double.isInfinite(value)
                            ? "; it must be a finite number"
                            : ", and a float ends at 3.4e38; scale the values down"));
        }
        return (float) value;
    }

    private double value(int row, int column) {
        return values.applyAsDouble(isByColumns ? column * rowCount + row : row * columnCount + column);
    }
}
