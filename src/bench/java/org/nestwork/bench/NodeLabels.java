package org.nestwork.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.nestwork.io.LevelTable;

/** Reads the known group of each node, by the node's name. */
final class NodeLabels {
    private static final Pattern GML_NODE = Pattern.compile("\\bnode\\s*\\[(?:\"[^\"]*+\"|[^\\]\"])*+\\]");

    private NodeLabels() {}

    /** Takes the first column after the node. */
    static Map<String, Integer> fromTable(Path file) throws IOException {
        LevelTable table = LevelTable.read(file);
        return byName(table.labels(), table.levels().getFirst()::groupOf);
    }

    /** Each column after the node, of a gzipped table with tabs and a header. An empty cell is no label. */
    static List<Map<String, Integer>> fromColumns(Path file) throws IOException {
        List<String[]> rows;
        try (BufferedReader in = new BufferedReader(
                new InputStreamReader(new GZIPInputStream(Files.newInputStream(file)), StandardCharsets.UTF_8))) {
            rows = in.lines().skip(1).map(line -> line.split("\t", -1)).toList();
        }
        return IntStream.range(1, rows.getFirst().length)
                .mapToObj(column -> column(rows, column))
                .toList();
    }

    private static Map<String, Integer> column(List<String[]> rows, int column) {
        Map<String, Integer> ids = new HashMap<>();
        Map<String, Integer> groups = new HashMap<>();
        for (String[] row : rows) {
            if (!row[column].isEmpty()) {
                groups.put(row[0], ids.computeIfAbsent(row[column], unused -> ids.size()));
            }
        }
        return groups;
    }

    /** For GML or GraphML that declares its nodes before its edges, so that the graph has them in the same order. */
    static Map<String, Integer> fromAttribute(Path file, String attribute, List<String> nodes) throws IOException {
        String text = Files.readString(file);
        Stream<MatchResult> matches =
                file.toString().endsWith(".gml") ? inGml(text, attribute) : inGraphMl(text, attribute);
        List<String> values = matches.map(found -> found.group(1)).toList();
        if (values.size() != nodes.size()) {
            throw new IOException(file + " has " + nodes.size() + " nodes, but labels for " + values.size());
        }
        List<String> groups = values.stream().distinct().toList();
        return byName(nodes, node -> groups.indexOf(values.get(node)));
    }

    private static Stream<MatchResult> inGml(String text, String attribute) {
        Pattern line = Pattern.compile("(?m)^\\s*" + attribute + "\\s+(.+)$");
        return GML_NODE.matcher(text)
                .results()
                .flatMap(node -> line.matcher(node.group()).results());
    }

    private static Stream<MatchResult> inGraphMl(String text, String attribute) {
        return Pattern.compile("<data key=\"" + attribute + "\">([^<]*)<")
                .matcher(text)
                .results();
    }

    private static Map<String, Integer> byName(List<String> nodes, IntUnaryOperator groupOf) {
        Map<String, Integer> groups = new HashMap<>();
        for (int node = 0; node < nodes.size(); node++) {
            groups.put(nodes.get(node), groupOf.applyAsInt(node));
        }
        return groups;
    }
}
