package org.nestwork.sources;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nestwork.collect.Buckets;
import org.nestwork.sparse.Adjacency;
import org.nestwork.sparse.EdgeList;

/** A graph of nearest neighbours, whose folds are points. The others' edges are their nearest among the points that are left. */
public final class PointSource {
    private PointSource() {}

    /** A copy of a point has one edge, and only follows its original, unless that has nothing but copies. */
    public static Source of(Adjacency neighbors) {
        boolean[] hasOthers = new boolean[neighbors.nodeCount()];
        for (int node = 0; node < hasOthers.length; node++) {
            for (int entry = neighbors.offsets()[node];
                    !hasOthers[node] && entry < neighbors.offsets()[node + 1];
                    entry++) {
                hasOthers[node] = neighbors.degree(neighbors.neighbors()[entry]) > 1;
            }
        }
        int[] leaders = Source.noLeaders(neighbors);
        for (int node = 0; node < leaders.length; node++) {
            if (neighbors.degree(node) == 1) {
                int original = neighbors.neighbors()[neighbors.offsets()[node]];
                leaders[node] = hasOthers[original] ? original : -1;
            }
        }
        int[] originals = IntStream.range(0, leaders.length)
                .map(node -> leaders[node] < 0 ? node : leaders[node])
                .toArray();
        Adjacency ties = withCopies(Ties.of(neighbors), Buckets.sizes(originals, originals.length));
        Adjacency distinct = Buckets.count(leaders) == 0
                ? ties
                : ties.keeping((node, entry) -> leaders[node] < 0 && leaders[ties.neighbors()[entry]] < 0);
        return new Source(
                ties,
                Optional.of(new Derivation(distinct.strengths(), fold -> without(distinct, originals, fold))),
                leaders,
                Map.of(),
                Optional.empty());
    }

    /** Copies are density too: an edge counts as often as its ends occur on average, against the mean row. */
    private static Adjacency withCopies(Adjacency ties, int[] copies) {
        double mean = Arrays.stream(copies).filter(count -> count > 0).average().orElse(1);
        float[] own = ties.weights();
        float[] weights = new float[ties.entryCount()];
        for (int node = 0; node < copies.length; node++) {
            for (int entry = ties.offsets()[node]; entry < ties.offsets()[node + 1]; entry++) {
                weights[entry] = (float) ((own == null ? 1 : own[entry])
                        * (copies[node] + copies[ties.neighbors()[entry]])
                        / (2 * mean));
            }
        }
        return new Adjacency(ties.offsets(), ties.neighbors(), weights, null, true);
    }

    /** A row that is left out takes the groups of its nearest, which may be a copy of it. Its other neighbours test them. */
    private static Sample without(Adjacency graph, int[] originals, Fold fold) {
        int[] neighbors = graph.neighbors();
        float[] weights = Objects.requireNonNull(graph.weights());
        int[] copies = Buckets.sizes(originals, originals.length);
        int[] left = copies.clone();
        int[] rows = IntStream.range(0, originals.length)
                .filter(fold::holds)
                .map(row -> originals[row])
                .toArray();
        Arrays.stream(rows).forEach(node -> left[node]--);
        Adjacency kept = graph.keeping((node, entry) -> left[node] > 0 && left[neighbors[entry]] > 0);
        EdgeList.Builder leftOut = new EdgeList.Builder();
        for (int node : rows) {
            int[] entries = IntStream.range(graph.offsets()[node], graph.offsets()[node + 1])
                    .filter(entry -> kept.degree(neighbors[entry]) > 0)
                    .toArray();
            int nearest = left[node] > 0
                    ? node
                    : Arrays.stream(entries).reduce((a, b) -> weights[b] > weights[a] ? b : a).stream()
                            .map(entry -> neighbors[entry])
                            .findAny()
                            .orElse(node);
            Arrays.stream(entries)
                    .filter(entry -> neighbors[entry] != nearest)
                    .forEach(entry -> leftOut.add(nearest, neighbors[entry], weights[entry] / copies[node]));
        }
        return new Sample(kept, kept.strengths(), leftOut.build());
    }
}
