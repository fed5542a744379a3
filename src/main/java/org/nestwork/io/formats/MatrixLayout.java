package org.nestwork.io.formats;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.nestwork.io.tables.Header;
import org.nestwork.io.tables.Numbers;
import org.nestwork.io.tables.Rows;

/**
 * Where the names and the entries of an adjacency matrix stand, judged from its first rows.
 *
 * @param titleRows the rows above the matrix and its header
 * @param header whether a row names the columns
 * @param corner whether that row has a cell above the rows' names, which R leaves out
 * @param rowNames whether each row starts with its name
 * @param likely whether the rows are a matrix rather than a list of edges
 */
public record MatrixLayout(int titleRows, boolean header, boolean corner, boolean rowNames, boolean likely) {
    private static final int MAX_TITLE_ROWS = 3;
    private static final int WIDEST_PLAIN_LIST = 4;
    private static final int WIDEST_LIST = 50;
    private static final Pattern NO_EDGE = Pattern.compile("(?i)|-|na|n/a|nan|false");

    /** The value of a cell that holds no number: 0, 1, or NaN for a name. */
    static double wordValue(String cell) {
        if (NO_EDGE.matcher(cell).matches()) {
            return 0;
        }
        return cell.equalsIgnoreCase("true") ? 1 : Double.NaN;
    }

    static boolean isName(String cell) {
        return !Numbers.isNumber(cell) && Double.isNaN(wordValue(cell));
    }

    public static MatrixLayout of(Rows rows, GraphKind kind) throws IOException {
        List<List<String>> all = rows.sample();
        boolean whole = rows.isAllInSight() && all.size() < Rows.SAMPLE_ROWS;
        int titles = 0;
        while (titles < Math.min(MAX_TITLE_ROWS, all.size() - 2) && isTitle(all.get(titles), all.get(titles + 1))) {
            titles++;
        }
        List<List<String>> sample = all.subList(titles, all.size());
        if (sample.isEmpty()) {
            return new MatrixLayout(0, false, false, false, false);
        }
        List<String> first = sample.getFirst();
        List<List<String>> below = sample.subList(1, sample.size());
        int width = below.stream().mapToInt(List::size).max().orElse(first.size());
        boolean header = isHeader(first, below, width, whole);
        List<List<String>> body = header ? below : sample;
        List<String> starts = body.stream().map(List::getFirst).toList();
        boolean corner = header && width <= first.size() && hasCorner(first, starts, whole);
        boolean rowNames = corner
                || (header && width > first.size())
                || starts.stream().anyMatch(MatrixLayout::isName)
                || (!header && counts(starts) && (whole ? body.size() == width - 1 : body.size() > 2));
        MatrixLayout layout = new MatrixLayout(titles, header, corner, rowNames, false);
        return new MatrixLayout(
                titles,
                header,
                corner,
                rowNames,
                layout.fits(first, body, whole) || (kind.signed() && layout.isCorrelation(first, body, whole)));
    }

    private static boolean isTitle(List<String> row, List<String> next) {
        return isName(row.getFirst())
                && (row.size() == 1
                        || (row.stream().allMatch(MatrixLayout::isName)
                                && (row.size() < next.size() - 1
                                        || next.stream().skip(1).allMatch(MatrixLayout::isName))));
    }

    private static boolean isHeader(List<String> first, List<List<String>> below, int width, boolean whole) {
        List<String> rest = first.subList(1, first.size());
        if (rest.stream().anyMatch(MatrixLayout::isName)) {
            return true;
        }
        if (!areDistinct(rest) || !rest.stream().allMatch(cell -> cell.matches("-?\\d+"))) {
            return false;
        }
        // Distinct whole numbers may be column names. If the whole file is in the sample, take them as names only if
        // the corner is empty or the rows below them make a square.
        boolean named = !Numbers.isNumber(first.getFirst());
        return (named || areDistinct(first))
                && (!whole || first.getFirst().isEmpty() || below.size() == first.size() - (named ? 1 : 0))
                && width <= first.size() + 1;
    }

    private static boolean hasCorner(List<String> first, List<String> starts, boolean whole) {
        if (first.getFirst().isEmpty() || starts.stream().anyMatch(MatrixLayout::isName)) {
            return true;
        }
        return isName(first.getFirst())
                && starts.size() > 1
                && areDistinct(starts)
                && (whole ? starts.size() < first.size() : counts(starts) || first.containsAll(starts));
    }

    private static boolean areDistinct(List<String> cells) {
        return new HashSet<>(cells).size() == cells.size();
    }

    /** Whether the cells count up from 0 or from 1. */
    static boolean counts(List<String> cells) {
        return IntStream.rangeClosed(0, 1)
                .anyMatch(start -> IntStream.range(0, cells.size())
                        .allMatch(at -> cells.get(at).equals(Integer.toString(start + at))));
    }

    /** The number of nodes, from the number of cells in the first row. */
    int size(int firstRowCells) {
        return firstRowCells - ((header ? corner : rowNames) ? 1 : 0);
    }

    private boolean isCorrelation(List<String> first, List<List<String>> body, boolean whole) {
        int offset = rowNames ? 1 : 0;
        int size = size(first.size());
        return size > 2
                && (whole ? body.size() == size : body.size() <= size)
                && body.stream()
                        .allMatch(row -> row.size() == offset + size
                                && row.stream().skip(offset).allMatch(cell -> Math.abs(Numbers.parse(cell, true)) <= 1))
                && IntStream.range(0, body.size())
                        .allMatch(row -> Numbers.parse(body.get(row).get(offset + row), true) == 1);
    }

    /**
     * Whether the first rows are a table whose rows and columns are different nodes. Unless two sides were asked for,
     * that takes names on both, and a shape that neither an edge list nor an adjacency matrix has.
     */
    public boolean isTwoSided(Rows rows, GraphKind kind) throws IOException {
        if (kind.bipartite() && likely) {
            return true;
        }
        List<List<String>> sample = rows.sample();
        if (sample.size() < titleRows + 3) {
            return false;
        }
        List<String> first = sample.get(titleRows);
        List<List<String>> body = sample.subList(titleRows + (header ? 1 : 0), sample.size());
        List<String> starts = body.stream().map(List::getFirst).toList();
        int size = size(first.size());
        if (hasWordsAmongEntries(body, 1, size)
                || (header && !new Header(first, 1).ends().isEmpty())
                || (rowNames && !areDistinct(starts))) {
            return false;
        }
        boolean blankCorner = header && rowNames && (!corner || first.getFirst().isEmpty());
        boolean gaps = body.stream().anyMatch(row -> row.size() < 2 || isZero(row.get(1)));
        if (kind.bipartite() && size > WIDEST_PLAIN_LIST && (blankCorner || (gaps && (!header || rowNames)))) {
            return true;
        }
        if (!header || !rowNames || !starts.stream().allMatch(MatrixLayout::isName)) {
            return false;
        }
        List<String> columns = first.subList(corner ? 1 : 0, first.size());
        boolean shaped = blankCorner ? size > 2 : size > WIDEST_PLAIN_LIST && gaps;
        return shaped && (kind.bipartite() || areUnrelated(starts, columns));
    }

    /** Serial or rewritten column names may stand for the rows' own. */
    private static boolean areUnrelated(List<String> rowNames, List<String> columnNames) {
        Set<String> plain = new HashSet<>();
        columnNames.forEach(name -> plain.add(MatrixParser.letters(name).toLowerCase(Locale.ROOT)));
        return !MatrixParser.isSerial(columnNames.getFirst(), 0)
                && !MatrixParser.isSerial(rowNames.getFirst(), 0)
                && rowNames.stream()
                        .map(name -> MatrixParser.letters(name).toLowerCase(Locale.ROOT))
                        .noneMatch(name -> plain.contains(name) || plain.contains("x" + name));
    }

    /** Such words suggest an edge list. A wide matrix may have one, so that the parser reports it as a bad cell. */
    private static boolean hasWordsAmongEntries(List<List<String>> body, int offset, int size) {
        long words = body.stream()
                .flatMap(row -> row.stream().skip(offset))
                .filter(MatrixLayout::isName)
                .count();
        return words > (size > WIDEST_PLAIN_LIST && body.size() > 2 ? 1 : 0);
    }

    private boolean fits(List<String> first, List<List<String>> body, boolean whole) {
        int size = size(first.size());
        int offset = rowNames ? 1 : 0;
        if (header && size > 2 && echoesHeader(first, body)) {
            return true;
        }
        if (size < 2 || body.size() > size + (whole && size > WIDEST_PLAIN_LIST ? 1 : 0)) {
            return false;
        }
        if (header && rowNames && body.size() > 1) {
            List<String> names = first.subList(corner ? 1 : 0, first.size());
            if (body.stream().map(List::getFirst).toList().equals(names.subList(0, Math.min(size, body.size())))) {
                return true;
            }
        }
        if (hasWordsAmongEntries(body, offset, size) || (header && namesEnds(first))) {
            return false;
        }
        boolean square = !whole || body.size() == size;
        boolean emptyDiagonal = IntStream.range(0, body.size())
                .allMatch(row -> offset + row >= body.get(row).size()
                        || isZero(body.get(row).get(offset + row)));
        if (size <= WIDEST_PLAIN_LIST) {
            return size > 2
                    && square
                    && (emptyDiagonal
                            || (header
                                    && rowNames
                                    && first.stream()
                                            .skip(corner ? 1 : 0)
                                            .allMatch(name -> body.stream()
                                                    .anyMatch(row ->
                                                            row.getFirst().equals(name)))))
                    && (header || body.stream().allMatch(row -> row.size() == first.size()));
        }
        return size > WIDEST_LIST
                || (emptyDiagonal && (square || body.size() > 1))
                || (whole && square && (!header || rowNames));
    }

    /**
     * Whether most rows hold just one name, which is also a column's. That marks a matrix even if its shape is wrong,
     * so that the fault is reported and the rows are not read as edges.
     */
    private static boolean echoesHeader(List<String> first, List<List<String>> body) {
        Set<String> columns = new HashSet<>(first);
        long echoes = body.stream()
                .map(row -> row.stream().filter(MatrixLayout::isName).toList())
                .filter(names -> names.size() == 1 && columns.contains(names.getFirst()))
                .distinct()
                .count();
        return echoes > 1 && 2 * echoes > body.size();
    }

    /** The names id1 and id2 mark the ends of edges, unless they start a long series. */
    private static boolean namesEnds(List<String> names) {
        long stems = names.stream()
                .skip(1)
                .map(name -> name.replaceAll("\\d", ""))
                .distinct()
                .count();
        return !new Header(names, 1).ends().isEmpty() && (names.size() <= WIDEST_PLAIN_LIST || stems > 1);
    }

    private static boolean isZero(String cell) {
        return Numbers.parse(cell, true) == 0 || wordValue(cell) == 0;
    }
}
