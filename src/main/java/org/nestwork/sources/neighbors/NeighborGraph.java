package org.nestwork.sources.neighbors;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.nestwork.eigen.Solvers;
import org.nestwork.graph.Features;
import org.nestwork.graph.Graph;
import org.nestwork.sparse.EdgeList;
import org.nestwork.sparse.NodeOrder;

/** Links each distinct row of a table to its nearest, with the weight 1/√rank, and each duplicate to its original. */
public final class NeighborGraph {
    /** A connected graph takes about log n neighbours. More reach beyond the groups of a small table. */
    private static final double COUNT_PER_DOUBLING = 1.3;

    private NeighborGraph() {}

    public static int defaultCount(int rows) {
        return (int) Math.min(rows / 4, Math.round(COUNT_PER_DOUBLING * Math.log(Math.max(1, rows)) / Math.log(2)));
    }

    /**
     * The nodes are the table's rows, without their labels.
     *
     * @param count 0 for the default
     */
    public static Graph of(Features table, boolean isByAngle, int count, Solvers solvers, RandomGenerator random) {
        int[] order = NodeOrder.canonical(table.labels());
        int[] originals = Duplicates.originals(table, order);
        double[] factors = factors(table, isByAngle);
        int[] rows = Arrays.stream(order)
                .filter(row -> originals[row] == row && factors[row] > 0)
                .toArray();
        int wanted = Math.min(count > 0 ? count : defaultCount(rows.length), rows.length - 1);
        EdgeList.Builder edges = new EdgeList.Builder();
        if (wanted > 0) {
            Nearest nearest = table.isSparse()
                    ? new SparseSearch(
                                    SparseRows.of(table, rows, (row, _, value) -> factors[row] * value),
                                    wanted + 1,
                                    isByAngle,
                                    solvers.workers())
                            .all(random)
                    : DenseSearch.all(flat(table, rows, factors), table.columnCount(), wanted + 1, solvers, random);
            for (int slot = 0; slot < rows.length; slot++) {
                int own = slot;
                int[] others = Arrays.stream(nearest.of(slot))
                        .filter(other -> other != own)
                        .limit(wanted)
                        .toArray();
                for (int rank = 0; rank < others.length; rank++) {
                    edges.add(rows[slot], rows[others[rank]], (float) (1 / Math.sqrt(1 + rank)));
                }
            }
        }
        for (int row = 0; row < originals.length; row++) {
            if (originals[row] != row && factors[row] > 0) {
                edges.add(row, originals[row], 1);
            }
        }
        EdgeList list = edges.build();
        double[] weights = IntStream.range(0, list.size())
                .mapToDouble(edge -> list.weights()[edge])
                .toArray();
        return Graph.of(
                        table.rowCount(),
                        Arrays.copyOf(list.sources(), weights.length),
                        Arrays.copyOf(list.targets(), weights.length),
                        weights)
                .withNotices(List.of());
    }

    /**
     * What each row is multiplied by. By angle that gives it length 1, or is 0 for a row without a direction. Otherwise it is one
     * power of 2 for all, which keeps the squares within a float's range and changes no digit.
     */
    private static double[] factors(Features table, boolean isByAngle) {
        double[] lengths = new double[table.rowCount()];
        for (int row = 0; row < lengths.length; row++) {
            double squares = 0;
            for (int i = 0, count = table.entryCount(row); i < count; i++) {
                squares += (double) table.value(row, i) * table.value(row, i);
            }
            lengths[row] = Math.sqrt(squares);
        }
        double longest = Arrays.stream(lengths).max().orElseThrow();
        double common = longest == 0 ? 1 : Math.scalb(1.0, 50 - Math.getExponent(longest));
        return Arrays.stream(lengths)
                .map(length -> !isByAngle ? common : length == 0 ? 0 : 1 / length)
                .toArray();
    }

    private static float[] flat(Features table, int[] rows, double[] factors) {
        int width = table.columnCount();
        float[] values = new float[rows.length * width];
        for (int slot = 0; slot < rows.length; slot++) {
            for (int column = 0; column < width; column++) {
                values[slot * width + column] = (float) (factors[rows[slot]] * table.value(rows[slot], column));
            }
        }
        return values;
    }
}
