package org.nestwork.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A Markdown table. A {@code double} cell is shown with three decimals. */
final class Table {
    private final int width;
    private final List<List<String>> rows = new ArrayList<>();

    Table(String... header) {
        width = header.length;
        row((Object[]) header);
    }

    void row(Object... cells) {
        if (cells.length != width) {
            throw new IllegalStateException(cells.length + " cells do not fit " + width + " columns");
        }
        rows.add(Arrays.stream(cells)
                .map(cell -> cell instanceof Double ? format("%.3f", cell) : cell.toString())
                .toList());
    }

    boolean hasRows() {
        return rows.size() > 1;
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
        List<String> lines = new ArrayList<>(rows.stream()
                .map(row -> "| " + String.join(" | ", row) + " |\n")
                .toList());
        lines.add(1, "|---".repeat(width) + "|\n");
        return String.join("", lines);
    }

    /** Without Markdown. What is bold gets a star in front. */
    String toTabs() {
        return rows.stream()
                .map(row -> String.join("\t", row).replace("`", "").replaceAll("\\*\\*(.*?)\\*\\*", "*$1") + "\n")
                .collect(Collectors.joining());
    }
}
