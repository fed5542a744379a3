package org.nestwork.io.formats;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Notice;
import org.nestwork.io.tables.Header;
import org.nestwork.io.tables.Numbers;
import org.nestwork.io.tables.Rows;
import org.nestwork.io.text.ContentException;
import org.nestwork.io.text.Source;

/** Reads rows that each hold a node and its neighbours. In Cytoscape's SIF, a type of interaction stands between. */
public final class NeighbourListParser {
    private static final int MAX_TYPES = 6;
    private static final Pattern NETWORKX_OPENING = Pattern.compile("#.*+\\R# GMT .*+\\R#");

    private final Source source;
    private final Rows rows;
    private final boolean sif;
    private final GraphKind kind;

    public NeighbourListParser(Source source, Rows rows, boolean sif, GraphKind kind) {
        this.source = source;
        this.rows = rows;
        this.sif = sif;
        this.kind = kind;
    }

    /** Whether rows of uneven length have, in second place, a few words that name no node. */
    public static boolean looksLikeSif(List<List<String>> sample) {
        List<String> types = sample.stream()
                .filter(row -> row.size() > 1)
                .map(row -> row.get(1))
                .toList();
        Set<String> distinct = new HashSet<>(types);
        Set<String> starts = starts(sample);
        return widthCount(sample) > 1
                && !Header.isNamedIn(sample)
                && sample.stream().noneMatch(row -> row.size() == 2 || row.contains(""))
                && distinct.size() <= Math.min(MAX_TYPES, types.size() / 2)
                && distinct.stream().noneMatch(type -> Numbers.isNumber(type) || starts.contains(type))
                && sample.stream().flatMap(row -> row.stream().skip(2)).anyMatch(starts::contains)
                && sample.stream()
                        .flatMap(row -> row.stream().skip(3))
                        .noneMatch(cell -> Numbers.isNumber(cell)
                                && !Numbers.isNumber(sample.getFirst().getFirst()));
    }

    /** Whether each row starts with another node, and goes on with a varying number of nodes. */
    public static boolean looksLikeAdjacency(String head, List<List<String>> sample) {
        Set<String> starts = starts(sample);
        if (sample.isEmpty() || starts.size() < sample.size() || Header.isNamedIn(sample)) {
            return false;
        }
        if (NETWORKX_OPENING.matcher(head).lookingAt() || starts.stream().allMatch(start -> start.endsWith(":"))) {
            return true;
        }
        List<String> later =
                sample.stream().flatMap(row -> row.stream().skip(2)).toList();
        boolean numbered = starts.stream().allMatch(Numbers::isNumber);
        return widthCount(sample) > 2
                && sample.stream().allMatch(row -> !row.contains("") && new HashSet<>(row).size() == row.size())
                && later.stream().allMatch(cell -> numbered ? cell.matches("\\d+") : !Numbers.isNumber(cell))
                && (widthCount(sample) > 4
                        || 3 * later.stream().filter(starts::contains).count() > later.size());
    }

    private static Set<String> starts(List<List<String>> sample) {
        return sample.stream().map(List::getFirst).collect(Collectors.toSet());
    }

    private static long widthCount(List<List<String>> sample) {
        return sample.stream().map(List::size).distinct().count();
    }

    public Graph parse(Consumer<Notice> notices) throws IOException {
        String name = sif ? "SIF" : "an adjacency list";
        if (kind.signed()) {
            throw rows.fileError(name + " has no signs; leave out withSigns(true)");
        }
        Graph.Builder builder = kind.builder();
        EdgeSink edges = new EdgeSink(builder, kind);
        boolean colons = !sif && starts(rows.sample()).stream().allMatch(start -> start.endsWith(":"));
        Graph graph;
        try {
            LabelTable targets = new LabelTable(builder, kind.bipartite() ? NodeNames.SECOND_SIDE : "");
            while (rows.next()) {
                int node = builder.addNode((kind.bipartite() ? NodeNames.FIRST_SIDE : "") + firstName(colons));
                if (kind.bipartite()) {
                    builder.side(node, 0);
                }
                for (int field = sif ? 2 : 1; field < rows.count(); field++) {
                    if (!rows.isEmpty(field)) {
                        int other = targets.nodeOf(rows, field);
                        if (kind.bipartite()) {
                            builder.side(other, 1);
                        }
                        edges.add(node, other, 1, kind.directed());
                    }
                }
            }
            graph = builder.build();
        } catch (IllegalArgumentException limit) {
            throw rows.error(String.valueOf(limit.getMessage()));
        }
        if (graph.nodeCount() == 0) {
            throw rows.fileError("the file has no edges");
        }
        notices.accept(Notice.of(
                Notice.Kind.READING,
                "Read " + name + " separated by " + rows.separator() + ": each row has a node, "
                        + (sif ? "a type of interaction, " : "") + "and its neighbours."));
        if (kind.weighted()) {
            notices.accept(Notice.of(
                    Notice.Kind.READING, "There are no weights, so an edge weighs the number of times it is listed."));
        }
        graph = kind.bipartite() ? NodeNames.withoutSidePrefixes(source, graph, kind, notices) : graph;
        source.reportEncoding(notices);
        edges.report(graph, "row", notices);
        return graph;
    }

    private String firstName(boolean colons) throws ContentException {
        String name = rows.text(0);
        if (name.isEmpty()) {
            throw rows.error("the row does not start with a node");
        }
        if (sif && rows.count() == 2) {
            throw rows.error(
                    "a row of SIF has a node, a type and a target; for plain pairs, give withFormat(GraphFormat.EDGELIST)");
        }
        if (rows.count() > 1 && rows.text(rows.count() - 1).startsWith("{")) {
            throw rows.error(
                    "the row has attributes, which an adjacency list has not; save the network as an edge list");
        }
        return colons && name.endsWith(":") ? name.substring(0, name.length() - 1) : name;
    }
}
