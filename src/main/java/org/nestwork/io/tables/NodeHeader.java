package org.nestwork.io.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Finds the header of a table with a row for each node, below any titles or behind a comment mark as in an edge list. */
final class NodeHeader {
    private static final int MAX_TITLE_ROWS = 10;
    private static final int JUDGED_ROWS = 30;
    private static final int FEWEST_STEPS = 3;

    private final List<List<String>> rows;
    private final List<String> nodes;
    private final List<String> wantedNames;
    private final int width;

    /** Between spaces, a title may have any number of fields. */
    private final boolean isSpaced;

    private NodeHeader(Sample sample, List<String> nodes, List<String> wantedNames) {
        rows = sample.rows();
        isSpaced = sample.separator() == Separator.SPACE;
        this.nodes = nodes;
        this.wantedNames = wantedNames;
        int[] sizes = rows.stream().mapToInt(List::size).sorted().toArray();
        width = sizes[sizes.length * 3 / 4];
    }

    /** Without a header the names are empty, and the count is that of the rows to skip. */
    static Header find(Sample sample, List<String> nodes, List<String> wantedNames) {
        List<List<String>> rows = sample.rows();
        if (startsWithCounts(rows)) {
            return new Header(List.of(), 1);
        }
        NodeHeader finder = new NodeHeader(sample, nodes, wantedNames);
        int titles = 0;
        while (titles < Math.min(MAX_TITLE_ROWS, rows.size() - 1) && finder.isTitle(titles)) {
            titles++;
        }
        if (finder.isHeader(titles)) {
            int count = titles + (finder.isUnits(titles + 1) ? 2 : 1);
            return finder.withRowNames(new Header(rows.get(titles), count));
        }
        Header comment = HeaderFinder.commented(sample, List.of());
        List<String> words = sample.cursor().commentAbove();
        // NumPy's savetxt puts its header behind a mark, where edge lists would take words between spaces for prose.
        boolean isComment = comment.exists()
                || (words.size() == finder.width && words.stream().anyMatch(wantedNames::contains));
        return new Header(isComment ? words : List.of(), titles);
    }

    /** Whether the first row gives the numbers of rows and dimensions, as word2vec writes it. */
    static boolean startsWithCounts(List<List<String>> rows) {
        List<String> first = rows.getFirst();
        return rows.size() > 1
                && first.size() == 2
                && first.stream().allMatch(cell -> cell.matches("[1-9]\\d{0,8}"))
                && rows.get(1).size() > 2
                && Set.of(0, 1).contains(rows.get(1).size() - Integer.parseInt(first.get(1)));
    }

    private boolean isTitle(int at) {
        List<String> row = rows.get(at);
        long filled = row.stream().filter(cell -> !cell.isEmpty()).count();
        if (nodes.contains(row.getFirst()) || row.stream().allMatch(cell -> cell.isEmpty() || Cells.isNumeric(cell))) {
            return false;
        }
        if (filled == 1 && width > 1 && !(width == 2 && row.getFirst().isEmpty())) {
            return true;
        }
        // A longer title, or the upper row of a header with merged cells, is known by the header below it.
        for (int next = at + 1; next < Math.min(at + MAX_TITLE_ROWS, rows.size() - 1); next++) {
            if (isData(next - 1)) {
                return false;
            }
            Header header = new Header(rows.get(next), next + 1);
            if (header.names().size() >= width - 1 && isAboveValues(next)) {
                return (2 * filled <= width + 1 && header.mayHaveTitle(row)) || !isUnits(next) || next > at + 1;
            }
        }
        return false;
    }

    private boolean isData(int at) {
        List<String> row = rows.get(at);
        return (row.size() >= width - 1
                        && 2 * row.stream().filter(Cells::isValue).count() > row.size())
                || (!isSpaced && row.size() == width && !isAboveValues(at) && !row.contains(""));
    }

    /** A second row of words, which recur or stand in brackets as titles do not. */
    private boolean isUnits(int at) {
        if (at >= rows.size() - 1 || !isAboveValues(at)) {
            return false;
        }
        List<String> row = rows.get(at);
        return Set.copyOf(row).size() < row.size()
                || row.getFirst().isEmpty()
                || row.getLast().matches("[(\\[].*");
    }

    /** Whether the row has only words, and one of them stands above a column of values. */
    private boolean isAboveValues(int at) {
        List<String> row = rows.get(at);
        return row.stream().noneMatch(Cells::isValue) && hasWordAboveValues(at);
    }

    private boolean hasWordAboveValues(int at) {
        List<String> row = rows.get(at);
        return IntStream.range(0, row.size())
                .anyMatch(column -> !Cells.isMissing(row.get(column))
                        && !Cells.isValue(row.get(column))
                        && isMostly(below(at, column), Cells::isValue)
                        && !(nodes.contains(row.get(column)) && isMostly(below(at, column), nodes::contains)));
    }

    private boolean isHeader(int at) {
        List<String> row = rows.get(at);
        String first = row.getFirst();
        if (wantedNames.stream().anyMatch(name -> new Header(row, 1).indexOf(name) >= 0) || isNumbered(at)) {
            return true;
        }
        boolean isNode = nodes.contains(first);
        if (!first.isEmpty()
                && (Titles.isNode(first) || first.matches("(?i)id|name"))
                && (!isNode
                        || rows.stream()
                                .skip(at + 1L)
                                .anyMatch(other -> other.getFirst().equals(first)))) {
            return true;
        }
        // One word among fractions is a bad cell, and no title.
        long numbers = row.stream().filter(Cells::isNumeric).count();
        if (hasWordAboveValues(at)
                && (2 * numbers <= row.size() || isRising(row.subList(1, row.size())) || hasOnlyWholeNumbers(row))) {
            return true;
        }
        return !nodes.isEmpty()
                && width > 1
                && numbers == 0
                && row.stream().noneMatch(nodes::contains)
                && IntStream.range(0, row.size())
                        .noneMatch(column ->
                                !row.get(column).isEmpty() && below(at, column).contains(row.get(column)));
    }

    private static boolean hasOnlyWholeNumbers(List<String> row) {
        return row.stream().filter(Cells::isNumeric).allMatch(cell -> cell.matches("\\d+"));
    }

    /** Whether the titles are numbers: those of a data frame without names, or years, times or wavelengths. */
    private boolean isNumbered(int at) {
        List<String> row = rows.get(at);
        int start = (int) row.stream().takeWhile(cell -> !Cells.isNumeric(cell)).count();
        List<String> numbers =
                row.stream().skip(start).takeWhile(Cells::isNumeric).toList();
        if (numbers.isEmpty()) {
            return false;
        }
        boolean countsFromZero = start + numbers.size() == row.size()
                && IntStream.range(0, numbers.size())
                        .allMatch(i -> numbers.get(i).equals(Integer.toString(i)));
        if (start == 1 && row.getFirst().isEmpty()) {
            return countsFromZero
                    || (Set.copyOf(numbers).size() == numbers.size()
                            && hasOnlyWholeNumbers(row)
                            && Set.copyOf(below(at, 0)).size() == below(at, 0).size()
                            && !below(at, 0).contains(""));
        }
        if (start == 0 && countsFromZero && !below(at, 0).stream().allMatch(cell -> cell.matches("\\d+"))) {
            return true;
        }
        boolean isOneOfTheNames = start > 0
                && HeaderFinder.hasFormOf(new Column(rest(at), 0), row.getFirst())
                && row.getFirst().matches(".*\\d.*");
        boolean isAboveFractions = below(at, start).stream().anyMatch(cell -> Numbers.parse(cell, true) % 1 != 0);
        return !isOneOfTheNames
                && ((countsFromZero && start > 0 && isAboveFractions && numbers.size() > 1)
                        || (numbers.size() > FEWEST_STEPS
                                && (start > 0 || isAboveFractions || numbers.size() > 2 * FEWEST_STEPS)
                                && isRising(numbers)
                                && rest(at).stream()
                                        .noneMatch(other -> other.size() == row.size()
                                                && isRising(other.subList(start, start + numbers.size())))));
    }

    /** Whether the cells are numbers that rise in equal steps. */
    private static boolean isRising(List<String> cells) {
        double[] values =
                cells.stream().mapToDouble(cell -> Numbers.parse(cell, true)).toArray();
        double step = values.length < 2 ? 0 : values[1] - values[0];
        return step > 0
                && IntStream.range(1, values.length)
                        .allMatch(at -> Math.abs(values[at] - values[at - 1] - step) < step * 1e-6);
    }

    /** R writes no title above the names of the rows. */
    private Header withRowNames(Header header) {
        List<List<String>> data = rest(header.rowCount() - 1);
        int size = header.names().size() + 1;
        if (2 * data.stream().filter(row -> row.size() == size).count() <= data.size()) {
            return header;
        }
        List<String> names = new ArrayList<>(header.names());
        names.addFirst("");
        return new Header(names, header.rowCount());
    }

    private List<List<String>> rest(int at) {
        return rows.subList(at + 1, Math.min(rows.size(), at + 1 + JUDGED_ROWS));
    }

    private List<String> below(int at, int column) {
        return rest(at).stream()
                .map(row -> column < row.size() ? row.get(column) : "")
                .toList();
    }

    private static boolean isMostly(List<String> cells, Predicate<String> test) {
        List<String> given =
                cells.stream().filter(cell -> !Cells.isMissing(cell)).toList();
        return 2 * given.stream().filter(test).count() > given.size();
    }
}
