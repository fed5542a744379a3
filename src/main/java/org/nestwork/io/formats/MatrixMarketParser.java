package org.nestwork.io.formats;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.nestwork.collect.Limits;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Notice;
import org.nestwork.io.text.ContentException;
import org.nestwork.io.text.Source;

/** Reads a Matrix Market file. A square matrix is an adjacency matrix, and any other links its rows to its columns. */
public final class MatrixMarketParser {
    private final Words words;
    private final MatrixMarket matrix;
    private final long rows;
    private final long columns;
    private final boolean twoSided;

    /** Whether each entry also stands for an opposite arc of the opposite sign. */
    private final boolean negatedMirror;

    private final NumberedGraph graph;

    public MatrixMarketParser(Source source, GraphKind kind) throws IOException {
        matrix = new MatrixMarket(source);
        words = matrix.words;
        rows = matrix.rows;
        columns = matrix.columns;
        String symmetry = matrix.symmetry;
        if (kind.bipartite() && !matrix.isGeneral()) {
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

    public Graph parse(Consumer<Notice> notices) throws IOException {
        matrix.read(this::add);
        return graph.build(
                !twoSided
                        ? "Matrix Market (" + matrix.symmetry + "): nodes are numbered from 1"
                        : "Matrix Market: the " + rows + " by " + columns
                                + " matrix is a bipartite graph of rows r1, r2, ... and columns c1, c2, ..",
                List.of(),
                notices);
    }

    private void add(int row, int column, double value) throws ContentException {
        if (!twoSided && matrix.isGeneral()) {
            graph.addCell(row, column, value, words::last);
        } else {
            graph.addEdge(row, twoSided ? (int) rows + column : column, value, words::last);
            if (negatedMirror) {
                graph.addEdge(column, row, -value, words::last);
            }
        }
    }
}
