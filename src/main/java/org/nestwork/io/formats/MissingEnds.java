package org.nestwork.io.formats;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Notice;
import org.nestwork.graph.internal.Internals;
import org.nestwork.io.base.Messages;
import org.nestwork.io.tables.EdgeColumns;
import org.nestwork.io.tables.Numbers;
import org.nestwork.io.tables.Rows;
import org.nestwork.io.tables.Separator;

/** Tells the rows of an edge list that hold no edge: those with a missing end, and the header where parts were joined. */
public final class MissingEnds {
    private static final Set<String> WORDS = Set.of("NA", "N/A", "NaN", "nan", "NULL", "null", "None", "\\N");
    private static final int LONGEST_WORD = 4;

    private final Rows rows;
    private final EdgeColumns columns;
    private final int titleLength;
    private long skipped;
    private long headers;

    public MissingEnds(Rows rows, EdgeColumns columns) {
        this.rows = rows;
        this.columns = columns;
        List<String> names = columns.header().names();
        titleLength = names.size() > Math.max(columns.source(), columns.target())
                ? names.get(columns.source()).getBytes(StandardCharsets.UTF_8).length
                : -1;
    }

    /** Counts the row if it is the header again. */
    public boolean skipsHeader() {
        boolean isHeader = !rows.isEmpty(columns.source())
                && rows.end(columns.source()) - rows.start(columns.source()) == titleLength
                && rows.texts().equals(columns.header().names());
        headers += isHeader ? 1 : 0;
        return isHeader;
    }

    /** Counts the row if an end is missing. A row that is too short to have both is a fault, and not a gap. */
    public boolean skipsRow() {
        boolean isGap = rows.countWithEmpty() > Math.max(columns.source(), columns.target())
                && (isMissing(columns.source(), columns.target()) || isMissing(columns.target(), columns.source()));
        skipped += isGap ? 1 : 0;
        return isGap;
    }

    /** NA is also a country. It is a gap beside a number, or beside a name in quotes that needs none, as R writes it. */
    boolean isMissing(int field, int other) {
        if (rows.isEmpty(field)) {
            return true;
        }
        int first = rows.bytes()[rows.start(field)];
        if (first == '#') {
            return rows.text(field).matches("#(N/A|REF!|VALUE!|NAME\\?|DIV/0!|NULL!|NUM!)");
        }
        return (first == 'N' || first == 'n' || first == '\\')
                && rows.end(field) - rows.start(field) <= LONGEST_WORD
                && !rows.isQuoted(field)
                && WORDS.contains(rows.text(field))
                && (first == '\\'
                        || Numbers.isNumber(rows.text(other))
                        || (rows.isQuoted(other)
                                && rows.separator() != Separator.CELLS
                                && rows.text(other).indexOf(rows.separator().symbol()) < 0));
    }

    /** The entry is the format's word for one edge. */
    static Notice notice(long skipped, String entry) {
        return Notice.of(
                Notice.Kind.MISSING_ENDS,
                skipped,
                "Skipped " + Messages.count(skipped, entry) + " without a source or a target.");
    }

    void report(Graph graph, Consumer<Notice> notices) {
        if (skipped > 0) {
            notices.accept(notice(skipped, "row"));
        }
        if (headers > 0) {
            notices.accept(Notice.of(
                    Notice.Kind.READING, headers, "Skipped " + Messages.count(headers, "repeated header") + "."));
        }
        graph.labels().stream()
                .limit(Internals.get().numbers(graph.labels()).isPresent() ? 0 : graph.nodeCount())
                .filter(WORDS::contains)
                .findFirst()
                .ifPresent(word -> notices.accept(Notice.of(
                        Notice.Kind.SIMILAR_LABELS,
                        "A node is named " + Messages.shown(word)
                                + ". If that marks a missing value, leave those cells empty.")));
    }
}
