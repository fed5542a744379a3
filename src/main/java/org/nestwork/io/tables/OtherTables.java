package org.nestwork.io.tables;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nestwork.io.text.Advice;
import org.nestwork.io.text.ContentException;

/** Refuses the tables that hold no edges, and would pass for a list of them. */
final class OtherTables {
    private static final int FEWEST_ROWS = 6;
    private static final int MAX_COLUMNS = 40;

    private OtherTables() {}

    private static boolean isFractional(Column column) {
        return column.share(cell -> Numbers.isNumber(cell) && !cell.matches("[+-]?\\d+([.,]0*)?")) > 0.5;
    }

    static void refuseTransposed(Sample sample) throws ContentException {
        List<List<String>> rows = sample.rows();
        if (sample.wholeFile()
                && rows.size() == 2
                && rows.getFirst().size() >= FEWEST_ROWS
                && rows.getFirst().size() == rows.getLast().size()
                && rows.stream().flatMap(List::stream).allMatch(Numbers::isNumber)) {
            throw sample.refusal(
                    "the two rows look like sources above targets; save them as two columns, as edge_index.T is");
        }
    }

    static void refuseNodesAndPoints(Sample sample, Header header, int source, int target) throws ContentException {
        List<List<String>> data = sample.below(header);
        ColumnPair ends = new ColumnPair(new Column(data, source), new Column(data, target));
        if (data.size() < FEWEST_ROWS || !header.ends().isEmpty()) {
            return;
        }
        String otherwise = ", or if they are edges give " + Advice.columns(source, target);
        boolean isLinked = 10 * ends.shared() > ends.first().values.size();
        // Rounded measurements share values by chance, so further columns of fractions must tell them from nodes such
        // as 1.2.
        long fractional = IntStream.range(0, Math.min(data.getFirst().size(), MAX_COLUMNS))
                .filter(index -> isFractional(new Column(data, index)))
                .count();
        boolean isOfMeasurements = fractional >= (isLinked && !header.exists() ? 4 : 3);
        List<Column> measured = Stream.of(ends.first(), ends.second())
                .filter(OtherTables::isFractional)
                .toList();
        if ((isOfMeasurements && (!measured.isEmpty() || (!isLinked && ends.isHandful())))
                || (!isLinked && measured.stream().anyMatch(column -> 2 * column.values.size() > data.size()))) {
            throw sample.refusal("the rows look like coordinates; read them with loadPoints" + otherwise);
        }
        boolean isKeyed = header.exists()
                && header.names().getFirst().matches("(?i)id|node|vertex|node.?id")
                && new Column(data, 0).isUnique();
        if (isKeyed && ends.shared() == 0 && ends.first().isUnique()) {
            throw sample.refusal("this looks like a table of nodes; give the file of their edges" + otherwise);
        }
    }
}
