package org.nestwork.io.formats;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.nestwork.graph.Graph;
import org.nestwork.io.tables.EdgeColumns;
import org.nestwork.io.tables.Header;
import org.nestwork.io.tables.Numbers;
import org.nestwork.io.tables.Rows;
import org.nestwork.io.text.ContentException;
import org.nestwork.io.text.Messages;
import org.nestwork.io.text.Source;

/** Turns the rows of an edge list into a graph in one pass, and says what it did with them. */
public final class EdgeListParser {
    private final Source source;
    private final Rows rows;
    private final EdgeColumns columns;
    private final boolean weighted;
    private final Graph.Builder builder = Graph.builder();
    private final LabelTable sources;
    private final LabelTable targets;
    private final Konect konect;
    private final EdgeSink edges;

    public EdgeListParser(Source source, Rows rows, Konect konect, List<String> wantedColumns, boolean weighted)
            throws IOException {
        this.source = source;
        this.rows = rows;
        this.konect = konect;
        this.sources = new LabelTable(builder, konect.bipartite() ? "r" : "");
        this.targets = konect.bipartite() ? new LabelTable(builder, "c") : sources;
        this.edges = new EdgeSink(builder, weighted);
        this.columns = EdgeColumns.read(rows, wantedColumns, weighted);
        this.weighted = weighted;
    }

    public Graph parse(Consumer<String> notices) throws IOException {
        Graph graph;
        try {
            long count = 0;
            for (; rows.next(); count++) {
                addRow();
            }
            if (count < konect.rowCount()) {
                throw rows.error("the file ends after " + Messages.count(count, "edge") + " of " + konect.rowCount()
                        + "; if it is not truncated, delete the counts in line 2");
            }
            graph = builder.build();
        } catch (IllegalArgumentException limit) {
            throw rows.error(String.valueOf(limit.getMessage()));
        }
        if (graph.nodeCount() == 0) {
            throw rows.fileError("the file has no edges" + (edges.metZeroWeights() ? ": every weight is 0" : ""));
        }
        report(graph, notices);
        return graph;
    }

    private void addRow() throws ContentException {
        require(columns.source(), "source");
        require(columns.target(), "target");
        if (rows.count() > columns.width()) {
            checkExtraFields();
        }
        double weight = columns.weight() < 0 ? 1 : weight();
        if (weight == 0) {
            edges.skipZeroWeight();
        } else {
            edges.add(sources.nodeOf(rows, columns.source()), targets.nodeOf(rows, columns.target()), weight);
        }
    }

    private void require(int column, String role) throws ContentException {
        if (rows.isEmpty(column)) {
            throw rows.error("the " + role + " in column " + columns.describe(column) + " is missing; " + shownRow());
        }
    }

    /**
     * Refuses a row with too many fields, unless there is no header and the extra is a weight or NetworkX's attributes.
     */
    private void checkExtraFields() throws ContentException {
        boolean attribute = !columns.header().exists()
                && ((rows.count() == 3 && !Double.isNaN(Numbers.parse(rows, 2)))
                        || rows.text(2).startsWith("{"));
        if (!attribute) {
            throw rows.error("expected " + columns.width() + " fields, but " + shownRow()
                    + "; put quotes around a field that holds " + rows.separator());
        }
    }

    private String shownRow() {
        return "split at " + rows.separator() + ", the row has " + Messages.count(rows.count(), "field") + ": "
                + Messages.shown(String.join(" | ", rows.texts()));
    }

    private double weight() throws ContentException {
        double weight = Numbers.parse(rows, columns.weight());
        if (edges.refuses(weight)) {
            require(columns.weight(), "weight");
            throw rows.error(WeightMessages.refusal(weight, rows.text(columns.weight())));
        }
        return weight;
    }

    private void report(Graph graph, Consumer<String> notices) {
        Header header = columns.header();
        notices.accept("Read an edge list separated by " + rows.separator()
                + (header.exists() ? ", with a header" : ", with no header")
                + (header.rowCount() > 1 ? " below " + Messages.count(header.rowCount() - 1L, "title row") : "")
                + ": nodes in columns " + columns.describe(columns.source()) + " and "
                + columns.describe(columns.target())
                + (weighted ? ", weights in column " + columns.describe(columns.weight()) : "")
                + ". Edges are taken as undirected.");
        if (konect.bipartite()) {
            notices.accept(
                    "The file is bipartite: the first column's nodes are r1, r2, ... and the second's c1, c2, ...");
        }
        source.reportEncoding(notices);
        if (rows.doubtfulComments() > 0) {
            notices.accept("Skipped " + Messages.count(rows.doubtfulComments(), "line")
                    + " starting with # or % among the edges. Put quotes around a label that starts so.");
        }
        edges.report(graph, "row", notices);
        if (!weighted && columns.weight() >= 0) {
            notices.accept(WeightMessages.unused("column " + columns.describe(columns.weight())));
        } else if (columns.weight() < 0 && columns.numbers() >= 0) {
            notices.accept("The numbers in column " + columns.describe(columns.numbers())
                    + " are not used. If they are weights, give --weighted " + columns.optionWith(columns.numbers())
                    + ".");
        }
    }
}
