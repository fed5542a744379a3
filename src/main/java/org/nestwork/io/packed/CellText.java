package org.nestwork.io.packed;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.nestwork.io.base.BlockStream;
import org.nestwork.io.base.ByteWindow;
import org.nestwork.io.base.Unreadable;

/** Rows of typed cells as CSV in UTF-8, so that they are read as any other table is. */
public final class CellText extends BlockStream {
    public interface RowSupplier {
        /** Null at the end. */
        @Nullable
        List<String> next() throws IOException;
    }

    /** Beyond this many zeros, a number keeps its exponent. */
    private static final int MAX_PLAIN_SCALE = 30;

    private final RowSupplier rows;
    private final boolean isQuoted;
    private ByteBuffer pending = ByteBuffer.allocate(0);

    public CellText(RowSupplier rows) {
        this(rows, true);
    }

    private CellText(RowSupplier rows, boolean isQuoted) {
        this.rows = rows;
        this.isQuoted = isQuoted;
    }

    /** Lines as they stand. */
    static CellText ofLines(Iterator<String> lines) {
        return new CellText(() -> lines.hasNext() ? List.of(lines.next()) : null, false);
    }

    /** A whole number has no fraction, since spreadsheets and data frames often store ids as floating point. */
    public static String of(@Nullable Object value) {
        return switch (value) {
            case null -> "";
            case Double number when number.isNaN() -> "";
            case Float number when number.isNaN() -> "";
            case Double number when !number.isInfinite() -> of(BigDecimal.valueOf(number));
            case Float number when !number.isInfinite() -> of(new BigDecimal(number.toString()));
            case BigDecimal number ->
                Math.abs((long) number.scale()) > MAX_PLAIN_SCALE
                        ? number.toString()
                        : number.stripTrailingZeros().toPlainString();
            case byte[] bytes -> {
                String text = new String(bytes, UTF_8);
                boolean isText = text.indexOf(0) < 0 && Arrays.equals(text.getBytes(UTF_8), bytes);
                yield isText ? text : HexFormat.of().formatHex(bytes);
            }
            default -> value.toString();
        };
    }

    /** A list as Python prints it: in brackets, and with quotes around text. */
    public static String ofList(List<?> items) {
        return items.stream().map(CellText::item).collect(Collectors.joining(", ", "[", "]"));
    }

    private static String item(@Nullable Object value) {
        return switch (value) {
            case null -> "null";
            case Boolean yes -> yes ? "1" : "0";
            case Number number ->
                number.doubleValue() == Math.rint(number.doubleValue()) ? of(number) : number.toString();
            default -> "'" + of(value).replace("\\", "\\\\").replace("'", "\\'") + "'";
        };
    }

    /** A data frame's unnamed columns are called 0 and 1, which would pass for a row of data. */
    public static String heading(String name) {
        return name.matches("\\d+") ? "column_" + name : name;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        if (!pending.hasRemaining()) {
            List<String> row = rows.next();
            if (row == null) {
                return -1;
            }
            pending = ByteBuffer.wrap((isQuoted ? line(row) : row.getFirst() + "\n").getBytes(UTF_8));
        }
        int count = Math.min(length, pending.remaining());
        pending.get(into, offset, count);
        return count;
    }

    private static String line(List<String> row) throws Unreadable {
        StringBuilder line = new StringBuilder();
        for (int column = 0; column < row.size(); column++) {
            String cell = row.get(column);
            line.append(column == 0 ? "" : ",").append(isPlain(cell) ? cell : '"' + cell.replace("\"", "\"\"") + '"');
            if (line.length() > ByteWindow.MAX_BYTES) {
                throw new Unreadable("a row is longer than " + (ByteWindow.MAX_BYTES >> 20) + " MiB");
            }
        }
        return line.append('\n').toString();
    }

    /** Anything else is quoted, so that it cannot pass for a separator, a comment or the start of another format. */
    private static boolean isPlain(String cell) {
        for (int at = 0; at < cell.length(); at++) {
            char symbol = cell.charAt(at);
            if (!Character.isLetterOrDigit(symbol) && "._-+".indexOf(symbol) < 0) {
                return false;
            }
        }
        return true;
    }
}
