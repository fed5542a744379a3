package org.nestwork.io.formats;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Notice;
import org.nestwork.io.base.Messages;
import org.nestwork.io.text.ContentException;
import org.nestwork.io.text.Source;

/** Reads a Pajek network, also as Infomap has it, or the one network of a project file, section by section. */
public final class PajekParser {
    private interface LineReader {
        void read() throws IOException;
    }

    private final Words words;
    private final GraphKind kind;
    private final PajekVertices vertices;
    private final NumberedGraph graph;

    /** The number of vertices in the first mode of a two-mode network, or 0. */
    private int firstMode;

    private boolean more;
    private boolean linked;

    public PajekParser(Source source, GraphKind kind) throws IOException {
        this.kind = kind;
        words = new Words(source);
        skipHeader();
        long line = words.line();
        long declared = hasValue() ? words.count("the number of vertices") : -1;
        long mode = hasValue() ? words.count("the size of the first mode") : 0;
        if (mode > Math.max(declared, 0)) {
            throw words.error("the first mode has more vertices than the network");
        }
        vertices = new PajekVertices(words, declared);
        lines(vertices::readLine);
        long count = vertices.settle(source);
        graph = new NumberedGraph(source, () -> linked ? words.line() : line, count, kind);
        graph.identifyBy(vertices::id);
        firstMode = (int) mode;
        graph.divideAt(firstMode);
    }

    /** Skips lines such as *Network and *Description, and stops behind the word *Vertices. */
    private void skipHeader() throws IOException {
        while (words.nextFilledLine() && words.startsWith('*')) {
            String keyword = keyword();
            if (keyword.equals("*vertices")) {
                return;
            }
            if (List.of("*edges", "*arcs", "*links").contains(keyword)) {
                throw words.error("no *Vertices come before the edges; delete this line to read them as an edge list");
            }
        }
        throw words.error("expected *Vertices, with which Pajek starts; withFormat names another format");
    }

    public Graph parse(Consumer<Notice> notices) throws IOException {
        while (more) {
            section(keyword());
        }
        if (!linked) {
            throw words.error("the file ends before any *Edges, *Arcs or *Matrix; is it truncated?");
        }
        List<String> names = vertices.labels();
        String flaw = NodeNames.flaw(names, graph.nodeCount());
        return graph.build(
                (firstMode > 0 ? "two-mode Pajek: " : "Pajek: ") + NodeNames.notice(flaw),
                flaw.isEmpty() ? names : List.of(),
                notices);
    }

    private void section(String keyword) throws IOException {
        // Infomap's links have no direction of their own, like the rows of an edge list.
        boolean infomap = keyword.equals("*links") || keyword.equals("*bipartite");
        graph.listArcs(keyword.startsWith("*arcs") || (infomap && kind.directed()));
        switch (keyword) {
            case "*edges", "*arcs", "*links" -> edges(() -> lines(this::edge));
            case "*edgeslist", "*arcslist" -> edges(() -> lines(this::neighbours));
            case "*matrix" -> edges(this::matrix);
            case "*bipartite" -> {
                if (linked) {
                    throw words.error("*Bipartite must come before all edges");
                }
                firstMode = vertices.position(words.count("the first vertex of the second mode"));
                graph.divideAt(firstMode);
                edges(() -> lines(this::edge));
            }
            case "*partition", "*vector", "*permutation", "*cluster", "*hierarchy" -> skipNodeData();
            case "*network", "*vertices" ->
                throw words.error("a second network starts here; save each network in a file of its own");
            case "*states", "*multilayer", "*multiplex", "*intra", "*inter" ->
                throw words.error("Infomap's state and multilayer networks cannot be read; list plain *Links");
            default -> {
                // A remark on one line does no harm, but rows below it could be edges.
                ContentException unknown = words.error("Pajek has no section " + Messages.shown(keyword));
                lines(() -> {
                    throw unknown;
                });
            }
        }
    }

    private void edges(LineReader section) throws IOException {
        if (firstMode == 0 && kind.bipartite()) {
            throw words.error("*Vertices gives no size of a first mode; leave out withBipartite(true)");
        }
        linked = true;
        section.read();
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
        return words.hasWord() && !words.startsWith('%') && !words.startsWith('#');
    }

    /** Reads up to the next section. */
    private void lines(LineReader reader) throws IOException {
        for (more = words.nextFilledLine(); more && !words.startsWith('*'); more = words.nextFilledLine()) {
            reader.read();
        }
    }

    private int node() throws IOException {
        return vertices.position(words.count("a vertex"));
    }

    /** Pajek ignores the sign of a vertex in a list of neighbours. */
    private int listedNode() throws IOException {
        words.skipMinus();
        return node();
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
        int from = listedNode();
        while (hasValue()) {
            graph.addEdge(from, listedNode());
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
