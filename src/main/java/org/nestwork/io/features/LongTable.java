package org.nestwork.io.features;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.nestwork.graph.Features;
import org.nestwork.graph.Notice;
import org.nestwork.io.base.Messages;
import org.nestwork.io.tables.Cells;
import org.nestwork.io.tables.NumberStyle;
import org.nestwork.io.tables.Rows;
import org.nestwork.io.tables.Sample;

/**
 * A sparse table with a row for each entry, under a header such as {@code node,feature,value}. Without a value, an entry is 1.
 *
 * @param headerRow the number of titles above the header
 * @param value its column, or -1
 */
record LongTable(Sample sample, int headerRow, int node, int feature, int value) {
    private static final int MAX_TITLE_ROWS = 10;
    private static final String KEY = "([ _.]?(id|name|index))?";
    private static final Pattern NODE =
            Pattern.compile("(?i)id|name|(node|vertex|row|doc|document|cell|sample|item|user)" + KEY);
    private static final Pattern FEATURE = Pattern.compile("(?i)(feature|attribute|variable)" + KEY);

    /** Such a column may also be one category of a wide table, in which no node recurs. */
    private static final Pattern KIND_OF_FEATURE =
            Pattern.compile("(?i)(term|word|token|tag|gene|key|col|column)" + KEY);

    private static final Pattern VALUE = Pattern.compile("(?i)val(ue)?|count|weight|score|n|tf[_-]?idf");

    static Optional<LongTable> find(Sample sample) {
        List<List<String>> rows = sample.rows();
        for (int at = 0; at < Math.min(rows.size(), MAX_TITLE_ROWS + 1); at++) {
            List<String> names = rows.get(at);
            int node = indexOf(NODE, names);
            int value = indexOf(VALUE, names);
            int feature = indexOf(FEATURE, names);
            if (node >= 0 && feature < 0 && recurs(rows.subList(at + 1, rows.size()), node)) {
                feature = indexOf(KIND_OF_FEATURE, names);
            }
            if (node >= 0
                    && feature >= 0
                    && names.stream().filter(name -> !name.isEmpty()).count() == (value < 0 ? 2 : 3)) {
                return Optional.of(new LongTable(sample, at, node, feature, value));
            }
        }
        return Optional.empty();
    }

    private static int indexOf(Pattern title, List<String> names) {
        return IntStream.range(0, names.size())
                .filter(at -> title.matcher(names.get(at)).matches())
                .findFirst()
                .orElse(-1);
    }

    private static boolean recurs(List<List<String>> rows, int column) {
        return rows.stream()
                        .map(row -> column < row.size() ? row.get(column) : "")
                        .distinct()
                        .count()
                < rows.size();
    }

    /** A missing value is no entry. Among attributes, a text is a category. */
    Features read(List<String> nodes, boolean isPoints, Consumer<Notice> notices) throws IOException {
        Rows rows = sample.cursor();
        for (int row = 0; row <= headerRow; row++) {
            rows.next();
        }
        rows.endComments();
        List<String> names = rows.texts();
        NumberStyle style = NumberStyle.of(sample.rows());
        Entries entries = new Entries();
        boolean isEmpty = true;
        long gaps = 0;
        while (rows.next()) {
            if (rows.isEmpty(node) || rows.isEmpty(feature) || rows.count() > names.size()) {
                throw rows.error("expected " + String.join(", ", names) + ", but the row is "
                        + Messages.shown(String.join(" | ", rows.texts())));
            }
            String name = rows.text(node);
            if (name.equals(names.get(node)) && rows.texts().equals(names)) {
                continue;
            }
            isEmpty = false;
            int row = entries.row(IdColumns.node(name, nodes));
            float number = value < 0 ? 1 : (float) style.parse(rows, value);
            if (Float.isFinite(number)) {
                entries.add(row, rows.text(feature), number);
            } else if (Cells.isMissing(rows.text(value))) {
                gaps++;
            } else if (isPoints || Cells.isNumeric(rows.text(value))) {
                throw rows.error(WideTable.refusal(name, rows.text(feature), rows.text(value)));
            } else {
                entries.add(row, rows.text(feature) + "=" + rows.text(value), 1);
            }
        }
        if (isEmpty) {
            throw rows.fileError("the table has no rows");
        }
        WideTable.reportGaps(gaps, notices);
        return entries.build();
    }
}
