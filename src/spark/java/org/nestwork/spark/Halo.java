package org.nestwork.spark;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.api.java.function.Function2;

/** Tells each shard some values of its ghosts. */
final class Halo {
    private Halo() {}

    /**
     * The same values for a shard's own rows and for its ghosts.
     *
     * @param values has so many floats for each node, side by side, as may be none
     */
    record Values(long[] labels, float[] values) implements Serializable {
        static Values of(long[] labels) {
            return new Values(labels, new float[0]);
        }

        static Values of(long[] labels, double[] values) {
            float[] floats = new float[values.length];
            for (int i = 0; i < values.length; i++) {
                floats[i] = (float) values[i];
            }
            return new Values(labels, floats);
        }

        private Values at(int[] rows, int count) {
            int width = values.length / Math.max(1, count);
            Values picked = new Values(new long[labels.length == 0 ? 0 : rows.length], new float[width * rows.length]);
            Arrays.setAll(picked.labels, i -> labels[rows[i]]);
            for (int i = 0; i < rows.length; i++) {
                for (int lane = 0; lane < width; lane++) {
                    picked.values[i * width + lane] = values[rows[i] * width + lane];
                }
            }
            return picked;
        }

        private static Values joined(List<Values> letters) {
            Values all = new Values(
                    new long
                            [letters.stream()
                                    .mapToInt(letter -> letter.labels.length)
                                    .sum()],
                    new float
                            [letters.stream()
                                    .mapToInt(letter -> letter.values.length)
                                    .sum()]);
            int labelCount = 0;
            int valueCount = 0;
            for (Values letter : letters) {
                System.arraycopy(letter.labels, 0, all.labels, labelCount, letter.labels.length);
                System.arraycopy(letter.values, 0, all.values, valueCount, letter.values.length);
                labelCount += letter.labels.length;
                valueCount += letter.values.length;
            }
            return all;
        }
    }

    /** A shard with some state of its rows, and what its ghosts have told. */
    record View<S>(Shard shard, S own, Values ghosts) {
        long labelAt(int entry) {
            return ghosts.labels[shard.columns()[entry]];
        }
    }

    static <S> Parts<View<S>> of(Parts<Shard> graph, Parts<S> states, Function2<Shard, S, Values> told) {
        Parts<Parts.Post<S, Values>> sent = graph.zip(states, (shard, own) -> {
            Values values = told.call(shard, own);
            return new Parts.Post<>(
                    own,
                    Arrays.stream(shard.sends())
                            .map(rows -> values.at(rows, shard.count()))
                            .toList());
        });
        return graph.zip(
                Parts.exchange(sent), (shard, post) -> new View<>(shard, post.own(), Values.joined(post.letters())));
    }

    static Parts<View<long[]>> ofLabels(Parts<Shard> graph, Parts<long[]> labels) {
        return of(graph, labels, (unused, own) -> Values.of(own));
    }

    /** The graph without the edges between different groups. */
    static Parts<Shard> confined(Parts<Shard> graph, Parts<long[]> groups) {
        return ofLabels(graph, groups)
                .map(view -> view.shard.keeping((row, entry) -> view.own[row] == view.labelAt(entry)));
    }
}
