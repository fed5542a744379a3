package org.nestwork.io.formats;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.nestwork.collect.Limits;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Notice;
import org.nestwork.io.base.Messages;
import org.nestwork.io.text.ContentException;
import org.nestwork.io.text.Source;

/** Reads a Matrix Market file. A square matrix is an adjacency matrix, and any other links its rows to its columns. */
public final class MatrixMarketParser {
    private final Words words;
    private final boolean coordinate;
    private final boolean pattern;
    private final String symmetry;
    private final long rows;
    private final long columns;
    private final boolean twoSided;

    /** Whether each entry also stands for an opposite arc of the opposite sign. */
    private final boolean negatedMirror;

    private final NumberedGraph graph;

    public MatrixMarketParser(Source source, GraphKind kind) throws IOException {
        words = new Words(source);
        readBanner();
        choice("the object", "matrix");
        coordinate = choice("the layout", "coordinate", "array").equals("coordinate");
        pattern = choice("the type of the values", "real", "double", "integer", "unsigned-integer", "pattern")
                .equals("pattern");
        symmetry = words.hasWord()
                ? choice("the symmetry", "general", "symmetric", "skew-symmetric", "hermitian")
                : "general";
        if (pattern && !coordinate) {
            throw words.error("an array cannot be a pattern");
        }
        if (!words.nextFilledLine()) {
            throw words.error("the file ends before the size of the matrix; is it truncated?");
        }
        rows = words.count("the number of rows");
        columns = words.count("the number of columns");
        if (rows != columns && !isGeneral()) {
            throw words.error("a " + symmetry + " matrix must be square");
        }
        if (kind.bipartite() && !isGeneral()) {
            throw words.error("the rows and columns of a " + symmetry
                    + " matrix are the same nodes; leave out withBipartite(true)");
        }
        negatedMirror = kind.signed() && symmetry.equals("skew-symmetric");
        if (negatedMirror && !kind.directed()) {
            throw words.error("the signs of a skew-symmetric matrix cancel without withDirections(true)");
        }
        twoSided = rows != columns || kind.bipartite();
        long larger = Math.max(rows, columns);
        long nodes = !twoSided || larger > Limits.MAX_NODES ? larger : rows + columns;
        graph = new NumberedGraph(source, words::line, Math.min(rows, columns) == 0 ? 0 : nodes, kind);
        graph.listArcs(negatedMirror);
        if (twoSided) {
            graph.divideAt((int) rows);
            graph.identifyBy(node -> node < rows ? "r" + (node + 1) : "c" + (node + 1 - rows));
        }
    }

    private void readBanner() throws IOException {
        boolean found = words.nextRawLine();
        while (found && !words.hasWord()) {
            found = words.nextRawLine();
        }
        String banner = found ? words.text("the banner") : "";
        if (banner.matches("%+") && words.hasWord()) {
            banner += words.text("the banner");
        }
        if (!banner.matches("(?i)%+MatrixMarket")) {
            throw words.error(
                    "expected %%MatrixMarket; for a plain list of edges, give withFormat(GraphFormat.EDGELIST)");
        }
    }

    private String choice(String role, String... allowed) throws IOException {
        String word = words.text(role).toLowerCase(Locale.ROOT);
        if (!List.of(allowed).contains(word)) {
            throw words.error(role + " must be " + String.join(" or ", allowed) + ", not " + Messages.shown(word));
        }
        return word;
    }

    private boolean isGeneral() {
        return symmetry.equals("general");
    }

    public Graph parse(Consumer<Notice> notices) throws IOException {
        long entries = coordinate ? readCoordinates() : readArray();
        if (words.nextFilledLine()) {
            throw words.error("the header declares " + Messages.count(entries, "value") + ", but more follow");
        }
        return graph.build(
                !twoSided
                        ? "Matrix Market (" + symmetry + "): nodes are numbered from 1"
                        : "Matrix Market: the " + rows + " by " + columns
                                + " matrix is a bipartite graph of rows r1, r2, ... and columns c1, c2, ..",
                List.of(),
                notices);
    }

    private long readCoordinates() throws IOException {
        long entries = words.count("the number of entries");
        words.endLine("the numbers of rows, columns and entries");
        for (long entry = 0; entry < entries; entry++) {
            if (!words.nextFilledLine()) {
                throw words.truncated(entry, entries, "value");
            }
            int row = NumberedGraph.position(words, "a row", rows);
            int column = NumberedGraph.position(words, "a column", columns);
            // A pattern matrix should have no values, but some published files have them, so read one if it is there.
            add(row, column, pattern && !words.hasWord() ? 1 : words.value("the value"));
            words.endLine("a row, a column and a value");
        }
        return entries;
    }

    /** Column by column, and of a symmetric matrix only the lower triangle. */
    private long readArray() throws IOException {
        words.endLine("the numbers of rows and columns");
        int skew = symmetry.equals("skew-symmetric") ? 1 : 0;
        long entries = isGeneral() ? rows * columns : rows * (rows + 1) / 2 - skew * rows;
        long entry = 0;
        for (int column = 0; column < columns; column++) {
            for (int row = isGeneral() ? 0 : column + skew; row < rows; row++, entry++) {
                if (!words.hasWord() && !words.nextFilledLine()) {
                    throw words.truncated(entry, entries, "value");
                }
                double value = words.value("a value");
                if (value != 0) {
                    add(row, column, value);
                }
            }
        }
        words.endLine(Messages.count(entries, "value"));
        return entries;
    }

    private void add(int row, int column, double value) throws ContentException {
        if (!twoSided && isGeneral()) {
            graph.addCell(row, column, value, words::last);
        } else {
            graph.addEdge(row, twoSided ? (int) rows + column : column, value, words::last);
            if (negatedMirror) {
                graph.addEdge(column, row, -value, words::last);
            }
        }
    }
}
