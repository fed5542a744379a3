package org.nestwork.io.features;

import java.util.List;
import java.util.function.Consumer;
import org.nestwork.graph.Notice;
import org.nestwork.io.tables.NodeTable;
import org.nestwork.io.tables.TableColumn;
import org.nestwork.io.tables.Titles;

/** Turns a table whose nodes are its columns, so that it can be read like any other. */
final class Transposing {
    private Transposing() {}

    /** The id column names the features. Other columns of text describe them, and are no nodes. */
    static NodeTable of(NodeTable table, TableOptions options, Consumer<Notice> notices) {
        TableColumn first = table.columns().getFirst();
        boolean isFirstNames = table.startsWithNames()
                || (!first.isNumeric() && first.isNearlyUnique())
                || (table.hasHeader() && Titles.isName(first.title()));
        int names = options.hasId() ? table.column(options.id()).index() : isFirstNames && !options.hasNoId() ? 0 : -1;
        List<TableColumn> others = table.columns().stream()
                .filter(column -> column.index() != names && column.givenCount() > 0)
                .toList();
        boolean isOfNumbers = 2 * others.stream().filter(TableColumn::isNumeric).count() > others.size();
        List<String> text = others.stream()
                .filter(column -> isOfNumbers && !column.isNumeric())
                .map(TableColumn::shown)
                .toList();
        if (!text.isEmpty()) {
            notices.accept(Notice.of(
                    Notice.Kind.SKIPPED_TABLE_PARTS,
                    text.size(),
                    "Columns of text, which are no nodes: " + Titles.listed(text) + "."));
        }
        return table.transposed(
                names,
                others.stream()
                        .filter(column -> !isOfNumbers || column.isNumeric())
                        .toList());
    }
}
