package org.nestwork.spark;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.nestwork.collect.Buckets;
import org.nestwork.collect.Tally;
import org.nestwork.evidence.Support;
import scala.Tuple2;

/**
 * How well the repeat agrees with the climb on the nodes of one block. Its size depends on the driver's pieces, and not on the nodes.
 *
 * @param supports for each fine rung, the sum over the nodes of their group's support
 * @param cells triples of a piece of the climb, one of the repeat, and the nodes that they share
 */
record Agreement(long nodes, double[] supports, long[] cells) implements Serializable {
    /**
     * What one block of the repeat has found for the nodes that have the same home. The arrays have a row for each fine rung.
     *
     * @param sizes of each node's whole group
     */
    private record Report(int block, long[] ids, long[] pieces, int[][] groups, int[][] sizes)
            implements Serializable {}

    /** @param partners for each fine rung, the repeat's of the same scale */
    static List<Agreement> of(
            Parts<Shard> graph,
            Parts<BlockClimb> climbs,
            Parts<Shard> seen,
            Parts<BlockClimb> repeats,
            int[] partners,
            long nodeCount) {
        int count = graph.count();
        Parts<List<Report>> reports = Parts.delivered(
                seen.with(repeats).rdd().flatMapToPair(both -> reports(both.first(), both.second(), partners, count)),
                count);
        return graph.with(climbs)
                .zip(reports, (both, arrived) -> of(both.first(), both.second(), arrived, partners.length, nodeCount))
                .collect();
    }

    /** The repeat says nothing about a node that has lost all its edges. */
    private static Iterator<Tuple2<Integer, byte[]>> reports(
            Shard block, BlockClimb repeat, int[] partners, int count) {
        int[] linked = Buckets.where(block.count(), row -> block.degree(row) > 0);
        long[] pieces = repeat.pieceLabels(block, partners.length);
        int[][] groups = Arrays.stream(partners).mapToObj(repeat::ids).toArray(int[][]::new);
        int[][] sizes = Arrays.stream(groups)
                .map(ids -> Buckets.pick(Buckets.sizes(Buckets.pick(ids, linked), Buckets.count(ids)), ids))
                .toArray(int[][]::new);
        int[][] byHome = Buckets.of(Buckets.pick(block.homes(), linked), count);
        return IntStream.range(0, count)
                .mapToObj(home -> {
                    int[] rows = Buckets.pick(linked, byHome[home]);
                    return new Tuple2<>(
                            home,
                            Packed.of(new Report(
                                    block.number(),
                                    pick(block.ids(), rows),
                                    pick(pieces, rows),
                                    pick(groups, rows),
                                    pick(sizes, rows))));
                })
                .iterator();
    }

    private static long[] pick(long[] values, int[] rows) {
        return Arrays.stream(rows).mapToLong(row -> values[row]).toArray();
    }

    private static int[][] pick(int[][] lanes, int[] rows) {
        return Arrays.stream(lanes).map(lane -> Buckets.pick(lane, rows)).toArray(int[][]::new);
    }

    private static Agreement of(Shard block, BlockClimb climb, List<Report> reports, int fineCount, long nodeCount) {
        reports.sort(Comparator.comparingInt(Report::block));
        int[] rows = reports.stream()
                .flatMapToLong(report -> Arrays.stream(report.ids))
                .mapToInt(id -> Arrays.binarySearch(block.ids(), id))
                .toArray();
        double[] supports = IntStream.range(0, fineCount)
                .mapToDouble(rung -> support(
                        Buckets.pick(climb.ids(rung), rows),
                        new Ranks()
                                .numbersOf(reports.stream()
                                        .flatMapToLong(report -> Arrays.stream(report.groups[rung])
                                                .mapToLong(group -> Ids.inBlock(report.block, group)))
                                        .toArray()),
                        reports.stream()
                                .flatMapToInt(report -> Arrays.stream(report.sizes[rung]))
                                .toArray(),
                        (double) nodeCount))
                .toArray();
        long[] own = pick(climb.pieceLabels(block, fineCount), rows);
        long[] others = reports.stream()
                .flatMapToLong(report -> Arrays.stream(report.pieces))
                .toArray();
        int[] cells = Buckets.intersect(new Ranks().numbersOf(own), new Ranks().numbersOf(others));
        int[] members = Buckets.parents(cells, Buckets.identity(cells.length));
        int[] sizes = Buckets.sizes(cells, members.length);
        return new Agreement(
                rows.length,
                supports,
                IntStream.range(0, members.length)
                        .boxed()
                        .flatMapToLong(cell -> LongStream.of(own[members[cell]], others[members[cell]], sizes[cell]))
                        .toArray());
    }

    /** The repeat's groups may reach beyond this block, so their sizes come with them. */
    private static double support(int[] ids, int[] others, int[] otherSizes, double nodeCount) {
        Tally overlaps = new Tally(Buckets.count(others));
        double sum = 0;
        for (int[] members : Buckets.of(ids, Buckets.count(ids))) {
            double best = 0;
            for (int node : members) {
                overlaps.add(others[node], 1, 1);
                best = Math.max(
                        best, Support.phi(overlaps.count(others[node]), members.length, otherSizes[node], nodeCount));
            }
            overlaps.clear();
            sum += members.length * best;
        }
        return sum;
    }
}
