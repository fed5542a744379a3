package org.nestwork.levels;

import java.util.List;
import java.util.Map;
import org.nestwork.graph.NoStructure;
import org.nestwork.graph.Partition;
import org.nestwork.graph.Spectrum;
import org.nestwork.groups.MergeTree;
import org.nestwork.sparse.Adjacency;

/**
 * What a method returns.
 *
 * @param parts the finest cut, which may lie below the first level
 * @param levels finest first
 * @param main the index of the level to read first
 * @param tree leads from the finest cut's groups through every level
 * @param confidences for each position, in its group at the first level
 * @param reason why there is no structure, should the main level have one group
 * @param sources the share of each, where there are several
 */
public record Finding(
        Partition parts,
        Spectrum spectrum,
        List<FoundLevel> levels,
        int main,
        MergeTree tree,
        double[] confidences,
        NoStructure reason,
        Map<String, Double> sources) {
    public Finding with(double[] otherConfidences) {
        return new Finding(parts, spectrum, levels, main, tree, otherConfidences, reason, sources);
    }

    public Finding from(Map<String, Double> shares) {
        return new Finding(parts, spectrum, levels, main, tree, confidences, reason, shares);
    }

    /** With so few nodes, even clear groups are what chance may give. */
    public static NoStructure byChance(Adjacency graph) {
        return graph.nodeCount() < 20 ? NoStructure.TOO_SMALL : NoStructure.CHANCE;
    }
}
