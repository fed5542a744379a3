package org.nestwork.io.features;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.nestwork.graph.Features;
import org.nestwork.io.base.Messages;
import org.nestwork.io.tables.Numbers;
import org.nestwork.io.tables.Rows;

/** A sparse table with a row for each entry, under the header {@code node,feature,value}. Without a value, an entry is 1. */
final class LongTable {
    private LongTable() {}

    static boolean hasHeader(List<String> row) {
        List<String> names = row.stream()
                .map(name -> name.toLowerCase(Locale.ROOT))
                .filter(name -> !name.isEmpty())
                .sorted()
                .toList();
        return names.equals(List.of("feature", "node", "value")) || names.equals(List.of("feature", "node"));
    }

    /** Among attributes, a text is a category and a missing value is no entry. */
    static Features read(Rows rows, boolean isPoints) throws IOException {
        rows.next();
        rows.endComments();
        List<String> names =
                rows.texts().stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
        int node = names.indexOf("node");
        int feature = names.indexOf("feature");
        int value = names.indexOf("value");
        Entries entries = new Entries();
        boolean isEmpty = true;
        for (; rows.next(); isEmpty = false) {
            if (rows.isEmpty(node) || rows.isEmpty(feature) || rows.count() > names.size()) {
                throw rows.error("expected " + String.join(", ", names) + ", but the row is "
                        + Messages.shown(String.join(" | ", rows.texts())));
            }
            int row = entries.row(rows.text(node));
            float number = value < 0 ? 1 : (float) Numbers.parse(rows, value);
            if (Float.isFinite(number)) {
                entries.add(row, rows.text(feature), number);
            } else if (isPoints || Cells.isNumeric(rows.text(value))) {
                throw Cells.refusal(rows, rows.text(node), rows.text(feature), rows.text(value));
            } else if (!Cells.isMissing(rows.text(value))) {
                entries.add(row, rows.text(feature) + "=" + rows.text(value), 1);
            }
        }
        if (isEmpty) {
            throw rows.fileError("the table has no rows");
        }
        return entries.build();
    }
}
