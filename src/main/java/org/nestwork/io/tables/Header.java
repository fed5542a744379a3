package org.nestwork.io.tables;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The row that names the columns of an edge list.
 *
 * @param names the names, or none if the file has no header
 * @param rowCount the rows before the first edge: the header and any title above it
 */
public record Header(List<String> names, int rowCount) {
    static final Header NONE = new Header(List.of(), 0);
    static final int MAX_TITLE_ROWS = 3;

    /** Neo4j's types and id spaces, as in {@code weight:int} and {@code :START_ID(Person)}. */
    private static final Pattern TYPE = Pattern.compile(":(int|long|float|double)$|(?<=_ID)\\(.*\\)$");

    private static final Pattern TOTAL = Pattern.compile(
            "(?iu)(grand |row |col |column )?(totals?|totale|totaal|sums?|summe|gesamt|somme|suma|итого|合計|合计)\\h?:?");
    private static final Pattern PUNCTUATION = Pattern.compile("[\\s_.:-]");
    private static final Pattern STEM = Pattern.compile("(node|vertex|id|name|label)+$");
    private static final List<String> WEIGHTS =
            EdgeNames.WEIGHTS.stream().map(Header::key).toList();

    static Header find(List<List<String>> sample, List<String> wantedNames) {
        for (int row = 0; row < sample.size() && row <= MAX_TITLE_ROWS; row++) {
            List<String> names = sample.get(row);
            Header header = new Header(names, row + 1);
            boolean belowTitles = sample.subList(0, row).stream().allMatch(header::mayHaveTitle);
            boolean named = wantedNames.isEmpty()
                    ? !header.pair(EdgeNames.ENDS).isEmpty()
                            || header.standsAboveNumbers(sample.subList(row + 1, sample.size()))
                    : wantedNames.stream().allMatch(name -> header.indexOf(name) >= 0);
            // The upper row of a two-row header has gaps where its cells were merged.
            boolean upper = wantedNames.isEmpty()
                    && row + 2 < sample.size()
                    && names.lastIndexOf("") > 0
                    && header.ends().isEmpty()
                    && new Header(sample.get(row + 1), row + 2)
                            .standsAboveNumbers(sample.subList(row + 2, sample.size()));
            if (belowTitles && named && !upper) {
                return header;
            }
        }
        return NONE;
    }

    /** Whether one of the first rows names the ends of edges. */
    public static boolean isNamedIn(List<List<String>> sample) {
        return sample.stream()
                .limit(MAX_TITLE_ROWS + 1)
                .anyMatch(row -> !new Header(row, 1).pair(EdgeNames.ENDS).isEmpty());
    }

    /** Whether this is the export of Neo4j's APOC, in which the rows without ends describe nodes. */
    public boolean hasNodeRows() {
        return names.contains("_start") && names.contains("_end");
    }

    /** A column called w or value may also hold nodes. */
    boolean isWeightBeyondDoubt() {
        return weight() >= 0 && !Set.of("w", "value").contains(key(names.get(weight())));
    }

    /**
     * Whether a row above this header could be a title. One of the same width must have no number, and the empty cells
     * that a spreadsheet leaves for merged ones.
     */
    boolean mayHaveTitle(List<String> row) {
        return row.size() == names.size()
                ? row.contains("") && row.stream().noneMatch(Numbers::isNumber)
                : !row.stream().allMatch(Numbers::isNumber);
    }

    /** The header of a table of nodes and their groups. */
    public static Header findAboveLevels(List<List<String>> sample) {
        Header header = find(sample, List.of("node"));
        header = header.exists() ? header : find(sample, List.of("level_1"));
        if (header.exists() || sample.isEmpty()) {
            return header;
        }
        boolean named = key(sample.getFirst().getFirst()).matches("(node|vertex|id|name|label)+");
        return named ? new Header(sample.getFirst(), 1) : find(sample, List.of());
    }

    /** Whether this row has no number, although at least nine in ten of the cells below one of its names do. */
    private boolean standsAboveNumbers(List<List<String>> rows) {
        if (names.size() < 2 || rows.isEmpty() || names.stream().anyMatch(Numbers::isNumber)) {
            return false;
        }
        for (int column = 0; column < names.size(); column++) {
            int numbers = 0;
            for (List<String> row : rows) {
                numbers += column < row.size() && Numbers.isNumber(row.get(column)) ? 1 : 0;
            }
            if (10 * numbers >= 9 * rows.size() && !names.get(column).matches("|NA|N/A|NaN|nan|null|inf")) {
                return true;
            }
        }
        return false;
    }

    public boolean exists() {
        return !names.isEmpty();
    }

    public int indexOf(String name) {
        int exact = names.indexOf(name);
        return exact >= 0 ? exact : names.stream().map(Header::key).toList().indexOf(key(name));
    }

    /** The columns whose names mark them as an edge's ends, or none. */
    public List<Integer> ends() {
        List<Integer> ends =
                hasNodeRows() ? List.of(names.indexOf("_start"), names.indexOf("_end")) : pair(EdgeNames.ENDS);
        return ends.isEmpty() ? pair(EdgeNames.SHORT_ENDS) : ends;
    }

    /** The column whose name marks it as the weight, or -1. */
    int weight() {
        int column = indexOf("weight");
        for (int other = 0; column < 0 && other < names.size(); other++) {
            column = WEIGHTS.contains(key(names.get(other))) ? other : -1;
        }
        return column;
    }

    private List<Integer> pair(List<EdgeNames.Ends> pairs) {
        List<String> keys = names.stream().map(Header::key).toList();
        List<String> stems =
                keys.stream().map(key -> STEM.matcher(key).replaceFirst("")).toList();
        for (List<String> words : List.of(keys, stems)) {
            for (EdgeNames.Ends ends : pairs) {
                List<String> pair = List.of(ends.source(), ends.target());
                if (words.containsAll(pair)) {
                    // A knowledge graph's relation goes from head to tail, and an arc of graph theory from tail to
                    // head. Without a relation, the one that is named first is the source.
                    boolean isByPosition = pair.contains("tail")
                            && words.stream().noneMatch(word -> word.matches("rel|relation|predicate"));
                    Stream<Integer> columns = pair.stream().map(words::indexOf);
                    return (isByPosition ? columns.sorted() : columns).toList();
                }
            }
        }
        return List.of();
    }

    public static boolean isTotal(String name) {
        return TOTAL.matcher(name).matches();
    }

    private static String key(String name) {
        String brief = name.substring(0, Math.min(name.length(), 200));
        return PUNCTUATION
                .matcher(TYPE.matcher(brief).replaceFirst(""))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }
}
