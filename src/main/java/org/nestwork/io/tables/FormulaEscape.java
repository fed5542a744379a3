package org.nestwork.io.tables;

import java.util.regex.Pattern;

/** Puts an apostrophe before a label that a spreadsheet would run as a formula, in a way that can be undone. */
public final class FormulaEscape {
    /**
     * Matches a formula even behind apostrophes: {@code '=a} must be escaped too, or it would read back as {@code =a}.
     * A plain negative number is no formula.
     */
    private static final Pattern RISKY =
            Pattern.compile("'*+(?!-\\d++(?:\\.\\d++)?\\z)(?:[\\t\\r\\n]|\\s*+[-=+@＝＋－＠])");

    private FormulaEscape() {}

    public static String escape(String label) {
        return isRisky(label) ? "'" + label : label;
    }

    public static String unescape(String field) {
        return field.startsWith("'") && isRisky(field) ? field.substring(1) : field;
    }

    private static boolean isRisky(String label) {
        return !label.isEmpty()
                && !Character.isLetterOrDigit(label.charAt(0))
                && RISKY.matcher(label).lookingAt();
    }
}
