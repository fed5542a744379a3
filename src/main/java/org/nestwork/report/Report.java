package org.nestwork.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Hierarchy;
import org.nestwork.io.text.OutputFile;

/**
 * Shows a hierarchy as an SVG figure, or as one HTML page that works offline. A report is immutable, and the same
 * content always gives the same bytes. Writing one takes a few passes over the edges.
 */
public final class Report {
    private final Graph graph;
    private final Hierarchy hierarchy;
    private final String title;
    private final KnownLabels known;

    private Report(Graph graph, Hierarchy hierarchy, String title, KnownLabels known) {
        this.graph = graph;
        this.hierarchy = hierarchy;
        this.title = title;
        this.known = known;
    }

    /**
     * {@return a report without known labels}
     *
     * @param graph any graph
     * @param hierarchy what was found in that graph
     * @throws IllegalArgumentException if the two differ in their nodes, or in the number or kind of their edges
     */
    public static Report of(Graph graph, Hierarchy hierarchy) {
        if (graph.edgeCount() != hierarchy.edgeCount()
                || graph.isDirected() != hierarchy.isDirected()
                || graph.isSigned() != hierarchy.isSigned()
                || !graph.labels().equals(hierarchy.labels())) {
            throw new IllegalArgumentException("The hierarchy was not found in this graph: the nodes or edges differ");
        }
        return new Report(graph, hierarchy, "Community hierarchy", KnownLabels.NONE);
    }

    /**
     * {@return whether {@link #write} can tell a format from a file's name}
     *
     * @param file any path
     */
    public static boolean canWrite(Path file) {
        return List.of("svg", "html", "htm").contains(OutputFile.extension(file));
    }

    /**
     * {@return a copy with this heading}
     *
     * @param title plain text
     */
    public Report withTitle(String title) {
        return new Report(graph, hierarchy, Objects.requireNonNull(title, "title"), known);
    }

    /**
     * {@return a copy that shows each group's make-up, and how well each level agrees with the labels}
     *
     * @param labels what is known of the nodes, such as their class, by node; nodes may be missing or extra
     * @throws IllegalArgumentException if none of the graph's nodes has a label
     */
    public Report withLabels(Map<String, String> labels) {
        return new Report(graph, hierarchy, title, KnownLabels.of(hierarchy, labels));
    }

    /**
     * {@return each level's adjusted mutual information with the labels, finest first} Only nodes that have a label
     * count. The list is empty without {@link #withLabels}.
     */
    public List<Double> labelScores() {
        return known.scores();
    }

    /**
     * Writes a file whole or not at all.
     *
     * @param file replaced if it exists; the name ends in {@code .svg}, {@code .html} or {@code .htm}, and then in
     *     {@code .gz} for gzip
     * @throws IOException if the file cannot be written
     */
    public void write(Path file) throws IOException {
        if (!canWrite(file)) {
            throw new IllegalArgumentException(
                    "Cannot tell a format from the name " + file + "; end it in .svg or .html");
        }
        OutputFile.write(file, OutputFile.extension(file).equals("svg") ? this::writeSvg : this::writeHtml);
    }

    /**
     * Writes the figure of the tree and the adjacency density, in UTF-8.
     *
     * @param out flushed and left open
     * @throws IOException if the stream cannot be written
     */
    public void writeSvg(OutputStream out) throws IOException {
        out.write(Figure.svg(graph, hierarchy, new Tree(graph, hierarchy), known, title)
                .getBytes(UTF_8));
        out.flush();
    }

    /**
     * Writes the page, in UTF-8.
     *
     * @param out flushed and left open
     * @throws IOException if the stream cannot be written
     */
    public void writeHtml(OutputStream out) throws IOException {
        out.write(Page.html(graph, hierarchy, known, title).getBytes(UTF_8));
        out.flush();
    }
}
