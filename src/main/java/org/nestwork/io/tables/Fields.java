package org.nestwork.io.tables;

import java.util.Arrays;

/** Splits one row into ranges of bytes. Quoting follows RFC 4180, and blanks around a field are not part of it. */
public final class Fields {
    /** The row may go on beyond the bytes at hand. */
    static final int INCOMPLETE = -1;

    static final int OPEN_QUOTE = -2;
    static final int TEXT_AFTER_QUOTE = -3;

    static final int TOO_MANY = -4;
    public static final int MAX_FIELDS = 1 << 18;

    private final byte separator;
    private final boolean spaced;
    private int[] bounds = new int[16];
    private int size;
    private int count;
    private int innerLineBreaks;
    private boolean escapes;
    private boolean startsWithWord;

    Fields(Separator separator) {
        this.separator = separator.symbol();
        this.spaced = separator == Separator.SPACE;
    }

    /** Returns where the row ends, at a line break or the limit, or one of the negative constants. */
    int split(byte[] bytes, int from, int limit, boolean ended) {
        size = 0;
        count = 0;
        innerLineBreaks = 0;
        escapes = false;
        int at = from;
        while (true) {
            if (size == MAX_FIELDS) {
                return TOO_MANY;
            }
            at = skipBlanks(bytes, at, limit);
            at = startsWithWord && size == 0 && !opensQuote(bytes, at, limit)
                    ? word(bytes, at, limit)
                    : at < limit && bytes[at] == '"' ? quoted(bytes, at + 1, limit) : plain(bytes, at, limit);
            // One byte beyond the break is needed to tell CR from CRLF.
            if (!ended && (at == OPEN_QUOTE || at >= limit - 1)) {
                return INCOMPLETE;
            }
            if (at < 0) {
                return at;
            }
            if (at == limit || isBreak(bytes[at])) {
                if (escapes) {
                    unescape(bytes, from);
                }
                return at;
            }
            at++;
        }
    }

    void startWithWords() {
        startsWithWord = spaced;
    }

    private static boolean opensQuote(byte[] bytes, int start, int limit) {
        boolean isClosed = false;
        for (int at = start + 1; at < limit && bytes[start] == '"' && !isBreak(bytes[at]); at++) {
            isClosed |= at > start + 1
                    && bytes[at] == '"'
                    && bytes[at - 1] != '"'
                    && (at + 1 == limit || bytes[at + 1] <= ' ');
        }
        return isClosed;
    }

    private int word(byte[] bytes, int start, int limit) {
        int at = start;
        while (at < limit && !endsField(bytes[at])) {
            at++;
        }
        add(start, at);
        return at;
    }

    private int plain(byte[] bytes, int start, int limit) {
        int at = start < limit && (bytes[start] == '(' || bytes[start] == '{')
                ? afterLiteral(bytes, start, limit)
                : start;
        while (at < limit && !endsField(bytes[at])) {
            at++;
        }
        int end = at;
        while (end > start && isBlank(bytes[end - 1])) {
            end--;
        }
        if (spaced && end == start + 1 && bytes[start] == '#') {
            while (at < limit && !isBreak(bytes[at])) {
                at++;
            }
        } else {
            add(start, end);
        }
        return at;
    }

    /** Skips what NetworkX writes without quotes: a tuple that names a node, or the dictionary that ends a row. */
    private int afterLiteral(byte[] bytes, int start, int limit) {
        boolean tuple = bytes[start] == '(';
        if (tuple ? !spaced || size > 1 : size != 2 || start + 1 == limit || bytes[start + 1] != '\'') {
            return start;
        }
        int end = start;
        for (int at = start; at < limit && !isBreak(bytes[at]); at++) {
            if (tuple && isBlank(bytes[at]) && bytes[at - 1] != ',') {
                break;
            }
            end = bytes[at] == (tuple ? ')' : '}') ? at : end;
        }
        return end;
    }

    private int quoted(byte[] bytes, int start, int limit) {
        for (int at = start; at < limit; at++) {
            if (bytes[at] == '\r' || (bytes[at] == '\n' && bytes[at - 1] != '\r')) {
                innerLineBreaks++;
            } else if (bytes[at] == '"' && at + 1 < limit && bytes[at + 1] == '"') {
                escapes = true;
                at++;
            } else if (bytes[at] == '"') {
                int next = spaced ? at + 1 : skipBlanks(bytes, at + 1, limit);
                if (next == limit || endsField(bytes[next])) {
                    add(start, at);
                    return next;
                }
                // Most writers of tab-separated text quote nothing, so a name may start with a quoted word.
                return separator == '\t' && isOneField(bytes, start, at)
                        ? plain(bytes, start - 1, limit)
                        : TEXT_AFTER_QUOTE;
            }
        }
        return OPEN_QUOTE;
    }

    private boolean isOneField(byte[] bytes, int from, int to) {
        int at = from;
        while (at < to && !endsField(bytes[at])) {
            at++;
        }
        return at == to;
    }

    /** Halves the doubled quotes in place, which is safe only once the row is known to be whole. */
    private void unescape(byte[] bytes, int rowStart) {
        for (int field = 0; field < size; field++) {
            int end = start(field);
            if (end > rowStart && bytes[end - 1] == '"') {
                int at = end;
                while (at < end(field)) {
                    byte next = bytes[at];
                    bytes[end++] = next;
                    at += next == '"' ? 2 : 1;
                }
                bounds[2 * field + 1] = end;
            }
        }
    }

    private void add(int start, int end) {
        if (2 * size == bounds.length) {
            bounds = Arrays.copyOf(bounds, 2 * bounds.length);
        }
        bounds[2 * size] = start;
        bounds[2 * size++ + 1] = end;
        if (end > start) {
            count = size;
        }
    }

    private int skipBlanks(byte[] bytes, int from, int limit) {
        int at = from;
        while (at < limit && isBlank(bytes[at])) {
            at++;
        }
        return at;
    }

    private boolean isBlank(byte symbol) {
        return symbol == ' ' || (symbol == '\t' && separator != '\t');
    }

    private boolean endsField(byte symbol) {
        return symbol == separator || (symbol <= '\r' && (isBreak(symbol) || (spaced && symbol == '\t')));
    }

    public static boolean isBreak(byte symbol) {
        return symbol == '\n' || symbol == '\r';
    }

    /** The number of fields up to the last that is not empty. */
    int count() {
        return count;
    }

    int countWithEmpty() {
        return size;
    }

    int start(int field) {
        return bounds[2 * field];
    }

    int end(int field) {
        return bounds[2 * field + 1];
    }

    int innerLineBreaks() {
        return innerLineBreaks;
    }
}
