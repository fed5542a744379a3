package org.nestwork.io.packed;

import static java.util.stream.Collectors.joining;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.nestwork.io.base.Messages;
import org.nestwork.io.base.Unreadable;

/** The rows of the one sheet of an xlsx workbook that holds the network. */
final class SheetRows implements CellText.RowSupplier {
    private static final Pattern EDGES =
            Pattern.compile("(?i)edges?|edge[ _-]?(?:list|table)|links|connections|relationships|ties");
    private static final Pattern ASIDES =
            Pattern.compile("(?i)nodes|vertices|elements|notes?|read ?me|about|info|legend|metadata");
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final int MAX_ROWS = 1 << 20;
    private static final int MAX_COLUMNS = 1 << 14;

    private final Iterator<Row> rows;
    private @Nullable Row ahead;
    private int line;
    private int width;

    private SheetRows(Iterator<Row> rows) {
        this.rows = rows;
    }

    static InputStream open(byte[] bytes, Unpacker unpacker) throws IOException {
        Sheet sheet = choose(unpacker.own(new ReadableWorkbook(new ByteArrayInputStream(bytes))));
        unpacker.note("Reading the sheet " + Messages.shown(sheet.getName()) + " of the workbook.");
        Stream<Row> rows = sheet.openStream();
        unpacker.own(rows::close);
        return new CellText(new SheetRows(rows.iterator()));
    }

    private static Sheet choose(ReadableWorkbook workbook) throws IOException {
        List<Sheet> filled = new ArrayList<>();
        for (Sheet sheet : workbook.getSheets().toList()) {
            if (sheet.getVisibility() == SheetVisibility.VISIBLE && hasCells(sheet)) {
                filled.add(sheet);
            }
        }
        List<Sheet> named = filled.stream().filter(sheet -> is(EDGES, sheet)).toList();
        List<Sheet> others = filled.stream().filter(sheet -> !is(ASIDES, sheet)).toList();
        for (List<Sheet> candidates : List.of(filled, named, others)) {
            if (candidates.size() == 1) {
                return candidates.getFirst();
            }
        }
        throw new Unreadable(
                filled.isEmpty()
                        ? "the workbook has no visible sheet with data"
                        : "the workbook has data in " + Messages.count(filled.size(), "sheet") + " ("
                                + filled.stream()
                                        .limit(10)
                                        .map(Sheet::getName)
                                        .map(Messages::shown)
                                        .collect(joining(", "))
                                + "); hide all but one, or save it as CSV");
    }

    private static boolean is(Pattern names, Sheet sheet) {
        return names.matcher(sheet.getName().strip()).matches();
    }

    private static boolean hasCells(Sheet sheet) throws IOException {
        try (Stream<Row> rows = sheet.openStream()) {
            return rows.anyMatch(
                    row -> row.stream().anyMatch(cell -> !text(cell).isEmpty()));
        }
    }

    /** Rows that the file leaves out are given as blank ones, so that a line in a message is a row of the sheet. */
    @Override
    public @Nullable List<String> next() throws IOException {
        if (ahead == null && !rows.hasNext()) {
            return null;
        }
        Row row = ahead == null ? rows.next() : ahead;
        if (row.getRowNum() > MAX_ROWS || row.getCellCount() > MAX_COLUMNS) {
            throw new IOException("a cell lies outside the largest sheet");
        }
        line++;
        ahead = line < row.getRowNum() ? row : null;
        return ahead == null ? cells(row) : List.of();
    }

    private List<String> cells(Row row) {
        List<String> cells = new ArrayList<>();
        row.forEach(cell -> cells.add(text(cell)));
        // Formatting alone makes a cell, while an empty one at the end of a row is left out.
        while (!cells.isEmpty() && cells.getLast().isEmpty()) {
            cells.removeLast();
        }
        width = Math.max(width, cells.size());
        while (!cells.isEmpty() && cells.size() < width) {
            cells.add("");
        }
        return cells;
    }

    /** A formula gives its stored result. An error such as #N/A is no value, or it would become a node. */
    private static String text(@Nullable Cell cell) {
        return cell == null || cell.getType() == CellType.ERROR
                ? ""
                : ESCAPE.matcher(CellText.of(cell.getValue()))
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
                        .strip();
    }
}
