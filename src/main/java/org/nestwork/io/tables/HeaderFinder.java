package org.nestwork.io.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.nestwork.io.text.Advice;
import org.nestwork.io.text.ContentException;

/** Finds the header of an edge list: by its words, behind a comment mark, or by how it differs from the rows below. */
final class HeaderFinder {
    private static final int FEWEST_ROWS = 6;
    private static final int MAX_COLUMNS = 40;

    /** Where more of the other rows have only names that occur once, a first row of that kind is nothing special. */
    private static final double RARE = 0.02;

    private static final Pattern COLUMN_WORD = Pattern.compile("(?i)(user|friend|follower|followee|parent|child|person"
            + "|node|vertex|gene|protein|actor|author|item|name|id|var|col|column|start|end|ego|alter|citing|cited"
            + "|relation|type|interaction|employee|manager|product|customer|neighbou?r|contact|link|source|target)[ab12s]?(?:[ _.](?:id|name|[ab12]))?"
            + "|\\w++(?<=_id|_name)");
    private static final List<Pattern> TRAITS = List.of(
            Pattern.compile("\\d.*\\d"), Pattern.compile("[@/]"), Pattern.compile(" "), Pattern.compile("\\p{Lu}"));

    private HeaderFinder() {}

    /** With {@code chosen} columns, a doubtful first row is an edge, so that choosing them settles the doubt. */
    static Header find(Sample sample, List<String> wantedNames, boolean chosen) throws ContentException {
        Header header = Header.find(sample.rows(), wantedNames);
        Header comment = commented(sample, wantedNames);
        if (!header.exists()
                || (header.ends().isEmpty()
                        && header.names().contains("")
                        && !comment.ends().isEmpty())) {
            header = comment;
        }
        if (!header.exists() && wantedNames.isEmpty()) {
            header = unlikeTheRest(sample, chosen);
        }
        return header.exists() ? withRowNames(header, sample.below(header)) : header;
    }

    static Header commented(Sample sample, List<String> wantedNames) {
        Header header = new Header(sample.cursor().commentAbove(), 0);
        List<String> names = header.names();
        if (names.size() != sample.rows().getFirst().size() || names.stream().anyMatch(Numbers::isNumber)) {
            return Header.NONE;
        }
        List<Integer> ends = header.ends();
        // Any sentence splits at spaces, and many at commas.
        boolean prose = sample.separator() == Separator.SPACE
                || (sample.separator() != Separator.TAB && names.stream().anyMatch(name -> name.contains(" ")));
        boolean named = wantedNames.isEmpty()
                ? !prose || (!ends.isEmpty() && ends.get(1) == ends.get(0) + 1)
                : wantedNames.stream().allMatch(name -> header.indexOf(name) >= 0);
        return named ? header : Header.NONE;
    }

    /** R writes no name above the names of the rows, so that its header is one field short. */
    private static Header withRowNames(Header header, List<List<String>> data) {
        if (data.isEmpty()
                || data.stream().anyMatch(row -> row.size() != header.names().size() + 1)) {
            return header;
        }
        Column first = new Column(data, 0);
        Column second = new Column(data, 1);
        boolean lastIsWeight = header.weight() < 0
                && !second.numeric
                && new Column(data, header.names().size()).numeric;
        boolean rowNames = first.isUnique()
                && (first.numeric
                        ? !second.numeric || (first.counter && !second.counter)
                        : first.sharedWith(second) == 0 && !lastIsWeight);
        if (!rowNames) {
            return header;
        }
        List<String> names = new ArrayList<>(header.names());
        names.addFirst("");
        return new Header(names, header.rowCount());
    }

    private static Header unlikeTheRest(Sample sample, boolean chosen) throws ContentException {
        int titles = titleCount(sample.rows());
        Header header = new Header(sample.rows().get(titles), titles + 1);
        List<String> names = header.names();
        List<List<String>> data = sample.below(header);
        if (names.size() < 2 || data.isEmpty() || names.get(0).equals(names.get(1))) {
            return Header.NONE;
        }
        List<Column> columns = IntStream.range(0, Math.min(names.size(), MAX_COLUMNS))
                .mapToObj(index -> new Column(data, index))
                .toList();
        if (isPandasDefault(names, columns)) {
            return header;
        }
        Map<String, Integer> counts = new HashMap<>();
        data.forEach(row -> row.forEach(cell -> counts.merge(cell, 1, Integer::sum)));
        if (names.stream().anyMatch(name -> Numbers.isNumber(name) || (!name.isEmpty() && counts.containsKey(name)))) {
            return Header.NONE;
        }
        if (names.getFirst().isEmpty() || names.stream().allMatch(COLUMN_WORD.asMatchPredicate())) {
            return header;
        }
        if (data.size() < FEWEST_ROWS
                || columns.stream().allMatch(column -> hasFormOf(column, names.get(column.index)))) {
            return Header.NONE;
        }
        long lonely = data.stream()
                .filter(row -> row.stream().allMatch(cell -> counts.getOrDefault(cell, 0) == 1))
                .count();
        if (lonely == 0
                || columns.stream()
                                .filter(column -> lacksTraitOf(column, names.get(column.index)))
                                .count()
                        > 1) {
            return header;
        }
        if (lonely <= RARE * data.size() && !chosen) {
            throw sample.refusal("the first row may be a header; if it is, give its names, as in "
                    + Advice.columnsNamed(names.get(0), names.get(1)) + ", or else give withColumns(\"1\", \"2\")");
        }
        return Header.NONE;
    }

    private static int titleCount(List<List<String>> rows) {
        int titles = 0;
        while (titles < Math.min(Header.MAX_TITLE_ROWS, rows.size() - 1)
                && rows.get(titles).size() == 1) {
            titles++;
        }
        return titles;
    }

    /** Whether the names are 0, 1, ..., beside the index or above words. */
    private static boolean isPandasDefault(List<String> names, List<Column> columns) {
        int first = names.getFirst().isEmpty() ? 1 : 0;
        return IntStream.range(first, names.size()).allMatch(at -> names.get(at).equals(Integer.toString(at - first)))
                && (first == 1 || columns.stream().limit(2).anyMatch(column -> column.share(Numbers::isNumber) == 0));
    }

    /** Whether the name is one of a series in the column, as n7 is beside n12. */
    static boolean hasFormOf(Column column, String name) {
        String form = name.replaceAll("\\d+", "0");
        return column.values.stream()
                .anyMatch(value -> value.replaceAll("\\d+", "0").equals(form));
    }

    /** Whether the name lacks something that every cell has, such as the digits of a UUID. */
    private static boolean lacksTraitOf(Column column, String name) {
        return TRAITS.stream()
                .map(Pattern::asPredicate)
                .anyMatch(trait -> !trait.test(name) && column.share(trait) == 1);
    }
}
