package org.nestwork.io.tables;

import java.util.List;
import java.util.stream.Stream;
import org.nestwork.io.text.Advice;
import org.nestwork.io.text.ContentException;

/** Refuses the tables that hold no edges, and would pass for a list of them. */
final class OtherTables {
    private static final int FEWEST_ROWS = 6;

    private OtherTables() {}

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
        if (data.size() < FEWEST_ROWS
                || 10 * ends.shared() > ends.first().values.size()
                || !header.ends().isEmpty()) {
            return;
        }
        String otherwise = ", or if they are edges give " + Advice.columns(source, target);
        if (Stream.of(ends.first(), ends.second())
                .anyMatch(column ->
                        column.share(cell -> Numbers.isNumber(cell) && !cell.matches("[+-]?\\d+([.,]0*)?")) > 0.5
                                && 2 * column.values.size() > data.size())) {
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
