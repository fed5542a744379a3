package org.nestwork.io;

import java.io.IOException;
import java.io.InputStream;
import java.lang.System.Logger.Level;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.nestwork.graph.Features;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Notice;
import org.nestwork.io.features.FeatureTables;
import org.nestwork.io.features.TableOptions;
import org.nestwork.io.formats.DotParser;
import org.nestwork.io.formats.EdgeListParser;
import org.nestwork.io.formats.GexfParser;
import org.nestwork.io.formats.GmlParser;
import org.nestwork.io.formats.GraphKind;
import org.nestwork.io.formats.GraphMlParser;
import org.nestwork.io.formats.Konect;
import org.nestwork.io.formats.KonectParser;
import org.nestwork.io.formats.LookAlikes;
import org.nestwork.io.formats.MatrixLayout;
import org.nestwork.io.formats.MatrixMarketParser;
import org.nestwork.io.formats.MatrixParser;
import org.nestwork.io.formats.MetisParser;
import org.nestwork.io.formats.NeighbourListParser;
import org.nestwork.io.formats.NodeLinkParser;
import org.nestwork.io.formats.PajekParser;
import org.nestwork.io.formats.TableParser;
import org.nestwork.io.formats.Wrapped;
import org.nestwork.io.tables.EdgeColumns;
import org.nestwork.io.tables.NameList;
import org.nestwork.io.tables.Rows;
import org.nestwork.io.tables.Separator;
import org.nestwork.io.text.ContentException;
import org.nestwork.io.text.PartFiles;
import org.nestwork.io.text.Source;
import org.nestwork.io.text.TextInput;
import org.nestwork.parallel.Workers;

/**
 * Reads a graph from a file in any {@link GraphFormat}, in one pass. The format, the separator, a header, the packing and the
 * encoding are recognised from the content. Zip, bzip2, xz, xlsx and Parquet need optional libraries, and the message
 * names a missing one. A reader is immutable and can be shared between threads.
 *
 * <p>Labels are text, so {@code 007} is not {@code 7}. Repeated edges are merged, as are reversed ones
 * unless {@linkplain #withDirections directions} are kept; self-loops are dropped,
 * and an edge of weight 0 is skipped. The graph has weights only if they are {@linkplain #withWeights asked for}. Nodes
 * that have both are named by their label where each has a unique one, and otherwise by their id. XML loads no DTD and
 * no external entity. {@link Graph#notices} tells what was merged or left out.
 *
 * {@snippet :
 * Graph plain = GraphReader.create().load(Path.of("edges.csv"));
 * Graph contacts = GraphReader.create().withColumns("2", "3").load(Path.of("contacts.txt.gz"));
 * }
 */
public final class GraphReader {
    private final GraphFormat format;
    private final List<String> columns;
    private final GraphKind kind;
    private final Consumer<String> listener;
    private final @Nullable Charset encoding;

    /** Empty for none. */
    private final String layerColumn;

    private final TableOptions table;
    private final Pace pace;

    private GraphReader(
            GraphFormat format,
            List<String> columns,
            GraphKind kind,
            Consumer<String> listener,
            @Nullable Charset encoding,
            String layerColumn,
            TableOptions table,
            Pace pace) {
        this.pace = pace;
        this.table = table;
        this.layerColumn = layerColumn;
        this.format = format;
        this.columns = columns;
        this.kind = kind;
        this.listener = listener;
        this.encoding = encoding;
    }

    /**
     * {@return the unweighted graph in a file, read with the default settings}
     *
     * @param file a file in any {@link GraphFormat}
     * @throws GraphFormatException if the content is malformed or ambiguous
     * @throws IOException if the file cannot be read
     * @deprecated Use {@code GraphReader.create().load(file)}. This method is static, so it ignores the settings of a reader
     *     that it is called on. It will not be removed.
     */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester") // Its annotation would be one more dependency.
    public static Graph read(Path file) throws IOException {
        return create().load(file);
    }

    /** {@return a reader that finds the columns itself, leaves weights out, and logs its notices at debug level} */
    public static GraphReader create() {
        return new GraphReader(
                GraphFormat.AUTO,
                List.of(),
                GraphKind.PLAIN,
                notice -> System.getLogger(GraphReader.class.getName()).log(Level.DEBUG, notice),
                null,
                "",
                TableOptions.NONE,
                Pace.byDefault());
    }

    /**
     * {@return a copy that takes every file to have the given format}
     *
     * @param format the format
     */
    public GraphReader withFormat(GraphFormat format) {
        return new GraphReader(
                Objects.requireNonNull(format, "format"), columns, kind, listener, encoding, layerColumn, table, pace);
    }

    /**
     * {@return a copy that reads the given columns of an edge list}
     *
     * @param columns the source, the target and optionally the weight, each as a name in the header or as a position
     *     counted from 1
     */
    public GraphReader withColumns(String... columns) {
        List<String> chosen = List.of(columns).stream().map(String::strip).toList();
        if (chosen.size() < 2 || chosen.size() > 3 || chosen.contains("")) {
            throw new IllegalArgumentException(
                    "The columns are SOURCE,TARGET or SOURCE,TARGET,WEIGHT, not '" + String.join(",", chosen) + "'");
        }
        for (String column : chosen) {
            if (EdgeColumns.isPosition(column) && Integer.parseInt(column) < 1) {
                throw new IllegalArgumentException("Columns are counted from 1, so there is no column " + column);
            }
        }
        return new GraphReader(format, chosen, kind, listener, encoding, layerColumn, table, pace);
    }

    /**
     * {@return a copy that keeps or leaves out the weights} The weights of repeated edges are added.
     *
     * @param weighted if true, weights must be finite and not negative; in an edge list without a column of weights,
     *     an edge weighs the number of its rows
     */
    public GraphReader withWeights(boolean weighted) {
        return with(new GraphKind(weighted, kind.directed(), kind.signed(), kind.bipartite()));
    }

    /**
     * {@return a copy that keeps or leaves out the directions} An arc goes from the source to the target, or from the
     * row to the column. An edge that the file calls undirected counts both ways.
     *
     * @param directed if true, the graph {@linkplain Graph#isDirected is directed}
     */
    public GraphReader withDirections(boolean directed) {
        return with(new GraphKind(kind.weighted(), directed, kind.signed(), kind.bipartite()));
    }

    /**
     * {@return a copy that takes or refuses negative weights}
     *
     * @param signed if true, the weights are kept whatever {@link #withWeights} says, and may be negative
     */
    public GraphReader withSigns(boolean signed) {
        return with(new GraphKind(kind.weighted(), kind.directed(), signed, kind.bipartite()));
    }

    /**
     * {@return a copy for which the two columns of an edge list, or the rows and columns of a matrix, are different
     * nodes} If the sides share a name, every label of side 0 gets the prefix {@code r:}, and of side 1 {@code c:}.
     *
     * @param bipartite if true, the graph {@linkplain Graph#isBipartite has sides}; GML, GraphML, GEXF, JSON, DOT and
     *     METIS are then refused
     */
    public GraphReader withBipartite(boolean bipartite) {
        return with(new GraphKind(kind.weighted(), kind.directed(), kind.signed(), bipartite));
    }

    /**
     * {@return a copy that takes text to be in the given encoding} A byte order mark overrides it, and it has no effect
     * on xlsx and Parquet.
     *
     * @param charset the encoding
     */
    public GraphReader withEncoding(Charset charset) {
        return new GraphReader(
                format, columns, kind, listener, Objects.requireNonNull(charset, "charset"), layerColumn, table, pace);
    }

    /**
     * {@return a copy that splits an edge list into {@linkplain Graph#layers layers}}
     *
     * @param column the one that names each edge's layer, as a name in the header or as a position counted from 1
     */
    public GraphReader withLayerColumn(String column) {
        if (column.isBlank() || (EdgeColumns.isPosition(column) && Integer.parseInt(column) < 1)) {
            throw new IllegalArgumentException(
                    "The column of layers needs a name, or a position counted from 1, not '" + column + "'");
        }
        return new GraphReader(format, columns, kind, listener, encoding, column.strip(), table, pace);
    }

    /**
     * {@return a copy that takes just these columns for points or attributes} Without it, ids, labels, dates and numbers beside a
     * vector are recognised and left out, and a notice says which.
     *
     * @param columns each a name in the header, a position counted from 1, or a range such as {@code 3-6} or {@code 3-}
     */
    public GraphReader withFeatures(String... columns) {
        if (columns.length == 0) {
            throw new IllegalArgumentException("The features need at least one column");
        }
        return with(table.withFeatures(List.of(columns).stream()
                .map(column -> checked(column, "A column of features"))
                .toList()));
    }

    /**
     * {@return a copy for which this column names the rows of points, attributes or labels}
     *
     * @param column a name in the header, a position counted from 1, or {@code none}, so that the rows count from 0
     */
    public GraphReader withIdColumn(String column) {
        return with(table.withId(checked(column, "The column of ids")));
    }

    /**
     * {@return a copy that gives these names to the rows of points, attributes or labels}
     *
     * @param names a distinct one for each row, in their order
     */
    public GraphReader withNodeNames(List<String> names) {
        if (names.isEmpty() || Set.copyOf(names).size() < names.size()) {
            throw new IllegalArgumentException("The nodes need names, and no name twice");
        }
        return with(table.withNodeNames(List.copyOf(names)));
    }

    /**
     * {@return the names in a file, for {@link #withNodeNames}}
     *
     * @param file a name on each line, which ends at a tab
     * @throws IOException if the file cannot be read, or gives a name twice
     */
    public List<String> loadNames(Path file) throws IOException {
        try (InputStream in = TextInput.openFile(file)) {
            return Inputs.read(
                    in, file.toString(), encodingOf(file), text -> NameList.read(Source.open(text, file.toString())));
        }
    }

    /**
     * {@return a copy for which this column holds the {@linkplain #loadLabels(Path, Graph) labels}} Among points and attributes it
     * is no feature.
     *
     * @param column a name in the header, or a position counted from 1
     */
    public GraphReader withLabelColumn(String column) {
        return with(table.withLabel(checked(column, "The column of labels")));
    }

    /**
     * {@return a copy for which the nodes are the columns of a table of points, attributes or labels, or its rows}
     *
     * @param transposed if true, the header names the nodes, and the features and the labels are chosen among the file's rows
     */
    public GraphReader withTranspose(boolean transposed) {
        return with(table.withTransposed(transposed));
    }

    /**
     * {@return a copy that uses at most so many threads, the caller's included} The default is one for each core. Long edge lists of
     * plain numbers use them.
     *
     * @param threads at least 1
     */
    public GraphReader withThreads(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("The number of threads must be at least 1, not " + threads);
        }
        return with(new Pace(threads, pace.progress()));
    }

    /**
     * {@return a copy that reports how far {@link #load(Path)} has come}
     *
     * @param listener called on the reading thread, with the stage "Reading" and the share of the file that has been read, from 0 to 1
     */
    public GraphReader withProgress(ObjDoubleConsumer<String> listener) {
        return with(new Pace(pace.threads(), Objects.requireNonNull(listener, "listener")::accept));
    }

    private GraphReader with(Pace changed) {
        return new GraphReader(format, columns, kind, listener, encoding, layerColumn, table, changed);
    }

    private static String checked(String column, String what) {
        if (column.isBlank()) {
            throw new IllegalArgumentException(what + " needs a name, or a position counted from 1");
        }
        return column.strip();
    }

    private GraphReader with(TableOptions changed) {
        return new GraphReader(format, columns, kind, listener, encoding, layerColumn, changed, pace);
    }

    private GraphReader with(GraphKind changed) {
        return new GraphReader(format, columns, changed, listener, encoding, layerColumn, table, pace);
    }

    /**
     * {@return a copy that tells how each file was read, and what was merged or left out} Prefer the typed values: with or without a
     * listener, {@link Graph#notices} has the same.
     *
     * @param listener called on the reading thread, with sentences for people to read
     */
    public GraphReader withNotices(Consumer<String> listener) {
        return new GraphReader(
                format,
                columns,
                kind,
                Objects.requireNonNull(listener, "listener"),
                encoding,
                layerColumn,
                table,
                pace);
    }

    /**
     * {@return the graph in a file} Nodes are numbered as the file numbers them, or else in the order of their first mention.
     *
     * @param file a file in any {@link GraphFormat}
     * @throws GraphFormatException if the content is malformed or ambiguous
     * @throws IOException if the file cannot be read
     * @throws java.util.concurrent.CancellationException if the thread is interrupted; its flag stays set
     */
    public Graph load(Path file) throws IOException {
        boolean isFolder = Files.isDirectory(file);
        try (InputStream in = isFolder ? PartFiles.open(file, encoding) : TextInput.openFile(file)) {
            Graph graph = (isFolder ? withEncoding(StandardCharsets.UTF_8) : this)
                    .load(pace.watching(in, isFolder ? 0 : Files.size(file)), file.toString());
            pace.progress().report("Reading", 1);
            return graph;
        }
    }

    /**
     * {@return the graph in a stream}
     *
     * @param in read to its end, and left open
     * @param name what messages call the stream
     * @throws GraphFormatException if the content is malformed or ambiguous
     * @throws IOException if the stream cannot be read
     * @throws java.util.concurrent.CancellationException if the thread is interrupted; its flag stays set
     */
    public Graph load(InputStream in, String name) throws IOException {
        List<Notice> all = new ArrayList<>();
        Consumer<Notice> notices = collecting(all);
        Graph graph = Inputs.read(in, name, encoding, text -> parse(Source.open(text, name), notices));
        return graph.withNotices(all);
    }

    /**
     * {@return the points in a file} It is a table with a row for each point, a sparse one under the header {@code node,feature,value},
     * or NumPy's {@code .npy}. A cell may hold a list. A missing value is a {@linkplain Features#withGaps gap}, and a row without any value is left
     * out. This reader's settings for edges do not apply.
     *
     * @param file text, Parquet, xlsx or npy
     * @throws GraphFormatException if the content is malformed, ambiguous, or has a value that is not finite
     * @throws IOException if the file cannot be read
     */
    public Features loadPoints(Path file) throws IOException {
        return points(file.toString(), files -> files.read(file));
    }

    /**
     * {@return the points in a stream} It is read as by {@link #loadPoints(Path)}.
     *
     * @param in left open
     * @param name what messages call the stream
     * @throws IOException if the stream cannot be read or is malformed
     */
    public Features loadPoints(InputStream in, String name) throws IOException {
        return points(name, files -> files.read(in, name));
    }

    private Features points(String name, Inputs.Parser<FeatureFiles, Features> reading) throws IOException {
        Consumer<Notice> notices = notice -> listener.accept(notice.text());
        Features points = features(name, reading, new FeatureTables(table, List.of(), true, notices), notices);
        FeatureTables.describePoints(points, notices);
        return points;
    }

    /**
     * {@return a graph with the {@linkplain Graph#withAttributes attributes} in a file} The layouts are those of
     * {@link #loadPoints(Path)}, but text is a category. Columns of names, ids or dates are left out.
     *
     * @param file a table about the nodes
     * @param graph the graph whose nodes it names
     * @throws GraphFormatException if the content is malformed, or names no node of the graph
     * @throws IOException if the file cannot be read
     */
    public Graph loadAttributes(Path file, Graph graph) throws IOException {
        List<Notice> all = new ArrayList<>(graph.notices());
        Consumer<Notice> notices = collecting(all);
        try {
            Features read = features(
                    file.toString(),
                    files -> files.about(graph.labels()).read(file),
                    new FeatureTables(table, graph.labels(), false, notices),
                    notices);
            Graph described = graph.withAttributes(read);
            FeatureTables.describeAttributes(read, graph, notices);
            LabelFiles.reportCases(
                    read.columnNames().stream()
                            .filter(name -> name.contains("="))
                            .toList(),
                    "categories",
                    notices);
            if (described.nodeCount() > graph.nodeCount()) {
                LookAlikes.notice(described.labels())
                        .ifPresent(text -> notices.accept(Notice.of(Notice.Kind.SIMILAR_LABELS, text)));
            }
            return described.withNotices(all);
        } catch (IllegalArgumentException strange) {
            throw new GraphFormatException(
                    new ContentException(file.toString(), 0, String.valueOf(strange.getMessage())));
        }
    }

    private Features features(
            String name, Inputs.Parser<FeatureFiles, Features> reading, FeatureTables tables, Consumer<Notice> notices)
            throws IOException {
        try {
            return tables.shaped(reading.parse(new FeatureFiles(encoding, notices, tables::fromText)));
        } catch (IllegalArgumentException fault) {
            throw new GraphFormatException(new ContentException(name, 0, String.valueOf(fault.getMessage())));
        }
    }

    /**
     * {@return the label of each of the graph's nodes that has one} The nodes are in the column that names most of them, and the labels
     * in the first other one that holds classes. Where no column names the nodes, the rows follow the points.
     *
     * @param file a row for each node; it may be the table of points itself
     * @param graph the graph whose nodes are wanted
     * @throws GraphFormatException if the content is malformed or ambiguous, gives a node two labels, or labels no node
     * @throws IOException if the file cannot be read
     */
    public Map<String, String> loadLabels(Path file, Graph graph) throws IOException {
        return new LabelFiles(graph, table, encodingOf(file), notice -> listener.accept(notice.text()))
                .read(file.toString(), false, files -> files.read(file));
    }

    /**
     * {@return the labels in a stream} It is read as by {@link #loadLabels(Path, Graph)}.
     *
     * @param in left open
     * @param name what messages call the stream
     * @param graph the graph whose nodes are wanted
     * @throws IOException if the stream cannot be read or is malformed
     */
    public Map<String, String> loadLabels(InputStream in, String name, Graph graph) throws IOException {
        return new LabelFiles(graph, table, encoding, notice -> listener.accept(notice.text()))
                .read(name, false, files -> files.read(in, name));
    }

    /** A side file often comes from another program than the main one, so valid UTF-8 is read as such. */
    private @Nullable Charset encodingOf(Path file) throws IOException {
        return encoding == null || Inputs.isUtf8(file) ? null : encoding;
    }

    private Consumer<Notice> collecting(List<Notice> all) {
        return notice -> {
            all.add(notice);
            listener.accept(notice.text());
        };
    }

    private Graph parse(Source source, Consumer<Notice> notices) throws IOException {
        source.reportOrigin(notices);
        Wrapped wrapped = new Wrapped(source);
        Optional<Source> cells =
                format == GraphFormat.AUTO || format == GraphFormat.JSON ? wrapped.unwrapped() : Optional.empty();
        if (cells.isPresent()) {
            Graph graph = delimited(cells.get(), GraphFormat.AUTO, notices);
            wrapped.report(notices);
            return graph;
        }
        GraphFormat found = format == GraphFormat.AUTO ? Formats.recognise(source, hasChosenColumns()) : format;
        return switch (found) {
            case AUTO, SPACES, CSV, TSV, EDGELIST -> delimited(source, found, notices);
            case MATRIX, SIF, ADJLIST -> delimited(withoutColumns(source, found), found, notices);
            case GML -> new GmlParser(withoutSides(source, found), kind).parse(notices);
            case GRAPHML -> new GraphMlParser(withoutSides(source, found), kind).parse(notices);
            case GEXF -> new GexfParser(withoutSides(source, found), kind).parse(notices);
            case JSON -> new NodeLinkParser(withoutSides(source, found), kind).parse(notices);
            case DOT -> new DotParser(withoutSides(source, found), kind).parse(notices);
            case PAJEK -> new PajekParser(withoutColumns(source, found), kind).parse(notices);
            case MTX -> new MatrixMarketParser(withoutColumns(source, found), kind).parse(notices);
            case METIS -> new MetisParser(withoutSides(source, found), kind).parse(notices);
        };
    }

    private Graph delimited(Source source, GraphFormat found, Consumer<Notice> notices) throws IOException {
        Konect konect = Konect.of(source.head());
        if (found != GraphFormat.MATRIX && layerColumn.isEmpty() && konect.describes(columns)) {
            return new KonectParser(source, konect, kind).parse(notices);
        }
        String opening = source.head();
        Rows rows = Rows.open(source, head -> separator(head, found));
        boolean open = found == GraphFormat.AUTO
                && !hasChosenColumns()
                && konect.direction().isEmpty();
        boolean sif = found == GraphFormat.SIF || (open && NeighbourListParser.looksLikeSif(rows.sample()));
        if (sif
                || found == GraphFormat.ADJLIST
                || (open && NeighbourListParser.looksLikeAdjacency(opening, rows.sample()))) {
            return new NeighbourListParser(source, rows, sif, kind).parse(notices);
        }
        if (found == GraphFormat.MATRIX || (found == GraphFormat.AUTO && !hasChosenColumns())) {
            MatrixLayout layout = MatrixLayout.of(rows, kind);
            if ((found == GraphFormat.MATRIX && kind.bipartite())
                    || (!konect.bipartite() && layout.isTwoSided(rows, kind))) {
                return new TableParser(source, rows, layout, kind).parse(notices);
            }
            if (found == GraphFormat.MATRIX || layout.likely()) {
                return new MatrixParser(source, rows, layout, kind).parse(notices);
            }
        }
        try (Workers workers = new Workers(pace.threads())) {
            return new EdgeListParser(source, rows, konect, columns, layerColumn, kind).parse(workers, notices);
        }
    }

    private boolean hasChosenColumns() {
        return !columns.isEmpty() || !layerColumn.isEmpty();
    }

    private static Separator separator(String head, GraphFormat format) {
        return switch (format) {
            case CSV -> Separator.guess(head) == Separator.SEMICOLON ? Separator.SEMICOLON : Separator.COMMA;
            case TSV -> Separator.TAB;
            case SIF -> head.indexOf('\t') >= 0 ? Separator.TAB : Separator.guess(head);
            case SPACES -> Separator.SPACE;
            default -> Separator.guess(head);
        };
    }

    private Source withoutSides(Source source, GraphFormat found) throws ContentException {
        if (kind.bipartite()) {
            throw source.error(
                    0, "the format " + found + " already keeps its nodes apart; leave out withBipartite(true)");
        }
        return withoutColumns(source, found);
    }

    private Source withoutColumns(Source source, GraphFormat found) throws ContentException {
        if (hasChosenColumns()) {
            throw source.error(
                    0,
                    "the format " + found + " has no columns; leave out "
                            + (columns.isEmpty() ? "withLayerColumn" : "withColumns"));
        }
        return source;
    }
}
