package org.nestwork.io.features;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.nestwork.graph.Features;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Notice;
import org.nestwork.io.base.Messages;
import org.nestwork.io.tables.NodeTable;
import org.nestwork.io.tables.Sample;
import org.nestwork.io.text.Source;

/** Reads one table of points or attributes in any of its layouts, and says what a user should know about it. */
public final class FeatureTables {
    private static final int FEWEST_COUNT_COLUMNS = 10;

    /** Where the totals of rows of counts differ by this factor, they decide the distances. */
    private static final double UNEVEN_TOTALS = 3;

    private final TableOptions options;
    private final List<String> nodes;
    private final boolean isPoints;
    private final Consumer<Notice> notices;
    private boolean isShaped;

    /** The nodes are the graph's labels, or none for points. */
    public FeatureTables(TableOptions options, List<String> nodes, boolean isPoints, Consumer<Notice> notices) {
        this.options = options;
        this.nodes = nodes;
        this.isPoints = isPoints;
        this.notices = notices;
    }

    public Features fromText(Source source) throws IOException {
        Sample sample = NodeTable.sample(source);
        Optional<LongTable> entries = LongTable.find(sample);
        Features table = entries.isPresent() ? entries.get().read(nodes, isPoints, notices) : wide(source, sample);
        source.reportEncoding(notices);
        return table;
    }

    private Features wide(Source source, Sample sample) throws IOException {
        isShaped = true;
        NodeTable table = NodeTable.read(
                source, sample, options.isTransposed() ? List.of() : nodes, options.chosen(), false, notices);
        WideTable wide = options.isTransposed()
                ? new WideTable(Transposing.of(table, options, notices), options.withId(""), nodes, isPoints)
                : new WideTable(table, options, nodes, isPoints);
        return wide.read(sample.cursor().separator().toString(), notices);
    }

    /** Applies the options to an array or a sparse table. A wide one was read by them. */
    public Features shaped(Features read) {
        return isShaped ? read : Reshaping.of(read, options, notices);
    }

    public static void describePoints(Features points, Consumer<Notice> notices) {
        notices.accept(Notice.of(
                Notice.Kind.READING,
                points.rowCount(),
                "Read " + Messages.count(points.rowCount(), points.isSparse() ? "sparse point" : "point") + " in "
                        + Messages.count(points.columnCount(), "dimension") + "."));
        if (!points.isSparse() && points.columnCount() >= FEWEST_COUNT_COLUMNS && areUnevenCounts(points)) {
            notices.accept(
                    Notice.of(
                            Notice.Kind.READING,
                            "The values look like counts, and some rows have far more than others. To compare their proportions, give withMetric(Metric.COSINE)."));
        }
    }

    private static boolean areUnevenCounts(Features points) {
        double[] totals = new double[points.rowCount()];
        boolean isAboveOne = false;
        for (int row = 0; row < totals.length; row++) {
            for (int column = 0; column < points.columnCount(); column++) {
                float value = points.value(row, column);
                if (value < 0 || value % 1 > 0) {
                    return false;
                }
                isAboveOne |= value > 1;
                totals[row] += Float.isNaN(value) ? 0 : value;
            }
        }
        Arrays.sort(totals);
        return isAboveOne
                && totals[totals.length - 1 - totals.length / 10] > UNEVEN_TOTALS * totals[totals.length / 10];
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
