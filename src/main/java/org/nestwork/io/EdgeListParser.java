package org.nestwork.io;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.nestwork.graph.Graph;

/** Turns the rows of an edge list into a graph in one pass, and says what it did with them. */
final class EdgeListParser {
    private final Rows rows;
    private final EdgeColumns columns;
    private final boolean weighted;
    private final Graph.Builder builder = Graph.builder();
    private final LabelTable labels = new LabelTable(builder);
    private long edgeRows;
    private long selfLoops;
    private long zeroWeights;

    EdgeListParser(Rows rows, List<String> wantedColumns, boolean weighted) throws IOException {
        this.rows = rows;
        this.columns = EdgeColumns.read(rows, wantedColumns, weighted);
        this.weighted = weighted;
    }

    Graph parse(Consumer<String> notices) throws IOException {
        Graph graph;
        try {
            while (rows.next()) {
                addRow();
            }
            graph = builder.build();
        } catch (IllegalArgumentException limit) {
            throw rows.error(String.valueOf(limit.getMessage()));
        }
        if (graph.nodeCount() == 0) {
            throw rows.fileError("the file has no edges" + (zeroWeights > 0 ? ": every weight is 0" : ""));
        }
        report(graph, notices);
        return graph;
    }

    private void addRow() throws GraphFormatException {
        require(columns.source(), "source");
        require(columns.target(), "target");
        if (rows.count() > columns.width()) {
            checkExtraFields();
        }
        double weight = columns.weight() < 0 ? 1 : weight();
        if (weight == 0) {
            zeroWeights++;
            return;
        }
        int source = labels.nodeOf(rows, columns.source());
        int target = labels.nodeOf(rows, columns.target());
        if (source == target) {
            selfLoops++;
        } else {
            edgeRows++;
        }
        if (weighted) {
            builder.connect(source, target, weight);
        } else {
            builder.connect(source, target);
        }
    }

    private void require(int column, String role) throws GraphFormatException {
        if (rows.isEmpty(column)) {
            throw rows.error("the " + role + " in column " + columns.describe(column) + " is missing; " + shownRow());
        }
    }

    /** A list of pairs may give some of them a weight, or NetworkX's attributes. */
    private void checkExtraFields() throws GraphFormatException {
        boolean attribute = !columns.header().exists()
                && ((rows.count() == 3 && !Double.isNaN(Numbers.parse(rows, 2)))
                        || rows.text(2).startsWith("{"));
        if (!attribute) {
            throw rows.error("expected " + columns.width() + " fields, but " + shownRow()
                    + "; put quotes around a field that holds " + rows.separator());
        }
    }

    private String shownRow() {
        return "split at " + rows.separator() + ", the row has " + count(rows.count(), "field") + ": "
                + Rows.shown(String.join(" | ", rows.texts()));
    }

    private double weight() throws GraphFormatException {
        double weight = Numbers.parse(rows, columns.weight());
        if (weighted && !(weight >= 0 && weight < Double.POSITIVE_INFINITY)) {
            require(columns.weight(), "weight");
            throw rows.error("the weight " + Rows.shown(rows.text(columns.weight()))
                    + (weight < 0 ? " is negative" : " is not a finite number written like 1234.5"));
        }
        return weight;
    }

    private void report(Graph graph, Consumer<String> notices) {
        Header header = columns.header();
        notices.accept("Read an edge list separated by " + rows.separator()
                + (header.exists() ? ", with a header" : ", with no header")
                + (header.rowCount() > 1 ? " below " + count(header.rowCount() - 1L, "title row") : "")
                + ": nodes in columns " + columns.describe(columns.source()) + " and "
                + columns.describe(columns.target())
                + (weighted ? ", weights in column " + columns.describe(columns.weight()) : "") + ".");
        if (rows.metWindowsText()) {
            notices.accept(
                    "Some text is not UTF-8, and was read as Windows-1252. If labels look wrong, save the file as UTF-8.");
        }
        LookAlikes.notice(graph.labels()).ifPresent(notices);
        if (rows.doubtfulComments() > 0) {
            notices.accept("Skipped " + count(rows.doubtfulComments(), "line")
                    + " starting with # or % among the edges. Put quotes around a label that starts so.");
        }
        if (edgeRows > graph.edgeCount()) {
            notices.accept("Merged " + count(edgeRows - graph.edgeCount(), "repeated or reversed edge")
                    + (weighted ? ", adding their weights" : "") + "; the graph is undirected.");
        }
        if (selfLoops > 0) {
            notices.accept("Dropped " + count(selfLoops, "self-loop") + ".");
        }
        if (zeroWeights > 0) {
            notices.accept("Skipped " + count(zeroWeights, "row") + " of weight 0.");
        }
        if (!weighted && columns.weight() >= 0) {
            notices.accept("The weights in column " + columns.describe(columns.weight())
                    + " are not used; --weighted uses them.");
        }
    }

    private static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }
}
