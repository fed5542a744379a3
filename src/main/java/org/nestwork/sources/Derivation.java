package org.nestwork.sources;

import java.util.Arrays;
import java.util.function.Function;

/**
 * How a graph was derived from what was observed. Its edges are then no independent draws: most of them give the rest
 * away. So a fold is taken from the observations, and the graph is derived again without it.
 *
 * @param volumes of the nodes, by all the observed edges
 */
public record Derivation(double[] volumes, Function<Fold, Sample> without) {
    /** The same among some nodes, in ascending order. */
    public Derivation within(int[] nodes) {
        return new Derivation(
                Arrays.stream(nodes).mapToDouble(node -> volumes[node]).toArray(),
                without.andThen(sample -> sample.within(nodes)));
    }
}
