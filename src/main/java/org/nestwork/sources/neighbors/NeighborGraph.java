package org.nestwork.sources.neighbors;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.nestwork.collect.Buckets;
import org.nestwork.eigen.Solvers;
import org.nestwork.graph.Features;
import org.nestwork.graph.Graph;
import org.nestwork.sparse.EdgeList;
import org.nestwork.sparse.NodeOrder;

/** Links each distinct row of a table to its nearest, with the weight 1/√rank , and each copy to its original. */
public final class NeighborGraph {
    /** A connected graph takes about log n neighbours. More reach beyond the groups of a small table. */
    private static final double COUNT_PER_DOUBLING = 1.3;

    /** Fewer distinct rows than this, if they repeat, are no sample of a density. Each is a group. */
    public static final int LEAST_ROWS = 12;

    /** An edge spans a void if it is so many times as long as all those of the point at its end. */
    private static final double VOID = 5;

    private final Features table;
    private final boolean isByAngle;
    private final double[] factors;
    private final int[] order;
    private final int[] originals;

    private NeighborGraph(Features table, boolean isByAngle) {
        this.table = table;
        this.isByAngle = isByAngle;
        factors = factors(table, isByAngle);
        order = NodeOrder.canonical(table.labels());
        originals = Duplicates.originals(table, order);
    }

    public static int defaultCount(int rows) {
        return (int) Math.min(rows / 4, Math.round(COUNT_PER_DOUBLING * Math.log(Math.max(1, rows)) / Math.log(2)));
    }

    /**
     * The nodes are the table's rows, without their labels.
     *
     * @param count 0 for the default
     */
    public static Graph of(Features table, boolean isByAngle, int count, Solvers solvers, RandomGenerator random) {
        NeighborGraph builder = new NeighborGraph(table, isByAngle);
        Lists lists = builder.search(count, solvers, random);
        if (Duplicates.joinNearCopies(builder.originals, lists.rows, lists.nearest, lists.count)) {
            lists = builder.search(count, solvers, random);
        }
        return builder.graph(lists);
    }

    /** So many neighbours of each distinct row, and the row itself, by their places among those rows. */
    private record Lists(int[] rows, Nearest nearest, int count) {
        /** The distance within which a row has all its neighbours; infinite if it has too few. */
        double reach(int slot) {
            return nearest.distance(slot, count);
        }
    }

    /** Of two rows that are as near, the one with more copies comes first. */
    private Lists search(int count, Solvers solvers, RandomGenerator random) {
        int[] copies = Buckets.sizes(originals, originals.length);
        int[] distinct = Arrays.stream(order)
                .filter(row -> originals[row] == row && factors[row] > 0)
                .toArray();
        int most = Buckets.count(copies);
        int[] rows = Buckets.pick(
                distinct,
                Buckets.sorted(
                        Arrays.stream(distinct).map(row -> most - copies[row]).toArray(), most + 1));
        boolean arePiles = rows.length < LEAST_ROWS && order.length > 2 * rows.length;
        int wanted = arePiles ? 0 : Math.min(count > 0 ? count : defaultCount(rows.length), rows.length - 1);
        if (wanted <= 0) {
            return new Lists(new int[0], new Nearest(0, 1), 0);
        }
        return new Lists(
                rows,
                table.isSparse()
                        ? new SparseSearch(
                                        SparseRows.of(table, rows, (row, unused, value) -> factors[row] * value),
                                        wanted + 1,
                                        isByAngle,
                                        solvers.workers())
                                .all(random)
                        : DenseSearch.all(flat(table, rows, factors), table.columnCount(), wanted + 1, solvers, random),
                wanted);
    }

    private Graph graph(Lists lists) {
        EdgeList.Builder edges = new EdgeList.Builder();
        for (int slot = 0; slot < lists.rows.length; slot++) {
            int[] others = lists.nearest.of(slot);
            for (int place = 0, rank = 0; place < others.length && rank < lists.count; place++) {
                int other = others[place];
                if (other != slot && lists.nearest.distance(slot, place) <= VOID * lists.reach(other)) {
                    edges.add(lists.rows[slot], lists.rows[other], (float) (1 / Math.sqrt(++rank)));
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
        return Graph.of(table.rowCount(), list.sources(), list.targets(), weights)
                .withNotices(List.of());
    }

    /**
     * What each row is multiplied by. By angle that gives it length 1, or is 0 for a row without a direction. Otherwise it is one
     * power of 2 for all, which keeps the squares within a float's range and changes no digit.
     */
    public static double[] factors(Features table, boolean isByAngle) {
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

    public static float[] flat(Features table, int[] rows, double[] factors) {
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
