package org.nestwork.sources.neighbors;

import java.util.Arrays;
import org.nestwork.graph.Features;

/** Some rows of a table as compressed arrays, without their zeros. */
public record SparseRows(int[] offsets, int[] columns, float[] values, int columnCount) {
    /** The value that a cell is given, which may be 0. */
    public interface Scaling {
        double of(int row, int column, float value);
    }

    /** A row of -1 is empty. */
    public static SparseRows of(Features table, int[] rows, Scaling scaling) {
        int most = Arrays.stream(rows)
                .map(row -> row < 0 ? 0 : table.entryCount(row))
                .sum();
        int[] offsets = new int[rows.length + 1];
        int[] columns = new int[most];
        float[] values = new float[most];
        int size = 0;
        for (int next = 0; next < rows.length; next++) {
            int row = rows[next];
            for (int i = 0; row >= 0 && i < table.entryCount(row); i++) {
                columns[size] = table.column(row, i);
                values[size] = (float) scaling.of(row, columns[size], table.value(row, i));
                size += values[size] == 0 ? 0 : 1;
            }
            offsets[next + 1] = size;
        }
        return new SparseRows(offsets, columns, values, table.columnCount());
    }

    public int rowCount() {
        return offsets.length - 1;
    }

    public int size(int row) {
        return offsets[row + 1] - offsets[row];
    }

    public double squaredLength(int row) {
        double sum = 0;
        for (int entry = offsets[row]; entry < offsets[row + 1]; entry++) {
            sum += (double) values[entry] * values[entry];
        }
        return sum;
    }

    public SparseRows transposed() {
        int size = offsets[rowCount()];
        int[] starts = new int[columnCount + 1];
        for (int entry = 0; entry < size; entry++) {
            starts[columns[entry] + 1]++;
        }
        for (int column = 0; column < columnCount; column++) {
            starts[column + 1] += starts[column];
        }
        SparseRows turned = new SparseRows(starts, new int[size], new float[size], rowCount());
        int[] next = starts.clone();
        for (int row = 0; row < rowCount(); row++) {
            for (int entry = offsets[row]; entry < offsets[row + 1]; entry++) {
                turned.columns[next[columns[entry]]] = row;
                turned.values[next[columns[entry]]++] = values[entry];
            }
        }
        return turned;
    }
}
