package org.nestwork.io.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.Level;
import org.nestwork.graph.Partition;
import org.nestwork.io.base.Messages;
import org.nestwork.io.tables.FormulaEscape;
import org.nestwork.io.tables.Header;
import org.nestwork.io.tables.Quoting;
import org.nestwork.io.tables.Rows;
import org.nestwork.io.tables.Separator;
import org.nestwork.io.text.ContentException;

/**
 * The layout {@code node,level_1,level_2,...}, with any {@code cut_K}, {@code max_N} and {@code min_N} columns and then declared
 * sides last; or {@code node,group} for one level.
 */
public final class LevelCsv {
    /** The nodes of a file, and a partition of them for each column of groups. */
    public record Content(List<String> labels, List<Partition> levels) {}

    private LevelCsv() {}

    public static void write(List<String> labels, List<Partition> levels, List<Partition> cuts, OutputStream out)
            throws IOException {
        write(labels, columns(levels, cuts), out);
    }

    public static void write(Hierarchy hierarchy, List<Partition> cuts, Map<String, int[]> bySize, OutputStream out)
            throws IOException {
        Map<String, IntUnaryOperator> columns =
                columns(hierarchy.levels().stream().map(Level::partition).toList(), cuts);
        bySize.forEach((name, groups) -> columns.put(name, node -> groups[node]));
        if (hierarchy.hasDeclaredSides()) {
            columns.put("side", hierarchy::side);
        }
        write(hierarchy.labels(), columns, out);
    }

    public static void writeOne(List<String> labels, Partition level, OutputStream out) throws IOException {
        write(labels, Map.of("group", level::groupOf), out);
    }

    private static void write(List<String> labels, Map<String, IntUnaryOperator> columns, OutputStream out)
            throws IOException {
        Writer csv = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        csv.write("node," + String.join(",", columns.keySet()) + "\n");
        for (int node = 0; node < labels.size(); node++) {
            csv.write(Quoting.field(FormulaEscape.escape(labels.get(node)), Separator.COMMA));
            for (IntUnaryOperator column : columns.values()) {
                csv.write(',');
                csv.write(Integer.toString(column.applyAsInt(node)));
            }
            csv.write('\n');
        }
        csv.flush();
    }

    static Map<String, IntUnaryOperator> columns(List<Partition> levels, List<Partition> cuts) {
        Map<String, IntUnaryOperator> columns = new LinkedHashMap<>();
        levels.forEach(level -> columns.put("level_" + (columns.size() + 1), level::groupOf));
        cuts.forEach(cut -> columns.put("cut_" + cut.groupCount(), cut::groupOf));
        return columns;
    }

    public static Content read(Rows rows) throws IOException {
        Header header = Header.findAboveLevels(rows.sample());
        for (int row = 0; row < header.rowCount(); row++) {
            rows.next();
        }
        if (header.exists()) {
            rows.endComments();
        }
        if (!rows.next()) {
            throw rows.fileError("the file has no nodes");
        }
        int width = header.exists() ? header.names().size() : rows.count();
        int labelColumn = Math.max(0, header.indexOf("node"));
        String levelName = header.indexOf("level_1") >= 0 ? "(?i)level.?\\d+" : "(?i)(?!cut_\\d+$).+";
        List<Column> columns = IntStream.range(0, width)
                .filter(column -> column != labelColumn)
                .filter(column -> !header.exists() || header.names().get(column).matches(levelName))
                .mapToObj(column -> new Column(column, new HashMap<>(), IntStream.builder()))
                .toList();
        if (columns.isEmpty()) {
            throw rows.error("expected a node and its group at each level, under the header node,level_1,...");
        }
        Set<String> labels = new LinkedHashSet<>();
        do {
            if (rows.count() > width) {
                throw rows.error("expected " + width + " fields, but the row has " + rows.count());
            }
            if (rows.isEmpty(labelColumn)) {
                throw rows.error("the node in column " + (labelColumn + 1) + " is missing");
            }
            if (!labels.add(FormulaEscape.unescape(rows.text(labelColumn)))) {
                throw rows.error("the node " + Messages.shown(rows.text(labelColumn)) + " is listed twice");
            }
            for (Column column : columns) {
                column.add(rows);
            }
        } while (rows.next());
        return new Content(
                List.copyOf(labels),
                columns.stream()
                        .map(column -> Partition.of(column.groups.build().toArray()))
                        .toList());
    }

    private record Column(int index, Map<String, Integer> ids, IntStream.Builder groups) {
        void add(Rows row) throws ContentException {
            if (row.isEmpty(index)) {
                throw row.error("the group in column " + (index + 1) + " is missing");
            }
            groups.add(ids.computeIfAbsent(row.text(index), unused -> ids.size()));
        }
    }
}
