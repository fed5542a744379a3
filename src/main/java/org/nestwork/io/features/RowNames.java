package org.nestwork.io.features;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.nestwork.graph.Notice;
import org.nestwork.io.base.Messages;
import org.nestwork.io.tables.NodeTable;
import org.nestwork.io.tables.TableColumn;
import org.nestwork.io.tables.Titles;
import org.nestwork.io.text.ContentException;

/** Gives each row of a table a name of its own, and says where the names come from. */
record RowNames(NodeTable table, WideLayout layout, TableOptions options, List<String> nodes) {
    /** Rows without names keep their numbers when others are left out. */
    List<String> of(int[] rows, boolean isPoints, Consumer<Notice> notices) throws ContentException {
        List<TableColumn> named = layout.of(WideLayout.Role.NODE);
        if (!options.nodeNames().isEmpty()) {
            List<String> given = options.namesFor(table.rowCount());
            return Arrays.stream(rows).mapToObj(given::get).toList();
        }
        if (named.isEmpty()
                && layout.isSquare()
                && table.hasHeader()
                && table.columns().size() == rows.length) {
            notices.accept(Notice.of(Notice.Kind.READING, "The rows are named as the columns."));
            return Titles.distinct(
                    table.columns().stream().map(TableColumn::name).toList());
        }
        if (named.isEmpty()) {
            notices.accept(Notice.of(Notice.Kind.READING, "No column names the rows, so they count from 0."));
            return Arrays.stream(rows).mapToObj(Integer::toString).toList();
        }
        TableColumn column = named.getFirst();
        notices.accept(Notice.of(
                Notice.Kind.READING,
                options.isTransposed()
                        ? "The table is transposed, so its header names the nodes."
                        : "The rows are named by column " + column.shown() + "."));
        List<String> names = Arrays.stream(rows)
                .mapToObj(row -> IdColumns.node(column.text(row), nodes))
                .toList();
        // A point is good without its name, but attributes are joined by it.
        if (!isPoints || !column.isNearlyUnique()) {
            requireDistinct(rows, names);
        }
        List<String> distinct = Titles.distinct(IntStream.range(0, rows.length)
                .mapToObj(at -> names.get(at).isEmpty() ? "row " + (rows[at] + 1) : names.get(at))
                .toList());
        int[] renamed = IntStream.range(0, rows.length)
                .filter(at -> !distinct.get(at).equals(names.get(at)))
                .toArray();
        if (renamed.length > 0) {
            notices.accept(Notice.of(
                    Notice.Kind.RENAMED_NODES,
                    renamed.length,
                    "Renamed " + Messages.count(renamed.length, "row") + " whose name is missing or taken, such as "
                            + Messages.shown(distinct.get(renamed[0])) + "."));
        }
        return distinct;
    }

    private void requireDistinct(int[] rows, List<String> names) throws ContentException {
        Set<String> seen = new HashSet<>();
        for (int at = 0; at < rows.length; at++) {
            String name = names.get(at);
            if (name.isEmpty()) {
                throw table.error(rows[at], "the row has no name");
            }
            if (!seen.add(name)) {
                throw table.error(
                        rows[at],
                        "a second row is named " + Messages.shown(name) + "; choose another column with withIdColumn"
                                + (nodes.isEmpty() ? ", or give withIdColumn(\"none\")" : "")
                                + ". A sparse table needs the header node,feature,value");
            }
        }
    }
}
