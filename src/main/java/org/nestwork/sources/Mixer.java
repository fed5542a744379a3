package org.nestwork.sources;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.nestwork.collect.Buckets;
import org.nestwork.collect.Tally;
import org.nestwork.eigen.Solvers;
import org.nestwork.graph.Features;
import org.nestwork.graph.Graph;
import org.nestwork.parallel.Progress;
import org.nestwork.sparse.Adjacency;

/**
 * Weighs the sources. An edge of a layer counts by the layer's lift: the share of its edges, beyond chance, that falls
 * inside groups which were found without them. Attributes that go with the edges count as much as all of those.
 *
 * @param outliner gives nothing for a layer that shows no level
 */
public record Mixer(
        Graph graph,
        int[] order,
        Solvers solvers,
        RandomGenerator random,
        Function<Adjacency, Optional<Outline>> outliner) {
    /** A fit that starts from more groups is slow, and they are small enough for local moves. */
    private static final int MOST_CROSSED = 64;

    private static final String EDGES = "edges";
    private static final String ATTRIBUTES = "attributes";

    /** What is left of a layer without evidence, at the nodes that have no other edge. */
    private static final double TRACE = 1e-3;

    /** A source, with the weight of each unit of its ties. */
    private record Part(Adjacency edges, Adjacency ties, double weight) {
        static Part of(Adjacency edges, double weight) {
            return new Part(edges, Ties.of(edges), weight);
        }

        double total() {
            return weight * Arrays.stream(ties.strengths()).sum();
        }
    }

    /** The number of neighbours is for the attributes, or 0 for the default. */
    public Mixture mix(Adjacency edges, int neighbors, Progress progress) {
        if (!Mixture.isNeededFor(graph)) {
            return new Mixture(edges, Map.of(), Optional.empty());
        }
        List<Adjacency> layers =
                graph.layers().values().stream().map(layer -> placed(layer)).toList();
        List<Optional<Outline>> outlines =
                layers.stream().map(layer -> outliner.apply(layer)).toList();
        Map<String, Part> parts = weighed(edges, layers, outlines);
        graph.attributes().ifPresent(table -> {
            progress.report("Attributes", 0);
            Part attributes = attributes(table, parts, neighbors);
            String name = ATTRIBUTES;
            while (parts.containsKey(name)) {
                name += "'";
            }
            parts.put(name, attributes);
        });
        double total = parts.values().stream().mapToDouble(Part::total).sum();
        Map<String, Double> shares = new LinkedHashMap<>();
        parts.forEach((name, part) -> shares.put(name, total == 0 ? 0 : part.total() / total));
        return new Mixture(sum(List.copyOf(parts.values())), shares, crossed(outlines));
    }

    private static Optional<int[]> crossed(List<Optional<Outline>> outlines) {
        List<int[]> found = outlines.stream()
                .flatMap(Optional::stream)
                .map(outline -> Arrays.stream(outline.groups())
                        .map(group -> Math.max(0, group))
                        .toArray())
                .toList();
        return found.stream()
                .reduce(Buckets::intersect)
                .filter(ids -> found.size() > 1 && Buckets.count(ids) <= MOST_CROSSED);
    }

    private Map<String, Part> weighed(Adjacency edges, List<Adjacency> layers, List<Optional<Outline>> outlines) {
        Map<String, Part> parts = new LinkedHashMap<>();
        Map<String, Graph> named = graph.layers();
        if (named.isEmpty()) {
            parts.put(EDGES, Part.of(edges, 1));
            return parts;
        }

        double[] lifts = lifts(layers, outlines);
        // Layers that are each too faint to show groups may still show them together.
        boolean isAnyClear = Arrays.stream(lifts).anyMatch(lift -> lift > 0);
        named.keySet()
                .forEach(name ->
                        parts.put(name, Part.of(layers.get(parts.size()), isAnyClear ? lifts[parts.size()] : 1)));
        return parts;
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

    /** A layer's left-out edges test its own groups, and all its edges test those of the others. */
    private static double[] lifts(List<Adjacency> layers, List<Optional<Outline>> outlines) {
        double[] lifts = new double[layers.size()];
        for (int layer = 0; layer < lifts.length; layer++) {
            Optional<Outline> found = outlines.get(layer);
            for (int other = 0; found.isPresent() && other < lifts.length; other++) {
                lifts[other] = Math.max(
                        lifts[other],
                        other == layer ? found.get().lift() : found.get().liftOf(layers.get(other)));
            }
        }
        return lifts;
    }

    private Part attributes(Features table, Map<String, Part> layers, int neighbors) {
        Adjacency edges = Ties.of(sum(List.copyOf(layers.values())));
        AttributeLayer layer = new AttributeLayer(table, graph.labels(), order, solvers, random);
        double[] correlations = layer.correlations(edges);
        if (Arrays.stream(correlations).anyMatch(correlation -> correlation > 0)) {
            Adjacency alike = layer.smoothed(edges, correlations, neighbors);
            double total = layers.values().stream().mapToDouble(Part::total).sum();
            return Part.of(
                    alike, total / Math.max(Double.MIN_NORMAL, Part.of(alike, 1).total()));
        }
        if (outliner.apply(edges).isPresent()) {
            return Part.of(edges, 0);
        }
        // The edges show nothing, so the attributes are all there is.
        layers.replaceAll((_, part) -> new Part(part.edges, part.ties, 0));
        return Part.of(layer.alone(neighbors), 1);
    }

    /** A single source stays as it is, with its directions and signs. */
    private static Adjacency sum(List<Part> parts) {
        int count = parts.getFirst().edges.nodeCount();
        List<Part> counted = parts.stream().filter(part -> part.weight > 0).toList();
        boolean[] isStranded = new boolean[count];
        boolean isAnyStranded = false;
        for (int node = 0; node < count; node++) {
            int own = node;
            isStranded[node] = counted.stream().allMatch(part -> part.edges.degree(own) == 0)
                    && parts.stream().anyMatch(part -> part.edges.degree(own) > 0);
            isAnyStranded |= isStranded[node];
        }
        if (counted.size() == 1 && !isAnyStranded) {
            return counted.getFirst().edges;
        }
        double unit = counted.stream().mapToDouble(Part::total).sum()
                / counted.stream().mapToDouble(part -> part.ties.entryCount()).sum();
        int[] offsets = new int[count + 1];
        int[] neighbors = new int
                [Math.toIntExact(
                        parts.stream().mapToLong(part -> part.ties.entryCount()).sum())];
        float[] weights = new float[neighbors.length];
        Tally row = new Tally(count);
        for (int node = 0, size = 0; node < count; node++) {
            for (Part part : parts) {
                float[] ties = part.ties.weights();
                for (int entry = part.ties.offsets()[node]; entry < part.ties.offsets()[node + 1]; entry++) {
                    int other = part.ties.neighbors()[entry];
                    if (part.weight > 0) {
                        row.add(other, 1, part.weight / unit * (ties == null ? 1 : ties[entry]));
                    } else if (isStranded[node] || isStranded[other]) {
                        row.add(other, 1, TRACE);
                    }
                }
            }
            for (int other : row.sortedGroups()) {
                neighbors[size] = other;
                weights[size++] = (float) row.weight(other);
            }
            row.clear();
            offsets[node + 1] = size;
        }
        return new Adjacency(
                offsets, Arrays.copyOf(neighbors, offsets[count]), Arrays.copyOf(weights, offsets[count]), null, true);
    }
}
