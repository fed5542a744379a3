package org.nestwork.graph;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.nestwork.collect.Buckets;
import org.nestwork.collect.Limits;

/**
 * An immutable table of numbers with a row for each node: points, or attributes. A dense table has every cell, and takes 4 bytes for
 * each. A sparse one has only the entries that were given, and takes 8 bytes for each. Rows and columns without names count from 0.
 */
public final class Features {
    private final Labels labels;
    private final Labels columnNames;
    private final float[] values;

    /** Where each row starts, and then the column of each entry. Both are empty in a dense table. */
    private final int[] offsets;

    private final int[] columns;

    private Features(Labels labels, Labels columnNames, float[] values, int[] offsets, int[] columns) {
        this.labels = labels;
        this.columnNames = columnNames;
        this.values = values;
        this.offsets = offsets;
        this.columns = columns;
    }

    /**
     * {@return a dense table}
     *
     * @param rows of equal length and finite values; they are copied
     */
    public static Features of(float[][] rows) {
        int width = rows.length == 0 ? 0 : rows[0].length;
        if ((long) width * rows.length > Limits.MAX_VALUES) {
            throw new IllegalArgumentException("A table has at most " + Limits.MAX_VALUES + " values");
        }
        float[] values = new float[width * rows.length];
        for (int row = 0; row < rows.length; row++) {
            if (rows[row].length != width) {
                throw new IllegalArgumentException(
                        "Row " + row + " has " + rows[row].length + " values, and row 0 has " + width);
            }
            System.arraycopy(rows[row], 0, values, row * width, width);
        }
        return dense(values, width).checked();
    }

    /**
     * {@return a dense table}
     *
     * @param values finite, row after row; they are copied
     * @param columnCount the length of a row
     */
    public static Features of(float[] values, int columnCount) {
        return dense(values.clone(), columnCount).checked();
    }

    /**
     * {@return a dense table with gaps} A detector uses the cells that are there.
     *
     * @param values row after row, each finite, or NaN where it is missing; they are copied
     * @param columnCount the length of a row
     */
    public static Features withGaps(float[] values, int columnCount) {
        Features table = dense(values.clone(), columnCount);
        for (int at = 0; at < values.length; at++) {
            if (Float.isInfinite(table.values[at])) {
                throw table.notFinite(at / columnCount, at % columnCount);
            }
        }
        return table;
    }

    private static Features dense(float[] values, int width) {
        if (width < 1 || values.length == 0 || values.length % width != 0) {
            throw new IllegalArgumentException(
                    values.length + " values do not fill one or more rows of " + width + " columns");
        }
        return new Features(
                Labels.numbered(values.length / width), Labels.numbered(width), values, new int[0], new int[0]);
    }

    /**
     * {@return a sparse table} The values of a cell that is given twice are added.
     *
     * @param rowCount at least 1
     * @param columnCount the number of columns
     * @param rows the row of each entry
     * @param columns the column of each entry
     * @param values the finite value of each entry
     */
    public static Features sparse(int rowCount, int columnCount, int[] rows, int[] columns, float[] values) {
        if (rowCount < 1 || columnCount < 0 || rows.length != columns.length || rows.length != values.length) {
            throw new IllegalArgumentException(
                    "A sparse table needs a row, and as many rows and columns of entries as values");
        }
        for (int entry = 0; entry < rows.length; entry++) {
            if (rows[entry] < 0 || rows[entry] >= rowCount || columns[entry] < 0 || columns[entry] >= columnCount) {
                throw new IllegalArgumentException("Row " + rows[entry] + ", column " + columns[entry]
                        + " is outside a table of " + rowCount + " by " + columnCount);
            }
        }
        int[] byColumn = Buckets.sorted(columns, columnCount);
        int[] offsets = new int[rowCount + 1];
        int[] keptColumns = new int[rows.length];
        float[] sums = new float[rows.length];
        int size = 0;
        for (int entry : Buckets.pick(byColumn, Buckets.sorted(Buckets.pick(rows, byColumn), rowCount))) {
            if (offsets[rows[entry] + 1] == 0 || keptColumns[size - 1] != columns[entry]) {
                offsets[rows[entry] + 1]++;
                keptColumns[size++] = columns[entry];
            }
            sums[size - 1] += values[entry];
        }
        for (int row = 0; row < rowCount; row++) {
            offsets[row + 1] += offsets[row];
        }
        return new Features(
                        Labels.numbered(rowCount),
                        Labels.numbered(columnCount),
                        Arrays.copyOf(sums, size),
                        offsets,
                        Arrays.copyOf(keptColumns, size))
                .checked();
    }

    private Features checked() {
        for (int row = 0; row < rowCount(); row++) {
            for (int i = 0, count = entryCount(row); i < count; i++) {
                if (!Float.isFinite(value(row, i))) {
                    throw notFinite(row, i);
                }
            }
        }
        return this;
    }

    private IllegalArgumentException notFinite(int row, int position) {
        return new IllegalArgumentException("The value in row " + row + ", column " + column(row, position) + " is "
                + value(row, position) + "; all must be finite");
    }

    /**
     * {@return the same table with names for its rows}
     *
     * @param names the distinct label of each row's node
     */
    public Features withLabels(List<String> names) {
        return new Features(named(names, rowCount(), " rows"), columnNames, values, offsets, columns);
    }

    /**
     * {@return the same table with names for its columns}
     *
     * @param names a distinct one for each column
     */
    public Features withColumnNames(List<String> names) {
        return new Features(labels, named(names, columnCount(), " columns"), values, offsets, columns);
    }

    private static Labels named(List<String> names, int count, String what) {
        if (names.size() != count) {
            throw new IllegalArgumentException(names.size() + " names do not fit " + count + what);
        }
        return Labels.of(names);
    }

    /** {@return the label of each row's node; {@code indexOf} finds a row in constant time} */
    public List<String> labels() {
        return labels;
    }

    /** {@return the name of each column} */
    public List<String> columnNames() {
        return columnNames;
    }

    /** {@return the number of rows} */
    public int rowCount() {
        return labels.size();
    }

    /** {@return the number of columns} */
    public int columnCount() {
        return columnNames.size();
    }

    /** {@return whether only some cells have entries} */
    public boolean isSparse() {
        return offsets.length > 0;
    }

    /**
     * {@return the number of a row's entries}
     *
     * @param row a row number
     */
    public int entryCount(int row) {
        return start(Objects.checkIndex(row, rowCount()) + 1) - start(row);
    }

    /**
     * {@return the column of an entry; those of a row ascend}
     *
     * @param row a row number
     * @param position from 0 to the row's {@link #entryCount}, exclusive
     */
    public int column(int row, int position) {
        Objects.checkIndex(position, entryCount(row));
        return isSparse() ? columns[offsets[row] + position] : position;
    }

    /**
     * {@return the value of an entry, which is NaN in a {@linkplain #withGaps gap}}
     *
     * @param row a row number
     * @param position from 0 to the row's {@link #entryCount}, exclusive
     */
    public float value(int row, int position) {
        return values[start(row) + Objects.checkIndex(position, entryCount(row))];
    }

    private int start(int row) {
        return isSparse() ? offsets[row] : row * columnCount();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Features that
                && Arrays.equals(values, that.values)
                && Arrays.equals(offsets, that.offsets)
                && Arrays.equals(columns, that.columns)
                && labels.equals(that.labels)
                && columnNames.equals(that.columnNames);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return "Features[" + rowCount() + " rows, " + columnCount() + (isSparse() ? " sparse" : "") + " columns]";
    }
}
