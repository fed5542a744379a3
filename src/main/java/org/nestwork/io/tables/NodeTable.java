package org.nestwork.io.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.nestwork.graph.Notice;
import org.nestwork.io.base.Messages;
import org.nestwork.io.text.ContentException;
import org.nestwork.io.text.Source;

/**
 * A whole table with a row for each node: points, attributes or labels. It is held in memory, so that what a column holds is
 * judged from all its rows.
 */
public final class NodeTable {
    private static final int LINES_IN_SIGHT = 16;

    /** A table with more columns holds vectors. */
    private static final int WIDE = 20;

    private final Source source;
    private final List<TableColumn> columns;
    private final long[] lines;
    private final boolean hasHeader;
    private final boolean startsWithNames;

    private NodeTable(
            Source source, List<TableColumn> columns, long[] lines, boolean hasHeader, boolean startsWithNames) {
        this.source = source;
        this.columns = columns;
        this.lines = lines;
        this.hasHeader = hasHeader;
        this.startsWithNames = startsWithNames;
    }

    /** The first rows, from which the header is judged. */
    public static Sample sample(Source source) throws IOException {
        source.lookAhead(LINES_IN_SIGHT);
        Sample sample = Sample.of(Rows.open(source));
        if (sample.rows().isEmpty()) {
            throw source.error(0, "the table has no rows");
        }
        return sample;
    }

    /**
     * Reads all rows below the header.
     *
     * @param nodes the graph's labels, or none for points
     * @param chosen the columns that were asked for; a name among them marks the header
     * @param isRagged whether rows may differ in length, as where only the first columns count
     */
    public static NodeTable read(
            Source source,
            Sample sample,
            List<String> nodes,
            List<String> chosen,
            boolean isRagged,
            Consumer<Notice> notices)
            throws IOException {
        Rows rows = sample.cursor();
        Header header = NodeHeader.find(
                sample,
                nodes,
                chosen.stream().filter(name -> !name.matches("[\\d-]*")).toList());
        List<List<String>> body = sample.below(header);
        int width = Math.max(
                header.names().size(), body.stream().mapToInt(List::size).max().orElse(0));
        boolean hasCounts = NodeHeader.startsWithCounts(sample.rows());
        for (int row = 0; row < header.rowCount(); row++) {
            rows.next();
        }
        if (header.exists() && rows.separator() != Separator.CELLS && !isRagged) {
            width = Math.max(header.names().size(), header.rowCount() == 0 ? 0 : rows.countWithEmpty());
        }
        if (hasCounts || (!header.exists() && areWordVectors(body, rows))) {
            rows.startWithWords();
        } else if (header.exists() && header.rowCount() > 0) {
            rows.endComments();
        }
        List<TableColumn> columns = IntStream.range(0, width)
                .mapToObj(index -> new TableColumn(
                        index < header.names().size()
                                ? header.names().get(index)
                                : header.exists() ? "" : Integer.toString(index + 1),
                        index))
                .toList();
        NumberStyle style = NumberStyle.of(body);
        long[] lines = fill(columns, rows, header, style, isRagged, notices);
        if (lines.length == 0) {
            throw rows.fileError("the table has no rows");
        }
        List<String> first = sample.rows().getFirst();
        if (hasCounts && Integer.parseInt(first.getFirst()) != lines.length) {
            notices.accept(Notice.of(
                    Notice.Kind.READING,
                    "The first line announces " + first.getFirst() + " rows, but the file has " + lines.length + "."));
        }
        return new NodeTable(
                source,
                isRagged
                        ? columns
                        : columns.stream()
                                .map(column -> Amounts.of(column, style))
                                .toList(),
                lines,
                header.exists(),
                hasCounts && width > Integer.parseInt(first.get(1)));
    }

    /** GloVe's layout, in which a comment mark or a quote is a word like any other. */
    private static boolean areWordVectors(List<List<String>> body, Rows rows) {
        return rows.separator() == Separator.SPACE
                && body.getFirst().size() > WIDE
                && !Cells.isNumeric(body.getFirst().getFirst());
    }

    private static long[] fill(
            List<TableColumn> columns,
            Rows rows,
            Header header,
            NumberStyle style,
            boolean isRagged,
            Consumer<Notice> notices)
            throws IOException {
        LongStream.Builder lines = LongStream.builder();
        List<String> titles = header.names().stream().dropWhile(String::isEmpty).toList();
        boolean canRecur = titles.stream().anyMatch(title -> !Cells.isNumeric(title));
        boolean isSpaced = rows.separator() == Separator.SPACE;
        // Labels such as 1.1 and 1.10 differ, but the texts of a wide table of points would fill the heap.
        boolean keepsTexts = isRagged && columns.size() < WIDE;
        long headers = 0;
        while (rows.next()) {
            if (canRecur && isRow(rows, titles)) {
                headers++;
                continue;
            }
            // Between spaces a cell cannot be empty, so a short row does not say which values it lacks.
            if (!isRagged && (rows.count() > columns.size() || (isSpaced && isCutShort(rows, columns.size())))) {
                throw rows.error("expected " + Messages.count(columns.size(), "field") + ", but split at "
                        + rows.separator() + " the row has " + rows.count());
            }
            for (TableColumn column : columns) {
                int field = column.index();
                double number = style.parse(rows, field);
                boolean needsText = Double.isNaN(number) || field == 0 || keepsTexts || isSpelled(rows, field, number);
                column.add(number, needsText ? rows.text(field) : null);
            }
            lines.add(rows.line());
        }
        if (headers > 0) {
            notices.accept(Notice.of(
                    Notice.Kind.READING, headers, "Skipped " + Messages.count(headers, "repeated header") + "."));
        }
        if (rows.doubtfulComments() > 0) {
            notices.accept(Notice.of(
                    Notice.Kind.SKIPPED_LINES,
                    rows.doubtfulComments(),
                    "Skipped " + Messages.count(rows.doubtfulComments(), "line")
                            + " starting with # or % among the rows. Put quotes around a name that starts so."));
        }
        return lines.build().toArray();
    }

    private static boolean isRow(Rows rows, List<String> titles) {
        return rows.text(rows.count() - 1).equals(titles.getLast())
                && rows.texts().stream().dropWhile(String::isEmpty).toList().equals(titles);
    }

    private static boolean isCutShort(Rows rows, int width) {
        return rows.count() < width && Cells.isNumeric(rows.text(rows.count() - 1));
    }

    /** Whether a whole number may be a name that its value does not give back, as 007 or one of twenty digits. */
    private static boolean isSpelled(Rows rows, int field, double number) {
        int length = rows.end(field) - rows.start(field);
        return number == Math.rint(number)
                && (Math.abs(number) >= 1e15
                        || (length > 1
                                && rows.bytes()[rows.start(field)] == '0'
                                && Character.isDigit(rows.bytes()[rows.start(field) + 1])));
    }

    /**
     * The table with rows and columns exchanged. The titles come to name the rows.
     *
     * @param names the column that gives the new titles, or -1
     * @param kept the columns that become rows
     */
    public NodeTable transposed(int names, List<TableColumn> kept) {
        List<TableColumn> turned = new ArrayList<>();
        for (int row = 0; row < rowCount(); row++) {
            TableColumn column = new TableColumn(
                    names < 0 ? Integer.toString(row + 1) : columns.get(names).text(row), row);
            for (TableColumn old : kept) {
                column.addCellOf(old, row);
            }
            turned.add(column);
        }
        // The names come last, so that a position counts the file's rows.
        if (hasHeader) {
            TableColumn titles = new TableColumn("node", turned.size());
            kept.forEach(old -> titles.add(Double.NaN, old.name()));
            turned.add(titles);
        }
        return new NodeTable(source, turned, new long[kept.size()], names >= 0, false);
    }

    public List<TableColumn> columns() {
        return columns;
    }

    public List<String> titles() {
        return columns.stream().map(TableColumn::title).toList();
    }

    /** A column by its position from 1, or by its name. */
    public TableColumn column(String name) {
        return columns.get(Titles.indexOf(name, titles()));
    }

    public int rowCount() {
        return lines.length;
    }

    public boolean hasHeader() {
        return hasHeader;
    }

    /** Whether a line of counts says that the first column is no dimension. */
    public boolean startsWithNames() {
        return startsWithNames;
    }

    public ContentException error(int row, String cause) {
        return source.error(lines[row], cause);
    }

    public ContentException fileError(String cause) {
        return source.error(0, cause);
    }
}
