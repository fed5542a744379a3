package org.nestwork.io.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Notice;
import org.nestwork.io.base.Messages;
import org.nestwork.io.tables.Header;
import org.nestwork.io.tables.Rows;
import org.nestwork.io.text.ContentException;
import org.nestwork.io.text.Source;

/** Reads a table of any shape as a two-sided graph, in which each cell links its row to its column. */
public final class TableParser {
    private static final int SHOWN_SKIPS = 8;

    private final Source source;
    private final Rows rows;
    private final MatrixLayout layout;
    private final GraphKind kind;
    private final Graph.Builder builder;
    private final EdgeSink edges;
    private final List<String> skipped = new ArrayList<>();
    private CountColumns columns = new CountColumns(-1, List.of());
    private double[] sums = new double[0];
    private int fieldCount;
    private int width;
    private int nodeCount;
    private boolean otherValuesThanOne;
    private boolean hasNegative;
    private boolean hasFraction;
    private boolean hasZero;

    public TableParser(Source source, Rows rows, MatrixLayout layout, GraphKind kind) {
        this.source = source;
        this.rows = rows;
        this.layout = layout;
        this.kind = kind;
        this.builder = kind.builder();
        this.edges = new EdgeSink(builder, kind);
    }

    public Graph parse(Consumer<Notice> notices) throws IOException {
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
        if (!kind.usesWeights() && !kind.bipartite() && hasFraction && (hasNegative || !hasZero)) {
            throw rows.fileError(
                    "the rows look like coordinates, not counts; read them with loadPoints, or as weights between rows and columns with "
                            + (hasNegative ? "withSigns(true)" : "withWeights(true)"));
        }
        notices.accept(Notice.of(
                Notice.Kind.READING,
                "Read a table separated by " + rows.separator() + " as a two-sided graph of "
                        + Messages.count(nodeCount - width, "row") + " and " + Messages.count(width, "column") + "."));
        if (!skipped.isEmpty()) {
            notices.accept(Notice.of(
                    Notice.Kind.SKIPPED_TABLE_PARTS,
                    skipped.size(),
                    "Left out as text, row numbers or totals: "
                            + String.join(", ", skipped.subList(0, Math.min(skipped.size(), SHOWN_SKIPS)))
                            + (skipped.size() > SHOWN_SKIPS ? ", ..." : ".")));
        }
        graph = NodeNames.withoutSidePrefixes(source, graph, kind, notices);
        source.reportEncoding(notices);
        edges.report(graph, "cell", notices);
        if (!kind.usesWeights() && otherValuesThanOne) {
            notices.accept(WeightMessages.unused("the table"));
        }
        return graph;
    }

    private void readColumns() throws IOException {
        List<List<String>> body = rows.sample().stream()
                .skip(layout.titleRows() + (layout.header() ? 1L : 0L))
                .toList();
        for (int row = 0; row <= layout.titleRows(); row++) {
            if (!rows.next()) {
                throw rows.fileError("the file has no table");
            }
        }
        int offset = layout.rowNames() ? 1 : 0;
        fieldCount = offset + layout.size(rows.count());
        List<String> titles = new ArrayList<>();
        for (int field = 0; field < fieldCount; field++) {
            titles.add(
                    field < offset && !layout.corner()
                            ? ""
                            : layout.header()
                                    ? rows.text(rows.count() - fieldCount + field)
                                    : Integer.toString(field - offset + 1));
        }
        columns = CountColumns.of(titles, body, layout.rowNames());
        width = columns.counts().size();
        sums = new double[width];
        for (int field = 0; field < fieldCount; field++) {
            if (nodeCount < width && columns.counts().get(nodeCount) == field) {
                addNode(titles.get(field), 1);
            } else if (field != columns.names()) {
                skipped.add("column " + (field + 1));
            }
        }
    }

    private void readRow() throws ContentException {
        if (rows.count() > fieldCount || rows.countWithEmpty() < fieldCount) {
            throw rows.error("expected " + Messages.count(fieldCount, "field") + ", but split at " + rows.separator()
                    + " the row has " + rows.count() + "; if the rows are edges, give withColumns(\"1\", \"2\")");
        }
        double[] values = new double[width];
        for (int column = 0; column < width; column++) {
            int field = columns.counts().get(column);
            values[column] = MatrixParser.cellValue(rows, field);
            if (edges.refuses(values[column])) {
                throw rows.error(WeightMessages.refusal(values[column], rows.text(field)));
            }
        }
        String name = columns.names() < 0 ? Integer.toString(nodeCount - width + 1) : rows.text(columns.names());
        if (Header.isTotal(name) || CountColumns.areSums(values, sums, nodeCount - width)) {
            skipped.add("line " + rows.line());
            return;
        }
        int node = addNode(name, 0);
        for (int column = 0; column < width; column++) {
            sums[column] += values[column];
            hasNegative |= values[column] < 0;
            hasFraction |= values[column] % 1 != 0;
            hasZero |= values[column] == 0;
            if (values[column] != 0) {
                otherValuesThanOne |= values[column] != 1;
                edges.add(node, column, values[column], false);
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
