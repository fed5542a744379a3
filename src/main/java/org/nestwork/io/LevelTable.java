package org.nestwork.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.nestwork.graph.Partition;
import org.nestwork.io.base.Messages;
import org.nestwork.io.results.LevelCsv;
import org.nestwork.io.tables.Rows;
import org.nestwork.io.text.OutputFile;

/**
 * Labelled nodes with their group at each of some levels: the immutable content of a CSV file with the header
 * {@code node,level_1,level_2,...}. The levels need not be nested.
 */
public final class LevelTable {
    private static final int SHOWN_LABELS = 3;

    private final List<String> labels;
    private final Map<String, Integer> nodes;
    private final List<Partition> levels;

    private LevelTable(List<String> labels, List<Partition> levels) {
        this.labels = List.copyOf(labels);
        this.levels = List.copyOf(levels);
        nodes = HashMap.newHashMap(labels.size());
        this.labels.forEach(label -> nodes.put(label, nodes.size()));
    }

    /**
     * {@return a table of the given levels}
     *
     * @param labels the distinct node labels
     * @param levels at least one partition of those nodes, finest first
     */
    public static LevelTable of(List<String> labels, List<Partition> levels) {
        LevelTable table = new LevelTable(labels, levels);
        if (table.nodes.size() != labels.size()
                || levels.isEmpty()
                || levels.stream().anyMatch(level -> level.nodeCount() != labels.size())) {
            throw new IllegalArgumentException("A table needs distinct labels, and at least one partition of them all");
        }
        return table;
    }

    /**
     * {@return the table in a file} Groups may have any names. If there is no column {@code level_1}, every column
     * after the node is a level. Separators, encodings and gzip are recognised as {@link GraphReader} does.
     *
     * @param file a row for each node
     * @throws GraphFormatException if the content is malformed
     * @throws IOException if the file cannot be read
     */
    public static LevelTable read(Path file) throws IOException {
        LevelCsv.Content content = Inputs.readTable(file, source -> LevelCsv.read(Rows.open(source)));
        return of(content.labels(), content.levels());
    }

    /**
     * {@return the table in a stream} It is read as by {@link #read(Path)}.
     *
     * @param in left open
     * @param name what messages call the stream
     * @throws IOException if the stream cannot be read or is malformed
     */
    public static LevelTable read(InputStream in, String name) throws IOException {
        LevelCsv.Content content = Inputs.readTable(in, name, source -> LevelCsv.read(Rows.open(source)));
        return of(content.labels(), content.levels());
    }

    /** {@return the labels in node order} */
    public List<String> labels() {
        return labels;
    }

    /** {@return the partitions, in the order of their columns} */
    public List<Partition> levels() {
        return levels;
    }

    /**
     * {@return the partitions with their nodes in another order, matched by label}
     *
     * @param order the same labels as this table's
     * @throws IllegalArgumentException if the labels differ; the message counts them and gives examples
     */
    public List<Partition> levelsInOrderOf(List<String> order) {
        int[] places =
                order.stream().mapToInt(label -> nodes.getOrDefault(label, -1)).toArray();
        Set<String> wanted = Set.copyOf(order);
        if (wanted.size() != order.size()) {
            throw new IllegalArgumentException("Node labels must be distinct");
        }
        if (!wanted.equals(nodes.keySet())) {
            throw new IllegalArgumentException("The table lacks " + onlyIn(order, nodes.keySet()) + " of the "
                    + order.size() + " nodes, and has " + onlyIn(labels, wanted) + " more");
        }
        return levels.stream()
                .map(level ->
                        Partition.of(Arrays.stream(places).map(level::groupOf).toArray()))
                .toList();
    }

    private static String onlyIn(List<String> these, Set<String> others) {
        List<String> only =
                these.stream().filter(label -> !others.contains(label)).toList();
        String end = only.size() > SHOWN_LABELS ? ", ...)" : ")";
        return only.isEmpty()
                ? "0"
                : only.size()
                        + only.stream()
                                .limit(SHOWN_LABELS)
                                .map(Messages::shown)
                                .collect(Collectors.joining(", ", " (", end));
    }

    /**
     * Writes a CSV file whole or not at all.
     *
     * @param file replaced if it exists; gzipped if the name ends in {@code .gz}
     * @throws IOException if the file cannot be written
     */
    public void write(Path file) throws IOException {
        OutputFile.write(file, this::write);
    }

    /**
     * Writes CSV in UTF-8.
     *
     * @param out flushed and left open
     * @throws IOException if the stream cannot be written
     */
    public void write(OutputStream out) throws IOException {
        LevelCsv.write(labels, levels, List.of(), out);
    }
}
