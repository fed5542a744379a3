package org.nestwork.io.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nestwork.io.text.ContentException;

/**
 * Finds the two columns of nodes from their values, where no header names them. The first two are taken unless the
 * data speak for others. Shared words are firm evidence. Shared numbers are not, since counts and ids meet by chance.
 */
final class NodeColumns {
    private static final int MAX_COLUMNS = 40;
    private static final int FEWEST_ROWS_OF_NUMBERS = 8;
    private static final int FEWEST_COUNT_COLUMNS = 4;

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
        int width = Math.min(MAX_COLUMNS, data.stream().mapToInt(List::size).max().orElse(0));
        List<Column> columns = IntStream.range(first, width)
                .filter(index -> index != header.weight() || width - first < 3 || !header.isWeightBeyondDoubt())
                .mapToObj(index -> new Column(data, index))
                .toList();
        if (columns.size() < 2) {
            return List.of(first, first + 1);
        }
        NodeColumns finder = new NodeColumns(sample, header, columns);
        boolean ragged = !header.exists() && data.stream().anyMatch(row -> row.size() < 3);
        return (columns.size() == 2 || data.size() < 2 || ragged ? finder.leading : finder.choose()).indices();
    }

    private ColumnPair choose() throws ContentException {
        List<ColumnPair> linked = linkedPairs();
        refuseOtherTables(linked);
        List<ColumnPair> words = linked.stream().filter(ColumnPair::isText).toList();
        List<ColumnPair> varied = words.stream().filter(pair -> !pair.isHandful()).toList();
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
        List<Column> usable = columns.stream().filter(column -> !column.attribute).toList();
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
        if ((pairs.contains(leading) && (leading.isFirm() || !best.isFirm())) || (leading.isLinked() && leading.isRenamedBy(best))) {
            return leading;
        }
        boolean mayBeSplitNames = !header.exists()
                && sample.separator() == Separator.SPACE
                && columns.stream().filter(column -> !column.numeric && !column.attribute).count() > 3;
        if (mayBeSplitNames) {
            throw doubt("the names may hold spaces; if so, quote them or separate the columns by tabs, or else give "
                    + best.option());
        }
        boolean sole = pairs.stream().allMatch(best::isRenamedBy);
        boolean besideKey = leading.first().isUnique() && !leading.isLinked() && best.first().index > leading.first().index;
        if (sole && best.isFirm() && (!leading.mayHoldNodes() || besideKey || leading.first().numeric != leading.second().numeric)) {
            return best;
        }
        throw either(best, sole ? leading : pairs.get(1));
    }

    private ColumnPair amongNumbers(List<ColumnPair> pairs) throws ContentException {
        ColumnPair best = pairs.getFirst();
        // In the start of a sorted file, the few sources may overlap with the weights more than with the targets.
        boolean outdone = sample.wholeFile() && best.overlap() > 0.5 && best.overlap() > 1.5 * leading.overlap();
        boolean bothNumeric = leading.first().numeric && leading.second().numeric;
        boolean flawed = leading.first().counter || leading.first().attribute || leading.second().attribute;
        if (leading.mayHoldNodes() ? !(outdone && !leading.isText()) : !flawed && !outdone && bothNumeric) {
            return leading;
        }
        if (leading.isText() && leading.isLinked() && !flawed && leading.isRenamedBy(best)) {
            return leading;
        }
        if (header.exists() && !leading.mayHoldNodes() && !leading.isText() && best.overlap() > 0.5
                && pairs.stream().allMatch(best::isRenamedBy)) {
            return best;
        }
        throw either(best, leading);
    }

    /** No columns share values, as in a two-sided graph or the start of a sparse one. */
    private ColumnPair byElimination() throws ContentException {
        List<Column> left = columns.stream()
                .filter(Column::mayHoldNodes)
                .filter(column -> !column.numeric || column.index <= leading.second().index
                        || (header.exists() && (leading.first().counter || leading.first().attribute)))
                .toList();
        if (left.size() < 2 || leading.first().cells.size() < 3) {
            return leading;
        }
        ColumnPair pair = new ColumnPair(left.get(0), left.get(1));
        boolean ruledOut = leading.first().counter || leading.first().attribute || leading.second().attribute
                || leading.second().values.size() == 1;
        if (left.size() == 2 && ruledOut && !leading.isLinked()) {
            return pair;
        }
        throw either(pair, leading);
    }

    private void refuseOtherTables(List<ColumnPair> linked) throws ContentException {
        if (linked.stream().anyMatch(pair -> pair.isText() && !pair.isHandful())) {
            boolean neighbours = columns.size() > 3 && leading.first().isUnique()
                    && linked.stream().filter(pair -> pair.first().index == leading.first().index).count() == columns.size() - 1;
            if (neighbours && !header.exists()) {
                throw doubt("every column holds nodes; for a node and its neighbours give --format adjlist, or else "
                        + leading.option());
            }
            return;
        }
        if (header.indexOf("interaction") >= 0
                && columns.stream().anyMatch(column -> column.share(cell -> cell.contains(" (") && cell.contains(") ")) == 1)) {
            throw doubt("this is Cytoscape's edge table, which has no columns of nodes; export the network as SIF");
        }
        if (columns.stream().filter(column -> column.hasZero() && !column.counter).count() >= FEWEST_COUNT_COLUMNS
                && columns.stream().anyMatch(column -> !column.numeric && !column.attribute && column.isUnique())) {
            throw doubt("the rows look like a table of counts; if so, give --format matrix --bipartite, or else "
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
