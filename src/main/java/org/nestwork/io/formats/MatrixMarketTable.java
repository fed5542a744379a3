package org.nestwork.io.formats;

import java.io.IOException;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nestwork.graph.Features;
import org.nestwork.graph.Notice;
import org.nestwork.io.features.DenseArray;
import org.nestwork.io.features.SparseArray;
import org.nestwork.io.packed.SparseMatrix;
import org.nestwork.io.text.Source;

/** Reads a Matrix Market file as a table of features, with a row for each node. */
public final class MatrixMarketTable {
    private MatrixMarketTable() {}

    public static Features read(Source source, Consumer<Notice> notices) throws IOException {
        MatrixMarket matrix = new MatrixMarket(source);
        SparseArray.checkSize(matrix.rows, matrix.columns);
        int height = (int) matrix.rows;
        int width = (int) matrix.columns;
        if (!matrix.coordinate) {
            double[] cells = new double[DenseArray.checkedSize(matrix.rows * matrix.columns)];
            readMirrored(matrix, (row, column, value) -> cells[row * width + column] = value);
            return new DenseArray(height, width, false, at -> cells[at]).narrowed(notices);
        }
        IntStream.Builder rows = IntStream.builder();
        IntStream.Builder columns = IntStream.builder();
        DoubleStream.Builder values = DoubleStream.builder();
        readMirrored(matrix, (row, column, value) -> {
            rows.add(row);
            columns.add(column);
            values.add(value);
        });
        return SparseArray.narrowed(new SparseMatrix(
                height,
                width,
                rows.build().toArray(),
                columns.build().toArray(),
                values.build().toArray()));
    }

    /** A symmetric matrix lists only one of its triangles. */
    private static void readMirrored(MatrixMarket matrix, MatrixMarket.Sink sink) throws IOException {
        int sign = matrix.symmetry.equals("skew-symmetric") ? -1 : 1;
        matrix.read((first, second, value) -> {
            sink.add(first, second, value);
            if (!matrix.isGeneral() && first != second) {
                sink.add(second, first, sign * value);
            }
        });
    }
}
