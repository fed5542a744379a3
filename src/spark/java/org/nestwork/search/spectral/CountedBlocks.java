package org.nestwork.search.spectral;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nestwork.collect.Buckets;
import org.nestwork.eigen.Solvers;
import org.nestwork.eigen.pure.Vectors;
import org.nestwork.eigen.spi.ScoreTable;
import org.nestwork.groups.Links;
import org.nestwork.parallel.Workers;
import org.nestwork.search.Repeat;
import org.nestwork.search.Search;

/**
 * The block model of a graph that is known only by its counts.
 *
 * @param counts the edges between all pairs of groups, from both ends, and last a row of the groups' sizes
 */
public record CountedBlocks(double[][] counts) {
    private int count() {
        return counts.length - 1;
    }

    private BlockFit fit() {
        Links edges = Links.unset(count(), false);
        for (int group = 0; group < count(); group++) {
            double[] row = counts[group];
            edges.setRow(group, Buckets.where(row.length, other -> row[other] > 0), other -> row[other]);
        }
        int[] sizes =
                Arrays.stream(counts[count()]).mapToInt(size -> (int) size).toArray();
        return new BlockFit(new Blocks(sizes, edges, edges, null), new double[] {Buckets.sum(edges.volumes())}, 0);
    }

    public ScoreTable table() {
        return TableScorer.tableOf(fit());
    }

    /** Each group's new number, from 0. An empty group takes that of the first. */
    public int[] withoutIdleSplits(Workers workers) {
        int[] filled = Buckets.where(count(), group -> counts[count()][group] > 0);
        int[] ranks = new int[count()];
        IntStream.range(0, filled.length).forEach(rank -> ranks[filled[rank]] = rank);
        return Buckets.pick(Merger.undoSplits(fit().merge(ranks, filled.length, workers), workers), ranks);
    }

    private Links links(Solvers solvers) {
        return GroupLinks.of(fit().blocks(), count(), solvers.dense()).alike();
    }

    /**
     * The candidates and one repeat, on a sample of the nodes.
     *
     * @param withFold the counts between the repeat's groups, with the left-out edges
     */
    public Search search(int[] sample, CountedBlocks repeat, int[] repeatSample, double[][] withFold, Solvers solvers) {
        // Each group needs a node, whether or not the sample has one.
        int spare = Math.max(count(), repeat.count());
        int[] ids = IntStream.concat(IntStream.range(0, spare).map(node -> node % count()), Arrays.stream(sample))
                .toArray();
        int[] again = IntStream.concat(
                        IntStream.range(0, spare).map(node -> node % repeat.count()), Arrays.stream(repeatSample))
                .toArray();
        double[][] leftOut = withFold.clone();
        for (int group = 0; group < repeat.count(); group++) {
            leftOut[group] = withFold[group].clone();
            Vectors.add(-1, repeat.counts[group], leftOut[group]);
        }
        double[] volumes = DoubleStream.generate(() -> 1).limit(again.length).toArray();
        Repeat without = new Repeat(
                BlockSearch.rungs(repeat.links(solvers), again, 1, solvers),
                volumes,
                BlockSearch.between(new CountedBlocks(leftOut).links(solvers), again),
                1);
        return new BlockSearch(new double[0], BlockSearch.rungs(links(solvers), ids, 1, solvers), List.of(without));
    }
}
