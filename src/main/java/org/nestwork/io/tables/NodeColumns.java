package org.nestwork.io.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.nestwork.io.text.Advice;
import org.nestwork.io.text.ContentException;

/**
 * Finds the two columns of nodes from their values, where no header names them. The first two are taken unless the
 * data speak for others. Shared words are firm evidence. Shared numbers are not, since counts and ids meet by chance.
 */
final class NodeColumns {
    private static final int MAX_COLUMNS = 40;
    private static final int FEWEST_ROWS_OF_NUMBERS = 8;
    private static final int FEWEST_COUNT_COLUMNS = 4;

    private static final double CLEAR_OVERLAP = 0.4;

    private final Sample sample;
    private final Header header;
    private final List<Column> columns;
    private final ColumnPair leading;

    private NodeColumns(Sample sample, Header header, List<Column> columns) {
        this.sample = sample;
        this.header = header;
        this.columns = columns;
        this.leading = new ColumnPair(columns.get(0), columns.get(1));
    }

    static List<Integer> find(Sample sample, Header header, int first) throws ContentException {
        List<List<String>> data = sample.below(header);
        int width =
                Math.min(MAX_COLUMNS, data.stream().mapToInt(List::size).max().orElse(0));
        List<Column> columns = IntStream.range(first, width)
                .filter(index -> index != header.weight() || width - first < 3 || !header.isWeightBeyondDoubt())
                .mapToObj(index -> new Column(data, index))
                .toList();
        if (columns.size() < 2) {
            return List.of(first, first + 1);
        }
        NodeColumns finder = new NodeColumns(sample, header, columns);
        if (header.isWeightBeyondDoubt()
                && columns.stream().anyMatch(column -> column.index == header.weight() && column.numeric)) {
            throw finder.doubt("beside the weights there is only one column, and an edge needs two; if both hold nodes,"
                    + " give " + finder.leading.option());
        }
        boolean ragged = !header.exists() && data.stream().anyMatch(row -> row.size() < 3);
        return (columns.size() == 2 || data.size() < 2 || ragged ? finder.leading : finder.choose()).indices();
    }

    /** A column called source may name a database. Refuses such ends where two other columns share their words. */
    static void checkNamed(Sample sample, Header header, List<Integer> ends) throws ContentException {
        List<List<String>> data = sample.below(header);
        ColumnPair named = new ColumnPair(new Column(data, ends.get(0)), new Column(data, ends.get(1)));
        if (named.isHandful() && named.shared() == 0) {
            NodeColumns finder = new NodeColumns(
                    sample,
                    header,
                    IntStream.range(0, Math.min(MAX_COLUMNS, header.names().size()))
                            .mapToObj(index -> new Column(data, index))
                            .toList());
            for (ColumnPair pair : finder.linkedPairs()) {
                if (pair.isText() && pair.mayHoldNodes() && pair.isFirm()) {
                    throw finder.either(pair, named);
                }
            }
        }
    }

    /** Refuses ends that are entries of a matrix, which a stray word or row kept from being recognised. */
    static void refuseEntries(Sample sample, Header header, int source, int target) throws ContentException {
        List<List<String>> data = sample.below(header);
        int width =
                Math.min(MAX_COLUMNS, data.stream().mapToInt(List::size).max().orElse(0));
        if (width <= FEWEST_COUNT_COLUMNS || data.size() <= FEWEST_COUNT_COLUMNS) {
            return;
        }
        List<Integer> sparse = IntStream.range(0, width)
                .filter(index -> new Column(data, index).share(cell -> cell.equals("0") || cell.equals("0.0")) > 0.2)
                .boxed()
                .toList();
        boolean besideRowNames = source == 1
                && header.exists()
                && header.names().getFirst().isEmpty()
                && header.ends().isEmpty()
                && new Column(data, 0).share(Numbers::isNumber) == 0
                && new Column(data, source).numeric
                && new Column(data, target).numeric;
        if (besideRowNames || (sparse.size() >= FEWEST_COUNT_COLUMNS && sparse.containsAll(List.of(source, target)))) {
            throw sample.refusal(
                    "the rows look like a matrix; give withFormat(GraphFormat.MATRIX), or withFormat(GraphFormat.MATRIX).withBipartite(true) for a"
                            + " table of counts, or if they are edges " + Advice.columns(source, target));
        }
    }

    private ColumnPair choose() throws ContentException {
        List<ColumnPair> linked = linkedPairs();
        refuseOtherTables(linked);
        List<ColumnPair> words = linked.stream().filter(ColumnPair::isText).toList();
        List<ColumnPair> varied =
                words.stream().filter(pair -> !pair.isHandful()).toList();
        List<ColumnPair> numbers = linked.stream()
                .filter(pair -> pair.first().numeric && pair.second().numeric && pair.mayHoldNodes())
                .filter(pair -> pair.first().cells.size() >= FEWEST_ROWS_OF_NUMBERS)
                .toList();
        if (!varied.isEmpty()) {
            return amongWords(varied);
        }
        if (!numbers.isEmpty()) {
            return amongNumbers(numbers);
        }
        if (leading.mayHoldNodes() || (leading.isLinked() && !leading.first().counter)) {
            return leading;
        }
        return words.isEmpty() ? byElimination() : amongWords(words);
    }

    /** The best overlap comes first. */
    private List<ColumnPair> linkedPairs() {
        List<Column> usable =
                columns.stream().filter(column -> !column.attribute).toList();
        List<ColumnPair> pairs = new ArrayList<>();
        for (int first = 0; first < usable.size(); first++) {
            for (int second = first + 1; second < usable.size(); second++) {
                pairs.add(new ColumnPair(usable.get(first), usable.get(second)));
            }
        }
        return pairs.stream()
                .filter(ColumnPair::isLinked)
                .sorted(Comparator.comparingDouble(pair -> -pair.overlap()))
                .toList();
    }

    private ColumnPair amongWords(List<ColumnPair> pairs) throws ContentException {
        ColumnPair best = pairs.getFirst();
        if ((pairs.contains(leading) && (leading.isFirm() || !best.isFirm()))
                || (leading.isLinked() && leading.isRenamedBy(best))) {
            return leading;
        }
        boolean mayBeSplitNames = !header.exists()
                && sample.separator() == Separator.SPACE
                && columns.stream()
                                .filter(column -> !column.numeric && !column.attribute)
                                .count()
                        > 3;
        if (mayBeSplitNames) {
            throw doubt("the names may hold spaces; if so, quote them or separate the columns by tabs, or else give "
                    + best.option());
        }
        boolean sole = pairs.stream().allMatch(best::isRenamedBy);
        boolean besideKey =
                leading.first().isUnique() && !leading.isLinked() && best.first().index > leading.first().index;
        if (sole
                && best.isFirm()
                && (!leading.mayHoldNodes()
                        || besideKey
                        || best.overlap() > CLEAR_OVERLAP
                        || leading.first().numeric != leading.second().numeric)) {
            return best;
        }
        throw either(best, sole ? leading : pairs.get(1));
    }

    private ColumnPair amongNumbers(List<ColumnPair> pairs) throws ContentException {
        ColumnPair best = pairs.getFirst();
        // In the start of a sorted file, the few sources may overlap with the weights more than with the targets.
        boolean outdone = sample.wholeFile() && best.overlap() > 0.5 && best.overlap() > 1.5 * leading.overlap();
        Column middle = leading.second();
        if (columns.size() == 3
                && !middle.numeric
                && middle.isHandful()
                && best.isFirm()
                && best.overlap() > CLEAR_OVERLAP / 2) {
            return best; // a type of interaction between numbered nodes
        }
        outdone |= (leading.first().isHandful() || middle.isHandful())
                && best.overlap() > Math.max(CLEAR_OVERLAP / 2, 1.5 * leading.overlap());
        boolean bothNumeric = leading.first().numeric && leading.second().numeric;
        boolean flawed = leading.first().counter || leading.first().attribute || leading.second().attribute;
        if (leading.mayHoldNodes() ? !(outdone && !leading.isText()) : !flawed && !outdone && bothNumeric) {
            return leading;
        }
        if (leading.isText() && leading.isLinked() && !flawed && leading.isRenamedBy(best)) {
            return leading;
        }
        if (header.exists()
                && !leading.mayHoldNodes()
                && !leading.isText()
                && best.overlap() > 0.5
                && pairs.stream().allMatch(best::isRenamedBy)) {
            return best;
        }
        throw either(best, leading);
    }

    /** No columns share values, as in a two-sided graph or the start of a sparse one. */
    private ColumnPair byElimination() throws ContentException {
        List<Column> left = columns.stream()
                .filter(Column::mayHoldNodes)
                .filter(column -> !column.numeric
                        || column.index <= leading.second().index
                        || (header.exists() && (leading.first().counter || leading.first().attribute)))
                .toList();
        if (left.size() < 2 || leading.first().cells.size() < 3) {
            return leading;
        }
        ColumnPair pair = new ColumnPair(left.get(0), left.get(1));
        boolean ruledOut = leading.first().counter
                || leading.first().attribute
                || leading.second().attribute
                || leading.second().values.size() == 1;
        if (left.size() == 2 && ruledOut && !leading.isLinked()) {
            return pair;
        }
        throw either(pair, leading);
    }

    private void refuseOtherTables(List<ColumnPair> linked) throws ContentException {
        if (linked.stream().anyMatch(pair -> pair.isText() && !pair.isHandful())) {
            boolean neighbours = columns.size() > 3
                    && leading.first().isUnique()
                    && linked.stream()
                                    .filter(pair -> pair.first().index == leading.first().index)
                                    .count()
                            == columns.size() - 1;
            if (neighbours && !header.exists()) {
                throw doubt(
                        "every column holds nodes; for a node and its neighbours give withFormat(GraphFormat.ADJLIST), or else "
                                + leading.option());
            }
            return;
        }
        if (header.indexOf("interaction") >= 0
                && columns.stream()
                        .anyMatch(column -> column.share(cell -> cell.contains(" (") && cell.contains(") ")) == 1)) {
            throw doubt("this is Cytoscape's edge table, which has no columns of nodes; export the network as SIF");
        }
        if (columns.stream()
                                .filter(column -> column.hasZero() && !column.counter)
                                .count()
                        >= FEWEST_COUNT_COLUMNS
                && columns.stream().anyMatch(column -> !column.numeric && !column.attribute && column.isUnique())) {
            throw doubt(
                    "the rows look like a table of counts; if so, give withFormat(GraphFormat.MATRIX).withBipartite(true), or else "
                            + leading.option());
        }
    }

    private ContentException either(ColumnPair likely, ColumnPair other) {
        return doubt("it is not clear which columns hold the nodes; give " + likely.option()
                + (other.equals(likely) ? "" : " or " + other.option()));
    }

    private ContentException doubt(String cause) {
        return sample.refusal(cause);
    }
}
