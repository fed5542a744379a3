package org.nestwork.io.base;

import java.util.Locale;

/** Numbers and quotations as messages and reports show them. */
public final class Messages {
    private static final int SHOWN_CHARS = 60;

    private Messages() {}

    /** The number with commas between its thousands, in any locale. */
    public static String count(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    /** As in "1 node" and "1,200 nodes". The noun must form its plural with an s. */
    public static String count(long number, String noun) {
        return count(number) + " " + noun + (number == 1 ? "" : "s");
    }

    /** Text from a file in quotes, cut short and without control characters, which a terminal would obey. */
    public static String shown(String text) {
        String brief = text.length() > SHOWN_CHARS ? text.substring(0, SHOWN_CHARS) + "..." : text;
        return "'" + brief.replaceAll("\\p{Cc}", "?") + "'";
    }

    /** The number with so many decimals in any locale, and without a sign if that rounds to zero. NaN is a dash. */
    public static String decimal(double number, int decimals) {
        return Double.isNaN(number)
                ? "-"
                : String.format(Locale.ROOT, "%." + decimals + "f", number).replaceFirst("^-(?=[0.]+$)", "");
    }
}
