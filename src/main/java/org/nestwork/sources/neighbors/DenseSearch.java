package org.nestwork.sources.neighbors;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.nestwork.collect.Buckets;
import org.nestwork.eigen.Solvers;

/**
 * The nearest points of every point, itself included. A large table is divided into cells by k-means, and each point searches the cells
 * with the nearest centres. Their number is set by an exact search for a sample, so the recall holds on any data.
 */
public final class DenseSearch {
    /** What a sample must reach, so that the whole is above 0.95. */
    static final double RECALL = 0.975;

    static final int SAMPLE = 400;

    /** An exact search with so many subtractions takes a fraction of a second. */
    private static final double EXACT_WORK = 1e10;

    private static final int ROUNDS = 4;
    private static final int TRAINING_PER_CELL = 32;
    private static final int QUERIES_PER_TASK = 256;

    private final float[] values;
    private final int dimensions;
    private final int size;
    private final Solvers solvers;

    private DenseSearch(float[] values, int dimensions, Solvers solvers) {
        this.values = values;
        this.dimensions = dimensions;
        this.solvers = solvers;
        size = values.length / dimensions;
    }

    public static Nearest all(float[] values, int dimensions, int count, Solvers solvers, RandomGenerator random) {
        DenseSearch search = new DenseSearch(values, dimensions, solvers);
        int[] all = Buckets.identity(search.size);
        // Selecting costs about as much as this many more dimensions.
        return (double) search.size * search.size * (dimensions + 16) <= EXACT_WORK
                ? search.among(search.cellOf(values, all), all, count)
                : search.byCells(count, random);
    }

    private Cell cellOf(float[] table, int[] members) {
        return new Cell(table, dimensions, members, solvers.kernel());
    }

    private Nearest among(Cell cell, int[] rows, int count) {
        Nearest nearest = new Nearest(rows.length, count);
        solvers.workers()
                .forRanges(
                        rows.length,
                        QUERIES_PER_TASK,
                        (from, to) -> cell.offerTo(
                                values,
                                Arrays.copyOfRange(rows, from, to),
                                IntStream.range(from, to).toArray(),
                                nearest,
                                Cell.newBuffer()));
        return nearest;
    }

    private int[] closest(Cell centres, int[] rows) {
        Nearest nearest = among(centres, rows, 1);
        return IntStream.range(0, rows.length).map(slot -> nearest.of(slot)[0]).toArray();
    }

    private Nearest byCells(int count, RandomGenerator random) {
        Cell centres = centres((int) Math.sqrt(2.0 * size), random);
        int[] homes = closest(centres, Buckets.identity(size));
        int[][] members = Buckets.of(homes, centres.members().length);
        List<Cell> cells = solvers.workers().map(members.length, cell -> cellOf(values, members[cell]));
        int probes = probesNeeded(
                centres, cells, homes, count, random.ints(SAMPLE, 0, size).toArray());
        Nearest nearest = new Nearest(size, count);
        solvers.workers().forEach(members.length, cell -> search(members[cell], centres, cells, probes, nearest));
        return nearest;
    }

    private Cell centres(int count, RandomGenerator random) {
        int[] sample = random.ints((long) count * TRAINING_PER_CELL, 0, size).toArray();
        float[] centres = new float[count * dimensions];
        for (int centre = 0; centre < count; centre++) {
            System.arraycopy(values, sample[centre] * dimensions, centres, centre * dimensions, dimensions);
        }
        for (int round = 0; round < ROUNDS; round++) {
            int[] homes = closest(cellOf(centres, Buckets.identity(count)), sample);
            int[] seen = new int[count];
            for (int i = 0; i < sample.length; i++) {
                float share = 1f / ++seen[homes[i]];
                for (int axis = 0; axis < dimensions; axis++) {
                    int at = homes[i] * dimensions + axis;
                    centres[at] += share * (values[sample[i] * dimensions + axis] - centres[at]);
                }
            }
        }
        return cellOf(centres, Buckets.identity(count));
    }

    /** How far down the order of the centres the sample's true neighbours lie. */
    private int probesNeeded(Cell centres, List<Cell> cells, int[] homes, int count, int[] sample) {
        Nearest exact = new Nearest(sample.length, count);
        solvers.workers().forRanges(sample.length, SAMPLE / 4, (from, to) -> {
            float[] buffer = Cell.newBuffer();
            for (Cell cell : cells) {
                cell.offerTo(
                        values,
                        Arrays.copyOfRange(sample, from, to),
                        IntStream.range(from, to).toArray(),
                        exact,
                        buffer);
            }
        });
        Nearest order = among(centres, sample, cells.size());
        int[] ranks = IntStream.range(0, sample.length)
                .flatMap(slot -> {
                    int[] rankOfCell = Buckets.inverse(order.of(slot));
                    return Arrays.stream(exact.of(slot))
                            .filter(point -> point != sample[slot])
                            .map(point -> rankOfCell[homes[point]]);
                })
                .sorted()
                .toArray();
        return ranks[(int) (RECALL * ranks.length)] + 1;
    }

    /** The queries lie close together, so they share most of their cells. The nearest come first, and tighten the bounds. */
    private void search(int[] queries, Cell centres, List<Cell> cells, int probes, Nearest nearest) {
        float[] buffer = Cell.newBuffer();
        Nearest near = new Nearest(queries.length, probes);
        centres.offerTo(values, queries, Buckets.identity(queries.length), near, buffer);
        int[][] visitors = Buckets.of(
                IntStream.range(0, queries.length)
                        .flatMap(slot -> Arrays.stream(near.of(slot)))
                        .toArray(),
                cells.size());
        IntStream.range(0, cells.size())
                .filter(cell -> visitors[cell].length > 0)
                .boxed()
                .sorted(Comparator.comparingInt(cell -> visitors[cell].length == queries.length
                        ? visitors[cell][0] - probes
                        : queries.length - visitors[cell].length))
                .forEachOrdered(cell -> {
                    solvers.workers().checkInterrupt();
                    int[] rows = Arrays.stream(visitors[cell])
                            .map(visit -> queries[visit / probes])
                            .toArray();
                    cells.get(cell).offerTo(values, rows, rows, nearest, buffer);
                });
    }
}
