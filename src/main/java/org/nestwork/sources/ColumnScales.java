package org.nestwork.sources;

import java.util.stream.IntStream;
import org.nestwork.graph.Features;
import org.nestwork.sources.neighbors.SparseRows;

/**
 * Brings attributes of any kind to one scale. A measure, which most rows have, counts by its deviations from the mean. Any other
 * column is a count or a category, and counts the more the rarer it is (tf-idf), in rows of equal length.
 */
final class ColumnScales implements SparseRows.Scaling {
    private final double[] means;
    private final double[] factors;
    private final boolean[] isMeasure;
    private final double[] lengths;

    ColumnScales(Features table) {
        int width = table.columnCount();
        int[] entries = new int[width];
        int[] nonZero = new int[width];
        boolean[] hasNegative = new boolean[width];
        means = new double[width];
        double[] squares = new double[width];
        for (int row = 0; row < table.rowCount(); row++) {
            for (int i = 0; i < table.entryCount(row); i++) {
                int column = table.column(row, i);
                double value = table.value(row, i);
                double step = value - means[column];
                means[column] += step / ++entries[column];
                squares[column] += step * (value - means[column]);
                nonZero[column] += value == 0 ? 0 : 1;
                hasNegative[column] |= value < 0;
            }
        }
        isMeasure = new boolean[width];
        factors = new double[width];
        for (int column = 0; column < width; column++) {
            isMeasure[column] = squares[column] > 0 && (hasNegative[column] || 2 * nonZero[column] > table.rowCount());
            factors[column] = isMeasure[column]
                    ? Math.sqrt(entries[column] / squares[column])
                    : nonZero[column] < 2 ? 0 : Math.log((double) table.rowCount() / nonZero[column]);
        }
        lengths = IntStream.range(0, table.rowCount())
                .mapToDouble(row -> lengthOfCounts(table, row))
                .toArray();
    }

    private double lengthOfCounts(Features table, int row) {
        double squares = 0;
        for (int i = 0; i < table.entryCount(row); i++) {
            int column = table.column(row, i);
            squares += isMeasure[column] ? 0 : Math.pow(factors[column] * table.value(row, i), 2);
        }
        return Math.max(Double.MIN_NORMAL, Math.sqrt(squares));
    }

    @Override
    public double of(int row, int column, float value) {
        return factors[column] * (isMeasure[column] ? value - means[column] : value / lengths[row]);
    }
}
