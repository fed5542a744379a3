package org.nestwork.io.features;

import java.util.List;
import java.util.regex.Pattern;
import org.nestwork.io.base.Messages;
import org.nestwork.io.tables.Numbers;
import org.nestwork.io.tables.Rows;
import org.nestwork.io.text.ContentException;

/** What a cell of a table of features may hold. */
final class Cells {
    private static final Pattern MISSING = Pattern.compile("(?i)|-|\\?|#?n/?a|nan|null|none|\\\\N");
    private static final Pattern INFINITE = Pattern.compile("(?i)[+-]?inf(inity)?");
    private static final Pattern BETWEEN = Pattern.compile("\\s*+,\\s*+|\\s++");

    private Cells() {}

    static boolean isMissing(String text) {
        return MISSING.matcher(text).matches();
    }

    static boolean isNumeric(String text) {
        return Numbers.isNumber(text) || INFINITE.matcher(text).matches();
    }

    /** The items of a list in brackets, as Parquet, pandas and NumPy give it; none for any other text. */
    static List<String> items(String text) {
        return text.startsWith("[") && text.endsWith("]")
                ? List.of(BETWEEN.split(text.substring(1, text.length() - 1).strip(), -1))
                : List.of();
    }

    static ContentException refusal(Rows rows, String row, String column, String text) {
        return rows.error("the value in row " + Messages.shown(row) + ", column " + Messages.shown(column) + " is "
                + (text.isEmpty() ? "missing" : Messages.shown(text)) + "; it must be a finite number");
    }
}
