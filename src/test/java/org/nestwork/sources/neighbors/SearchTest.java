package org.nestwork.sources.neighbors;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nestwork.backend.Engine;
import org.nestwork.eigen.Solvers;
import org.nestwork.graph.Features;
import org.nestwork.parallel.Workers;
import org.nestwork.samples.PointSets;

class SearchTest {
    private static double recall(Nearest found, float[] values, int dimensions, int count) {
        return IntStream.range(0, 150)
                        .mapToLong(row -> Arrays.stream(PointSets.nearest(values, dimensions, row, count))
                                .filter(other -> Arrays.stream(found.of(row)).anyMatch(met -> met == other))
                                .count())
                        .sum()
                / (150.0 * count);
    }

    @ParameterizedTest
    @CsvSource({"700,37,1", "20000,24,0.95"})
    void bothKernelsFindTheSameNearest(int points, int dimensions, double least) {
        float[] values = PointSets.embeddings(points, dimensions, 3, 1);
        try (Workers one = new Workers(1);
                Workers three = new Workers(3)) {
            Nearest inJava = DenseSearch.all(values, dimensions, 10, Solvers.pureJava(one), new SplittableRandom(1));
            Nearest fastest = DenseSearch.all(
                    values, dimensions, 10, Engine.automatic(three).solvers(), new SplittableRandom(1));
            assertThat(recall(inJava, values, dimensions, 10)).isGreaterThanOrEqualTo(least);
            assertThat(IntStream.range(0, points)).allMatch(row -> Arrays.equals(inJava.of(row), fastest.of(row)));
        }
    }

    @Test
    void aSparseSearchIsExactOrKeepsItsRecallOnABudget() {
        int points = 6000;
        int width = 300;
        SplittableRandom random = new SplittableRandom(1);
        float[] values = new float[points * width];
        for (int entry = 0; entry < 12 * points; entry++) {
            int column = (int) Math.pow(width, random.nextDouble());
            values[entry / 12 * width + column] += (float) (Math.log(1.0 + column) * (1 + random.nextDouble()));
        }
        int[] all = IntStream.range(0, points).toArray();
        SparseSearch search = new SparseSearch(
                SparseRows.of(Features.of(values, width), all, (unused, unused2, value) -> value),
                8,
                false,
                new Workers(1));
        int[] some = Arrays.copyOf(all, 150);
        assertThat(recall(search.search(some, Integer.MAX_VALUE), values, width, 8))
                .isEqualTo(1);
        assertThat(recall(search.search(some, search.budgetNeeded(random)), values, width, 8))
                .isGreaterThan(0.95);
    }
}
