package org.nestwork.levels;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.nestwork.graph.NoStructure;
import org.nestwork.graph.Spectrum;
import org.nestwork.graph.internal.Dendrogram;
import org.nestwork.sparse.Adjacency;

/**
 * What a method returns.
 *
 * @param cuts like the spectrum, they may not have been computed yet
 * @param levels finest first
 * @param main the index of the level to read first
 * @param confidences for each position, in its group at the first level
 * @param reason why there is no structure, should the main level have one group
 * @param sources the share of each, where there are several
 */
public record Finding(
        Supplier<Dendrogram> cuts,
        Supplier<Spectrum> spectrum,
        List<FoundLevel> levels,
        int main,

        double[] confidences,
        NoStructure reason,
        Map<String, Double> sources) {
    public Finding with(double[] otherConfidences) {
        return new Finding(cuts, spectrum, levels, main, otherConfidences, reason, sources);
    }

    public Finding from(Map<String, Double> shares) {
        return new Finding(cuts, spectrum, levels, main, confidences, reason, shares);
    }

    /** With so few nodes, even clear groups are what chance may give. */
    public static NoStructure byChance(Adjacency graph) {
        return graph.nodeCount() < 20 ? NoStructure.TOO_SMALL : NoStructure.CHANCE;
    }
}
