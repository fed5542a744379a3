package org.nestwork.sources;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import org.nestwork.parallel.Workers;
import org.nestwork.sparse.Adjacency;
import org.nestwork.sparse.EdgeList;

/** Tries whether further links help to predict the edges that a fold leaves out. */
final class Trial {
    /** The links must raise the merit by this factor, which is more than two trials differ by. */
    private static final double LEAST_HELP = 1.03;

    /** A small graph is tried on more folds, until they have so many entries in all, with about so many links at a node. */
    private static final int ENTRIES = 100_000;

    private static final long LINKS_PER_NODE = 20;

    private final Adjacency ties;
    private final BiFunction<Adjacency, Fold, Adjacency> links;

    /** The links are derived from the ties that a fold leaves. */
    Trial(Adjacency ties, BiFunction<Adjacency, Fold, Adjacency> links) {
        this.ties = ties;
        this.links = links;
    }

    /**
     * The last of some rising weights that does better than the one before it, or 0.
     *
     * @param caution the least gain, as a share of the merit times its standard errors; a merit's own error is about 3
     */
    double best(List<Double> weights, double caution, Scout scout, long seed, Workers workers) {
        List<DoubleFunction<Sample>> folds = workers.map(
                Math.clamp(ENTRIES / (ties.entryCount() + LINKS_PER_NODE * ties.nodeCount()), 2, Fold.COUNT),
                index -> without(new Fold(seed, index)));
        DoubleFunction<Scout.Merit> merit = weight ->
                scout.merit(folds.stream().map(fold -> fold.apply(weight)).toList());
        double best = 0;
        Scout.Merit alone = merit.apply(0);
        double bar = alone.value() * Math.max(LEAST_HELP, 1 + caution / alone.deviations());
        for (double weight : weights) {
            double reached = merit.apply(weight).value();
            if (reached <= bar) {
                break;
            }
            best = weight;
            bar = reached;
        }
        return best;
    }

    /** A sample for any weight of the links. */
    DoubleFunction<Sample> without(Fold fold) {
        List<Adjacency> parts = ties.split((node, entry) -> !fold.holds(node, ties.neighbors()[entry]));
        Adjacency kept = parts.getFirst();
        Adjacency derived = links.apply(kept, fold);
        double[] volumes = kept.strengths();
        EdgeList leftOut = parts.getLast().edges(node -> volumes[node] > 0);
        return weight -> new Sample(mixed(kept, derived, weight), volumes, leftOut);
    }

    /** All the links weigh so many times as much as all the ties. */
    static Adjacency mixed(Adjacency ties, Adjacency links, double weight) {
        WeightedSum.Part own = new WeightedSum.Part(ties, 1);
        double total = new WeightedSum.Part(links, 1).total();
        return WeightedSum.of(
                weight * total * own.total() > 0
                        ? List.of(own, new WeightedSum.Part(links, weight * own.total() / total))
                        : List.of(own));
    }
}
