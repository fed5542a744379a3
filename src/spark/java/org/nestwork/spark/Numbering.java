package org.nestwork.spark;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A level whose groups are numbered from 0, largest first. The driver sees only how many groups have each size.
 *
 * @param numbers for each row
 */
record Numbering(Parts<int[]> numbers, int groupCount, double modularity) {
    private static final int SIZE = 0;

    /** For the positive weights and then the negative ones, there follow the lanes of the weight inside, out and in. */
    private static final int LANES = 7;

    /** @param sums for each sign, of the weight inside, of all weight, and of the products of the weight out and in */
    private record Summary(Map<Long, Integer> groupsBySize, double[] sums) implements Serializable {}

    /** @param isOneGroup whether even the nodes without edges stay in their group */
    static Numbering of(Parts<Shard> graph, Parts<long[]> labels, boolean isOneGroup) {
        Ledger<Integer> ledger =
                new Ledger<>(Halo.ofLabels(graph, labels).map(view -> note(view, isOneGroup)), Ledger.Rule.SUM);
        List<Summary> summaries = ledger.totals().map(Numbering::summary).collect();
        List<Map<Long, Integer>> counts =
                summaries.stream().map(Summary::groupsBySize).toList();
        double[] sums = IntStream.range(0, LANES - 1)
                .mapToDouble(i -> summaries.stream()
                        .mapToDouble(summary -> summary.sums[i])
                        .sum())
                .toArray();
        NavigableMap<Long, int[]> firsts = new TreeMap<>();
        counts.forEach(sizes ->
                sizes.keySet().forEach(size -> firsts.computeIfAbsent(size, unused -> new int[counts.size()])));
        int next = 0;
        for (Map.Entry<Long, int[]> size : firsts.descendingMap().entrySet()) {
            for (int owner = 0; owner < counts.size(); owner++) {
                size.getValue()[owner] = next;
                next = Math.addExact(next, counts.get(owner).getOrDefault(size.getKey(), 0));
            }
        }
        Parts<int[]> numbers = ledger.answered((owner, totals) -> new double[][] {numbers(totals, owner, firsts)})
                .map(note -> Arrays.stream(note.lane(0))
                        .mapToInt(number -> (int) number)
                        .toArray());
        return new Numbering(numbers, next, (excess(sums, 0) - excess(sums, 3)) / (sums[1] + sums[4]));
    }

    /** The weight of one sign inside the groups, beyond chance. */
    private static double excess(double[] sums, int first) {
        return sums[first + 1] == 0 ? 0 : sums[first] - sums[first + 2] / sums[first + 1];
    }

    private static Ledger.Note<Integer> note(Halo.View<long[]> view, boolean isOneGroup) {
        Shard shard = view.shard();
        long[] labels = view.own().clone();
        double[][] lanes = new double[LANES][labels.length];
        for (int row = 0; row < labels.length; row++) {
            lanes[SIZE][row] = 1;
            for (int entry = shard.offsets()[row]; entry < shard.offsets()[row + 1]; entry++) {
                float out = shard.lanes().length == 0 ? 1 : shard.lanes()[1][entry];
                float in = shard.lanes().length == 0 ? 1 : shard.lanes()[2][entry];
                lanes[out < 0 ? 4 : 1][row] += view.labelAt(entry) == labels[row] ? Math.abs(out) : 0;
                lanes[out < 0 ? 5 : 2][row] += Math.abs(out);
                lanes[in < 0 ? 6 : 3][row] += Math.abs(in);
            }
            labels[row] = shard.degree(row) == 0 && !isOneGroup ? Ids.LEFTOVER : labels[row];
        }
        return Ledger.Note.of(0, labels, lanes);
    }

    private static Summary summary(Ledger.Sheet totals) {
        Summary summary = new Summary(new HashMap<>(), new double[LANES - 1]);
        double[][] lanes = totals.lanes();
        for (int group = 0; group < totals.labels().length; group++) {
            summary.groupsBySize.merge((long) lanes[SIZE][group], 1, Integer::sum);
            for (int first = 0; first < summary.sums.length; first += 3) {
                summary.sums[first] += lanes[first + 1][group];
                summary.sums[first + 1] += lanes[first + 2][group];
                summary.sums[first + 2] += lanes[first + 2][group] * lanes[first + 3][group];
            }
        }
        return summary;
    }

    private static double[] numbers(Ledger.Sheet totals, int owner, Map<Long, int[]> firsts) {
        Map<Long, Integer> used = new HashMap<>();
        double[] numbers = new double[totals.labels().length];
        for (int group = 0; group < numbers.length; group++) {
            long size = (long) totals.lanes()[SIZE][group];
            numbers[group] = Objects.requireNonNull(firsts.get(size))[owner] + used.merge(size, 1, Integer::sum) - 1;
        }
        return numbers;
    }
}
