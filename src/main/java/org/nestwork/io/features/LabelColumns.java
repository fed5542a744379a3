package org.nestwork.io.features;

import java.io.IOException;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.nestwork.graph.Features;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Notice;
import org.nestwork.io.base.Messages;
import org.nestwork.io.tables.Cells;
import org.nestwork.io.tables.NodeTable;
import org.nestwork.io.tables.Rows;
import org.nestwork.io.tables.Sample;
import org.nestwork.io.tables.Separator;
import org.nestwork.io.tables.TableColumn;
import org.nestwork.io.tables.Titles;
import org.nestwork.io.text.ContentException;
import org.nestwork.io.text.Source;

/** Finds the nodes and their labels in a table. Where no column names the nodes, the rows are taken in order. */
public final class LabelColumns {
    /**
     * The labels that a file holds.
     *
     * @param byNode also for names that the graph lacks
     * @param place where in the file the labels stand, as a notice says it
     */
    public record Found(Map<String, String> byNode, String place) {}

    /** With fewer rows, classes may be unique by chance. */
    private static final int FEWEST_JUDGED = 6;

    private LabelColumns() {}

    public static Found read(Source source, Graph graph, TableOptions options, Consumer<Notice> notices)
            throws IOException {
        List<String> nodes = graph.labels();
        NodeTable read = NodeTable.read(source, sample(source, graph, options), nodes, options.chosen(), true, notices);
        NodeTable table = options.isTransposed() ? Transposing.of(read, options, unused -> {}) : read;
        Optional<TableColumn> named = nodeColumn(table, graph, options.isTransposed() ? options.withId("") : options);
        TableColumn column =
                options.label().isEmpty() ? labelColumn(table, named, graph) : table.column(options.label());
        List<String> texts =
                IntStream.range(0, table.rowCount()).mapToObj(column::text).toList();
        if (named.isEmpty()) {
            // One column of words does not show its header, but the number of rows does.
            boolean hasTitle = !table.hasHeader()
                    && texts.size() == nodes.size() + 1
                    && texts.lastIndexOf(texts.getFirst()) == 0
                    && !Cells.isNumeric(texts.getFirst());
            return new Found(
                    inOrder(texts.subList(hasTitle ? 1 : 0, texts.size()), graph, options),
                    "column " + column.shown() + ", in the order of the rows");
        }
        Map<String, String> labels = new LinkedHashMap<>();
        Map<String, String> spellings = new HashMap<>();
        for (int row = 0; row < texts.size(); row++) {
            String node = IdColumns.node(named.get().text(row), nodes);
            String label = spelled(texts.get(row), spellings);
            String earlier = label.isEmpty() || node.isEmpty() ? null : labels.put(node, label);
            if (earlier != null && !earlier.equals(label)) {
                throw table.error(
                        row, "the node " + Messages.shown(node) + " already has the label " + Messages.shown(earlier));
            }
        }
        return new Found(labels, "columns " + named.get().shown() + " and " + column.shown());
    }

    /** Lines of words that name no node are whole labels, such as "New York", which spaces must not split. */
    private static Sample sample(Source source, Graph graph, TableOptions options) throws IOException {
        Sample sample = NodeTable.sample(source);
        boolean isOfLines = sample.cursor().separator() == Separator.SPACE
                && graph.points().isPresent()
                && options.equals(TableOptions.NONE)
                && 2
                                * sample.rows().stream()
                                        .filter(row -> row.stream()
                                                                .filter(Cells::isNumeric)
                                                                .count()
                                                        > 1
                                                || row.stream().anyMatch(graph.labels()::contains))
                                        .count()
                        < sample.rows().size();
        return isOfLines ? Sample.of(Rows.open(source, unused -> Separator.TAB)) : sample;
    }

    /** The labels in an array: its only column, or the chosen one. */
    public static Found of(Features read, Graph graph, TableOptions options) {
        Features array = options.isTransposed() ? Reshaping.transposed(read) : read;
        if (options.label().isEmpty() && array.columnCount() > 1) {
            throw new IllegalArgumentException(
                    "the array has " + array.columnCount() + " columns; choose one with withLabelColumn");
        }
        int column = options.label().isEmpty() ? 0 : Titles.indexOf(options.label(), array.columnNames());
        return new Found(
                inOrder(Reshaping.texts(array, column), graph, options),
                "column " + (column + 1) + ", in the order of the rows");
    }

    /** An accent may be part of its letter or follow it. Both are the same text, and the first spelling stands. */
    private static String spelled(String text, Map<String, String> spellings) {
        return spellings.computeIfAbsent(Normalizer.normalize(text, Normalizer.Form.NFC), unused -> text);
    }

    private static Optional<TableColumn> nodeColumn(NodeTable table, Graph graph, TableOptions options) {
        boolean mayBeInOrder = graph.points()
                .filter(points -> points.rowCount() <= table.rowCount())
                .isPresent();
        if (options.hasNoId()
                || !options.nodeNames().isEmpty()
                || table.columns().size() == 1) {
            return Optional.empty();
        }
        List<String> nodes = graph.labels();
        int label =
                options.label().isEmpty() ? -1 : table.column(options.label()).index();
        // The first column has the benefit of the doubt, as numbered classes pass for numbered nodes.
        TableColumn best = options.hasId()
                ? table.column(options.id())
                : table.columns().stream()
                        .filter(column -> column.index() != label && (column.index() == 0 || !column.isFractional()))
                        .max(Comparator.comparingDouble(column -> IdColumns.knownCount(column, nodes)
                                * (Titles.isNode(column.title()) ? 4.0 : column.index() == 0 ? 2 : 1)))
                        .orElse(table.columns().getFirst());
        long known = IdColumns.knownCount(best, nodes);
        // Small whole numbers pass for the nodes of unnamed points, and a repeated name for only one of its points.
        boolean isSure = known == nodes.size()
                || (known > 0
                        && best.isUnique()
                        && (Titles.isName(best.title()) || !best.isNumeric() || 2 * known > nodes.size()));
        return mayBeInOrder && !isSure ? Optional.empty() : Optional.of(best);
    }

    /** The first column beside the nodes, unless it holds names or measurements; then the one that holds classes. */
    private static TableColumn labelColumn(NodeTable table, Optional<TableColumn> named, Graph graph)
            throws ContentException {
        List<String> dimensions = graph.points().map(Features::columnNames).orElse(List.of());
        List<TableColumn> others = table.columns().stream()
                .filter(column ->
                        column.givenCount() > 0 && named.map(TableColumn::index).orElse(-1) != column.index())
                .toList();
        if (others.isEmpty()) {
            throw table.fileError("no node of the graph has a label; expected a node and its label on each row");
        }
        boolean isTableOfPoints = dimensions.size() < others.size()
                && !dimensions.isEmpty()
                && others.stream().map(TableColumn::name).toList().containsAll(dimensions);
        List<TableColumn> classes = others.stream()
                .filter(column -> !(isTableOfPoints && dimensions.contains(column.name())))
                .filter(column -> !column.isFractional() && !column.hasVectors() && column.share(Cells::isDate) < 0.5)
                .filter(column -> !column.isNearlyUnique()
                        || column.size() < FEWEST_JUDGED
                        || column.title().matches("level_\\d+"))
                .toList();
        TableColumn first = others.getFirst();
        if (others.size() == 1 || (!isTableOfPoints && classes.contains(first))) {
            return first;
        }
        List<TableColumn> titled = classes.stream()
                .filter(column -> Titles.isLabel(column.title()))
                .toList();
        List<TableColumn> words =
                classes.stream().filter(column -> !column.isNumeric()).toList();
        for (List<TableColumn> candidates : List.of(titled, words, classes)) {
            if (candidates.size() == 1) {
                return candidates.getFirst();
            }
        }
        throw table.fileError((classes.isEmpty()
                        ? "no column holds classes"
                        : "the labels may be in any of the columns "
                                + Titles.listed(
                                        classes.stream().map(TableColumn::shown).toList()))
                + "; choose one with withLabelColumn");
    }

    /** The rows follow the points, or the nodes' numbers. An edge list has no other order that a user could know. */
    private static Map<String, String> inOrder(List<String> all, Graph graph, TableOptions options) {
        int count = all.size();
        // Notes below a table have no label, and are no points.
        while (options.nodeNames().isEmpty()
                && count > graph.nodeCount()
                && all.get(count - 1).isEmpty()) {
            count--;
        }
        List<String> texts = all.subList(0, count);
        List<String> names = options.nodeNames().isEmpty()
                ? graph.points()
                        .map(Features::labels)
                        .filter(points -> points.size() == texts.size())
                        .orElseGet(() -> numbers(texts.size(), graph))
                : options.namesFor(texts.size());
        Map<String, String> labels = new LinkedHashMap<>();
        Map<String, String> spellings = new HashMap<>();
        for (int row = 0; row < texts.size(); row++) {
            if (!texts.get(row).isEmpty()) {
                labels.put(names.get(row), spelled(texts.get(row), spellings));
            }
        }
        return labels;
    }

    /** Points that were left out for want of values leave gaps in the numbers, but the last one shows how many there were. */
    private static List<String> numbers(int count, Graph graph) {
        for (int start = 0; start <= (graph.points().isPresent() ? 0 : 1); start++) {
            List<String> numbers = IntStream.range(start, start + count)
                    .mapToObj(Integer::toString)
                    .toList();
            if (numbers.stream().filter(graph.labels()::contains).count() == graph.nodeCount()
                    && graph.labels().contains(numbers.getLast())) {
                return numbers;
            }
        }
        throw new IllegalArgumentException("no node of the graph has a label: no column names a node"
                + graph.labels().stream()
                        .limit(1)
                        .map(node -> " such as " + Messages.shown(node))
                        .findFirst()
                        .orElse("")
                + ", and the "
                + Messages.count(count, "row") + " cannot be matched to " + Messages.count(graph.nodeCount(), "node")
                + " by their order");
    }
}
