package org.nestwork.io.features;

import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nestwork.graph.Features;
import org.nestwork.graph.Notice;
import org.nestwork.io.base.Messages;
import org.nestwork.io.tables.Header;
import org.nestwork.io.tables.Numbers;
import org.nestwork.io.tables.Rows;
import org.nestwork.io.text.ContentException;

/** Reads a table with a row for each node. Points are dense. Attributes are sparse, since they may have gaps and categories. */
final class WideTable {
    private static final int SHOWN_COLUMNS = 6;

    private final Rows rows;
    private final WideLayout layout;
    private final boolean isPoints;
    private final Set<String> labels = new LinkedHashSet<>();
    private final Set<String> columnNames = new LinkedHashSet<>();
    private final Floats values = new Floats();
    private final Entries entries = new Entries();
    private final int[] listLengths;
    private String label = "";

    WideTable(Rows rows, List<String> nodes, boolean isPoints) throws IOException {
        this.rows = rows;
        this.isPoints = isPoints;
        layout = WideLayout.of(rows.sample(), nodes);
        listLengths = new int[layout.roles().size()];
    }

    Features read(Consumer<Notice> notices) throws IOException {
        List<String> unused = IntStream.range(0, listLengths.length)
                .filter(column -> layout.roles().get(column) == WideLayout.Role.NAME
                        || (isPoints && layout.roles().get(column) == WideLayout.Role.CATEGORY))
                .mapToObj(layout.titles()::get)
                .toList();
        int[] named = layout.columnsOf(WideLayout.Role.NODE);
        if (unused.size() + named.length == listLengths.length) {
            throw rows.fileError("no column holds " + (isPoints ? "numbers" : "numbers or categories") + ", split at "
                    + rows.separator());
        }
        if (layout.hasHeader()) {
            rows.next();
            rows.endComments();
        }
        while (rows.next()) {
            readRow(named.length == 0 ? Integer.toString(labels.size()) : rows.text(named[0]));
        }
        if (labels.isEmpty()) {
            throw rows.fileError("the table has no rows");
        }
        notices.accept(Notice.of(
                Notice.Kind.READING,
                named.length == 0
                        ? "No column names the rows, so they count from 0."
                        : "The rows are named by column "
                                + Messages.shown(layout.titles().get(named[0])) + "."));
        // Only a notice, since among word vectors this is a word like any other.
        if (Header.isTotal(label)) {
            notices.accept(Notice.of(
                    Notice.Kind.READING,
                    "The last row, " + Messages.shown(label) + ", is read as a node. Delete it if it holds totals."));
        }
        if (!unused.isEmpty()) {
            notices.accept(Notice.of(
                    Notice.Kind.SKIPPED_TABLE_PARTS,
                    unused.size(),
                    "Columns left out as names, ids" + (isPoints ? " or text: " : " or free text: ")
                            + unused.stream()
                                    .limit(SHOWN_COLUMNS)
                                    .map(Messages::shown)
                                    .collect(Collectors.joining(", "))
                            + (unused.size() > SHOWN_COLUMNS ? ", ..." : ".")));
        }
        return isPoints
                ? Features.of(values.toArray(), columnNames.size())
                        .withLabels(List.copyOf(labels))
                        .withColumnNames(List.copyOf(columnNames))
                : entries.build();
    }

    private void readRow(String name) throws ContentException {
        label = name;
        if (name.isEmpty() || !labels.add(name)) {
            throw rows.error(
                    name.isEmpty()
                            ? "the row has no name"
                            : "a second row is named " + Messages.shown(name)
                                    + "; a sparse table needs the header node,feature,value");
        }
        if (rows.count() > listLengths.length) {
            throw rows.error("expected " + Messages.count(listLengths.length, "field") + ", but split at "
                    + rows.separator() + " the row has " + rows.count());
        }
        int row = isPoints ? 0 : entries.row(name);
        for (int column = 0; column < listLengths.length; column++) {
            String title = layout.titles().get(column);
            switch (layout.roles().get(column)) {
                case NUMBER -> {
                    float value = (float) Numbers.parse(rows, column);
                    add(row, title, value, Float.isFinite(value) ? "" : rows.text(column));
                }
                case LIST -> addList(row, column);
                case CATEGORY -> {
                    if (!isPoints && !Cells.isMissing(rows.text(column))) {
                        entries.add(row, title + "=" + rows.text(column), 1);
                    }
                }
                case NODE, NAME -> {}
            }
        }
    }

    private void addList(int row, int column) throws ContentException {
        String title = layout.titles().get(column);
        List<String> items = Cells.items(rows.text(column));
        if (items.isEmpty()) {
            add(row, title, Float.NaN, rows.text(column));
        } else if (listLengths[column] > 0 && listLengths[column] != items.size()) {
            throw rows.error("the list in row " + Messages.shown(label) + ", column " + Messages.shown(title) + " has "
                    + Messages.count(items.size(), "value") + ", and those before it " + listLengths[column]);
        }
        for (int i = 0; i < items.size(); i++) {
            listLengths[column] = items.size();
            add(row, title + "[" + i + "]", (float) Numbers.parse(items.get(i), false), items.get(i));
        }
    }

    private void add(int row, String title, float value, String text) throws ContentException {
        if (!Float.isFinite(value)) {
            if (isPoints || !Cells.isMissing(text)) {
                throw Cells.refusal(rows, label, title, text);
            }
        } else if (isPoints) {
            values.add(value);
            for (String name = title; labels.size() == 1 && !columnNames.add(name); ) {
                name += "'";
            }
        } else {
            entries.add(row, title, value);
        }
    }
}
