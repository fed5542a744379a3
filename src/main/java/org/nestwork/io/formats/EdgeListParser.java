package org.nestwork.io.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Notice;
import org.nestwork.io.base.Messages;
import org.nestwork.io.tables.EdgeColumns;
import org.nestwork.io.tables.Header;
import org.nestwork.io.tables.NumberRows;
import org.nestwork.io.tables.Numbers;
import org.nestwork.io.tables.Rows;
import org.nestwork.io.tables.Sample;
import org.nestwork.io.tables.TargetLists;
import org.nestwork.io.text.ContentException;
import org.nestwork.io.text.Source;
import org.nestwork.parallel.Workers;

/** Turns the rows of an edge list into a graph in one pass, and says what it did with them. */
public final class EdgeListParser {
    /** NumPy 2 writes a number as {@code np.float64(0.5)}. */
    private static final Pattern WEIGHT_ENTRY =
            Pattern.compile("[{ ]['\"]weight['\"]: *+(?:np\\.\\w++\\()?['\"]?([^,})'\" ]*+)");

    private static final int ROWS_BETWEEN_TRIES = 4096;

    private final Source source;
    private final Rows rows;
    private final EdgeColumns columns;
    private final boolean weighted;
    private final Graph.Builder builder;
    private final LabelTable sources;
    private final LabelTable targets;
    private final Konect konect;
    private final EdgeSink edges;
    private final GraphKind kind;

    /** Gephi's column that calls each edge directed or undirected, or -1. */
    private final int typeColumn;

    /** The column of layers, or -1. */
    private final int layerColumn;

    /** A column that is not used and could be weights, or -1. */
    private final int spareNumbers;

    private final LayerRows layers;
    private final TargetLists lists;
    private final MissingEnds gaps;
    private final boolean listsAllPairs;
    private boolean dictionaryWeights;
    private long unweightedDictionaries;

    public EdgeListParser(
            Source source, Rows rows, Konect konect, List<String> wantedColumns, String layerName, GraphKind kind)
            throws IOException {
        this.source = source;
        this.rows = rows;
        this.konect = konect;
        this.kind = kind;
        this.builder = kind.builder();
        if (konect.bipartite()) {
            this.sources = new LabelTable(builder, "r");
            this.targets = new LabelTable(builder, "c");
        } else {
            this.sources = new LabelTable(builder, kind.bipartite() ? NodeNames.FIRST_SIDE : "");
            this.targets = kind.bipartite() ? new LabelTable(builder, NodeNames.SECOND_SIDE) : sources;
        }
        this.edges = new EdgeSink(builder, kind);
        this.layers = new LayerRows(kind);
        Sample sample = Sample.of(rows);
        List<Integer> series = wantedColumns.isEmpty() ? TargetLists.series(sample) : List.of();
        List<String> wanted = series.isEmpty()
                ? wantedColumns
                : series.stream().limit(2).map(sample.rows().getFirst()::get).toList();
        this.columns = EdgeColumns.read(
                rows,
                wanted.isEmpty() && !layerName.isEmpty()
                        ? EdgeColumns.beside(layerName, rows, kind.usesWeights())
                        : wanted,
                kind.usesWeights());
        this.lists = TargetLists.of(sample, columns, series);
        this.gaps = new MissingEnds(rows, columns);
        this.listsAllPairs = columns.listAllPairs(sample);
        Header titles = columns.header().exists()
                ? columns.header()
                : new Header(sample.rows().getFirst(), 1);
        this.layerColumn = layerName.isEmpty() ? -1 : EdgeColumns.indexOf(layerName, titles, sample);
        if (layerColumn >= 0 && !columns.header().exists() && !EdgeColumns.isPosition(layerName)) {
            rows.next(); // Only the layer's name shows that the first row is a header.
        }
        if (layerColumn == columns.source() || layerColumn == columns.target()) {
            throw rows.fileError("the layer, the source and the target must be different columns");
        }
        this.spareNumbers = spareNumbers(
                sample.rows().subList(columns.header().rowCount(), sample.rows().size()));
        if (kind.signed()
                && columns.weight() < 0
                && !WEIGHT_ENTRY.matcher(source.head()).find()) {
            throw rows.fileError(
                    "signs were asked for, but no column of weights was found; choose the columns, as in withColumns(\"1\", \"2\", \"3\")");
        }
        int type = columns.header().names().indexOf("Type");
        this.typeColumn = type == columns.source() || type == columns.target() ? -1 : type;
        this.weighted = kind.usesWeights();
    }

    /** Layers may be numbered, and are no weights. */
    private int spareNumbers(List<List<String>> data) {
        int second = LayerRows.secondColumn(data, columns, layerColumn);
        if (columns.numbers() < 0 || (columns.numbers() != layerColumn && columns.numbers() != second)) {
            return columns.numbers();
        }
        int next = Math.max(Math.max(columns.source(), columns.target()), Math.max(layerColumn, second)) + 1;
        return data.stream().allMatch(row -> row.size() > next && Numbers.parse(row.get(next), true) >= 0) ? next : -1;
    }

    public Graph parse(Workers workers, Consumer<Notice> notices) throws IOException {
        Graph graph;
        try {
            NumberRows plain = new NumberRows(rows, columns, workers);
            long nextTry = mayBePlain() ? ROWS_BETWEEN_TRIES : Long.MAX_VALUE;
            long count = 0;
            for (; rows.next(); count++) {
                if (count == 0 && (konect.direction().equals("asym") || hasType("directed"))) {
                    edges.markDirected();
                }
                addRow();
                if (count >= nextTry) {
                    boolean arc = isArc();
                    count += plain.read(
                            (from, to, weight) -> edges.add(sources.nodeOf(from), sources.nodeOf(to), weight, arc));
                    nextTry = count + ROWS_BETWEEN_TRIES;
                }
            }
            if (count < konect.rowCount()) {
                throw rows.error("the file ends after " + Messages.count(count, "edge") + " of " + konect.rowCount()
                        + "; if it is not truncated, delete the counts in line 2");
            }
            graph = builder.build();
        } catch (IllegalArgumentException limit) {
            throw rows.error(String.valueOf(limit.getMessage()));
        }
        if (graph.nodeCount() == 0 || (graph.edgeCount() == 0 && edges.metZeroWeights())) {
            throw rows.fileError("the file has no edges" + (edges.metZeroWeights() ? ": every weight is 0" : ""));
        }
        List<Notice> naming = new ArrayList<>();
        if (kind.bipartite() && !konect.bipartite()) {
            graph = NodeNames.withoutSidePrefixes(source, graph, kind, naming::add);
        }
        report(graph, notices);
        naming.forEach(notices);
        return layers.split(graph);
    }

    /** Whether a row of plain numbers is one edge, and nothing more. */
    private boolean mayBePlain() {
        return !kind.bipartite()
                && !konect.bipartite()
                && layerColumn < 0
                && typeColumn < 0
                && lists.between().isEmpty()
                && lists.more().isEmpty()
                && Math.max(columns.weight(), Math.max(columns.source(), columns.target())) < columns.width()
                && columns.header().names().stream().noneMatch(Numbers::isNumber);
    }

    private boolean isArc() {
        return kind.directed() && !konect.direction().equals("sym") && !hasType("undirected");
    }

    private void addRow() throws ContentException {
        if (rows.isEmpty(columns.source())
                && rows.isEmpty(columns.target())
                && columns.header().hasNodeRows()) {
            return;
        }
        boolean hasSeveral = lists.between().isPresent() || !lists.more().isEmpty();
        if (gaps.skipsHeader() || (!hasSeveral && gaps.skipsRow())) {
            return;
        }
        require(columns.source(), "source");
        if (!hasSeveral) {
            require(columns.target(), "target");
        }
        if (rows.count() > columns.width()) {
            checkExtraFields();
        }
        double weight = columns.weight() >= 0 ? weight() : hasDictionary() ? dictionaryWeight() : 1;
        if (weight == 0) {
            edges.skipZeroWeight();
            if (listsAllPairs) {
                markSides(sources.nodeOf(rows, columns.source()), targets.nodeOf(rows, columns.target()));
            }
        } else if (hasSeveral) {
            addSeveral(weight);
        } else {
            addEdge(sources.nodeOf(rows, columns.source()), targets.nodeOf(rows, columns.target()), weight);
        }
    }

    private void addSeveral(double weight) throws ContentException {
        int from = sources.nodeOf(rows, columns.source());
        if (kind.bipartite()) {
            builder.side(from, 0);
        }
        for (int column : Stream.concat(Stream.of(columns.target()), lists.more().stream())
                .toList()) {
            if (!gaps.isMissing(column, columns.source())) {
                for (String name :
                        lists.between().isPresent() ? lists.split(rows.text(column)) : List.of(rows.text(column))) {
                    addEdge(from, targets.nodeOf(name), weight);
                }
            }
        }
    }

    private void markSides(int from, int to) {
        if (kind.bipartite()) {
            builder.side(from, 0).side(to, 1);
        }
    }

    private void addEdge(int from, int to, double weight) throws ContentException {
        markSides(from, to);
        boolean arc = isArc();
        edges.add(from, to, weight, arc);
        if (layerColumn >= 0) {
            if (rows.countWithEmpty() <= layerColumn) {
                require(layerColumn, "layer");
            }
            layers.add(rows.isEmpty(layerColumn) ? LayerRows.UNNAMED : rows.text(layerColumn), from, to, weight, arc);
        }
    }

    private boolean hasType(String type) {
        return typeColumn >= 0
                && !rows.isEmpty(typeColumn)
                && rows.text(typeColumn).equalsIgnoreCase(type);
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
        if (attribute && weighted && columns.weight() < 0 && !hasDictionary()) {
            throw rows.error(
                    "weights were asked for, but no column of weights was found; choose the columns, as in withColumns(\"1\", \"2\", \"3\"), or count the rows with withColumns(\"1\", \"2\")");
        }
        if (!attribute) {
            throw rows.error("expected " + columns.width() + " fields, but " + shownRow()
                    + "; put quotes around a field that holds " + rows.separator());
        }
    }

    private String shownRow() {
        return "split at " + rows.separator() + ", the row has " + Messages.count(rows.count(), "field") + ": "
                + Messages.shown(String.join(" | ", rows.texts()));
    }

    private boolean hasDictionary() {
        return !rows.isEmpty(2) && rows.bytes()[rows.start(2)] == '{' && columns.source() != 2 && columns.target() != 2;
    }

    /** The weight among NetworkX's attributes, or 1 as in NetworkX. */
    private double dictionaryWeight() throws ContentException {
        List<String> texts = rows.texts();
        Matcher entry = WEIGHT_ENTRY.matcher(String.join(" ", texts.subList(2, texts.size())));
        if (!entry.find()) {
            unweightedDictionaries++;
            return 1;
        }
        dictionaryWeights = true;
        double weight = Numbers.parse(entry.group(1), false);
        if (edges.refuses(weight)) {
            throw rows.error(WeightMessages.refusal(weight, entry.group(1)));
        }
        return weight;
    }

    private double weight() throws ContentException {
        if (columns.weight() == 2 && hasDictionary()) {
            return dictionaryWeight();
        }
        double weight = Numbers.parse(rows, columns.weight());
        if (edges.refuses(weight)) {
            require(columns.weight(), "weight");
            throw rows.error(WeightMessages.refusal(weight, rows.text(columns.weight())));
        }
        return weight;
    }

    private void report(Graph graph, Consumer<Notice> notices) {
        Header header = columns.header();
        notices.accept(Notice.of(
                Notice.Kind.READING,
                "Read an edge list separated by " + rows.separator()
                        + (header.exists() ? ", with a header" : ", with no header")
                        + (header.rowCount() > 1 ? " below " + Messages.count(header.rowCount() - 1L, "title row") : "")
                        + ": nodes in columns " + columns.describe(columns.source()) + " and "
                        + columns.describe(columns.target())
                        + (weighted && columns.weight() >= 0
                                ? ", weights in column " + columns.describe(columns.weight())
                                : "")
                        + (kind.directed()
                                ? ". Edges go from the first to the second."
                                : ". Edges are taken as undirected.")));
        if (dictionaryWeights) {
            notices.accept(
                    weighted
                            ? Notice.of(Notice.Kind.READING, "The weights are the attributes named 'weight'.")
                            : WeightMessages.unused("the attributes"));
            if (weighted && unweightedDictionaries > 0) {
                notices.accept(WeightMessages.defaulted(unweightedDictionaries));
            }
        } else if (weighted && columns.weight() < 0) {
            notices.accept(Notice.of(
                    Notice.Kind.READING, "There is no column of weights, so an edge weighs the number of its rows."));
        }
        if (konect.bipartite()) {
            notices.accept(Notice.of(
                    Notice.Kind.RENAMED_NODES,
                    "The file is bipartite: the first column's nodes are r1, r2, ... and the second's c1, c2, ..."));
        }
        if (lists.between().isPresent() || !lists.more().isEmpty()) {
            notices.accept(Notice.of(
                    Notice.Kind.READING,
                    lists.more().isEmpty()
                            ? "Each cell of targets is a list."
                            : "The next " + Messages.count(lists.more().size(), "column")
                                    + " of that series name targets too."));
        }
        gaps.report(graph, notices);
        source.reportEncoding(notices);
        if (rows.doubtfulComments() > 0) {
            notices.accept(Notice.of(
                    Notice.Kind.SKIPPED_LINES,
                    rows.doubtfulComments(),
                    "Skipped " + Messages.count(rows.doubtfulComments(), "line")
                            + " starting with # or % among the edges. Put quotes around a label that starts so."));
        }
        edges.report(graph, "row", notices);
        layers.report(notices);
        if (!weighted && columns.weight() >= 0) {
            notices.accept(WeightMessages.unused("column " + columns.describe(columns.weight())));
        } else if (columns.weight() < 0 && spareNumbers >= 0 && lists.more().isEmpty()) {
            notices.accept(Notice.of(
                    Notice.Kind.UNUSED_WEIGHTS,
                    "The numbers in column " + columns.describe(spareNumbers)
                            + " are not used. If they are weights, give withWeights(true)."
                            + columns.optionWith(spareNumbers)
                            + "."));
        }
    }
}
