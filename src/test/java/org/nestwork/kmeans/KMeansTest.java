package org.nestwork.kmeans;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.nestwork.graph.Partition;
import org.nestwork.parallel.Workers;

class KMeansTest {
    private static int[] cluster(double[][] columns, int groups, int threads) {
        try (Workers workers = new Workers(threads)) {
            return KMeans.cluster(Points.rows(columns), groups, 3, new SplittableRandom(1), workers);
        }
    }

    @Test
    void separatesManyBlobsAlikeOnAnyNumberOfThreads() {
        SplittableRandom random = new SplittableRandom(2);
        int[] truth = random.ints(12_000, 0, 40).toArray();
        double[][] columns = new double[40][truth.length];
        for (int point = 0; point < truth.length; point++) {
            for (int axis = 0; axis < columns.length; axis++) {
                columns[axis][point] = (axis == truth[point] ? 1 : 0) + 0.12 * random.nextGaussian();
            }
        }
        int[] found = cluster(columns, 40, 1);
        assertThat(Partition.of(found)).isEqualTo(Partition.of(truth));
        assertThat(cluster(columns, 40, 3)).isEqualTo(found);
    }

    @Test
    void leavesNoGroupEmptyWhenPointsCoincide() {
        int[] found = cluster(new double[][] {{0, 0, 0, 0, 0, 1, 1, 1}}, 5, 1);
        assertThat(Arrays.stream(found).distinct()).containsExactlyInAnyOrder(0, 1, 2, 3, 4);
    }
}
