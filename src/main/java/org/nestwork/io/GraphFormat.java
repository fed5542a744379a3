package org.nestwork.io;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** The kinds of file that {@link GraphReader} reads. Later releases may add more. */
public enum GraphFormat {
    /** Recognised from the content and the name. */
    AUTO,
    /** An edge list separated by runs of spaces and tabs. */
    SPACES,
    /** An edge list separated by commas, or by semicolons where most lines have them. */
    CSV,
    /** An edge list separated by single tabs. */
    TSV,
    /** An edge list with any separator, even if it looks like another format. */
    EDGELIST,
    /** The Graph Modelling Language, as igraph, NetworkX, Gephi and yEd write it. */
    GML,
    /** GraphML, as igraph, NetworkX, Gephi, Cytoscape and yEd write it. */
    GRAPHML,
    /** Gephi's Graph Exchange XML Format. */
    GEXF,
    /** A Pajek network of one or two modes. */
    PAJEK,
    /** A Matrix Market matrix. One that is not square is a bipartite graph. */
    MTX,
    /** The adjacency lists of METIS. */
    METIS,
    /** A square adjacency matrix in delimited text, with or without the names of its rows and columns. */
    MATRIX,
    /** Lists of nodes and links in JSON, as NetworkX, D3, Cytoscape.js and VOSviewer have them. */
    JSON,
    /** The language of Graphviz. */
    DOT,
    /** Cytoscape's Simple Interaction Format: a node, a type of interaction, and the node's neighbours. */
    SIF,
    /** Rows of a node and its neighbours, as NetworkX writes them. */
    ADJLIST;

    /**
     * {@return the format with a name, in any case}
     *
     * @param name the name on the command line, or a common alias such as {@code net} or {@code matrix-market}
     * @throws IllegalArgumentException if no format has the name
     */
    public static GraphFormat of(String name) {
        String plain = name.toLowerCase(Locale.ROOT).replaceAll("[-_. ]", "");
        return switch (plain) {
            case "edges", "txt", "snap", "konect", "ncol" -> EDGELIST;
            case "adjacencylist" -> ADJLIST;
            case "net", "paj" -> PAJEK;
            case "nodelink", "cyjs" -> JSON;
            case "gv", "graphviz" -> DOT;
            case "mm", "matrixmarket" -> MTX;
            case "graph", "chaco" -> METIS;
            case "adjacency", "adjacencymatrix", "csvmatrix", "matrixcsv" -> MATRIX;
            default ->
                Arrays.stream(values())
                        .filter(format -> format.toString().equals(plain))
                        .findFirst()
                        .orElseThrow(() -> new IllegalArgumentException("'" + name + "' is not one of "
                                + Arrays.stream(values()).map(String::valueOf).collect(Collectors.joining(", "))));
        };
    }

    /** {@return the name on the command line, such as {@code csv}} */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
