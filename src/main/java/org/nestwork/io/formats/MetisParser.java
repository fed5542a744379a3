package org.nestwork.io.formats;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Notice;
import org.nestwork.io.base.Messages;
import org.nestwork.io.text.ContentException;
import org.nestwork.io.text.Source;

/** Reads METIS: a header {@code nodes edges [fmt [ncon]]}, and then a line of neighbours for each node. */
public final class MetisParser {
    private static final String OTHERWISE = "; if this is a list of edges, give withFormat(GraphFormat.EDGELIST)";
    private static final Pattern HEADER = Pattern.compile("\\d{1,18}\\s++\\d++(\\s++[01]{1,3}(\\s++\\d++)?)?");
    private static final Pattern NUMBERS = Pattern.compile("[\\d\\s.]*+");

    private final Words words;
    private final NumberedGraph graph;
    private final Symmetry symmetry = new Symmetry();
    private final long headerLine;
    private final long edgeCount;
    private final boolean edgeWeights;

    /** How many numbers describe a node before its neighbours: its size and its weights. */
    private final long nodeValues;

    private long ends;
    private long selfLoops;

    public MetisParser(Source source, GraphKind kind) throws IOException {
        words = new Words(source);
        if (!words.nextFilledLine()) {
            throw words.error("the file has no METIS header");
        }
        headerLine = words.line();
        long nodes = words.count("the number of nodes");
        edgeCount = words.count("the number of edges");
        long code = words.hasWord() ? words.count("the format code") : 0;
        if (!Long.toString(code).matches("[01]{1,3}")) {
            throw words.error("the format code must be up to three digits 0 or 1, not " + code + OTHERWISE);
        }
        long constraints = words.hasWord() ? words.count("the number of node weights") : 1;
        words.endLine("the four numbers of a METIS header");
        edgeWeights = code % 10 == 1;
        nodeValues = code / 100 + code / 10 % 10 * Math.clamp(constraints, 1, Integer.MAX_VALUE);
        graph = new NumberedGraph(source, words::line, nodes, kind);
    }

    /**
     * METIS has no signature, so this looks for its shape: a header, then lines of numbers that vary in length and do
     * not outnumber the declared nodes.
     */
    public static boolean recognises(Source source) throws IOException {
        List<String> lines = source.head()
                .strip()
                .lines()
                .map(String::strip)
                .filter(line -> !line.startsWith("%"))
                .dropWhile(String::isEmpty)
                .toList();
        if (lines.size() < 2
                || !HEADER.matcher(lines.getFirst()).matches()
                || !lines.stream().allMatch(line -> NUMBERS.matcher(line).matches())
                || lines.size() - 1 > Long.parseLong(lines.getFirst().split("\\s", 2)[0])) {
            return false;
        }
        List<Integer> widths = lines.stream()
                .filter(line -> !line.isEmpty())
                .map(line -> line.split("\\s++", -1).length)
                .distinct()
                .toList();
        boolean wide = widths.stream().anyMatch(width -> width > 4);
        boolean partial = !source.window.ended;
        if (widths.size() > 3 || (wide && widths.size() > 2)) {
            return true;
        }
        return widths.size() > 1 && (partial ? widths.getLast() > 3 || widths.contains(1) : parses(source));
    }

    private static boolean parses(Source source) throws IOException {
        try {
            Source copy = Source.open(new ByteArrayInputStream(source.window.peekLines()), source.name());
            new MetisParser(copy, GraphKind.PLAIN).readLines();
            return true;
        } catch (ContentException notMetis) {
            return false;
        }
    }

    public Graph parse(Consumer<Notice> notices) throws IOException {
        readLines();
        return graph.build(
                "METIS: nodes are numbered from 1" + (nodeValues > 0 ? "; their sizes and weights are not used" : ""),
                List.of(),
                notices);
    }

    private void readLines() throws IOException {
        for (int node = 0; node < graph.nodeCount(); node++) {
            if (!words.nextLine()) {
                throw words.truncated(node, graph.nodeCount(), "node");
            }
            readNode(node);
        }
        long lastLine = words.line();
        if (words.nextFilledLine()) {
            throw words.error("the header declares " + Messages.count(graph.nodeCount(), "node")
                    + ", but more lines follow (a blank line is a node too)" + OTHERWISE);
        }
        // Writers count a self-loop as an edge, as half of one, or not at all.
        if (edgeCount < ends / 2 || edgeCount > ends / 2 + selfLoops) {
            throw words.error("line " + headerLine + " declares " + Messages.count(edgeCount, "edge")
                    + ", each to be listed twice, but the lines up to " + lastLine + " list "
                    + Messages.count(ends, "neighbour") + "; is the file truncated?");
        }
        if (!symmetry.holds()) {
            throw words.error("the file ends with an edge that is not listed at both its ends with the same weight");
        }
    }

    private void readNode(int node) throws IOException {
        for (long value = 0; value < nodeValues; value++) {
            words.value("the node's size or weight");
        }
        while (words.hasWord()) {
            int other = NumberedGraph.position(words, "a neighbour", graph.nodeCount());
            double weight = edgeWeights ? words.value("the edge's weight") : 1;
            symmetry.add(node, other, weight);
            ends += other == node ? 0 : 1;
            selfLoops += other == node ? 1 : 0;
            if (other <= node && edgeWeights) {
                graph.addEdge(other, node, weight, words::last);
            } else if (other <= node) {
                graph.addEdge(other, node);
            }
        }
    }
}
