package org.nestwork.sources;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nestwork.parallel.Workers;
import org.nestwork.sparse.Adjacency;

/** Edges with attributes, which count as far as they help to predict the edges that a fold leaves out. */
final class AttributeSource {

    /** The weights to try, for as long as each does better than the last. */
    private static final List<Double> WEIGHTS = List.of(1.0 / 3, 1.0);

    private static final double CAUTION = 2;

    private final Source edges;
    private final Adjacency ties;
    private final AttributeLayer attributes;
    private final String name;

    /** The name is that of the attributes among the shares. */
    AttributeSource(Source edges, AttributeLayer attributes, String name) {
        this.edges = edges;
        this.attributes = attributes;
        this.name = name;
        ties = Ties.of(edges.graph());
    }

    Source weighed(Scout scout, long seed, Workers workers) {
        if (ties.entryCount() == 0) {
            Source points = PointSource.of(attributes.alone());
            return new Source(points.graph(), points.derivation(), points.leaders(), shares(1), Optional.empty());
        }
        Adjacency alike = attributes.smoothed(ties);
        Trial trial = new Trial(ties, (kept, unused) -> attributes.smoothed(kept));
        double weight = alike.entryCount() == 0
                ? 0
                : attributes.isAmple(ties) ? 1 : trial.best(WEIGHTS, CAUTION, scout, seed, workers);
        int[] leaders = edges.leaders().clone();
        if (weight == 0) {
            Source.lead(ties, alike, leaders);
            return new Source(edges.graph(), Optional.empty(), leaders, shares(0), edges.start());
        }
        Adjacency graph = Trial.mixed(ties, alike, weight);
        Arrays.setAll(leaders, node -> graph.degree(node) > 0 ? -1 : leaders[node]);
        Derivation folds =
                new Derivation(ties.strengths(), fold -> trial.without(fold).apply(weight));
        return new Source(graph, Optional.of(folds), leaders, shares(weight / (1 + weight)), edges.start());
    }

    private Map<String, Double> shares(double ofAttributes) {
        Map<String, Double> shares = new LinkedHashMap<>();
        edges.shares().forEach((layer, share) -> shares.put(layer, share * (1 - ofAttributes)));
        shares.put(name, ofAttributes);
        return shares;
    }
}
