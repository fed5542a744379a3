package org.nestwork.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.nestwork.HierarchyDetector;
import org.nestwork.graph.Features;
import org.nestwork.graph.Graph;
import org.nestwork.io.GraphFormat;
import org.nestwork.io.GraphReader;
import org.nestwork.io.features.SquareMatrix;
import org.nestwork.io.formats.LayerMatches;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say what the input holds, and add further sources. */
final class InputOptions {
    @Option(names = "--points", description = "FILE is a table of vectors, with a row for each node.")
    boolean points;

    @Option(names = "--distances", description = "FILE is a square matrix of the distances between points.")
    boolean distances;

    @Option(
            names = "--attributes",
            paramLabel = "FILE",
            description = "A table about the nodes, used together with the edges.")
    @Nullable
    Path attributes;

    @Option(
            names = "--layer",
            paramLabel = "FILE",
            description = "Another edge file on the same nodes. May be repeated.")
    List<Path> layers = new ArrayList<>();

    @Option(
            names = "--layer-column",
            paramLabel = "NAME",
            description = "Splits the edge list into layers by a column.")
    @Nullable
    String layerColumn;

    @Option(names = "--weighted", description = "Uses the edge weights, or without any counts repeated rows.")
    boolean weighted;

    @Option(names = "--signed", description = "Uses the edge weights, which may be negative.")
    boolean signed;

    @Option(names = "--directed", description = "Uses the direction of the edges.")
    boolean directed;

    @Option(names = "--bipartite", description = "The two columns name different nodes, even where names are equal.")
    boolean bipartite;

    @Option(
            names = "--columns",
            paramLabel = "SOURCE,TARGET[,WEIGHT]",
            description = "Header names, or positions counted from 1.")
    @Nullable
    String columns;

    @Option(names = "--encoding", paramLabel = "NAME", description = "The input's character set, such as Shift_JIS.")
    @Nullable
    String encoding;

    @Option(names = "--format", paramLabel = "F", description = "The input's format: ${COMPLETION-CANDIDATES}.")
    GraphFormat format = GraphFormat.AUTO;

    @Mixin
    ColumnOptions table = new ColumnOptions();

    /** Standard input, kept where it holds the labels too. */
    private byte[] piped = new byte[0];

    void check(DetectorOptions options, @Nullable Path labelFile) {
        if (distances && (points || options.metric != null || options.scaling != null)) {
            throw new IllegalArgumentException(
                    "--distances gives the distances, so --points, --metric and --scale do not apply");
        }
        if (!points && options.scaling != null) {
            throw new IllegalArgumentException("--scale needs --points");
        }
        table.check(hasPoints() || attributes != null, labelFile != null);
        boolean hasEdgeOptions =
                weighted || signed || directed || bipartite || columns != null || format != GraphFormat.AUTO;
        if (hasPoints() && (layerColumn != null || (hasEdgeOptions && layers.isEmpty()))) {
            throw new IllegalArgumentException(
                    (points ? "--points reads a table of vectors" : "--distances reads a matrix")
                            + ", so the options for edges and their columns do not apply");
        }
        if (!points && options.metric != null) {
            throw new IllegalArgumentException("--metric needs --points");
        }
        if (!hasPoints() && attributes == null && options.neighbors != null) {
            throw new IllegalArgumentException("--neighbors needs --points or --attributes");
        }
    }

    Graph read(
            Path input,
            @Nullable Path labelFile,
            HierarchyDetector detector,
            DetectorOptions options,
            Terminal terminal)
            throws IOException {
        GraphReader reader = configured(options.reader(terminal), terminal);
        GraphReader first = layerColumn == null ? reader : reader.withLayerColumn(layerColumn);
        boolean isPiped = Outputs.isStandardStream(input);
        Graph graph = distances
                ? detector.distanceGraph(readPoints(input, labelFile, true, terminal))
                : points
                        ? detector.neighborGraph(readPoints(input, labelFile, options.metric != null, terminal))
                        : isPiped ? first.load(terminal.in(), "standard input") : first.load(input);
        if (hasPoints()) {
            graph.notices().forEach(notice -> terminal.err().println(Flags.in(notice.text())));
        } else if (weighted && SquareMatrix.holdsDistances(graph)) {
            terminal.err()
                    .println(
                            "The weights look like distances, but a large weight is a strong tie. Read a square matrix of distances with --distances.");
        }
        if (!layers.isEmpty()) {
            Map<String, Graph> all = new LinkedHashMap<>(
                    graph.layers().isEmpty() ? Map.of(nameOf(input, Set.of()), graph) : graph.layers());
            for (Path layer : layers) {
                all.put(nameOf(layer, all.keySet()), reader.load(layer));
            }
            graph = Graph.ofLayers(all);
            LayerMatches.notices(graph).forEach(terminal.err()::println);
        }
        if (attributes == null) {
            return graph;
        }
        return (hasPoints() ? reader : table.forTable(reader, holdsLabels(attributes, labelFile)))
                .loadAttributes(attributes, graph);
    }

    private boolean hasPoints() {
        return points || distances;
    }

    private Features readPoints(Path input, @Nullable Path labelFile, boolean hasMetric, Terminal terminal)
            throws IOException {
        GraphReader reader = table.forTable(reader(terminal), holdsLabels(input, labelFile))
                .withNotices(notice -> {
                    // Advice on the metric is for those who have chosen none.
                    if (!hasMetric || !notice.contains(" withMetric(")) {
                        terminal.err().println(Flags.in(notice));
                    }
                });
        if (!Outputs.isStandardStream(input)) {
            return reader.loadPoints(input);
        }
        if (labelFile != null || table.labelColumn == null) {
            return reader.loadPoints(terminal.in(), "standard input");
        }
        piped = terminal.in().readAllBytes();
        return reader.loadPoints(new ByteArrayInputStream(piped), "standard input");
    }

    /** The labels in their own file, or in a column of the points or attributes; or none. */
    Map<String, String> readLabels(Path input, @Nullable Path labelFile, Graph graph, Terminal terminal)
            throws IOException {
        Path own = hasPoints() ? input : attributes;
        GraphReader reader = reader(terminal);
        if (own != null && holdsLabels(own, labelFile) && (labelFile != null || table.labelColumn != null)) {
            return Outputs.isStandardStream(own)
                    ? table.forTable(reader, true).loadLabels(new ByteArrayInputStream(piped), "standard input", graph)
                    : table.forTable(reader, true).loadLabels(own, graph);
        }
        return labelFile == null
                ? Map.of()
                : table.forLabels(reader, own == null).loadLabels(labelFile, graph);
    }

    private static boolean holdsLabels(Path file, @Nullable Path labelFile) throws IOException {
        return labelFile == null || (Files.exists(file) && Files.isSameFile(file, labelFile));
    }

    private static String nameOf(Path file, Set<String> taken) {
        String name = String.valueOf(file.getFileName());
        name = taken.contains(name) ? file.toString() : name;
        if (taken.contains(name)) {
            throw new IllegalArgumentException("The layer " + file + " is given twice");
        }
        return name;
    }

    private GraphReader reader(Terminal terminal) {
        return configured(GraphReader.create(), terminal);
    }

    private GraphReader configured(GraphReader plain, Terminal terminal) {
        GraphReader reader = plain.withFormat(format)
                .withWeights(weighted)
                .withSigns(signed)
                .withDirections(directed)
                .withBipartite(bipartite)
                .withNotices(notice -> terminal.err().println(Flags.in(notice)));
        reader = encoding == null ? reader : reader.withEncoding(charset(encoding));
        return columns == null ? reader : reader.withColumns(columns.split(",", -1));
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw new IllegalArgumentException(
                    "--encoding takes a name such as UTF-8, Shift_JIS, GBK or windows-1251, not '" + name + "'",
                    unknown);
        }
    }
}
