package org.nestwork.sources.neighbors;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.nestwork.collect.Buckets;
import org.nestwork.collect.Tally;
import org.nestwork.parallel.Workers;

/**
 * The nearest rows of every row of a sparse table, itself included, from the rows that have each column. Common columns would make
 * that quadratic. So in a large table a row follows its rarest columns up to a budget, and measures only the best candidates in
 * full. The budget is set by an exact search for a sample.
 */
final class SparseSearch {
    private static final double EXACT_WORK = 1e9;
    private static final int FIRST_BUDGET = 2048;

    /** One candidate is measured in full for so many entries of the budget. */
    private static final int ENTRIES_PER_CANDIDATE = 64;

    private static final int TASKS = 64;

    private final SparseRows rows;
    private final SparseRows holders;
    private final double[] lengths;
    private final int count;
    private final Workers workers;

    /** Rows that share no column with a query, and may still be its nearest. */
    private final int[] shortest;

    /** By angle, all rows have length 1, and those that share no column are no neighbours. */
    SparseSearch(SparseRows rows, int count, boolean isByAngle, Workers workers) {
        this.rows = rows;
        this.count = count;
        this.workers = workers;
        holders = rows.transposed();
        lengths = IntStream.range(0, rows.rowCount())
                .mapToDouble(rows::squaredLength)
                .toArray();
        Nearest toOrigin = new Nearest(1, count);
        for (int row = 0; !isByAngle && row < lengths.length; row++) {
            toOrigin.offer(0, row, (float) lengths[row]);
        }
        shortest = toOrigin.of(0);
    }

    Nearest all(RandomGenerator random) {
        double work = IntStream.range(0, holders.rowCount())
                .mapToDouble(column -> Math.pow(holders.size(column), 2))
                .sum();
        return search(Buckets.identity(lengths.length), work <= EXACT_WORK ? Integer.MAX_VALUE : budgetNeeded(random));
    }

    int budgetNeeded(RandomGenerator random) {
        int[] sample = random.ints(DenseSearch.SAMPLE, 0, lengths.length).toArray();
        Nearest exact = search(sample, Integer.MAX_VALUE);
        for (long budget = FIRST_BUDGET; budget < lengths.length; budget *= 2) {
            Nearest found = search(sample, (int) budget);
            long wanted = 0;
            long met = 0;
            for (int slot = 0; slot < sample.length; slot++) {
                int[] rough = found.of(slot);
                wanted += exact.of(slot).length;
                met += Arrays.stream(exact.of(slot))
                        .filter(row -> Arrays.stream(rough).anyMatch(other -> other == row))
                        .count();
            }
            if (met >= DenseSearch.RECALL * wanted) {
                return (int) budget;
            }
        }
        return Integer.MAX_VALUE;
    }

    Nearest search(int[] queries, int budget) {
        Nearest nearest = new Nearest(queries.length, count);
        workers.forRanges(queries.length, Math.ceilDiv(queries.length, TASKS), (from, to) -> {
            Tally products = new Tally(lengths.length);
            for (int slot = from; slot < to; slot++) {
                workers.checkInterrupt();
                int query = queries[slot];
                if (addProducts(query, budget, products)) {
                    offerAll(query, products, nearest, slot);
                } else {
                    Nearest candidates = new Nearest(1, count + budget / ENTRIES_PER_CANDIDATE);
                    offerAll(query, products, candidates, 0);
                    for (int other : candidates.of(0)) {
                        nearest.offer(slot, other, distance(query, other, product(query, other)));
                    }
                }
                products.clear();
            }
        });
        return nearest;
    }

    /** Returns whether the products are whole. */
    private boolean addProducts(int query, int budget, Tally products) {
        int start = rows.offsets()[query];
        long[] byRarity = IntStream.range(start, start + rows.size(query))
                .mapToLong(entry -> (long) holders.size(rows.columns()[entry]) << Integer.SIZE | entry)
                .sorted()
                .toArray();
        int left = budget;
        for (long key : byRarity) {
            if (left <= 0) {
                return false;
            }
            int column = rows.columns()[(int) key];
            double value = rows.values()[(int) key];
            for (int entry = holders.offsets()[column]; entry < holders.offsets()[column + 1]; entry++) {
                products.add(holders.columns()[entry], 1, value * holders.values()[entry]);
            }
            left -= holders.size(column);
        }
        return true;
    }

    private void offerAll(int query, Tally products, Nearest nearest, int slot) {
        for (int other : shortest) {
            products.add(other, 1, 0);
        }
        for (int i = 0; i < products.size(); i++) {
            nearest.offer(
                    slot, products.group(i), distance(query, products.group(i), products.weight(products.group(i))));
        }
    }

    private float distance(int first, int second, double product) {
        return (float) (lengths[first] + lengths[second] - 2 * product);
    }

    private double product(int first, int second) {
        double sum = 0;
        int i = rows.offsets()[first];
        int j = rows.offsets()[second];
        while (i < rows.offsets()[first + 1] && j < rows.offsets()[second + 1]) {
            int order = Integer.compare(rows.columns()[i], rows.columns()[j]);
            sum += order == 0 ? (double) rows.values()[i] * rows.values()[j] : 0;
            i += order <= 0 ? 1 : 0;
            j += order >= 0 ? 1 : 0;
        }
        return sum;
    }
}
