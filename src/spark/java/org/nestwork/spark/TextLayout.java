package org.nestwork.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.nestwork.io.base.BlockStream;
import org.nestwork.io.base.Messages;
import org.nestwork.io.formats.MissingEnds;
import org.nestwork.io.tables.EdgeColumns;
import org.nestwork.io.tables.Header;
import org.nestwork.io.tables.Numbers;
import org.nestwork.io.tables.Rows;
import org.nestwork.io.tables.Separator;
import org.nestwork.io.text.Source;

/**
 * How the lines of an edge list are read in the executors, with the tokenizer of one process. What cannot be told from a line
 * alone is refused.
 *
 * @param openings the lines above the first edge, which each part of a folder may repeat
 */
record TextLayout(
        Separator separator,
        List<String> header,
        List<String> openings,
        int source,
        int target,
        int weight,
        int width,
        String name)
        implements Serializable {
    static TextLayout of(byte[] head, String name, List<String> wanted, boolean isWeighted) throws IOException {
        Rows rows = Rows.open(Source.open(new ByteArrayInputStream(head), name));
        EdgeColumns columns = EdgeColumns.read(rows, wanted, isWeighted);
        List<String> openings = new String(head, UTF_8)
                .lines()
                .limit(rows.next() ? rows.line() - 1 : 0)
                .toList();
        return new TextLayout(
                rows.separator(),
                List.copyOf(columns.header().names()),
                openings,
                columns.source(),
                columns.target(),
                columns.weight(),
                columns.width(),
                name);
    }

    /** The reader takes each line as its bytes. */
    Batch.Reader reader(Iterator<byte[]> lines, boolean isWeighted) throws IOException {
        Rows rows = open(lines);
        MissingEnds gaps = gaps(rows);
        return batch -> {
            boolean isRead = next(rows, gaps);
            if (isRead) {
                batch.add(batch.idOf(rows.text(source)), batch.idOf(rows.text(target)), weight(rows, isWeighted));
            }
            return isRead;
        };
    }

    /** Rows of the source, the target, the weight and the key in some column. */
    Iterator<Row> keyed(Iterator<byte[]> lines, boolean isWeighted, int key) throws IOException {
        Rows rows = open(lines);
        MissingEnds gaps = gaps(rows);
        return Stream.generate(() -> next(rows, gaps))
                .takeWhile(isRead -> isRead)
                .map(unused -> RowFactory.create(
                        rows.text(source),
                        rows.text(target),
                        weight(rows, isWeighted),
                        rows.isEmpty(key) ? null : rows.text(key)))
                .iterator();
    }

    private Rows open(Iterator<byte[]> lines) throws IOException {
        return Rows.open(Source.open(new Lines(lines, this), name), unused -> separator);
    }

    private MissingEnds gaps(Rows rows) {
        return new MissingEnds(rows, new EdgeColumns(new Header(header, 0), source, target, weight, -1, width));
    }

    /** Moves to the next row that holds an edge. */
    private boolean next(Rows rows, MissingEnds gaps) {
        try {
            while (rows.next()) {
                if (!gaps.skipsHeader() && !gaps.skipsRow() && weight(rows, false) != 0) {
                    if (rows.count() > width || rows.isEmpty(source) || rows.isEmpty(target)) {
                        throw refusal("the row " + Messages.shown(String.join(" | ", rows.texts())) + " does not have "
                                + Messages.count(width, "field"));
                    }
                    return true;
                }
            }
            return false;
        } catch (IOException e) {
            // A task does not know at which line its part starts.
            throw refusal(String.valueOf(e.getMessage()).replaceFirst("^.*?line \\d+: ", ""));
        }
    }

    private double weight(Rows rows, boolean isWeighted) {
        double value = weight < 0 ? 1 : Numbers.parse(rows, weight);
        return isWeighted || value == 0 ? value : 1;
    }

    IllegalArgumentException refusal(String cause) {
        return new IllegalArgumentException(
                name + ": " + cause + ". Save it as Parquet, or as UTF-8 text with one edge on each line.");
    }

    /** The lines that are no opening, as one text. */
    private static final class Lines extends BlockStream {
        private final Iterator<byte[]> lines;
        private final TextLayout layout;
        private final List<byte[]> openings;
        private byte[] line = new byte[0];
        private int position = 1;

        Lines(Iterator<byte[]> lines, TextLayout layout) {
            this.lines = lines;
            this.layout = layout;
            openings =
                    layout.openings.stream().map(text -> text.getBytes(UTF_8)).toList();
        }

        @Override
        public int read(byte[] into, int offset, int length) {
            while (position > line.length) {
                if (!lines.hasNext()) {
                    return -1;
                }
                line = checked(lines.next());
                position = 0;
                for (byte[] opening : openings) {
                    position = Arrays.equals(opening, line) ? line.length + 1 : position;
                }
            }
            int count = Math.min(length, line.length + 1 - position);
            System.arraycopy(line, position, into, offset, Math.min(count, line.length - position));
            position += count;
            if (position > line.length) {
                into[offset + count - 1] = '\n';
            }
            return count;
        }

        private byte[] checked(byte[] bytes) {
            boolean isAscii = true;
            int quotes = 0;
            for (byte symbol : bytes) {
                isAscii &= symbol > 0;
                quotes += symbol == '"' ? 1 : 0;
            }
            if (!isAscii
                    && !Arrays.equals(
                            bytes, new String(bytes, UTF_8).replace("\0", "").getBytes(UTF_8))) {
                throw layout.refusal("the text is not UTF-8");
            }
            if (quotes % 2 == 1 && !Rows.isCommentMark(bytes[0])) {
                throw layout.refusal("the line " + Messages.shown(new String(bytes, UTF_8)) + " leaves a quote open");
            }
            return bytes;
        }
    }
}
