package org.nestwork.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Notice;
import org.nestwork.graph.Partition;
import org.nestwork.io.features.TableOptions;

/** Reads what is known about nodes, such as their class, from a table with a row for each node. */
public final class NodeLabels {
    private NodeLabels() {}

    /**
     * {@return the label of each of the graph's nodes that has one} Separators, encodings and gzip are recognised as
     * {@link GraphReader} does. A header is optional. The columns are recognised as by {@link GraphReader#loadLabels(Path, Graph)},
     * which can also be told them.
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
        return read(in, name, graph, false, notices);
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
        return partition(graph, read(in, name, graph, true, notices));
    }

    private static Partition partition(Graph graph, Map<String, String> labels) {
        Map<String, Integer> ids = new HashMap<>();
        return Partition.of(graph.labels().stream()
                .mapToInt(node -> ids.computeIfAbsent(labels.get(node), unused -> ids.size()))
                .toArray());
    }

    private static Map<String, String> read(Path file, Graph graph, boolean needsAll, Consumer<String> notices)
            throws IOException {
        return new LabelFiles(graph, TableOptions.NONE, null, notice -> notices.accept(notice.text()))
                .read(file.toString(), needsAll, files -> files.read(file));
    }

    private static Map<String, String> read(
            InputStream in, String name, Graph graph, boolean needsAll, Consumer<Notice> notices) throws IOException {
        return new LabelFiles(graph, TableOptions.NONE, null, notices)
                .read(name, needsAll, files -> files.read(in, name));
    }
}
