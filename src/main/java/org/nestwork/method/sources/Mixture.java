package org.nestwork.method.sources;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nestwork.collect.Buckets;
import org.nestwork.collect.Tally;
import org.nestwork.graph.Features;
import org.nestwork.graph.Graph;
import org.nestwork.local.Ties;
import org.nestwork.method.Problem;
import org.nestwork.method.refined.Outline;
import org.nestwork.sparse.Adjacency;

/**
 * All the sources as one graph. An edge of a layer counts by the layer's lift: the share of its edges, beyond chance, that falls
 * inside groups which were found without them. Attributes that go with the edges count as much as all of those.
 *
 * @param shares of the whole weight, by the name of each source
 * @param crossed the combinations of the layers' own groups. Where each layer shows another factor, those are the groups.
 */
public record Mixture(Adjacency graph, Map<String, Double> shares, Optional<int[]> crossed) {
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

    public static boolean isNeededFor(Graph graph) {
        return !graph.layers().isEmpty() || graph.attributes().isPresent();
    }

    /** The number of neighbours is for the attributes, or 0 for the default. */
    public static Mixture of(Problem problem, int neighbors) {
        List<Adjacency> layers = problem.graph().layers().values().stream()
                .map(layer -> placed(layer, problem))
                .toList();
        List<Optional<Outline>> outlines =
                layers.stream().map(layer -> Outline.of(layer, problem)).toList();
        Map<String, Part> parts = weighed(layers, outlines, problem);
        problem.graph().attributes().ifPresent(table -> {
            problem.progress().report("Attributes", 0);
            Part attributes = attributes(table, parts, problem, neighbors);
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

    private static Map<String, Part> weighed(
            List<Adjacency> layers, List<Optional<Outline>> outlines, Problem problem) {
        Map<String, Part> parts = new LinkedHashMap<>();
        Map<String, Graph> named = problem.graph().layers();
        if (named.isEmpty()) {
            parts.put(EDGES, Part.of(problem.adjacency(), 1));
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

    private static Adjacency placed(Graph layer, Problem problem) {
        List<String> labels = problem.graph().labels();
        return Adjacency.of(
                layer,
                Arrays.stream(problem.order())
                        .map(node -> layer.labels().indexOf(labels.get(node)))
                        .toArray(),
                problem.workers());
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

    private static Part attributes(Features table, Map<String, Part> layers, Problem problem, int neighbors) {
        Adjacency edges = Ties.of(sum(List.copyOf(layers.values())));
        AttributeLayer layer = new AttributeLayer(table, problem);
        double[] correlations = layer.correlations(edges);
        if (Arrays.stream(correlations).anyMatch(correlation -> correlation > 0)) {
            Adjacency alike = layer.smoothed(edges, correlations, neighbors);
            double total = layers.values().stream().mapToDouble(Part::total).sum();
            return Part.of(
                    alike, total / Math.max(Double.MIN_NORMAL, Part.of(alike, 1).total()));
        }
        if (Outline.of(edges, problem).isPresent()) {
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
