package org.nestwork.io.features;

import java.io.IOException;
import java.io.InputStream;
import org.nestwork.graph.Features;
import org.nestwork.io.packed.Npy;

/** A NumPy array as a table of features. */
public final class DenseArray {
    private DenseArray() {}

    /** The first axis has the rows, and any further ones are flattened. */
    public static Features read(InputStream in) throws IOException {
        Npy array = Npy.open(in);
        long[] shape = array.shape();
        boolean isByColumns = array.isByColumns();
        Floats read = new Floats();
        array.forEach(value -> read.add((float) value));
        if (shape.length == 0 || read.size() == 0) {
            throw new IllegalArgumentException("the NumPy array has no rows of values");
        }
        int rows = (int) shape[0];
        int width = read.size() / rows;
        float[] given = read.toArray();
        float[] values = isByColumns ? new float[given.length] : given;
        for (int at = 0; isByColumns && at < values.length; at++) {
            values[at] = given[at % width * rows + at / width];
        }
        return Features.of(values, width);
    }
}
