package org.nestwork.io.tables;

import java.io.IOException;
import org.nestwork.io.base.ByteWindow;
import org.nestwork.parallel.Workers;

/**
 * Parses rows that hold nothing but plain numbers, as those of most large edge lists do, on several threads. Such a row has
 * no quote, so any line break ends one. It stops before any other row, which {@link Rows} then reads as usual.
 */
public final class NumberRows {
    private static final int WINDOW_BYTES = 1 << 21;
    private static final int BYTES_PER_TASK = 1 << 16;
    private static final int MOST_ID_DIGITS = 18;

    private final Rows rows;
    private final EdgeColumns columns;
    private final Workers workers;

    /** Takes the rows in the order of the file, on the thread that reads. */
    public interface Sink {
        void add(long source, long target, double weight);
    }

    public NumberRows(Rows rows, EdgeColumns columns, Workers workers) {
        this.rows = rows;
        this.columns = columns;
        this.workers = workers;
    }

    /** Reads on for as long as the rows are plain, and returns their number. */
    public long read(Sink sink) throws IOException {
        long count = 0;
        // The stretches grow, so that little is parsed in vain where other rows are common.
        for (int tasks = 1; ; tasks = Math.min(2 * tasks, WINDOW_BYTES / BYTES_PER_TASK)) {
            ByteWindow window = rows.inSight(tasks * BYTES_PER_TASK);
            int[] starts = new int[tasks + 1];
            starts[0] = window.position;
            for (int task = 1; task <= tasks; task++) {
                starts[task] = lineStart(
                        window.bytes, starts[task - 1], Math.min(window.limit, starts[task - 1] + BYTES_PER_TASK));
            }
            for (Batch batch : workers.map(tasks, task -> new Batch(window.bytes, starts[task], starts[task + 1]))) {
                for (int row = 0; row < batch.count; row++) {
                    sink.add(
                            batch.ends[2 * row],
                            batch.ends[2 * row + 1],
                            columns.weight() < 0 ? 1 : batch.weights[row]);
                }
                rows.skip(batch.count, batch.position);
                count += batch.count;
                if (batch.count == 0 || batch.position < batch.end) {
                    return count;
                }
            }
        }
    }

    private static int lineStart(byte[] bytes, int least, int before) {
        int at = before;
        while (at > least && bytes[at - 1] != '\n') {
            at--;
        }
        return at;
    }

    /** The plain rows at the start of some whole lines. */
    private final class Batch {
        private final long[] ends;
        private final double[] weights;
        private final int end;
        private int position;
        private int count;

        Batch(byte[] bytes, int from, int to) {
            int lines = 0;
            for (int at = from; at < to; at++) {
                lines += bytes[at] == '\n' ? 1 : 0;
            }
            ends = new long[2 * lines];
            weights = new double[columns.weight() < 0 ? 0 : lines];
            end = to;
            position = from;
            while (position < to && parseRow(bytes)) {
                count++;
            }
        }

        private boolean parseRow(byte[] bytes) {
            int at = position;
            for (int field = 0; field < columns.width(); field++) {
                int start = at;
                int point = -1;
                long digits = 0;
                for (; (bytes[at] >= '0' && bytes[at] <= '9') || (bytes[at] == '.' && point < 0); at++) {
                    point = bytes[at] == '.' ? at : point;
                    digits = bytes[at] == '.' ? digits : 10 * digits + bytes[at] - '0';
                }
                int length = at - start;
                if (field == columns.source() || field == columns.target()) {
                    if (length == 0 || length > MOST_ID_DIGITS || point >= 0 || (length > 1 && bytes[start] == '0')) {
                        return false;
                    }
                    ends[2 * count + (field == columns.source() ? 0 : 1)] = digits;
                }
                if (field == columns.weight()) {
                    if (digits == 0 || length > Numbers.EXACT_DIGITS) {
                        return false;
                    }
                    weights[count] = (double) digits / Math.pow(10, point < 0 ? 0 : at - point - 1);
                }
                boolean isLast = field == columns.width() - 1;
                at += isLast && bytes[at] == '\r' ? 1 : 0;
                if (length == 0
                        || bytes[at++] != (isLast ? '\n' : rows.separator().symbol())) {
                    return false;
                }
            }
            position = at;
            return true;
        }
    }
}
