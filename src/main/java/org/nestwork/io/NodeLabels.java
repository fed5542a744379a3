package org.nestwork.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Notice;
import org.nestwork.graph.Partition;
import org.nestwork.io.base.Messages;
import org.nestwork.io.tables.FormulaEscape;
import org.nestwork.io.tables.Rows;
import org.nestwork.io.text.Source;

/** Reads what is known about nodes, such as their class, from a table with the node and its label in front. */
public final class NodeLabels {
    private NodeLabels() {}

    /**
     * {@return the label of each of the graph's nodes that has one} Separators, encodings and gzip are recognised as
     * {@link GraphReader} does. A header is optional, and columns after the second are ignored.
     *
     * @param file a row for each node
     * @param graph the graph whose nodes are wanted
     * @param notices told how the file was read, and of missing and extra nodes
     * @throws GraphFormatException if the content is malformed, gives a node two labels, or labels no node of the graph
     * @throws IOException if the file cannot be read
     */
    public static Map<String, String> read(Path file, Graph graph, Consumer<String> notices) throws IOException {
        return read(file, graph, false, notices);
    }

    /**
     * {@return the label of each of the graph's nodes that has one} The stream is read as a file is.
     *
     * @param in a row for each node; left open
     * @param name what messages call the stream
     * @param graph the graph whose nodes are wanted
     * @param notices told how the stream was read, and of missing and extra nodes
     * @throws IOException if the stream cannot be read or is malformed
     */
    public static Map<String, String> read(InputStream in, String name, Graph graph, Consumer<Notice> notices)
            throws IOException {
        return Inputs.readTable(in, name, source -> parse(source, graph, false, notices));
    }

    /**
     * {@return the partition in which nodes with equal labels share a group} The file is read as by {@link #read(Path, Graph, Consumer)}, but
     * must label every node.
     *
     * @param file a row for each node
     * @param graph the graph whose nodes are wanted
     * @param notices told how the file was read, and of extra nodes
     * @throws IOException if the file cannot be read, is malformed or lacks a node
     */
    public static Partition readPartition(Path file, Graph graph, Consumer<String> notices) throws IOException {
        return partition(graph, read(file, graph, true, notices));
    }

    /**
     * {@return the partition in which nodes with equal labels share a group}
     *
     * @param in a row for every node; left open
     * @param name what messages call the stream
     * @param graph the graph whose nodes are wanted
     * @param notices told how the stream was read, and of extra nodes
     * @throws IOException if the stream cannot be read, is malformed or lacks a node
     */
    public static Partition readPartition(InputStream in, String name, Graph graph, Consumer<Notice> notices)
            throws IOException {
        return partition(graph, Inputs.readTable(in, name, source -> parse(source, graph, true, notices)));
    }

    private static Partition partition(Graph graph, Map<String, String> labels) {
        Map<String, Integer> ids = new HashMap<>();
        return Partition.of(graph.labels().stream()
                .mapToInt(node -> ids.computeIfAbsent(labels.get(node), _ -> ids.size()))
                .toArray());
    }

    private static Map<String, String> read(Path file, Graph graph, boolean needsAll, Consumer<String> notices)
            throws IOException {
        return Inputs.readTable(
                file, source -> parse(source, graph, needsAll, notice -> notices.accept(notice.text())));
    }

    private static Map<String, String> parse(Source source, Graph graph, boolean needsAll, Consumer<Notice> notices)
            throws IOException {
        Rows rows = Rows.open(source);
        List<String> nodes = graph.labels();
        boolean header = skipHeader(rows, nodes);
        Map<String, String> labels = labels(rows, nodes);
        List<String> extra =
                labels.keySet().stream().filter(node -> nodes.indexOf(node) < 0).toList();
        extra.forEach(labels::remove);
        if (labels.isEmpty()) {
            throw rows.fileError("no node of the graph has a label; expected a node"
                    + (nodes.isEmpty() ? "" : " such as " + Messages.shown(nodes.getFirst()))
                    + " in column 1, and its label in column 2");
        }
        List<String> missing =
                nodes.stream().filter(node -> !labels.containsKey(node)).toList();
        if (needsAll && !missing.isEmpty()) {
            throw rows.fileError("every node needs a group, but there is none for " + missing.size() + ", such as "
                    + Messages.shown(missing.getFirst()));
        }
        notices.accept(Notice.of(
                Notice.Kind.READING,
                labels.size(),
                "Read the labels of " + labels.size() + " nodes from columns 1 and 2 of " + source.name()
                        + (header ? ", below a header." : ".")));
        report(Notice.Kind.UNLABELLED_NODES, missing, "Nodes without a label, which the AMI leaves out: ", notices);
        report(Notice.Kind.UNKNOWN_NODES, extra, "Labelled nodes that are not in the graph: ", notices);
        reportCases(labels.values(), notices);
        source.reportFixedEncoding(notices);
        return Collections.unmodifiableMap(labels);
    }

    /**
     * Skips any titles and header, and returns whether there was a header. A row is one if no other sampled row has its
     * label, and its first field is either no node of the graph, or a word such as "id" that is listed again.
     */
    private static boolean skipHeader(Rows rows, List<String> nodes) throws IOException {
        List<List<String>> sample = rows.sample();
        int titles = (int) sample.stream()
                .takeWhile(row -> row.size() < 2 && nodes.indexOf(row.getFirst()) < 0)
                .count();
        if (titles + 1 >= sample.size() || sample.get(titles).size() < 2) {
            return false;
        }
        List<String> first = sample.get(titles);
        List<List<String>> rest = sample.subList(titles + 1, sample.size());
        boolean header = rest.stream()
                        .noneMatch(row -> row.size() > 1 && row.get(1).equals(first.get(1)))
                && (nodes.indexOf(first.getFirst()) < 0
                        || (first.getFirst().matches("(?i)node|id|name|vertex")
                                && rest.stream().anyMatch(row -> row.getFirst().equals(first.getFirst()))));
        if (header) {
            for (int row = 0; row <= titles; row++) {
                rows.next();
            }
            rows.endComments();
        }
        return header;
    }

    private static Map<String, String> labels(Rows rows, List<String> nodes) throws IOException {
        Map<String, String> labels = new LinkedHashMap<>();
        // An accent may be part of its letter or follow it. Both are the same text, and the first spelling stands.
        Map<String, String> spellings = new HashMap<>();
        while (rows.next()) {
            if (!rows.isEmpty(1)) {
                String name = rows.text(0);
                String text = rows.text(1);
                String node = nodes.indexOf(name) >= 0 ? name : FormulaEscape.unescape(name);
                String label = spellings.computeIfAbsent(Normalizer.normalize(text, Normalizer.Form.NFC), _ -> text);
                String earlier = labels.put(node, label);
                if (earlier != null && !earlier.equals(label)) {
                    throw rows.error(
                            "the node " + Messages.shown(node) + " already has the label " + Messages.shown(earlier));
                }
            }
        }
        return labels;
    }

    /** Case can carry meaning, so such labels stay apart. */
    private static void reportCases(Collection<String> labels, Consumer<Notice> notices) {
        Map<String, String> first = new HashMap<>();
        for (String label : new LinkedHashSet<>(labels)) {
            String earlier = first.putIfAbsent(
                    Normalizer.normalize(label, Normalizer.Form.NFKC).toUpperCase(Locale.ROOT), label);
            if (earlier != null) {
                notices.accept(Notice.of(
                        Notice.Kind.SIMILAR_LABELS,
                        "Some labels differ only in case or in the form of a letter, such as "
                                + Messages.shown(earlier) + " and " + Messages.shown(label)
                                + ". They count as separate classes; spell them alike to join them."));
                return;
            }
        }
    }

    private static void report(Notice.Kind kind, List<String> nodes, String what, Consumer<Notice> notices) {
        if (!nodes.isEmpty()) {
            notices.accept(Notice.of(
                    kind, nodes.size(), what + nodes.size() + ", such as " + Messages.shown(nodes.getFirst()) + "."));
        }
    }
}
