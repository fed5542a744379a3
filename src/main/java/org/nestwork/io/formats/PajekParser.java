package org.nestwork.io.formats;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.nestwork.graph.Graph;
import org.nestwork.io.text.Messages;
import org.nestwork.io.text.Source;

/** Reads a Pajek network, or the one network of a project file, section by section. */
public final class PajekParser {
    private interface LineReader {
        void read() throws IOException;
    }

    private final Words words;
    private final NumberedGraph graph;
    private final Map<Integer, String> labels = new HashMap<>();

    /** The number of vertices in the first mode of a two-mode network, or 0. */
    private final int firstMode;

    private boolean more;

    public PajekParser(Source source, GraphKind kind) throws IOException {
        words = new Words(source);
        String opening = words.nextFilledLine() ? keyword() : "";
        if (opening.equals("*network") && words.nextFilledLine()) {
            opening = keyword();
        }
        if (!opening.equals("*vertices")) {
            throw words.error("expected *Vertices, with which Pajek starts; --format names another format");
        }
        graph = new NumberedGraph(source, words::line, words.count("the number of vertices"), kind);
        long mode = hasValue() ? words.count("the size of the first mode") : 0;
        if (mode > graph.nodeCount()) {
            throw words.error("the first mode has more vertices than the network");
        }
        if (mode == 0 && kind.bipartite()) {
            throw words.error("*Vertices gives no size of a first mode; leave out --bipartite");
        }
        firstMode = (int) mode;
        graph.divideAt(firstMode);
    }

    public Graph parse(Consumer<String> notices) throws IOException {
        lines(this::vertex);
        boolean linked = false;
        while (more) {
            linked |= section(keyword());
        }
        if (!linked) {
            throw words.error("the file ends before any *Edges, *Arcs or *Matrix; is it truncated?");
        }
        List<String> names = labels.isEmpty()
                ? List.of()
                : IntStream.range(0, graph.nodeCount())
                        .mapToObj(node -> labels.getOrDefault(node, ""))
                        .toList();
        String flaw = NodeNames.flaw(names, graph.nodeCount());
        return graph.build(
                (firstMode > 0 ? "two-mode Pajek: " : "Pajek: ") + NodeNames.notice(flaw),
                flaw.isEmpty() ? names : List.of(),
                notices);
    }

    /** Returns whether the section is one of edges. */
    private boolean section(String keyword) throws IOException {
        graph.listArcs(keyword.startsWith("*arcs"));
        switch (keyword) {
            case "*edges", "*arcs" -> lines(this::edge);
            case "*edgeslist", "*arcslist" -> lines(this::neighbours);
            case "*matrix" -> matrix();
            case "*partition", "*vector", "*permutation", "*cluster", "*hierarchy" -> {
                skipNodeData();
                return false;
            }
            case "*network", "*vertices" ->
                throw words.error("a second network starts here; save each network in a file of its own");
            default -> throw words.error("Pajek has no section " + Messages.shown(keyword));
        }
        return true;
    }

    /** A project file's partitions and vectors open with a *Vertices line of their own. */
    private void skipNodeData() throws IOException {
        words.nextFilledLine();
        lines(() -> {});
    }

    private String keyword() throws IOException {
        return words.text("a section").toLowerCase(Locale.ROOT);
    }

    private boolean hasValue() throws IOException {
        return words.hasWord() && !words.startsWith('%');
    }

    /** Reads up to the next section. */
    private void lines(LineReader reader) throws IOException {
        for (more = words.nextFilledLine(); more && !words.startsWith('*'); more = words.nextFilledLine()) {
            reader.read();
        }
    }

    private int node() throws IOException {
        return NumberedGraph.position(words, "a vertex", graph.nodeCount());
    }

    private void vertex() throws IOException {
        int node = node();
        if (labels.put(node, words.hasWord() ? Entities.decode(words.text("a label")) : "") != null) {
            throw words.error("vertex " + (node + 1) + " is listed twice; is the line *Edges missing?");
        }
    }

    private void edge() throws IOException {
        int from = node();
        int to = node();
        boolean third = hasValue();
        double weight = third ? words.number("a weight") : Double.NaN;
        // Drawing options such as "c Blue", or times in brackets, may stand where the weight would.
        if (!third || (Double.isNaN(weight) && !words.last().matches("(?i)nan?|inf(inity)?|[-+.\\d].*"))) {
            graph.addEdge(from, to);
        } else {
            graph.addEdge(from, to, weight, words::last);
        }
    }

    private void neighbours() throws IOException {
        int from = node();
        while (hasValue()) {
            graph.addEdge(from, node());
        }
    }

    /** Rows may be wrapped over several lines. A two-mode matrix has a row for each vertex of the first mode. */
    private void matrix() throws IOException {
        int rows = firstMode > 0 ? firstMode : graph.nodeCount();
        words.nextFilledLine();
        for (int row = 0; row < rows; row++) {
            for (int column = firstMode; column < graph.nodeCount(); column++) {
                if (!words.hasWord() && !words.nextFilledLine()) {
                    throw words.truncated(row, rows, "matrix row");
                }
                double value = words.value("a matrix entry");
                if (firstMode == 0) {
                    graph.addCell(row, column, value, words::last);
                } else if (value != 0) {
                    graph.addEdge(row, column, value, words::last);
                }
            }
        }
        words.endLine("the matrix");
        lines(() -> words.endLine(Messages.count(rows, "matrix row")));
    }
}
