package org.nestwork.levels;

import java.util.Arrays;
import java.util.List;
import org.nestwork.equitable.Equitability;
import org.nestwork.graph.Affinity;
import org.nestwork.graph.Evidence;
import org.nestwork.graph.Partition;
import org.nestwork.groups.MergeTree;
import org.nestwork.parallel.Workers;
import org.nestwork.search.spectral.GroupLinks;

/**
 * Finds the degenerate levels: those for which another partition into as many groups is also externally equitable,
 * within the noise of the edge counts. Rivals come from joining the groups that link to each other, and from joining
 * those that link alike. In an assortative hierarchy both give the level itself.
 */
public final class Rivals {
    /** A departure of up to so many standard errors is put down to chance. */
    private static final double TOLERANCE = 2;

    private final Finest finest;
    private final int[] sizes;
    private final double[][] affinities;
    private final double noise;
    private final List<MergeTree> trees;

    private Rivals(Finest finest, Affinity affinity, Workers workers) {
        this.finest = finest;
        int k = finest.mainCount();
        sizes = Arrays.copyOf(finest.blocks().sizes(), k);
        affinities = new double[k][k];
        double variance = 0;
        for (int a = 0; a < k; a++) {
            for (int b = 0; b < k; b++) {
                affinities[a][b] = affinity.get(finest.numberOf(a), finest.numberOf(b));
                double weight = affinity.weight(finest.numberOf(a), finest.numberOf(b));
                variance += weight * weight / Math.max(1, finest.blocks().count(a, b)) / sizes[a];
            }
        }
        noise = Math.sqrt(
                finest.weightSpread() * variance / Arrays.stream(sizes).sum());
        GroupLinks links = finest.links();
        MergeTree alike = MergeTree.of(links.alike(), workers);
        trees = links.direct().equals(links.alike())
                ? List.of(alike)
                : List.of(MergeTree.of(links.direct(), workers), alike);
    }

    /** The same levels, with the degenerate ones marked in their evidence. The affinity is the finest groups'. */
    public static List<Coarsening> marked(List<Coarsening> levels, Finest finest, Affinity affinity, Workers workers) {
        if (levels.isEmpty()
                || finest.mainCount() > GroupLinks.MAX_FOLDED
                || finest.blocks().kinds() != null
                || !Double.isFinite(affinity.modularity())) {
            return levels;
        }
        return levels.stream()
                .map(new Rivals(finest, affinity, workers)::marked)
                .toList();
    }

    private Coarsening marked(Coarsening level) {
        Partition own = Partition.of(Arrays.copyOf(finest.parentsIn(level.partition()), sizes.length));
        boolean degenerate = fits(own)
                && trees.stream()
                        .map(tree -> Partition.of(tree.cut(own.groupCount())))
                        .anyMatch(rival -> !rival.equals(own) && fits(rival));
        Evidence old = level.evidence();
        return new Coarsening(
                level.partition(),
                new Evidence(old.kind(), old.score(), degenerate, old.observedErrors(), old.expectedErrors()));
    }

    private boolean fits(Partition merged) {
        return Equitability.stochastic(sizes, affinities, merged).externalDeparture() <= TOLERANCE * noise;
    }
}
