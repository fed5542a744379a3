package org.nestwork.io.tables;

import java.util.List;
import java.util.regex.Pattern;

/** The decimal mark that a table's clear numbers use. It settles those such as "1,234", which alone are ambiguous. */
public enum NumberStyle {
    POINT,
    COMMA,
    UNKNOWN;

    private static final Pattern EITHER = Pattern.compile("[+\u2212-]?[1-9]\\d{0,2}[.,]\\d{3}");

    public static NumberStyle of(List<List<String>> sample) {
        boolean point = false;
        boolean comma = false;
        for (List<String> row : sample) {
            for (String cell : row) {
                int last = Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(','));
                if (last >= 0 && !EITHER.matcher(cell).matches() && Cells.isNumeric(cell)) {
                    // A mark that recurs groups thousands, so the other one is the decimal mark.
                    boolean isPoint = (cell.charAt(last) == '.') == (cell.indexOf(cell.charAt(last)) == last);
                    point |= isPoint;
                    comma |= !isPoint;
                }
            }
        }
        return point == comma ? UNKNOWN : point ? POINT : COMMA;
    }

    /** Returns NaN for anything but a clear number. */
    public double parse(Rows row, int field) {
        double value = Numbers.parse(row, field);
        // Only where the style overrules the plain reading is a string made.
        boolean mayDiffer =
                this == COMMA || (this == POINT && (Double.isNaN(value) || row.separator() == Separator.SEMICOLON));
        return mayDiffer ? parse(row.text(field), value) : value;
    }

    double parse(String text) {
        return parse(text, Numbers.parse(text, false));
    }

    private double parse(String text, double plain) {
        return this == UNKNOWN || !EITHER.matcher(text).matches()
                ? plain
                : Numbers.parse(text.replace(this == POINT ? "," : ".", ""), true);
    }
}
