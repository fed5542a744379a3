package org.nestwork.io.tables;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.nestwork.io.base.Messages;
import org.nestwork.io.text.ContentException;

/** The first rows of a table, from which its layout is judged. */
public record Sample(Rows cursor, List<List<String>> rows, boolean wholeFile) {
    private static final int MAX_ROWS = 2000;
    private static final int SHOWN_ROWS = 3;
    private static final int SHOWN_FIELDS = 8;

    public static Sample of(Rows cursor) throws IOException {
        List<List<String>> rows = cursor.sample(MAX_ROWS);
        return new Sample(cursor, rows, cursor.isAllInSight() && rows.size() < MAX_ROWS);
    }

    Separator separator() {
        return cursor.separator();
    }

    List<List<String>> below(Header header) {
        return rows.subList(header.rowCount(), rows.size());
    }

    /** An error that ends with the first rows as they were split. */
    public ContentException refusal(String cause) {
        return cursor.fileError(cause + ". Split at " + separator() + ", the first rows are:"
                + rows.stream().limit(SHOWN_ROWS).map(Sample::shown).collect(Collectors.joining()));
    }

    private static String shown(List<String> row) {
        return row.stream()
                .limit(SHOWN_FIELDS)
                .map(Messages::shown)
                .collect(Collectors.joining(" | ", "\n  ", row.size() > SHOWN_FIELDS ? " | ..." : ""));
    }
}
