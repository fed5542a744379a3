package org.nestwork.io.tables;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decimal numbers in a row's fields. */
public final class Numbers {
    static final int EXACT_DIGITS = 15;
    private static final Pattern DECIMAL = Pattern.compile("[+-]?+(\\d++[.,]?+\\d*+|[.,]\\d++)([eE][+-]?+\\d++)?+");
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

    /** Thousands, and perhaps a fraction after another mark. With one comma or point alone, it is a plain number too. */
    private static final Pattern GROUPED = Pattern.compile(
            "[+-]?[1-9]\\d{0,2}([,.' \\u00a0\\u202f\\u2019])\\d{3}(?:\\1\\d{3}){0,9}(?:(?!\\1)[.,]\\d++)?");

    private Numbers() {}

    public static boolean isNumber(String text) {
        return DECIMAL.matcher(withAsciiMinus(text)).matches();
    }

    /** Returns NaN for anything but a plain number. A comma is a decimal mark unless it could group thousands. */
    public static double parse(Rows row, int field) {
        if (row.isEmpty(field)) {
            return Double.NaN;
        }
        byte[] bytes = row.bytes();
        int end = row.end(field);
        long digits = 0;
        int digitCount = 0;
        long scale = 0;
        boolean isNegative = bytes[row.start(field)] == '-';
        for (int at = row.start(field) + (isNegative ? 1 : 0); at < end; at++) {
            int digit = bytes[at] - '0';
            if (digit >= 0 && digit <= 9 && digitCount++ < EXACT_DIGITS) {
                digits = 10 * digits + digit;
                scale *= 10;
            } else if (bytes[at] == '.' && scale == 0) {
                scale = 1;
            } else {
                return parse(row.text(field), row.separator() == Separator.SEMICOLON);
            }
        }
        // Both operands are exact, so the quotient is correctly rounded.
        double size = digitCount == 0 ? Double.NaN : (double) digits / (double) Math.max(scale, 1);
        return isNegative ? -size : size;
    }

    /**
     * Returns NaN for anything but a plain number. "1,234" is ambiguous, and so NaN, unless the comma is known to be a
     * decimal mark.
     */
    public static double parse(String text, boolean decimalComma) {
        Matcher grouped = GROUPED.matcher(withAsciiMinus(text));
        if (!isNumber(text) && grouped.matches()) {
            return parse(text.replace(grouped.group(1), ""), true);
        }
        boolean clear = isNumber(text)
                && (decimalComma
                        || !MAYBE_THOUSANDS.matcher(withAsciiMinus(text)).matches());
        return clear ? Double.parseDouble(withAsciiMinus(text).replace(',', '.')) : Double.NaN;
    }

    /** Typeset tables and some locales write a minus sign, an en dash or a full-width hyphen. */
    private static String withAsciiMinus(String text) {
        return text.replace('\u2212', '-').replace('\u2013', '-').replace('\uFF0D', '-');
    }
}
