package org.nestwork.sources;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.nestwork.eigen.Solvers;
import org.nestwork.graph.Graph;
import org.nestwork.parallel.Progress;
import org.nestwork.sources.WeightedSum.Part;
import org.nestwork.sparse.Adjacency;

/** Merges layers and attributes into one source. The edges are the judge of both. */
public record Mixer(Graph graph, int[] order, Solvers solvers, RandomGenerator random, Scout scout) {
    private static final String EDGES = "edges";
    private static final String ATTRIBUTES = "attributes";

    /** The edges are the graph's own, and the number of neighbours is for the attributes, or 0 for the default. */
    public Source mix(Adjacency edges, int neighbors, Progress progress) {
        Source layers = graph.layers().isEmpty()
                ? new Source(edges, Optional.empty(), Source.noLeaders(edges), Map.of(EDGES, 1.0), Optional.empty())
                : layers();
        if (graph.attributes().isEmpty()) {
            return layers;
        }
        progress.report("Attributes", 0);
        String name = ATTRIBUTES;
        while (layers.shares().containsKey(name)) {
            name += "'";
        }
        AttributeLayer alike =
                new AttributeLayer(graph.attributes().get(), graph.labels(), order, neighbors, solvers, random);
        return new AttributeSource(layers, alike, name).weighed(scout, random.nextLong(), solvers.workers());
    }

    /** A single layer that counts stays as it is, with its directions and signs. */
    private Source layers() {
        List<Adjacency> layers =
                graph.layers().values().stream().map(this::placed).toList();
        List<Adjacency> ties = layers.stream().map(Ties::of).toList();
        LayerWeights weighed = LayerWeights.of(layers, scout).tried(ties, scout, random.nextLong(), solvers.workers());
        List<Part> parts = IntStream.range(0, layers.size())
                .mapToObj(layer -> new Part(ties.get(layer), weighed.weights()[layer]))
                .toList();
        int[] counted = IntStream.range(0, layers.size())
                .filter(layer -> weighed.weights()[layer] > 0)
                .toArray();
        Adjacency sum = counted.length == 1
                ? layers.get(counted[0])
                : WeightedSum.of(Arrays.stream(counted).mapToObj(parts::get).toList());
        double total = Math.max(Double.MIN_NORMAL, WeightedSum.total(parts));
        Map<String, Double> shares = new LinkedHashMap<>();
        graph.layers()
                .keySet()
                .forEach(name ->
                        shares.put(name, Math.min(1, parts.get(shares.size()).total() / total)));
        int[] leaders = Source.noLeaders(sum);
        layers.forEach(layer -> Source.lead(sum, layer, leaders));
        return new Source(sum, Optional.empty(), leaders, shares, weighed.crossed());
    }

    private Adjacency placed(Graph layer) {
        List<String> labels = graph.labels();
        return WorkingCopy.of(
                layer,
                Arrays.stream(order)
                        .map(node -> layer.labels().indexOf(labels.get(node)))
                        .toArray(),
                solvers.workers());
    }
}
