package org.nestwork.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.nestwork.graph.Graph;
import org.nestwork.io.tables.Numbers;
import org.nestwork.io.tables.Quoting;
import org.nestwork.io.tables.Separator;
import org.nestwork.io.text.OutputFile;

/**
 * Writes a graph as an edge list in UTF-8, with each edge once, and with weights in a third column if it has them. A
 * node without edges is written as a self-loop, which {@link GraphReader} reads back as that node alone.
 * A directed graph has a row for each arc, and an undirected two-sided one has side 0 in the first column.
 */
public final class GraphWriter {
    private GraphWriter() {}

    /**
     * Writes a file whole or not at all. A name ending in {@code .csv} gets commas and a header, {@code .tsv} tabs and
     * a header, and any other spaces and no header. A further {@code .gz} compresses the file.
     *
     * @param graph any graph
     * @param file replaced if it exists
     * @throws IOException if the file cannot be written
     */
    public static void write(Graph graph, Path file) throws IOException {
        Separator separator = switch (OutputFile.extension(file)) {
            case "csv" -> Separator.COMMA;
            case "tsv" -> Separator.TAB;
            default -> Separator.SPACE;
        };
        OutputFile.write(file, out -> write(graph, separator, out));
    }

    /**
     * Writes rows separated by spaces, with no header.
     *
     * @param graph any graph
     * @param out flushed and left open
     * @throws IOException if the stream cannot be written
     */
    public static void write(Graph graph, OutputStream out) throws IOException {
        write(graph, Separator.SPACE, out);
    }

    /**
     * Writes rows as in a file of the given format.
     *
     * @param graph any graph
     * @param out flushed and left open
     * @param format {@code CSV} or {@code TSV}, which have a header, or {@code SPACES} or {@code EDGELIST}
     * @throws IOException if the stream cannot be written
     */
    public static void write(Graph graph, OutputStream out, GraphFormat format) throws IOException {
        Separator separator = switch (format) {
            case CSV -> Separator.COMMA;
            case TSV -> Separator.TAB;
            case SPACES, EDGELIST -> Separator.SPACE;
            default ->
                throw new IllegalArgumentException(
                        "A graph is written as CSV, TSV, SPACES or EDGELIST, not " + format.name());
        };
        write(graph, separator, out);
    }

    private static boolean isWrittenFrom(Graph graph, int node, int position) {
        if (graph.isDirected()) {
            return graph.outWeight(node, position) != 0;
        }
        return graph.isBipartite() ? graph.side(node) == 0 : graph.neighbor(node, position) > node;
    }

    /** Whether the first row has two words that occur nowhere else, which a reader takes for the columns' names. */
    private static boolean startsLikeHeader(Graph graph) {
        for (int node = 0; node < graph.nodeCount() && graph.degree(node) > 0; node++) {
            for (int position = 0; position < graph.degree(node); position++) {
                if (isWrittenFrom(graph, node, position)) {
                    return graph.degree(node) == 1
                            && graph.degree(graph.neighbor(node, position)) == 1
                            && graph.edgeCount() > 1
                            && !Numbers.isNumber(graph.labels().get(node));
                }
            }
        }
        return false;
    }

    private static void write(Graph graph, Separator separator, OutputStream out) throws IOException {
        char between = (char) separator.symbol();
        String[] labels = graph.labels().stream()
                .map(label -> Quoting.field(label, separator))
                .toArray(String[]::new);
        StringBuilder rows = new StringBuilder();
        if (separator != Separator.SPACE) {
            rows.append((graph.isWeighted() ? "source,target,weight\n" : "source,target\n").replace(',', between));
        } else if (startsLikeHeader(graph)) {
            rows.append(graph.isWeighted() ? "# source target weight\n" : "# source target\n");
        }
        for (int node = 0; node < labels.length; node++) {
            boolean alone = graph.degree(node) == 0;
            for (int position = 0; position < (alone ? 1 : graph.degree(node)); position++) {
                int other = alone ? node : graph.neighbor(node, position);
                if (alone || isWrittenFrom(graph, node, position)) {
                    rows.append(labels[node]).append(between).append(labels[other]);
                    if (graph.isWeighted()) {
                        rows.append(between).append(alone ? 1 : graph.outWeight(node, position));
                    }
                    rows.append('\n');
                }
            }
            if (rows.length() > 1 << 15) {
                out.write(rows.toString().getBytes(UTF_8));
                rows.setLength(0);
            }
        }
        out.write(rows.toString().getBytes(UTF_8));
        out.flush();
    }
}
