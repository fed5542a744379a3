package org.nestwork.groups;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.nestwork.collect.Buckets;
import org.nestwork.collect.Tally;
import org.nestwork.parallel.Workers;

/**
 * The weights between groups, as sparse rows with ascending columns and positive entries. Rows include the diagonal, where
 * an undirected edge counts twice.
 *
 * @param volumes what each group is measured against, which is usually the sum of its row
 * @param directed whether the matrix may differ from its transpose
 */
public record Links(int[][] others, double[][] strengths, double[] volumes, boolean directed) {
    private static final int LEAST_ENTRIES_PER_TASK = 1 << 14;
    private static final int MOST_TASKS = 16;

    /** Adds the weights of one item, such as a node, to the row of the group that owns it. */
    public interface Item {
        void addTo(Tally row, int item);
    }

    /** The caller sets every row. */
    public static Links unset(int count, boolean directed) {
        return new Links(new int[count][], new double[count][], new double[count], directed);
    }

    /** Builds each group's row from the items that the group owns. */
    public static Links of(int count, boolean directed, int[] owners, Item items) {
        Links links = unset(count, directed);
        int[] owned = Buckets.sorted(owners, count);
        Tally row = new Tally(count);
        for (int group = 0, next = 0; group < count; group++) {
            for (; next < owned.length && owners[owned[next]] == group; next++) {
                items.addTo(row, owned[next]);
            }
            links.setRow(group, row.sortedGroups(), row::weight);
            row.clear();
        }
        return directed ? links : links.mirrored();
    }

    public void setRow(int group, int[] columns, IntToDoubleFunction strength) {
        others[group] = columns;
        strengths[group] = new double[columns.length];
        for (int i = 0; i < columns.length; i++) {
            strengths[group][i] = strength.applyAsDouble(columns[i]);
            volumes[group] += strengths[group][i];
        }
    }

    /** Copies the upper triangle over the lower, since sums in another order may differ in the last bit. */
    private Links mirrored() {
        int[] filled = new int[groupCount()];
        for (int group = 0; group < filled.length; group++) {
            for (int i = filled[group]; i < others[group].length; i++) {
                int other = others[group][i];
                strengths[other][filled[other]++] = strengths[group][i];
            }
        }
        return this;
    }

    /** The links after the groups with equal parents, numbered from 0, are joined. */
    public Links merged(int[] parents, int count) {
        return merged(parents, count, new Workers(1));
    }

    public Links merged(int[] parents, int count, Workers workers) {
        Links merged = unset(count, directed);
        int[][] children = Buckets.of(parents, count);
        forGroups(children, child -> others[child].length, workers, (from, to) -> {
            Tally row = new Tally(count);
            for (int parent = from; parent < to; parent++) {
                for (int child : children[parent]) {
                    for (int i = 0; i < others[child].length; i++) {
                        row.add(parents[others[child][i]], 1, strengths[child][i]);
                    }
                }
                merged.setRow(parent, row.sortedGroups(), row::weight);
                row.clear();
            }
        });
        Links whole = new Links(merged.others, merged.strengths, Buckets.sums(volumes, parents, count), directed);
        return directed ? whole : whole.mirrored();
    }

    /** Covers some groups in a few ranges, whose members have about as many entries each. */
    public static void forGroups(int[][] members, IntUnaryOperator entries, Workers workers, Workers.RangeTask task) {
        long[] ends = new long[members.length + 1];
        for (int group = 0; group < members.length; group++) {
            ends[group + 1] = ends[group] + 1;
            for (int member : members[group]) {
                ends[group + 1] += entries.applyAsInt(member);
            }
        }
        long total = ends[members.length];
        int tasks = Math.clamp(total / LEAST_ENTRIES_PER_TASK, 1, MOST_TASKS);
        IntUnaryOperator start = index -> {
            int found = Arrays.binarySearch(ends, total * index / tasks);
            return found < 0 ? -found - 1 : found;
        };
        workers.forEach(tasks, index -> {
            task.run(start.applyAsInt(index), start.applyAsInt(index + 1));
            workers.meter().advance(total / tasks);
        });
    }

    public Links merged(int[] parents) {
        return merged(parents, Buckets.count(parents));
    }

    public int groupCount() {
        return volumes.length;
    }

    /** Where a column stands in a row, or a negative number. */
    public int position(int row, int column) {
        return Arrays.binarySearch(others[row], Objects.checkIndex(column, groupCount()));
    }

    public double get(int row, int column) {
        int position = position(row, column);
        return position < 0 ? 0 : strengths[row][position];
    }

    public double largest() {
        double largest = 0;
        for (double[] row : strengths) {
            for (double weight : row) {
                largest = Math.max(largest, weight);
            }
        }
        return largest;
    }

    public double total(double unit) {
        return Arrays.stream(strengths)
                .flatMapToDouble(Arrays::stream)
                .map(weight -> weight / unit)
                .sum();
    }

    /** The share of the weight inside groups, less the share that their out- and in-degrees alone would put there. */
    public double modularity() {
        // Dividing by the largest weight keeps the sums finite.
        double unit = largest();
        if (unit == 0) {
            return 0;
        }
        double[] out = Arrays.stream(strengths)
                .mapToDouble(
                        row -> Arrays.stream(row).map(weight -> weight / unit).sum())
                .toArray();
        double[] in = directed ? columnSums(unit) : out;
        double total = 0;
        double inside = 0;
        double products = 0;
        for (int group = 0; group < out.length; group++) {
            total += out[group];
            inside += get(group, group) / unit;
            products += out[group] * in[group];
        }
        return inside / total - products / (total * total);
    }

    private double[] columnSums(double unit) {
        double[] sums = new double[groupCount()];
        for (int group = 0; group < sums.length; group++) {
            for (int i = 0; i < others[group].length; i++) {
                sums[others[group][i]] += strengths[group][i] / unit;
            }
        }
        return sums;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Links that
                && directed == that.directed
                && Arrays.deepEquals(others, that.others)
                && Arrays.deepEquals(strengths, that.strengths);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(strengths);
    }
}
