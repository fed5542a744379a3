package org.nestwork.levels;

import java.util.ArrayList;
import java.util.List;
import org.nestwork.collect.Buckets;
import org.nestwork.graph.Affinity;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Partition;
import org.nestwork.graph.internal.Internals;
import org.nestwork.parallel.Workers;
import org.nestwork.search.spectral.BlockFit;
import org.nestwork.search.spectral.Blocks;
import org.nestwork.search.spectral.DescriptionLength;
import org.nestwork.sources.Source;
import org.nestwork.sparse.Adjacency;

/** The edges between the groups of nested partitions, and what a level reports from them. */
public final class Tables {
    /** A level's affinity matrix, and the bits that it saves. */
    public record Table(Affinity affinity, double bitsSaved) {}

    private Tables() {}

    /**
     * Each level's counts are summed from those of the level below.
     *
     * @param rows the graph's edges as the method reads them
     * @param finest the first partition's group for each row
     * @param partitions nested, finest first
     */
    public static List<Table> of(
            Graph graph, Adjacency rows, int[] finest, List<Partition> partitions, Workers workers) {
        List<BlockFit> fits = new ArrayList<>();
        fits.add(BlockFit.of(Blocks.of(rows, finest, partitions.getFirst().groupCount(), workers), rows));
        List<Affinity> affinities = new ArrayList<>();
        for (int level = 0; level < partitions.size(); level++) {
            Partition partition = partitions.get(level);
            if (level > 0) {
                int[] parents = Buckets.parents(partitions.get(level - 1).toArray(), partition.toArray());
                fits.add(fits.getLast().merge(parents, partition.groupCount(), workers));
            }
            affinities.add(
                    isPlain(graph)
                            ? Internals.get()
                                    .affinity(partition, fits.getLast().blocks().edges())
                            : level == 0
                                    ? Affinity.of(graph, partition)
                                    : affinities.getLast().merge(partitions.get(level - 1), partition));
        }
        return workers.map(
                fits.size(), level -> new Table(affinities.get(level), DescriptionLength.bitsSaved(fits.get(level))));
    }

    /** Whether the counts of edges are the affinities too, which otherwise go by the graph's own weights and directions. */
    public static boolean isPlain(Graph graph) {
        return !graph.isWeighted() && !graph.isDirected() && !Source.isMixed(graph);
    }
}
