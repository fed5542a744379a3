package org.nestwork.io.features;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.nestwork.graph.Features;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Notice;
import org.nestwork.io.base.Messages;
import org.nestwork.io.tables.Rows;
import org.nestwork.io.text.Source;

/** Reads points or attributes in any of their layouts, and says what a user should know about them. */
public final class FeatureTables {
    /** A column that spreads so many times as far as the median one decides the distances alone. */
    private static final double UNEVEN_SPREAD = 20;

    private FeatureTables() {}

    /** Attributes are for a graph, whose labels are given. */
    public static Features fromText(Source source, List<String> nodes, boolean isPoints, Consumer<Notice> notices)
            throws IOException {
        Rows rows = Rows.open(source);
        List<List<String>> sample = rows.sample();
        if (sample.isEmpty()) {
            throw rows.fileError("the table has no rows");
        }
        Features table = LongTable.hasHeader(sample.getFirst())
                ? LongTable.read(rows, isPoints)
                : new WideTable(rows, nodes, isPoints).read(notices);
        source.reportEncoding(notices);
        return table;
    }

    public static void describePoints(Features points, Consumer<Notice> notices) {
        notices.accept(Notice.of(
                Notice.Kind.READING,
                points.rowCount(),
                "Read " + Messages.count(points.rowCount(), points.isSparse() ? "sparse point" : "point") + " in "
                        + Messages.count(points.columnCount(), "dimension") + "."));
        double[] spreads = points.isSparse() ? new double[0] : spreads(points);
        double[] rising =
                Arrays.stream(spreads).filter(spread -> spread > 0).sorted().toArray();
        if (rising.length > 1 && rising[rising.length - 1] > UNEVEN_SPREAD * rising[(rising.length - 1) / 2]) {
            int widest = IntStream.range(0, spreads.length)
                    .filter(column -> spreads[column] == rising[rising.length - 1])
                    .findFirst()
                    .orElseThrow();
            notices.accept(
                    Notice.of(
                            Notice.Kind.UNEVEN_SCALES,
                            "The columns are on very different scales: "
                                    + Messages.shown(points.columnNames().get(widest)) + " spreads "
                                    + Messages.count(Math.round(spreads[widest] / rising[(rising.length - 1) / 2]))
                                    + " times as far as the median one, and so decides the distances. Standardise the columns if all should count."));
        }
    }

    private static double[] spreads(Features points) {
        double[] means = new double[points.columnCount()];
        double[] squares = new double[means.length];
        for (int row = 0; row < points.rowCount(); row++) {
            for (int column = 0; column < means.length; column++) {
                double value = points.value(row, column);
                double step = value - means[column];
                means[column] += step / (row + 1);
                squares[column] += step * (value - means[column]);
            }
        }
        return Arrays.stream(squares).map(Math::sqrt).toArray();
    }

    public static void describeAttributes(Features table, Graph graph, Consumer<Notice> notices) {
        notices.accept(Notice.of(
                Notice.Kind.READING,
                table.rowCount(),
                "Read " + Messages.count(table.columnCount(), "attribute") + " of "
                        + Messages.count(table.rowCount(), "node") + "."));
        report(
                Notice.Kind.NO_ATTRIBUTES,
                "Nodes without attributes: ",
                graph.labels().stream()
                        .filter(node -> !table.labels().contains(node))
                        .toList(),
                notices);
        report(
                Notice.Kind.NO_EDGES,
                "Nodes with attributes but no edge: ",
                table.labels().stream()
                        .filter(node -> !graph.labels().contains(node)
                                || graph.degree(graph.labels().indexOf(node)) == 0)
                        .toList(),
                notices);
    }

    private static void report(Notice.Kind kind, String what, List<String> nodes, Consumer<Notice> notices) {
        if (!nodes.isEmpty()) {
            notices.accept(Notice.of(
                    kind,
                    nodes.size(),
                    what + Messages.count(nodes.size()) + ", such as " + Messages.shown(nodes.getFirst()) + "."));
        }
    }
}
