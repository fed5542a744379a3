package org.nestwork.io.formats;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.nestwork.graph.Graph;
import org.nestwork.io.tables.Rows;
import org.nestwork.io.text.ContentException;
import org.nestwork.io.text.Messages;
import org.nestwork.io.text.Source;

/** Reads a table of any shape as a two-sided graph, in which each cell links its row to its column. */
public final class TableParser {
    private final Source source;
    private final Rows rows;
    private final MatrixLayout layout;
    private final GraphKind kind;
    private final Graph.Builder builder;
    private final EdgeSink edges;
    private int width;
    private int nodeCount;
    private boolean otherValuesThanOne;

    public TableParser(Source source, Rows rows, MatrixLayout layout, GraphKind kind) {
        this.source = source;
        this.rows = rows;
        this.layout = layout;
        this.kind = kind;
        this.builder = kind.builder();
        this.edges = new EdgeSink(builder, kind);
    }

    public Graph parse(Consumer<String> notices) throws IOException {
        Graph graph;
        try {
            readColumns();
            for (boolean more = !layout.header() || rows.next(); more; more = rows.next()) {
                readRow();
            }
            graph = builder.build();
        } catch (IllegalArgumentException limit) {
            throw rows.error(String.valueOf(limit.getMessage()));
        }
        if (width == 0 || nodeCount == width) {
            throw rows.fileError("the table has no cells");
        }
        notices.accept("Read a table separated by " + rows.separator() + " as a two-sided graph of "
                + Messages.count(nodeCount - width, "row") + " and " + Messages.count(width, "column") + ".");
        graph = NodeNames.withoutSidePrefixes(source, graph, kind, notices);
        source.reportEncoding(notices);
        edges.report(graph, "cell", notices);
        if (!kind.usesWeights() && otherValuesThanOne) {
            notices.accept(WeightMessages.unused("the table"));
        }
        return graph;
    }

    private void readColumns() throws IOException {
        for (int row = 0; row <= layout.titleRows(); row++) {
            if (!rows.next()) {
                throw rows.fileError("the file has no table");
            }
        }
        width = layout.size(rows.count());
        List<String> cells = rows.texts();
        for (int column = 0; column < width; column++) {
            addNode(layout.header() ? cells.get(cells.size() - width + column) : Integer.toString(column + 1), 1);
        }
    }

    private void readRow() throws ContentException {
        int offset = layout.rowNames() ? 1 : 0;
        if (rows.count() > offset + width || rows.countWithEmpty() < offset + width) {
            throw rows.error("expected " + Messages.count(width, "value") + ", but split at " + rows.separator()
                    + " the row has " + (rows.count() - offset) + "; if the rows are edges, give --columns 1,2");
        }
        int node = addNode(layout.rowNames() ? rows.text(0) : Integer.toString(nodeCount - width + 1), 0);
        for (int field = offset; field < rows.count(); field++) {
            double value = MatrixParser.cellValue(rows, field);
            if (edges.refuses(value)) {
                throw rows.error(WeightMessages.refusal(value, rows.text(field)));
            }
            if (value != 0) {
                otherValuesThanOne |= value != 1;
                edges.add(node, field - offset, value, false);
            }
        }
    }

    private int addNode(String name, int side) throws ContentException {
        String role = side == 0 ? "row" : "column";
        if (name.isEmpty()) {
            throw rows.error("a " + role + " has no name");
        }
        if (builder.addNode((side == 0 ? NodeNames.FIRST_SIDE : NodeNames.SECOND_SIDE) + name) < nodeCount) {
            throw rows.error("a second " + role + " is named " + Messages.shown(name));
        }
        builder.side(nodeCount, side);
        return nodeCount++;
    }
}
