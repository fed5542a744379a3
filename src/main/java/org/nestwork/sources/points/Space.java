package org.nestwork.sources.points;

import java.util.List;
import java.util.Optional;
import org.nestwork.collect.Buckets;
import org.nestwork.graph.Features;
import org.nestwork.graph.Notice;
import org.nestwork.parallel.Workers;
import org.nestwork.sources.neighbors.NeighborGraph;
import org.nestwork.sources.neighbors.SparseRows;
import org.nestwork.sparse.NodeOrder;

/**
 * A table of points as distances see it: scaled, without gaps, and without coarse rounding.
 *
 * @param notice says whether the columns were scaled
 */
public record Space(Features points, boolean isByAngle, Notice notice) {
    /** Without an answer to whether the columns get one spread, the table's kind decides. */
    public static Space of(Features table, Optional<Boolean> isScaled, boolean isByAngle, Workers workers) {
        if (table.isSparse()) {
            boolean scales = isScaled.orElse(false);
            return new Space(
                    scales ? scaledSparse(table) : table,
                    isByAngle,
                    notice(scales, isScaled.isPresent() ? "as asked" : "since the table is sparse"));
        }
        int width = table.columnCount();
        int[] order = NodeOrder.canonical(table.labels());
        List<Spread> spreads = Spread.all(table, order, workers);
        TableKind kind = TableKind.of(spreads);
        boolean scales = isScaled.orElse(!isByAngle && kind == TableKind.MEASUREMENTS);
        float[] values = new float[table.rowCount() * width];
        for (int row = 0, at = 0; row < order.length; row++) {
            for (int column = 0; column < width; column++) {
                Spread spread = spreads.get(column);
                float value = table.value(row, column);
                values[at++] = scales && spread.deviation() > 0
                        ? (float) Math.clamp(
                                (value - spread.mean()) / spread.deviation(), -Float.MAX_VALUE, Float.MAX_VALUE)
                        : value;
            }
        }
        values = Gaps.filled(values, width, order, workers);
        if (!isByAngle) {
            Rounding.undo(values, Features.of(values, width), order);
        }
        String reason = isScaled.isPresent() ? "as asked" : "since " + (isByAngle ? "points go by angle" : kind.reason);
        return new Space(Features.of(values, width).withLabels(table.labels()), isByAngle, notice(scales, reason));
    }

    private static Notice notice(boolean isScaled, String reason) {
        return isScaled
                ? Notice.of(Notice.Kind.UNEVEN_SCALES, "The columns were standardised to one spread, " + reason + ".")
                : Notice.of(Notice.Kind.READING, "The columns were left unscaled, " + reason + ".");
    }

    /** The columns are not centred, which would fill the table. */
    private static Features scaledSparse(Features table) {
        int[] all = Buckets.identity(table.rowCount());
        SparseRows columns =
                SparseRows.of(table, all, (unused, unused2, value) -> value).transposed();
        int[] owners = new int[columns.values().length];
        float[] values = new float[owners.length];
        for (int column = 0; column < columns.rowCount(); column++) {
            double spread = Math.sqrt(columns.squaredLength(column) / all.length);
            for (int entry = columns.offsets()[column]; entry < columns.offsets()[column + 1]; entry++) {
                owners[entry] = column;
                values[entry] = (float) (columns.values()[entry] / spread);
            }
        }
        return Features.sparse(all.length, table.columnCount(), columns.columns(), owners, values)
                .withLabels(table.labels());
    }

    /** Some rows of a dense table as a flat one, in which the straight line is the distance. */
    public float[] flat(int[] rows) {
        return NeighborGraph.flat(points, rows, NeighborGraph.factors(points, isByAngle));
    }

    static double distance(float[] values, int width, int first, int second) {
        double sum = 0;
        for (int column = 0; column < width; column++) {
            double difference = (double) values[first * width + column] - values[second * width + column];
            sum += difference * difference;
        }
        return Math.sqrt(sum);
    }
}
