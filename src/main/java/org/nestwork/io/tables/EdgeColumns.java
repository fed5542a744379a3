package org.nestwork.io.tables;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.nestwork.io.base.Messages;
import org.nestwork.io.text.Advice;
import org.nestwork.io.text.ContentException;

/**
 * Which columns of an edge list hold what, counted from 0.
 *
 * @param weight the column of weights, or -1
 * @param numbers a column that could be weights, or -1
 * @param width the most fields that a row may have: more suggest a separator inside a label that is not quoted
 */
public record EdgeColumns(Header header, int source, int target, int weight, int numbers, int width) {
    private static final String ADVICE = "choose the columns, as in ";
    private static final Pattern INDEX_NAME = Pattern.compile("|Unnamed: \\d[\\d.]*+|\\.\\.\\.1");
    private static final Pattern NO_WEIGHT_NAME =
            Pattern.compile("(?i)(.*[ _])?(id|key|index|year|date|timestamp|type|layer)|(.*_)?id_.*");
    private static final List<String> WEIGHT_WORDS = List.of("probability", "weight", "score", "similarity", "count");
    private static final int WIDEST_PLAIN_LIST = 4;

    public static boolean isPosition(String column) {
        return column.matches("[+-]?\\d{1,9}");
    }

    /** Settles the columns from the first rows, and leaves the cursor before the first edge. */
    public static EdgeColumns read(Rows rows, List<String> wanted, boolean weighted) throws IOException {
        Sample sample = Sample.of(rows);
        if (sample.rows().isEmpty()) {
            throw rows.fileError("the file has no edges");
        }
        if (wanted.isEmpty()) {
            OtherTables.refuseTransposed(sample);
        }
        List<String> wantedNames =
                wanted.stream().filter(column -> !isPosition(column)).toList();
        Header header = HeaderFinder.find(sample, wantedNames, !wanted.isEmpty());
        if (!header.exists() && !wantedNames.isEmpty()) {
            rows.next();
            Header first = new Header(sample.rows().getFirst(), 1);
            String missing = wantedNames.stream()
                    .filter(name -> first.indexOf(name) < 0)
                    .findFirst()
                    .orElseThrow();
            throw rows.error("no column is named " + Messages.shown(missing) + "; the first row is "
                    + Messages.shown(String.join(", ", first.names())));
        }
        for (int row = 0; row < header.rowCount(); row++) {
            rows.next();
        }
        EdgeColumns columns =
                wanted.isEmpty() ? guess(sample, header, weighted) : chosen(sample, header, wanted, weighted);
        if (columns.source == columns.target || columns.weight == columns.source || columns.weight == columns.target) {
            throw rows.fileError("the source, the target and the weight must be different columns");
        }
        return columns;
    }

    /** The columns to ask for beside one of layers: those that the header names, or else the first two others. */
    public static List<String> beside(String layerColumn, Rows rows, boolean weighted) throws IOException {
        Sample sample = Sample.of(rows);
        if (sample.rows().isEmpty()) {
            throw rows.fileError("the file has no edges");
        }
        Header header = HeaderFinder.find(sample, isPosition(layerColumn) ? List.of() : List.of(layerColumn), true);
        int layer = indexOf(layerColumn, header, sample);
        int width = sample.rows().getLast().size();
        List<Integer> others = IntStream.range(0, width)
                .filter(column -> column != layer
                        && !(header.exists()
                                && column == 0
                                && header.names().getFirst().isEmpty()))
                .boxed()
                .toList();
        List<Integer> ends = header.ends().isEmpty()
                ? others.stream().limit(weighted && others.size() == 3 ? 3 : 2).toList()
                : header.ends();
        if (ends.size() < 2 || (header.ends().isEmpty() && others.size() > 3)) {
            throw sample.refusal("it is not clear which columns hold the nodes; " + ADVICE
                    + Advice.columns(layer == 0 ? 1 : 0, layer < 2 ? 2 : 1));
        }
        return ends.stream()
                .map(column -> header.exists() && !isPosition(header.names().get(column))
                        ? header.names().get(column)
                        : Integer.toString(column + 1))
                .toList();
    }

    /** A column by its position from 1, or by its name. */
    public static int indexOf(String column, Header header, Sample sample) throws ContentException {
        int index = isPosition(column) ? Integer.parseInt(column) - 1 : header.indexOf(column);
        if (index < 0) {
            throw sample.refusal("no column is named " + Messages.shown(column));
        }
        return index;
    }

    private static EdgeColumns chosen(Sample sample, Header header, List<String> wanted, boolean weighted) {
        List<List<String>> data = sample.below(header);
        int[] columns = wanted.stream()
                .mapToInt(column -> isPosition(column) ? Integer.parseInt(column) - 1 : header.indexOf(column))
                .toArray();
        int named = namedWeight(header, data, columns[0], columns[1], weighted);
        return new EdgeColumns(
                header,
                columns[0],
                columns[1],
                columns.length > 2
                        ? columns[2]
                        : named >= 0 ? named : matrixEntries(sample, header, columns[0], columns[1]),
                possibleWeights(header, data, columns[0], columns[1]),
                width(sample, header));
    }

    private static EdgeColumns guess(Sample sample, Header header, boolean weighted) throws ContentException {
        List<List<String>> data = sample.below(header);
        List<Integer> ends = header.ends();
        if (ends.isEmpty()) {
            // pandas and R write the row numbers under an empty name, and rename it when they read it back.
            int first = (int) header.names().stream()
                    .takeWhile(INDEX_NAME.asMatchPredicate())
                    .count();
            first = first + 2 <= header.names().size() ? first : 0;
            refuseDoubtful(sample, header, first);
            ends = NodeColumns.find(sample, header, first);
        } else {
            NodeColumns.checkNamed(sample, header, ends);
        }
        int source = ends.get(0);
        int target = ends.get(1);
        NodeColumns.refuseEntries(sample, header, source, target);
        OtherTables.refuseNodesAndPoints(sample, header, source, target);
        int next = Math.max(source, target) + 1;
        int weight = namedWeight(header, data, source, target, weighted);
        // Guess a weight column only if there is no header, or if weights were asked for and just one column follows
        // the nodes. Other numbers may be ids or years, and a 0 taken as a weight would drop its edge.
        boolean mayBeWeight = (header.rowCount() == 0 && next == 2 && !numbersRows(data, next))
                || (weighted && header.names().size() == next + 1);
        if (weight < 0
                && mayBeWeight
                && data.stream().anyMatch(row -> row.size() > next && Numbers.isNumber(row.get(next)))) {
            weight = next;
            if (weighted
                    && next < header.names().size()
                    && NO_WEIGHT_NAME.matcher(header.names().get(next)).matches()) {
                String nodes = Advice.columns(source, target);
                throw sample.refusal("column " + (next + 1) + " does not look like weights; give "
                        + Advice.columns(source, target, next) + " to use it, or " + nodes
                        + " to weigh an edge by the number of its rows");
            }
        }
        weight = weight >= 0 ? weight : matrixEntries(sample, header, source, target);
        boolean pairs = !header.exists() && data.stream().anyMatch(row -> row.size() == 2);
        return new EdgeColumns(
                header,
                source,
                target,
                weight,
                possibleWeights(header, data, source, target),
                pairs ? 2 : width(sample, header));
    }

    /** In a list of all pairs, the one column of numbers with zeros, which mark the pairs without an edge. Or -1. */
    private static int matrixEntries(Sample sample, Header header, int source, int target) {
        List<List<String>> data = sample.below(header);
        if (!new ColumnPair(new Column(data, source), new Column(data, target)).listsAllPairs(sample.wholeFile())) {
            return -1;
        }
        List<Column> entries = IntStream.range(
                        0, Math.max(header.names().size(), data.getFirst().size()))
                .filter(index -> index != source && index != target)
                .mapToObj(index -> new Column(data, index))
                .filter(column -> column.hasZero() && !column.isUnique() && column.values.size() > 1)
                .toList();
        return entries.size() == 1 ? entries.getFirst().index : -1;
    }

    private static boolean numbersRows(List<List<String>> data, int column) {
        return data.size() > WIDEST_PLAIN_LIST
                && new Column(data, column).counter
                && data.getFirst().get(column).equals("0");
    }

    /** A column of text holds no weights, whatever its name. Where they were asked for, reading it says so. */
    private static int namedWeight(Header header, List<List<String>> data, int source, int target, boolean weighted) {
        int column = header.weight();
        boolean isText = column >= 0
                && !weighted
                && !data.isEmpty()
                && new Column(data, column)
                                .share(cell -> cell.isEmpty()
                                        || cell.startsWith("{")
                                        || !Double.isNaN(Numbers.parse(cell, true)))
                        < 0.5;
        return column == source || column == target || isText ? -1 : column;
    }

    /** Numbers that are not negative and no ids: by preference with a name that suits weights, and else after the nodes. */
    private static int possibleWeights(Header header, List<List<String>> data, int source, int target) {
        IntFunction<String> name =
                column -> column < header.names().size() ? header.names().get(column) : "";
        List<Integer> numbers = IntStream.range(
                        0, data.stream().mapToInt(List::size).min().orElse(0))
                .filter(column -> column != source
                        && column != target
                        && !NO_WEIGHT_NAME.matcher(name.apply(column)).matches()
                        && !numbersRows(data, column))
                .filter(column -> data.stream().allMatch(row -> Numbers.parse(row.get(column), true) >= 0))
                .boxed()
                .toList();
        return WEIGHT_WORDS.stream()
                .flatMap(word -> numbers.stream()
                        .filter(column ->
                                name.apply(column).toLowerCase(Locale.ROOT).contains(word)))
                .findFirst()
                .or(() -> numbers.stream()
                        .filter(column -> column > Math.max(source, target))
                        .findFirst())
                .orElse(-1);
    }

    /** Whether the rows list every pair, so that a node whose pairs are all 0 is still one of the graph's. */
    public boolean listAllPairs(Sample sample) {
        List<List<String>> data = sample.below(header);
        return new ColumnPair(new Column(data, source), new Column(data, target)).listsAllPairs(sample.wholeFile());
    }

    private static int width(Sample sample, Header header) {
        return header.rowCount() > 0 && sample.separator() != Separator.SPACE
                ? header.names().size()
                : Integer.MAX_VALUE;
    }

    private static void refuseDoubtful(Sample sample, Header header, int first) throws ContentException {
        List<List<String>> data = sample.below(header);
        boolean timed = header.exists()
                ? header.names().size() > first + 2
                        && header.names().get(first).matches("(?i)t|time|timestamp|date|datetime")
                : looksLikeContacts(data.subList(0, Math.min(data.size(), Rows.SAMPLE_ROWS)));
        if (timed) {
            throw sample.refusal("column " + (first + 1) + " looks like a time, not a node; " + ADVICE
                    + Advice.columns(first + 1, first + 2));
        }
        boolean matrix = !data.isEmpty()
                && data.stream()
                        .allMatch(row -> row.size() > WIDEST_PLAIN_LIST
                                && row.stream().skip(1).allMatch(Numbers::isNumber));
        if (matrix && (!header.exists() || first == 1)) {
            throw sample.refusal("rows of " + data.getFirst().size()
                    + " numbers look like a matrix, not a list of edges; if they are edges, " + ADVICE
                    + Advice.columns(first, first + 1) + ", or else give withFormat(GraphFormat.MATRIX)");
        }
    }

    /**
     * Whether the rows look like contacts, {@code time i j}: the first column ascends and shares no value with the
     * second, while the second and third overlap and reach similar sizes.
     */
    private static boolean looksLikeContacts(List<List<String>> data) {
        List<Set<Long>> values = List.of(new HashSet<>(), new HashSet<>(), new HashSet<>());
        long time = 0;
        for (List<String> row : data) {
            if (row.size() < 3
                    || !row.stream().limit(3).allMatch(field -> field.matches("\\d{1,18}"))
                    || row.get(1).equals(row.get(2))
                    || Long.parseLong(row.getFirst()) < time) {
                return false;
            }
            time = Long.parseLong(row.getFirst());
            for (int column = 0; column < 3; column++) {
                values.get(column).add(Long.valueOf(row.get(column)));
            }
        }
        LongSummaryStatistics second =
                values.get(1).stream().mapToLong(Long::longValue).summaryStatistics();
        LongSummaryStatistics third =
                values.get(2).stream().mapToLong(Long::longValue).summaryStatistics();
        return values.get(0).size() > 1
                && values.get(0).stream().noneMatch(values.get(1)::contains)
                && values.get(1).stream().anyMatch(values.get(2)::contains)
                && Math.max(second.getMax(), third.getMax()) <= 2 * Math.min(second.getMax(), third.getMax());
    }

    public String optionWith(int weightColumn) {
        return Advice.columns(source, target, weightColumn);
    }

    public String describe(int column) {
        boolean named = column < header.names().size();
        return (column + 1) + (named ? " (" + Messages.shown(header.names().get(column)) + ")" : "");
    }
}
