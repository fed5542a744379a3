package org.nestwork.io.tables;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.nestwork.io.base.ByteWindow;
import org.nestwork.io.base.Messages;
import org.nestwork.io.text.ContentException;
import org.nestwork.io.text.Source;

/**
 * A cursor over the rows of delimited text, which skips blank rows and comments and makes no object for a field.
 *
 * <p>It is used in place of FastCSV because it also splits at runs of blanks, and leaves fields as bytes so that each
 * can fall back to another encoding. It is faster too. Two million rows of two numbers take 66 ms, against 130 ms for
 * FastCSV 4.4.0's records and 80 ms for its callback without strings. With labels of about 17 bytes, the times are 87,
 * 162 and 114 ms (from memory, best of 10, AMD EPYC).
 */
public final class Rows {
    public static final int SAMPLE_ROWS = 200;

    private static final Pattern FRAME = Pattern.compile("[-+:]{6,}+|\\(\\d++ rows?\\)");

    private final ByteWindow window;
    private final Source source;
    private Separator separator = Separator.SPACE;
    private Fields fields = new Fields(separator);
    private boolean comments = true;
    private boolean started;
    private long line;
    private long nextLine = 1;
    private long doubtfulComments;
    private byte[] lastOpeningComment = new byte[0];

    private Rows(Source source) {
        this.source = source;
        this.window = source.window;
    }

    /** Skips to the first row, and finds the separator from the lines that follow. */
    public static Rows open(Source source) throws IOException {
        return open(source, Separator::guess);
    }

    /** Skips to the first row, and lets the caller choose the separator from the lines that follow. */
    public static Rows open(Source source, Function<String, Separator> separatorOfHead) throws IOException {
        Rows rows = new Rows(source);
        rows.skipComments();
        if (rows.window.position > 0) {
            rows.refill();
        }
        String head = source.head();
        rows.use(source.isCells() ? Separator.CELLS : separatorOfHead.apply(head));
        if (head.startsWith("sep=")) {
            rows.skipLine(); // Excel's hint
        }
        rows.started = true;
        return rows;
    }

    /** For a list in which every line counts, whatever it starts with. */
    static Rows openWithoutComments(Source source, Separator separator) {
        Rows rows = new Rows(source);
        rows.use(source.isCells() ? Separator.CELLS : separator);
        rows.endComments();
        return rows;
    }

    private void use(Separator found) {
        separator = found;
        fields = new Fields(found);
    }

    public static boolean isCommentMark(int symbol) {
        return symbol == '#' || symbol == '%';
    }

    /** From here on, a row may start with a comment mark. */
    public void endComments() {
        comments = false;
    }

    /** From here on, a row between spaces may start with any word, even a lone quote. */
    void startWithWords() {
        endComments();
        fields.startWithWords();
    }

    /** The next rows as text, which stay unread. */
    public List<List<String>> sample() throws IOException {
        return sample(SAMPLE_ROWS);
    }

    List<List<String>> sample(int limit) throws IOException {
        Rows copy = new Rows(Source.open(new ByteArrayInputStream(window.peekLines()), source.name()));
        copy.use(separator);
        copy.nextLine = nextLine;
        List<List<String>> sample = new ArrayList<>();
        try {
            while (sample.size() < limit && copy.next()) {
                sample.add(copy.texts());
            }
        } catch (ContentException e) {
            // The sample may be cut off inside a quoted field. If the file itself is at fault, reading it will throw at
            // the same row.
            if (sample.isEmpty()) {
                throw e;
            }
        }
        return sample;
    }

    public boolean next() throws IOException {
        while (skipComments()) {
            line = nextLine;
            int end = fields.split(window.bytes, window.position, window.limit, window.ended);
            switch (end) {
                case Fields.INCOMPLETE -> refill();
                case Fields.OPEN_QUOTE -> throw error("a quote is opened and never closed");
                case Fields.TEXT_AFTER_QUOTE ->
                    throw error("text follows a closing quote; inside quotes, write a quote as \"\"");
                case Fields.TOO_MANY ->
                    throw error("the row has more than " + Messages.count(Fields.MAX_FIELDS, "field")
                            + "; save the network with one edge on each line");
                default -> {
                    nextLine += fields.innerLineBreaks();
                    endLine(end);
                    if (fields.count() > 0 && !(separator == Separator.BAR && isFrame())) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** Whether the row is a rule or the row count of a table as SQL shells print it, or a rule of Markdown. */
    private boolean isFrame() {
        int last = count() - 1;
        return "-+:(".indexOf(window.bytes[start(last)]) >= 0
                && FRAME.matcher(String.join("", texts())).matches();
    }

    /** Returns whether a row follows. */
    private boolean skipComments() throws IOException {
        while (true) {
            byte[] bytes = window.bytes;
            int at = window.position;
            while (at < window.limit && (bytes[at] == ' ' || bytes[at] == '\t')) {
                at++;
            }
            if (at >= window.limit - 1 && !window.ended) {
                refill();
            } else if (at == window.limit) {
                return false;
            } else if (Fields.isBreak(bytes[at])) {
                endLine(at);
            } else if (comments && isCommentMark(bytes[at])) {
                doubtfulComments += started && at + 1 < window.limit && (bytes[at + 1] & 0xff) > ' ' ? 1 : 0;
                skipLine();
            } else {
                return true;
            }
        }
    }

    private void skipLine() throws IOException {
        int at = window.position;
        while (at < window.limit && !Fields.isBreak(window.bytes[at])) {
            at++;
        }
        if (at >= window.limit - 1 && !window.ended) {
            refill();
            skipLine();
        } else {
            if (!started && isCommentMark(window.bytes[window.position])) {
                lastOpeningComment = Arrays.copyOfRange(window.bytes, window.position + 1, at);
            }
            endLine(at);
        }
    }

    /** The comment above the first row, split as a row. It may be a header. */
    List<String> commentAbove() {
        byte[] bytes = lastOpeningComment.clone();
        Fields names = new Fields(separator);
        List<String> texts = new ArrayList<>();
        if (names.split(bytes, 0, bytes.length, true) >= 0) {
            for (int field = 0; field < names.count(); field++) {
                texts.add(source.decode(bytes, names.start(field), names.end(field)));
            }
        }
        return texts;
    }

    private void endLine(int end) {
        boolean pair = end + 1 < window.limit && window.bytes[end] == '\r' && window.bytes[end + 1] == '\n';
        window.position = Math.min(window.limit, end + (pair ? 2 : 1));
        nextLine++;
    }

    private void refill() throws IOException {
        if (window.isFull()) {
            throw source.error(
                    nextLine, "the row is longer than " + (ByteWindow.MAX_BYTES >> 20) + " MiB; is a quote left open?");
        }
        source.refill(nextLine);
    }

    /** The window, with so many unread bytes if the text has them. */
    ByteWindow inSight(int bytes) throws IOException {
        if (!window.ended && window.limit - window.position < bytes) {
            window.widen(bytes);
            refill();
        }
        return window;
    }

    /** Passes over rows of one line each that were read straight from the window. */
    void skip(int rowCount, int position) {
        window.position = position;
        nextLine += rowCount;
        line = rowCount == 0 ? line : nextLine - 1;
    }

    public Separator separator() {
        return separator;
    }

    public int count() {
        return fields.count();
    }

    public int countWithEmpty() {
        return fields.countWithEmpty();
    }

    public long line() {
        return line;
    }

    /** Whether a sample can reach the end of the file. */
    public boolean isAllInSight() {
        return window.ended;
    }

    public boolean isEmpty(int field) {
        return field >= fields.count() || start(field) == end(field);
    }

    public boolean isQuoted(int field) {
        return !isEmpty(field) && start(field) > 0 && window.bytes[start(field) - 1] == '"';
    }

    public byte[] bytes() {
        return window.bytes;
    }

    public int start(int field) {
        return fields.start(field);
    }

    public int end(int field) {
        return fields.end(field);
    }

    public String text(int field) {
        return isEmpty(field) ? "" : source.decode(window.bytes, start(field), end(field));
    }

    public List<String> texts() {
        List<String> texts = new ArrayList<>();
        for (int field = 0; field < count(); field++) {
            texts.add(text(field));
        }
        return texts;
    }

    /**
     * The number of skipped comment lines that may have been data: those among the rows with no blank after the mark,
     * as in a hashtag.
     */
    public long doubtfulComments() {
        return doubtfulComments;
    }

    public ContentException error(String cause) {
        return source.error(line, cause);
    }

    public ContentException fileError(String cause) {
        return source.error(0, cause);
    }
}
