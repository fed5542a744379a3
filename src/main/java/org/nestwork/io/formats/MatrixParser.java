package org.nestwork.io.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Notice;
import org.nestwork.io.base.Messages;
import org.nestwork.io.tables.Header;
import org.nestwork.io.tables.Numbers;
import org.nestwork.io.tables.Rows;
import org.nestwork.io.text.ContentException;
import org.nestwork.io.text.Source;

/** Reads a square adjacency matrix from delimited text, a row at a time. */
public final class MatrixParser {
    private static final String OTHERWISE =
            "; if the rows are edges, give withColumns(\"1\", \"2\"); if rows and columns are different nodes, give withFormat(GraphFormat.MATRIX).withBipartite(true)";

    private final Rows rows;
    private final MatrixLayout layout;
    private final NumberedGraph graph;
    private final int size;
    private final List<String> columnNames;
    private final Map<String, Integer> columnOfName = new HashMap<>();
    private final List<String> rowNames = new ArrayList<>();
    private final BitSet filled = new BitSet();

    /** Rows that bear the columns' names may come in any order. */
    private boolean byName;

    public MatrixParser(Source source, Rows rows, MatrixLayout layout, GraphKind kind) throws IOException {
        this.rows = rows;
        this.layout = layout;
        for (int row = 0; row <= layout.titleRows(); row++) {
            if (!rows.next()) {
                throw rows.fileError("the file has no matrix");
            }
        }
        size = layout.size(rows.count());
        graph = new NumberedGraph(source, rows::line, size, kind);
        columnNames = layout.header() ? rows.texts().subList(rows.count() - size, rows.count()) : List.of();
        for (int column = 0; column < columnNames.size(); column++) {
            columnOfName.put(columnNames.get(column), column);
        }
        if (size > 2 && layout.header() && Header.isTotal(columnNames.getLast())) {
            throw rows.error(
                    "the column " + Messages.shown(columnNames.getLast()) + " holds totals, not a node; delete the"
                            + " totals, or for a two-mode table give withFormat(GraphFormat.MATRIX).withBipartite(true)");
        }
        if (columnNames.stream().anyMatch(name -> name.startsWith("#"))) {
            rows.endComments();
        }
    }

    public Graph parse(Consumer<Notice> notices) throws IOException {
        int count = 0;
        for (boolean more = !layout.header() || rows.next(); more; more = rows.next()) {
            if (count == size) {
                throw rows.error("a matrix of " + Messages.count(size, "column") + " must be square, but has more rows"
                        + OTHERWISE);
            }
            readRow(layout.rowNames() ? namedRow(count) : count);
            count++;
        }
        if (count < size) {
            throw rows.error("the matrix ends after " + Messages.count(count, "row") + " of " + size
                    + ", so it is truncated or not square" + OTHERWISE);
        }
        boolean fromRows = !byName && layout.rowNames() && !(layout.header() && areSerial(rowNames));
        List<String> names = fromRows ? rowNames : columnNames;
        String flaw = NodeNames.flaw(names, size);
        return graph.build(
                "an adjacency matrix separated by " + rows.separator() + ": nodes are "
                        + (flaw.isEmpty()
                                ? "named as the " + (fromRows ? "rows" : "columns")
                                : "numbered from 1, as " + flaw),
                flaw.isEmpty() ? names : List.of(),
                notices);
    }

    private int namedRow(int position) throws ContentException {
        String name = rows.text(0);
        rowNames.add(name);
        if (position == 0) {
            byName = columnOfName.size() == size && columnOfName.containsKey(name);
        }
        if (byName) {
            Integer node = columnOfName.get(name);
            if (node == null && isLike(name, position)) {
                node = position;
            }
            if (node == null || filled.get(node)) {
                throw unmatched(name);
            }
            filled.set(node);
            return node;
        }
        if (layout.header() && !isLike(name, position)) {
            throw unmatched(name);
        }
        return position;
    }

    /**
     * Whether a row's name matches the column at its position. R rewrites a column "7 up" as "X7.up", and an unnamed
     * row or column has a serial number, which matches any name.
     */
    private boolean isLike(String name, int position) {
        String column = columnNames.get(position);
        return letters(column).equalsIgnoreCase(letters(name))
                || letters(column).equalsIgnoreCase("X" + letters(name))
                || (!byName && (isSerial(name, position) || isSerial(column, position)));
    }

    static String letters(String name) {
        return name.replaceAll("[^\\p{L}\\p{N}]", "");
    }

    static boolean isSerial(String name, int position) {
        return name.matches("[VX]?(" + position + "|" + (position + 1) + ")");
    }

    private static boolean areSerial(List<String> names) {
        return isSerial(names.getFirst(), 0) && isSerial(names.getLast(), names.size() - 1);
    }

    private ContentException unmatched(String name) {
        return rows.error(
                "the row " + Messages.shown(name) + " has no column of its own; rows and columns must name the"
                        + " same nodes, so for a two-mode table give withFormat(GraphFormat.MATRIX).withBipartite(true)");
    }

    private void readRow(int node) throws ContentException {
        int offset = layout.rowNames() ? 1 : 0;
        if (rows.count() > offset + size || rows.countWithEmpty() < offset + size) {
            throw rows.error("expected " + Messages.count(size, "value") + ", but split at " + rows.separator()
                    + " the row has " + (rows.count() - offset) + OTHERWISE);
        }
        for (int field = offset; field < rows.count(); field++) {
            int cell = field;
            graph.addCell(node, field - offset, cellValue(rows, field), () -> rows.text(cell));
        }
    }

    static double cellValue(Rows rows, int field) throws ContentException {
        double value = Numbers.parse(rows, field);
        if (Double.isNaN(value)) {
            value = MatrixLayout.wordValue(rows.text(field));
        }
        if (Double.isNaN(value)) {
            throw rows.error("column " + (field + 1) + " holds " + Messages.shown(rows.text(field))
                    + ", not a number like 1234.5");
        }
        return value;
    }
}
