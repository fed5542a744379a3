package org.nestwork.sources;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nestwork.collect.Buckets;
import org.nestwork.parallel.Workers;
import org.nestwork.sparse.Adjacency;

/**
 * Weighs layers by their lift: the share of their edges, beyond chance, that falls inside groups which were found without
 * them. A layer counts in full unless its lift is clearly below the best, so a thin one is not lost for want of evidence.
 *
 * @param weights of an edge of each layer, up to 1
 * @param echoes the layers with under half the best lift, and no groups that are their own
 * @param crossed the combinations of the other layers' own groups. Where each layer shows another factor, those are the groups.
 */
record LayerWeights(double[] weights, Set<Integer> echoes, Optional<int[]> crossed) {
    /** Only so many of the largest layers are searched alone. */
    private static final int MOST_SEARCHED = 8;

    /** A fit that starts from more groups is slow, and they are small enough for local moves. */
    private static final int MOST_CROSSED = 64;

    private static final double SIGNIFICANT = 3;

    /** A weak layer only adds more of the same evidence, so it must help by twice the merit's error. */
    private static final double CAUTION = 6;

    /** With its standard error. */
    private record Lift(double value, double error) {
        double least() {
            return value - SIGNIFICANT * error;
        }

        double most() {
            return value + SIGNIFICANT * error;
        }
    }

    static LayerWeights of(List<Adjacency> layers, Scout scout) {
        Map<Integer, Scout.Outline> outlines = new TreeMap<>();
        IntStream.range(0, layers.size())
                .filter(layer -> hasCycles(layers.get(layer)))
                .boxed()
                .sorted(Comparator.comparingInt(layer -> -layers.get(layer).entryCount()))
                .limit(MOST_SEARCHED)
                .toList()
                .forEach(layer -> scout.outline(layers.get(layer)).ifPresent(outline -> outlines.put(layer, outline)));
        double[] weights = DoubleStream.generate(() -> 1).limit(layers.size()).toArray();
        Set<Integer> echoes = new TreeSet<>();
        // Layers that are each too faint to show groups may still show them together.
        if (outlines.isEmpty()) {
            return new LayerWeights(weights, echoes, Optional.empty());
        }
        Scout.Outline best = Collections.max(outlines.values(), Comparator.comparingDouble(Scout.Outline::lift));
        for (int layer = 0; layer < weights.length; layer++) {
            Adjacency edges = layers.get(layer);
            Scout.Outline own = outlines.get(layer);
            Lift lift = outlines.values().stream()
                    .map(outline -> outline.equals(own) ? new Lift(outline.lift(), 0) : lift(outline.groups(), edges))
                    .max(Comparator.comparingDouble(Lift::least))
                    .orElseThrow();
            if (lift.most() < best.lift()) {
                weights[layer] = lift.least() > 0 ? lift.value / best.lift() : 0;
            }
            boolean isWeak =
                    2 * lift.value < best.lift() && (weights[layer] < 1 || (hasCycles(edges) && lift.error < 1));
            if (weights[layer] > 0
                    && isWeak
                    && (own == null || lift(best.groups(), edges).least() > 0)) {
                echoes.add(layer);
            }
        }
        outlines.keySet().removeAll(echoes);
        return new LayerWeights(weights, echoes, crossed(outlines.values()));
    }

    /** Without the echoes, unless they help to predict the other layers' edges. */
    LayerWeights tried(List<Adjacency> ties, Scout scout, long seed, Workers workers) {
        if (echoes.isEmpty()) {
            return this;
        }
        Map<Boolean, List<WeightedSum.Part>> parts = IntStream.range(0, weights.length)
                .filter(layer -> weights[layer] > 0)
                .boxed()
                .collect(Collectors.partitioningBy(
                        echoes::contains,
                        Collectors.mapping(
                                layer -> new WeightedSum.Part(ties.get(layer), weights[layer]), Collectors.toList())));
        List<WeightedSum.Part> weak = parts.getOrDefault(true, List.of());
        List<WeightedSum.Part> strong = parts.getOrDefault(false, List.of());
        Adjacency echo = WeightedSum.of(weak);
        Trial trial = new Trial(
                WeightedSum.of(strong),
                (unused, fold) -> echo.keeping((node, entry) -> !fold.holds(node, echo.neighbors()[entry])));
        double share = WeightedSum.total(weak) / WeightedSum.total(strong);
        double[] counted = weights.clone();
        if (trial.best(List.of(share), CAUTION, scout, seed, workers) == 0) {
            echoes.forEach(layer -> counted[layer] = 0);
        }
        return new LayerWeights(counted, Set.of(), crossed);
    }

    /** A layer with fewer edges than nodes cannot show groups alone. */
    private static boolean hasCycles(Adjacency layer) {
        return layer.entryCount()
                > 2
                        * IntStream.range(0, layer.nodeCount())
                                .filter(node -> layer.degree(node) > 0)
                                .count();
    }

    /** On the edges between nodes that have a group. */
    private static Lift lift(int[] groups, Adjacency layer) {
        double[] volumes = new double[Buckets.count(groups)];
        double ends = 0;
        double inside = 0;
        for (int node = 0; node < groups.length; node++) {
            for (int entry = layer.offsets()[node]; groups[node] >= 0 && entry < layer.offsets()[node + 1]; entry++) {
                int group = groups[layer.neighbors()[entry]];
                if (group >= 0) {
                    volumes[group]++;
                    ends++;
                    inside += group == groups[node] ? 1 : 0;
                }
            }
        }
        if (ends == 0) {
            return new Lift(0, 1);
        }
        double chance = Arrays.stream(volumes).map(volume -> volume * volume).sum() / (ends * ends);
        double share = (inside + 2) / (ends + 4);
        return new Lift(inside / ends - chance, Math.sqrt(2 * share * (1 - share) / ends));
    }

    private static Optional<int[]> crossed(Collection<Scout.Outline> outlines) {
        return outlines.stream()
                .map(outline -> Arrays.stream(outline.groups())
                        .map(group -> Math.max(0, group))
                        .toArray())
                .reduce(Buckets::intersect)
                .filter(ids -> outlines.size() > 1 && Buckets.count(ids) <= MOST_CROSSED);
    }
}
