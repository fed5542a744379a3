package org.nestwork.io.features;

import java.util.List;
import org.nestwork.graph.Graph;
import org.nestwork.io.tables.NodeTable;
import org.nestwork.io.tables.TableColumn;

/** Recognises a matrix of distances, in which no column is an id or a label, and large numbers are no strong ties. */
public final class SquareMatrix {
    private static final int FEWEST_NODES = 6;
    private static final int CHECKED_NODES = 40;

    /** Rounded distances miss the triangle inequality by a little. */
    private static final double SLACK = 1.05;

    private SquareMatrix() {}

    /** Whether the table is symmetric with a diagonal of 0, perhaps after a column of names. One triangle may be empty. */
    static boolean isIn(NodeTable table) {
        int size = table.rowCount();
        int first = table.columns().size() - size;
        if (size < 2 || first < 0 || first > 1) {
            return false;
        }
        List<TableColumn> columns = table.columns().subList(first, first + size);
        for (int row = 0; row < size; row++) {
            TableColumn own = columns.get(row);
            if (own.number(row) != 0 && !own.isMissing(row)) {
                return false;
            }
            for (int column = 0; column < row; column++) {
                double lower = columns.get(column).number(row);
                double upper = own.number(column);
                if ((Double.isNaN(lower) && Double.isNaN(upper) && size < FEWEST_NODES)
                        || Math.abs(lower - upper) > 1e-3 * Math.abs(lower)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Whether nearly all pairs are linked, by weights that differ and among which no detour is shorter than the direct way. */
    public static boolean holdsDistances(Graph graph) {
        long nodes = graph.nodeCount();
        if (nodes < FEWEST_NODES || 20L * graph.edgeCount() < 9 * nodes * (nodes - 1)) {
            return false;
        }
        int count = (int) Math.min(nodes, CHECKED_NODES);
        int step = (int) (nodes / count);
        double[][] weights = new double[count][count];
        for (int a = 0; a < count; a++) {
            for (int i = 0; i < graph.degree(a * step); i++) {
                int other = graph.neighbor(a * step, i);
                if (other % step == 0 && other / step < count) {
                    weights[a][other / step] = graph.outWeight(a * step, i);
                }
            }
        }
        long shortcuts = 0;
        boolean isVaried = false;
        for (double[] from : weights) {
            for (int b = 0; b < count; b++) {
                for (int via = 0; via < count; via++) {
                    shortcuts += from[b] > SLACK * (from[via] + weights[via][b]) ? 1 : 0;
                    isVaried |= from[via] > 0 && from[b] > 2 * from[via];
                }
            }
        }
        return isVaried && 200 * shortcuts <= (long) count * count * count;
    }
}
