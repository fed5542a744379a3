package org.nestwork.graph;

import java.util.AbstractList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.RandomAccess;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nestwork.collect.LongIndex;
import org.nestwork.parallel.Lazy;

/** The distinct names of the nodes. Numbers store no strings, and the reverse index is built on first use. */
final class Labels extends AbstractList<String> implements RandomAccess {
    private final int size;
    private final IntFunction<String> texts;
    private final @Nullable IntToLongFunction numbers;
    private final Supplier<Map<String, Integer>> byText = new Lazy<>(this::indexOfTexts);
    private final Supplier<LongIndex> byNumber = new Lazy<>(this::indexOfNumbers);

    private Labels(int size, IntFunction<String> texts, @Nullable IntToLongFunction numbers) {
        this.size = size;
        this.texts = texts;
        this.numbers = numbers;
    }

    private static Labels ofNumbers(int size, IntToLongFunction numbers) {
        return new Labels(size, node -> Long.toString(numbers.applyAsLong(node)), numbers);
    }

    static Labels numbered(int size) {
        return ofNumbers(size, node -> node);
    }

    static Labels ofIds(LongIndex ids) {
        long[] numbers = ids.toArray();
        return ofNumbers(numbers.length, node -> numbers[node]);
    }

    static Labels ofDistinct(List<String> names) {
        String[] texts = names.toArray(String[]::new);
        return new Labels(texts.length, node -> texts[node], null);
    }

    static Labels of(List<String> names) {
        if (names instanceof Labels labels) {
            return labels;
        }
        Names distinct = new Names();
        for (int node = 0; node < names.size(); node++) {
            int next = node;
            if (distinct.nodeOf(Objects.requireNonNull(names.get(node), "label"), () -> next) != node) {
                throw new IllegalArgumentException("Node labels must be distinct");
            }
        }
        return distinct.labels();
    }

    @Override
    public String get(int node) {
        return texts.apply(Objects.checkIndex(node, size));
    }

    @Override
    public int size() {
        return size;
    }

    Optional<IntToLongFunction> numbers() {
        return Optional.ofNullable(numbers);
    }

    @Override
    public int indexOf(@Nullable Object label) {
        if (numbers == null) {
            return byText.get().getOrDefault(label, -1);
        }
        OptionalLong id = label instanceof String text ? idIn(text) : OptionalLong.empty();
        return id.isPresent() ? ids().indexOf(id.getAsLong()) : -1;
    }

    /** For each of these labels, its node among others, or -1. A node that kept its place needs no look-up. */
    int[] positionsIn(Labels others) {
        IntToLongFunction own = numbers;
        IntToLongFunction theirs = others.numbers;
        int[] positions = new int[size];
        for (int node = 0, guess = 0; node < size; node++) {
            if (own == null || theirs == null) {
                String label = get(node);
                positions[node] =
                        guess < others.size && label.equals(others.get(guess)) ? guess : others.indexOf(label);
            } else {
                long id = own.applyAsLong(node);
                positions[node] = guess < others.size && id == theirs.applyAsLong(guess)
                        ? guess
                        : others.ids().indexOf(id);
            }
            guess = positions[node] < 0 ? guess : positions[node] + 1;
        }
        return positions;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (other instanceof Labels that && numbers != null && that.numbers != null) {
            IntToLongFunction own = numbers;
            IntToLongFunction theirs = that.numbers;
            return size == that.size
                    && IntStream.range(0, size).allMatch(node -> own.applyAsLong(node) == theirs.applyAsLong(node));
        }
        return super.equals(other);
    }

    @Override
    @SuppressWarnings("RedundantOverride") // It goes with equals, which only takes a shorter way to the list's answer.
    public int hashCode() {
        return super.hashCode();
    }

    /** The labels as ids, which they all must be. */
    LongIndex ids() {
        return byNumber.get();
    }

    private LongIndex indexOfNumbers() {
        LongIndex index = new LongIndex(size);
        for (int node = 0; node < size; node++) {
            index.add(numbers == null ? requireId(get(node)) : numbers.applyAsLong(node));
        }
        return index;
    }

    private static long requireId(String label) {
        return idIn(label)
                .orElseThrow(() -> new IllegalArgumentException("The label '" + label + "' is not a long id"));
    }

    /** Labels are text, so "007" and "+7" do not name the id 7. */
    static OptionalLong idIn(String label) {
        if (label.isEmpty() || !Character.isDigit(label.charAt(label.length() - 1))) {
            return OptionalLong.empty();
        }
        try {
            long id = Long.parseLong(label);
            return Long.toString(id).equals(label) ? OptionalLong.of(id) : OptionalLong.empty();
        } catch (NumberFormatException e) {
            return OptionalLong.empty();
        }
    }

    @Override
    public boolean contains(@Nullable Object label) {
        return indexOf(label) >= 0;
    }

    /** Pays for the reverse index now, so that no later look-up does. */
    void buildIndex() {
        var unused = indexOf("0");
    }

    int nodeOf(String label) {
        int node = indexOf(label);
        if (node < 0) {
            throw new NoSuchElementException("No node is labelled '" + label + "'");
        }
        return node;
    }

    private Map<String, Integer> indexOfTexts() {
        Map<String, Integer> index = HashMap.newHashMap(size);
        for (int node = 0; node < size; node++) {
            index.put(get(node), node);
        }
        return index;
    }
}
