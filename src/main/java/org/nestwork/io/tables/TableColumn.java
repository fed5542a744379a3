package org.nestwork.io.tables;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nestwork.io.base.Messages;

/** All cells of one column of a table of nodes. A number takes 8 bytes, and its text is kept only if it is given. */
public final class TableColumn {
    private static final double[] NO_VECTOR = new double[0];

    /** A longer list of numbers is nobody's name. */
    private static final int LONGEST_KEPT_LIST = 80;

    private final String title;
    private final int index;
    private double[] numbers = new double[8];
    private @Nullable String[] texts = new String[0];
    private double[] @Nullable [] vectors = new double[0][];
    private int size;
    private int gapCount;
    private int numberCount;
    private int vectorCount;
    private boolean hasFraction;
    private int distinctCount = -1;

    TableColumn(String title, int index) {
        this.title = title;
        this.index = index;
    }

    /** The number is NaN for any other cell, which then needs its text. */
    void add(double number, @Nullable String text) {
        if (size == numbers.length) {
            numbers = Arrays.copyOf(numbers, size + size / 2);
        }
        numbers[size] = number;
        String kept = text;
        if (!Double.isNaN(number)) {
            numberCount++;
            hasFraction |= number != Math.rint(number);
        } else if (text == null || Cells.isMissing(text)) {
            gapCount++;
        } else if (Cells.isNumeric(text)) {
            numberCount++;
        } else {
            kept = addVector(text);
        }
        if (kept != null && !kept.isEmpty()) {
            texts = size < texts.length ? texts : Arrays.copyOf(texts, numbers.length);
            texts[size] = kept;
        }
        size++;
    }

    private String addVector(String text) {
        double[] vector = Cells.vector(text);
        if (vector.length == 0) {
            return text;
        }
        vectors = size < vectors.length ? vectors : Arrays.copyOf(vectors, numbers.length);
        vectors[size] = vector;
        vectorCount++;
        return text.substring(0, Math.min(text.length(), LONGEST_KEPT_LIST));
    }

    void addCellOf(TableColumn other, int row) {
        add(other.numbers[row], other.kept(row));
    }

    private @Nullable String kept(int row) {
        return row < texts.length ? texts[row] : null;
    }

    /** Empty where the header has none, and the position where there is no header. */
    public String title() {
        return title;
    }

    public int index() {
        return index;
    }

    /** The title, or else the position from 1. */
    public String name() {
        return title.isEmpty() ? Integer.toString(index + 1) : title;
    }

    public String shown() {
        return name().equals(Integer.toString(index + 1)) ? name() : Messages.shown(title);
    }

    public int size() {
        return size;
    }

    /** NaN for any other cell. */
    public double number(int row) {
        return numbers[row];
    }

    public DoubleStream numbers() {
        return Arrays.stream(numbers, 0, size).filter(number -> !Double.isNaN(number));
    }

    /** Empty for any other cell. */
    public double[] vector(int row) {
        double[] vector = row < vectors.length ? vectors[row] : null;
        return vector == null ? NO_VECTOR : vector;
    }

    public String text(int row) {
        String text = kept(row);
        double number = numbers[row];
        if (text != null || Double.isNaN(number)) {
            return text == null ? "" : text;
        }
        return number == (double) (long) number ? Long.toString((long) number) : Double.toString(number);
    }

    public boolean isMissing(int row) {
        return Double.isNaN(numbers[row]) && Cells.isMissing(text(row));
    }

    /** The number of cells that are not missing. */
    public int givenCount() {
        return size - gapCount;
    }

    /** Whether most of the given cells are numbers. */
    public boolean isNumeric() {
        return 2 * numberCount > givenCount();
    }

    public boolean isWhole() {
        return numberCount > 0 && numberCount == givenCount() && !hasFraction;
    }

    public boolean isFractional() {
        return isNumeric() && hasFraction;
    }

    public boolean hasVectors() {
        return 2 * vectorCount > givenCount();
    }

    /** The share of the given cells that pass the test. */
    public double share(Predicate<String> test) {
        return (double) IntStream.range(0, size)
                        .filter(row -> !isMissing(row) && test.test(text(row)))
                        .count()
                / Math.max(1, givenCount());
    }

    /** The number of different cells that are not empty. */
    public int distinctCount() {
        if (distinctCount < 0) {
            distinctCount = (int) IntStream.range(0, size)
                    .mapToObj(this::text)
                    .filter(text -> !text.isEmpty())
                    .distinct()
                    .count();
        }
        return distinctCount;
    }

    public boolean isUnique() {
        return distinctCount() == size;
    }

    /** Whether hardly any cell recurs, as among names, ids and free text. */
    public boolean isNearlyUnique() {
        return 10L * distinctCount() >= 9L * givenCount();
    }
}
