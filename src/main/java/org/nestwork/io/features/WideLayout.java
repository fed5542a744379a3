package org.nestwork.io.features;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The columns of a table with a row for each node, judged from its first rows.
 *
 * @param titles of the columns; without a header they count from 1
 */
record WideLayout(boolean hasHeader, List<String> titles, List<Role> roles) {
    enum Role {
        NODE,
        NUMBER,
        LIST,
        CATEGORY,
        /** Another name or id, which says nothing about a node. */
        NAME
    }

    private static final Pattern NODE_TITLE = Pattern.compile("(?i)(node|vertex)([ _.]?(id|name))?");
    private static final Pattern NAME_TITLE = Pattern.compile(
            "(?i)|unnamed: \\d+|\\.\\.\\.1|__index_level_\\d+__|index|name|key|(.*[ _.:])?id|(?-i:.*[a-z]I[dD])");

    /** With fewer rows, a feature may rise in steps of 1 by chance. */
    private static final int FEWEST_COUNTED = 5;

    /** @param nodes the graph's labels, or none for points */
    static WideLayout of(List<List<String>> sample, List<String> nodes) {
        List<String> first = sample.getFirst();
        boolean hasHeader = isHeader(first, sample.subList(1, sample.size()), nodes);
        List<List<String>> body = sample.subList(hasHeader ? 1 : 0, sample.size());
        List<String> titles = new ArrayList<>(
                hasHeader
                        ? first
                        : IntStream.rangeClosed(
                                        1,
                                        body.stream().mapToInt(List::size).max().orElseThrow())
                                .mapToObj(String::valueOf)
                                .toList());
        // R writes no title above the names of the rows.
        if (hasHeader && !body.isEmpty() && body.stream().allMatch(row -> row.size() == first.size() + 1)) {
            titles.addFirst("");
        }
        List<List<String>> columns = IntStream.range(0, titles.size())
                .mapToObj(column -> cells(body, column))
                .toList();
        List<Role> roles = new ArrayList<>(IntStream.range(0, titles.size())
                .mapToObj(column -> role(titles.get(column), columns.get(column), column == 0))
                .toList());
        nodeColumn(titles, columns, roles, nodes).ifPresent(column -> roles.set(column, Role.NODE));
        return new WideLayout(hasHeader, titles, roles);
    }

    private static List<String> cells(List<List<String>> rows, int column) {
        return rows.stream()
                .map(row -> column < row.size() ? row.get(column) : "")
                .toList();
    }

    private static boolean isHeader(List<String> first, List<List<String>> rest, List<String> nodes) {
        int start = first.getFirst().isEmpty()
                        || NODE_TITLE.matcher(first.getFirst()).matches()
                ? 1
                : 0;
        // The columns of a data frame without names count from 0.
        boolean isNumbered = IntStream.range(start, first.size())
                        .allMatch(column -> first.get(column).equals(Integer.toString(column - start)))
                && (start == 1 || !cells(rest, 0).stream().allMatch(cell -> cell.matches("\\d+")));
        return isNumbered
                || (start == 1 && !first.getFirst().isEmpty())
                || IntStream.range(0, first.size())
                        .anyMatch(column -> !Cells.isMissing(first.get(column))
                                && !isNumberOrList(first.get(column))
                                && isMostly(cells(rest, column), WideLayout::isNumberOrList))
                || (!nodes.isEmpty()
                        && first.stream().noneMatch(nodes::contains)
                        && first.stream().noneMatch(Cells::isNumeric));
    }

    private static boolean isNumberOrList(String cell) {
        return Cells.isNumeric(cell)
                || (!Cells.items(cell).isEmpty()
                        && Cells.isNumeric(Cells.items(cell).getFirst()));
    }

    private static boolean isMostly(List<String> cells, Predicate<String> test) {
        List<String> given =
                cells.stream().filter(cell -> !Cells.isMissing(cell)).toList();
        return 2 * given.stream().filter(test).count() > given.size();
    }

    private static Role role(String title, List<String> cells, boolean isFirst) {
        boolean isUnique = Set.copyOf(cells).size() == cells.size();
        if (NODE_TITLE.matcher(title).matches()
                || (isUnique && NAME_TITLE.matcher(title).matches())
                || (isFirst && counts(cells))) {
            return Role.NAME;
        }
        if (isMostly(cells, Cells::isNumeric) || cells.stream().allMatch(Cells::isMissing)) {
            // Such numbers only tell things apart.
            return NAME_TITLE.matcher(title).matches() ? Role.CATEGORY : Role.NUMBER;
        }
        return isMostly(cells, WideLayout::isNumberOrList) ? Role.LIST : isUnique ? Role.NAME : Role.CATEGORY;
    }

    private static boolean counts(List<String> cells) {
        return cells.size() >= FEWEST_COUNTED
                && IntStream.of(0, 1)
                        .anyMatch(start -> IntStream.range(0, cells.size())
                                .allMatch(row -> cells.get(row).equals(Integer.toString(start + row))));
    }

    /** The column that says so; else the one that names most of the graph's nodes; else the first of names, titled ones first. */
    private static Optional<Integer> nodeColumn(
            List<String> titles, List<List<String>> columns, List<Role> roles, List<String> nodes) {
        ToLongFunction<Integer> known = column ->
                columns.get(column).stream().distinct().filter(nodes::contains).count();
        return IntStream.range(0, titles.size())
                .boxed()
                .filter(column -> roles.get(column) == Role.NAME
                        || (column == 0
                                && 2 * known.applyAsLong(column)
                                        > columns.get(column).size()))
                .max(Comparator.<Integer, Boolean>comparing(
                                column -> NODE_TITLE.matcher(titles.get(column)).matches())
                        .thenComparingLong(known)
                        .thenComparing(column -> !titles.get(column).isEmpty()));
    }

    int[] columnsOf(Role role) {
        return IntStream.range(0, roles.size())
                .filter(column -> roles.get(column) == role)
                .toArray();
    }
}
