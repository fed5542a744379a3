package org.nestwork.sources.points;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** What the spreads of its columns say about a table. */
enum TableKind {
    COORDINATES("they look like coordinates"),
    COMPONENTS("they look like principal components"),
    ONE_SCALE("they are on one scale"),
    MEASUREMENTS("they are on different scales");

    static final int MOST_COORDINATES = 3;

    /** Among more columns, some nearly constant ones are usual, so the widest is held against the median one. */
    private static final int MOST_MEASUREMENTS = 32;

    private static final int LEAST_EMBEDDING = 128;

    /** How much wider than the others a column may be: of measurements, of coordinates and of an embedding. */
    private static final double UNEVEN = 4;

    private static final double UNEVEN_COORDINATES = 10;
    private static final double UNEVEN_EMBEDDING = 30;

    final String reason;

    TableKind(String reason) {
        this.reason = reason;
    }

    static TableKind of(List<Spread> all) {
        List<Spread> columns =
                all.stream().filter(column -> column.deviation() > 0).toList();
        int count = columns.size();
        if (count < 2) {
            return ONE_SCALE;
        }
        double widest = columns.stream().mapToDouble(Spread::ofModes).max().orElseThrow();
        double[] rising =
                columns.stream().mapToDouble(Spread::deviation).sorted().toArray();
        double ratio = widest / rising[count > MOST_MEASUREMENTS ? count / 2 : 0];
        if (count <= MOST_COORDINATES && ratio <= UNEVEN_COORDINATES) {
            return COORDINATES;
        }
        if (ratio <= (count >= LEAST_EMBEDDING ? UNEVEN_EMBEDDING : UNEVEN)) {
            return ONE_SCALE;
        }
        return areComponents(columns) ? COMPONENTS : MEASUREMENTS;
    }

    /** Their spreads fall. They are centred exactly, or roughly where there are many and the fall is gradual. */
    private static boolean areComponents(List<Spread> columns) {
        DoubleSummaryStatistics steps = IntStream.range(1, columns.size())
                .mapToDouble(
                        i -> columns.get(i - 1).deviation() / columns.get(i).deviation())
                .summaryStatistics();
        double slack = columns.size() > 2 * MOST_COORDINATES && steps.getMax() <= UNEVEN ? 0.25 : 1e-3;
        return steps.getMin() > 0.5
                && columns.stream().allMatch(column -> Math.abs(column.mean()) <= slack * column.deviation());
    }
}
