package org.nestwork.io.tables;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** What a cell of a table may hold, other than a plain number. */
public final class Cells {
    private static final Pattern MISSING = Pattern.compile(
            "(?i)|--?|[?.\u2013\u2014]|#?n/?a|n\\.a\\.|<na>|[+-]?nan|nat|null|none|missing|\\\\N|#(REF!|VALUE!|DIV/0!|NULL!|NUM!)");
    private static final Pattern INFINITE = Pattern.compile("(?i)[+-]?inf(inity)?");
    private static final Pattern YES = Pattern.compile("(?i)true|yes|y|t");
    private static final Pattern NO = Pattern.compile("(?i)false|no|n|f");
    private static final String MONTH = "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}+\\.?";
    private static final String TIME = "\\d\\d?:\\d\\d.{0,40}";
    private static final Pattern DATE = Pattern.compile("(?i)(\\p{L}{3,9},? )?(\\d{4}[-/.]\\d\\d?[-/.]\\d\\d?"
            + "|\\d\\d?[-/.]\\d\\d?[-/.](\\d\\d){1,2}|(19|20)\\d\\d-[01]\\d|\\d\\d?\\.?[- ]" + MONTH + "[- ,]+\\d{2,4}|"
            + MONTH + " (\\d\\d?,? )?\\d{4})(,?[T ]" + TIME + ")?|" + TIME);
    private static final Pattern BETWEEN = Pattern.compile("\\s*+[,;|]\\s*+|\\s++");
    private static final List<String> BRACKETS = List.of("[]", "{}", "()");

    /** Without brackets, two numbers may as well be a range or a code. */
    private static final int FEWEST_BARE_ITEMS = 3;

    private Cells() {}

    public static boolean isMissing(String text) {
        return MISSING.matcher(text).matches();
    }

    /** Whether the text is meant as a number, even if it is infinite or ambiguous. */
    public static boolean isNumeric(String text) {
        return !Double.isNaN(Numbers.parse(text, true))
                || INFINITE.matcher(text).matches();
    }

    public static boolean isDate(String text) {
        return DATE.matcher(text).matches();
    }

    /** 1 for yes, 0 for no, and otherwise NaN. */
    public static double answer(String text) {
        return YES.matcher(text).matches() ? 1 : NO.matcher(text).matches() ? 0 : Double.NaN;
    }

    /** The numbers of a list as Parquet, pandas, NumPy and databases write it, with NaN for a gap; none for other text. */
    public static double[] vector(String text) {
        if (text.length() < 3 || Character.isLetter(text.charAt(0))) {
            return new double[0];
        }
        boolean isBracketed = BRACKETS.contains(text.charAt(0) + text.substring(text.length() - 1));
        String[] items =
                BETWEEN.split(isBracketed ? text.substring(1, text.length() - 1).strip() : text, -1);
        // One number in round brackets is an accountant's minus.
        if (isBracketed
                ? items.length == 1 && text.startsWith("(")
                : items.length < FEWEST_BARE_ITEMS || isNumeric(text)) {
            return new double[0];
        }
        double[] values = new double[items.length];
        for (int at = 0; at < items.length; at++) {
            // NumPy 2 writes a number as np.float32(0.5).
            String item = items[at].startsWith("np.") ? items[at].replaceAll("^np\\.\\w++\\(|\\)$", "") : items[at];
            values[at] = INFINITE.matcher(item).matches() ? Double.POSITIVE_INFINITY : Numbers.parse(item, false);
            if (Double.isNaN(values[at]) && !isMissing(item)) {
                return new double[0];
            }
        }
        return Arrays.stream(values).allMatch(Double::isNaN) ? new double[0] : values;
    }

    /** Whether the text is a value that no column would have for its title. */
    static boolean isValue(String text) {
        return isNumeric(text)
                || isDate(text)
                || vector(text).length > 0
                || Amounts.isAmount(text)
                || (text.length() > 1 && answer(text) >= 0);
    }
}
