package org.nestwork.io.features;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nestwork.io.tables.Cells;
import org.nestwork.io.tables.NodeTable;
import org.nestwork.io.tables.TableColumn;
import org.nestwork.io.tables.Titles;
import org.nestwork.io.text.ContentException;

/** What each column of a table with a row for each node is good for. What the user has said comes before any guess. */
final class WideLayout {
    enum Role {
        NODE(""),
        NUMBER(""),
        VECTOR(""),
        ANSWER(""),
        CATEGORY(""),
        NAME("names or ids"),
        TEXT("text"),
        LABEL("labels"),
        DATE("dates"),
        BESIDE_VECTOR("beside the vector"),
        CONSTANT("constant"),
        EMPTY("empty"),
        NOTE("notes"),
        UNCHOSEN("not chosen");

        /** Why such a column is left out, or empty if it is not. */
        final String reason;

        Role(String reason) {
            this.reason = reason;
        }
    }

    private static final Pattern NUMBERED = Pattern.compile("\\d++[\\])]?$");
    private static final int SHORTEST_SERIES = 5;
    private static final int MOST_CLASSES = 20;
    private static final int ROWS_IN_A_CLASS = 5;

    private final NodeTable table;
    private final List<TableColumn> columns;
    private final TableOptions options;
    private final boolean isPoints;
    private final Role[] roles;
    private final boolean isSquare;

    /** @param nodes the graph's labels, or none for points */
    WideLayout(NodeTable table, TableOptions options, List<String> nodes, boolean isPoints) throws ContentException {
        this.table = table;
        this.options = options;
        this.isPoints = isPoints;
        columns = table.columns();
        roles = new Role[columns.size()];
        isSquare = isPoints && SquareMatrix.isIn(table);
        int[] chosen = Titles.select(options.features(), table.titles());
        for (TableColumn column : columns) {
            int index = column.index();
            roles[index] = Arrays.binarySearch(chosen, index) >= 0
                    ? chosenRole(column)
                    : isSquare ? (index < columns.size() - table.rowCount() ? Role.NAME : Role.NUMBER) : role(column);
        }
        if (!options.label().isEmpty()) {
            roles[table.column(options.label()).index()] = Role.LABEL;
        }
        if (options.hasId()) {
            roles[table.column(options.id()).index()] = Role.NODE;
        }
        if (!isSquare) {
            findNumberedIds(chosen);
        }
        if (options.id().isEmpty()) {
            nodeColumn(nodes, chosen).ifPresent(column -> roles[column.index()] = Role.NODE);
        }
        if (chosen.length > 0) {
            columns.stream()
                    .filter(column -> Arrays.binarySearch(chosen, column.index()) < 0 && isUsed(column))
                    .forEach(column -> roles[column.index()] = Role.UNCHOSEN);
        } else if (!isPoints) {
            leaveOutConstants();
        } else if (!isSquare) {
            keepMeasurements();
        }
    }

    private Role chosenRole(TableColumn column) {
        if (column.givenCount() == 0) {
            return Role.EMPTY;
        }
        if (column.hasVectors()) {
            return Role.VECTOR;
        }
        // A point's text is read as a number, so that the refusal can name the cell.
        return column.isNumeric()
                ? Role.NUMBER
                : !isPoints ? Role.CATEGORY : isAnswers(column) ? Role.ANSWER : Role.NUMBER;
    }

    private Role role(TableColumn column) {
        String title = table.hasHeader() || Titles.isNode(column.title()) ? column.title() : "?";
        if (column.givenCount() == 0) {
            return Role.EMPTY;
        }
        if (Titles.isNode(title) || (column.index() == 0 && table.startsWithNames())) {
            return Role.NAME;
        }
        if (title.isEmpty() && column.index() > 0 && 2 * column.givenCount() < column.size()) {
            return Role.NOTE;
        }
        Role category = isPoints ? Role.TEXT : Role.CATEGORY;
        boolean isNamed = Titles.isName(title) && (!title.isEmpty() || column.index() == 0);
        if (column.isNumeric()) {
            if (isNamed && column.isNearlyUnique() && (column.index() == 0 || !column.isFractional())) {
                return Role.NAME;
            }
            if (column.isWhole() && (isNamed || isTitledAsClass(column))) {
                // Such numbers only tell things apart.
                return !isPoints ? Role.CATEGORY : isTitledAsClass(column) ? Role.LABEL : Role.NAME;
            }
            return column.isWhole() && Titles.isDate(title) ? Role.DATE : Role.NUMBER;
        }
        if (column.hasVectors() && !isNamed) {
            return isOfOneLength(column) ? Role.VECTOR : Role.TEXT;
        }
        if (column.share(Cells::isDate) > 0.5 && !(column.index() == 0 && column.isUnique())) {
            return Role.DATE;
        }
        return column.isNearlyUnique() && (column.isUnique() || column.givenCount() > ROWS_IN_A_CLASS)
                ? Role.NAME
                : category;
    }

    /** Beside x, y is a coordinate. After x1 and x2, it is what they predict. */
    private boolean isTitledAsClass(TableColumn column) {
        return table.hasHeader()
                && (Titles.isLabel(column.title())
                        ? 2 * column.distinctCount() <= column.size() + 1
                        : column.title().equalsIgnoreCase("y")
                                && table.titles().stream().noneMatch("x"::equalsIgnoreCase)
                                && hasFewValues(column));
    }

    private static boolean hasFewValues(TableColumn column) {
        return column.isWhole()
                && column.distinctCount() > 1
                && column.distinctCount() <= Math.min(MOST_CLASSES, column.size() / ROWS_IN_A_CLASS);
    }

    private static boolean isAnswers(TableColumn column) {
        return column.share(cell -> Cells.answer(cell) >= 0) == 1;
    }

    /** Lists of many lengths are tokens or tags. Where a few differ, reading them says so. */
    private static boolean isOfOneLength(TableColumn column) {
        int length = WideTable.vectorLength(column);
        return 2
                        * IntStream.range(0, column.size())
                                .filter(row -> column.vector(row).length == length)
                                .count()
                > column.givenCount();
    }

    /** Where nothing else is left, the numbers are what the table is about. */
    private void findNumberedIds(int[] chosen) throws ContentException {
        if (options.hasNoId() || (!isPoints && options.hasId())) {
            return;
        }
        for (TableColumn column : of(Role.NUMBER)) {
            boolean mayBeId = Arrays.binarySearch(chosen, column.index()) < 0;
            boolean isFirst = column.index() == 0 && options.id().isEmpty() && chosen.length == 0;
            if (mayBeId
                    && (IdColumns.isCounter(column) || (isFirst && isPoints && IdColumns.isId(table)))
                    && (!isPoints
                            || of(Role.NUMBER).size() + of(Role.VECTOR).size() > 1
                            || !of(Role.TEXT).isEmpty())) {
                roles[column.index()] = Role.NAME;
            }
        }
    }

    /** The column that says so; else the one that names most of the graph's nodes; else the first of names, titled ones first. */
    private Optional<TableColumn> nodeColumn(List<String> nodes, int[] chosen) {
        List<TableColumn> names = new ArrayList<>(
                of(Role.NAME).stream().filter(WideLayout::mayNameRows).toList());
        // Beyond the first column, numbers are nodes only where no column of names has any.
        boolean isNamed = names.stream().anyMatch(name -> IdColumns.knownCount(name, nodes) > 0);
        for (TableColumn column : columns) {
            boolean isFirst = column.index() == 0;
            if (roleOf(column) == Role.LABEL || Arrays.binarySearch(chosen, column.index()) >= 0) {
                continue;
            }
            boolean namesRows = nodes.isEmpty()
                    ? isFirst && chosen.length > 0 && column.isWhole() && column.isUnique()
                    : (isFirst || (!isNamed && !column.isFractional() && column.isUnique()))
                            && 2 * IdColumns.knownCount(column, nodes) > column.size();
            if (namesRows) {
                names.add(column);
            }
        }
        return names.stream()
                .max(Comparator.<TableColumn, Boolean>comparing(column -> Titles.isNode(column.title()))
                        .thenComparingLong(column -> IdColumns.knownCount(column, nodes))
                        .thenComparing(TableColumn::isUnique)
                        .thenComparing(column -> !column.title().isEmpty() && !isProse(column)));
    }

    private static boolean mayNameRows(TableColumn column) {
        return Titles.isNode(column.title())
                || column.isUnique()
                || (column.isNearlyUnique() && 2 * column.givenCount() > column.size());
    }

    /** Row numbers make better names than passages do. */
    private static boolean isProse(TableColumn column) {
        return column.share(cell -> cell.chars().filter(symbol -> symbol == ' ').count() > 3) > 0.5;
    }

    private void leaveOutConstants() {
        List<TableColumn> used = columns.stream().filter(this::isUsed).toList();
        List<TableColumn> constant = used.stream()
                .filter(column -> column.size() > 1 && column.givenCount() == column.size() && !column.hasVectors())
                .filter(column -> IntStream.range(1, column.size())
                        .allMatch(row -> column.text(row).equals(column.text(0))))
                .toList();
        if (constant.size() < used.size()) {
            constant.forEach(column -> roles[column.index()] = Role.CONSTANT);
        }
    }

    /** Sets aside what stands beside the measurements, and takes up answers where they are what was measured. */
    private void keepMeasurements() {
        List<TableColumn> calendar = of(Role.NUMBER).stream()
                .filter(column -> column.isWhole() && Titles.isPartOfDate(column.title()))
                .toList();
        if (of(Role.NUMBER).size() > calendar.size() + 1) {
            calendar.forEach(column -> roles[column.index()] = Role.DATE);
        }
        List<TableColumn> numbers = of(Role.NUMBER);
        List<TableColumn> answers =
                of(Role.TEXT).stream().filter(WideLayout::isAnswers).toList();
        int inVectors =
                of(Role.VECTOR).stream().mapToInt(WideTable::vectorLength).sum();
        if (answers.size() > numbers.size() + inVectors) {
            answers.forEach(column -> roles[column.index()] = Role.ANSWER);
            return;
        }
        Map<String, List<TableColumn>> series = numbers.stream()
                .filter(column ->
                        table.hasHeader() && NUMBERED.matcher(column.title()).find())
                .collect(Collectors.groupingBy(
                        column -> NUMBERED.matcher(column.title()).replaceFirst("")));
        boolean[] isInSeries = new boolean[roles.length];
        series.values().stream()
                .filter(members -> members.size() >= SHORTEST_SERIES)
                .flatMap(List::stream)
                .forEach(column -> isInSeries[column.index()] = true);
        List<TableColumn> others =
                numbers.stream().filter(column -> !isInSeries[column.index()]).toList();
        if (inVectors > others.size() || numbers.size() >= 3 * others.size()) {
            others.forEach(column -> roles[column.index()] = Role.BESIDE_VECTOR);
        } else if (!table.hasHeader()) {
            possibleClass().filter(WideLayout::isSorted).ifPresent(column -> roles[column.index()] = Role.LABEL);
        }
    }

    /** A first or last column of a few whole numbers, beside several others of which none is so. */
    Optional<TableColumn> possibleClass() {
        List<TableColumn> numbers = of(Role.NUMBER);
        if (!isPoints
                || isSquare
                || numbers.size() < 3
                || !options.features().isEmpty()
                || !of(Role.LABEL).isEmpty()) {
            return Optional.empty();
        }
        return List.of(numbers.getLast(), numbers.getFirst()).stream()
                .filter(column ->
                        !(table.hasHeader() && NUMBERED.matcher(column.title()).find()))
                .filter(WideLayout::hasFewValues)
                .filter(column ->
                        numbers.stream().noneMatch(other -> other.index() != column.index() && hasFewValues(other)))
                .findFirst();
    }

    /** Whether each value's rows stand together, as classes do and measurements do not. */
    private static boolean isSorted(TableColumn column) {
        return IntStream.range(1, column.size())
                        .filter(row -> column.number(row) != column.number(row - 1))
                        .count()
                < column.distinctCount();
    }

    boolean isSquare() {
        return isSquare;
    }

    Role roleOf(TableColumn column) {
        return roles[column.index()];
    }

    boolean isUsed(TableColumn column) {
        return roleOf(column) != Role.NODE && roleOf(column).reason.isEmpty();
    }

    List<TableColumn> of(Role role) {
        return columns.stream().filter(column -> roleOf(column) == role).toList();
    }
}
