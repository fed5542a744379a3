package org.nestwork.spark;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Some rows of the input. An id that is text is replaced by a hash, which no id that spells a number can equal.
 *
 * @param weights empty if there are none
 * @param names the text of each such hash
 */
record Batch(long[] ends, double[] weights, Map<Long, String> names, Counts counts) implements Serializable {
    private static final int ROWS = 1 << 17;
    private static final int MOST_DIGITS = 18;

    /** @param largest the greatest size of a weight */
    record Counts(long edges, long nullIds, long badWeights, double largest) implements Serializable {
        static final Counts NONE = new Counts(0, 0, 0, 0);

        Counts plus(Counts other) {
            return new Counts(
                    edges + other.edges,
                    nullIds + other.nullIds,
                    badWeights + other.badWeights,
                    Math.max(largest, other.largest));
        }
    }

    /** Adds the next row, or returns false at the end. */
    interface Reader {
        boolean read(Builder batch);
    }

    static Iterator<byte[]> all(Reader reader, Settings settings) {
        return Stream.generate(() -> new Builder(settings).filledBy(reader))
                .takeWhile(batch -> batch.rows > 0)
                .map(batch -> Packed.of(batch.build()))
                .iterator();
    }

    /** Two names with one hash would become one node. Among a billion names that happens for about one seed in twenty. */
    static void addName(Map<Long, String> names, long id, String name) {
        String other = names.putIfAbsent(id, name);
        if (other != null && !other.equals(name)) {
            throw new IllegalArgumentException(
                    "The ids '" + name + "' and '" + other + "' have the same hash; use another seed");
        }
    }

    int size() {
        return ends.length / 2;
    }

    static String nameOf(Map<Long, String> names, long id) {
        return Objects.requireNonNullElseGet(names.get(id), () -> Long.toString(id));
    }

    static final class Builder {
        private final Settings settings;
        private final LongStream.Builder ends = LongStream.builder();
        private final DoubleStream.Builder weights = DoubleStream.builder();
        private final Map<Long, String> names = new HashMap<>();
        private int rows;
        private long edges;
        private long nullIds;
        private long badWeights;
        private double largest;

        Builder(Settings settings) {
            this.settings = settings;
        }

        private Builder filledBy(Reader reader) {
            while (rows < ROWS && reader.read(this)) {
                rows++;
            }
            return this;
        }

        long idOf(String name) {
            long number = 0;
            boolean isNumber =
                    !name.isEmpty() && name.length() <= MOST_DIGITS && (name.charAt(0) != '0' || name.length() == 1);
            for (int at = 0; at < name.length() && isNumber; at++) {
                isNumber = name.charAt(at) >= '0' && name.charAt(at) <= '9';
                number = 10 * number + name.charAt(at) - '0';
            }
            if (isNumber) {
                return number;
            }
            long hash = settings.seed();
            for (int at = 0; at < name.length(); at++) {
                hash = Ids.mixed(hash ^ name.charAt(at));
            }
            addName(names, hash | Long.MIN_VALUE, name);
            return hash | Long.MIN_VALUE;
        }

        void addNull(double weight) {
            nullIds++;
            badWeights += isBad(weight) ? 1 : 0;
        }

        private boolean isBad(double weight) {
            return !Double.isFinite(weight) || (weight < 0 && !settings.signed());
        }

        void add(long source, long target, double weight) {
            if (isBad(weight)) {
                badWeights++;
            } else if (weight != 0) {
                edges++;
                largest = Math.max(largest, Math.abs(weight));
                ends.add(source).add(target);
                if (settings.isWeighted()) {
                    weights.add(weight);
                }
            }
        }

        Batch build() {
            return new Batch(
                    ends.build().toArray(),
                    weights.build().toArray(),
                    names,
                    new Counts(edges, nullIds, badWeights, largest));
        }
    }
}
