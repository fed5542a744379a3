package org.nestwork.bench;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** A Markdown table. A {@code double} cell is shown with three decimals. */
final class Table {
    private final int width;
    private final StringBuilder text = new StringBuilder();

    Table(String... header) {
        width = header.length;
        row((Object[]) header);
        text.append("|---".repeat(width)).append("|\n");
    }

    void row(Object... cells) {
        if (cells.length != width) {
            throw new IllegalStateException(cells.length + " cells do not fit " + width + " columns");
        }
        text.append(Arrays.stream(cells)
                .map(cell -> cell instanceof Double ? format("%.3f", cell) : cell.toString())
                .collect(Collectors.joining(" | ", "| ", " |\n")));
    }

    boolean hasRows() {
        return text.toString().lines().count() > 2;
    }

    static String format(String pattern, Object value) {
        return String.format(Locale.ROOT, pattern, value);
    }

    /** A difference. One that rounds to nothing shows as +0.000. */
    static String signed(double figure) {
        return format("%+.3f", Math.round(1000 * figure) / 1000.0);
    }

    /** A figure from elsewhere, which has two decimals. */
    static String quoted(double figure) {
        return format("%.2f", figure);
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
