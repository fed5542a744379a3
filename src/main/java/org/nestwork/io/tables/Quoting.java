package org.nestwork.io.tables;

/** Writes a label so that it reads back unchanged, whichever separator a reader finds. */
public final class Quoting {
    private Quoting() {}

    public static String field(String label, Separator separator) {
        boolean plain = !label.isEmpty()
                && !Rows.isCommentMark(label.charAt(0))
                && label.charAt(0) != ' '
                && label.charAt(label.length() - 1) != ' ';
        for (int at = 0; plain && at < label.length(); at++) {
            char symbol = label.charAt(at);
            plain = symbol >= ' ' && symbol != separator.symbol() && "\",;|".indexOf(symbol) < 0;
        }
        return plain ? label : '"' + label.replace("\"", "\"\"") + '"';
    }
}
