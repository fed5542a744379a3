package org.nestwork.search.spectral;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nestwork.Tiny;
import org.nestwork.parallel.Workers;

class BlocksTest {
    @Property(tries = 50, seed = "1")
    void equalADenseCountBeforeAndAfterAMerge(@ForAll long seed, @ForAll boolean weighted) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] matrix = Tiny.random(20, 0.15, weighted, random);
        int[] ids = random.ints(20, 0, 9).toArray();
        int[] parents = random.ints(9, 0, 4).toArray();
        Blocks blocks = Blocks.of(Tiny.adjacency(matrix, weighted), ids, 9, Tiny.SERIAL);
        assertDense(blocks, matrix, ids, 9);
        assertDense(
                blocks.merge(parents, 4),
                matrix,
                Arrays.stream(ids).map(id -> parents[id]).toArray(),
                4);
    }

    /** Few groups are counted in full tables, and many row by row. */
    @ParameterizedTest
    @CsvSource({"21, true", "21, false", "200, true", "200, false"})
    void equalADenseCountWhereThreadsShareTheWork(int groups, boolean weighted) {
        SplittableRandom random = new SplittableRandom(1);
        double[][] matrix = Tiny.random(350, 0.9, weighted, random);
        int[] ids = Tiny.ids(350, groups, random);
        try (Workers workers = new Workers(2)) {
            assertDense(Blocks.of(Tiny.adjacency(matrix, weighted), ids, groups, workers), matrix, ids, groups);
        }
    }

    private static void assertDense(Blocks blocks, double[][] matrix, int[] ids, int groups) {
        double[][] counts = Tiny.counts(matrix, ids, groups);
        double[][] weights = Tiny.sums(matrix, ids, groups);
        for (int a = 0; a < groups; a++) {
            double[] row = counts[a];
            assertThat(blocks.sizes()[a]).isEqualTo(Tiny.size(ids, a));
            assertThat(blocks.volumes()[a]).isEqualTo(Tiny.sum(row));
            assertThat(blocks.linked()[a])
                    .isEqualTo(
                            IntStream.range(0, groups).filter(b -> row[b] > 0).toArray());
            for (int b = 0; b < groups; b++) {
                assertThat(blocks.count(a, b)).isEqualTo((int) row[b]);
                assertThat(blocks.weight(a, b)).isCloseTo(weights[a][b], within(1e-9));
            }
        }
        assertThat(blocks.weighed().modularity()).isCloseTo(Tiny.modularity(matrix, ids), within(1e-9));
    }
}
