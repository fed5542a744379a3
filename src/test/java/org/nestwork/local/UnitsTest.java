package org.nestwork.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Objects;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.nestwork.Tiny;
import org.nestwork.collect.Buckets;
import org.nestwork.sparse.Adjacency;

class UnitsTest {
    static Units units(double[][] matrix) {
        Adjacency graph = Tiny.adjacency(matrix, true);
        double[] volumes = Arrays.stream(matrix).mapToDouble(Tiny::sum).toArray();
        return Units.ofNodes(
                graph.offsets(), graph.neighbors(), Objects.requireNonNull(graph.weights()), volumes, Tiny.sum(matrix));
    }

    /** The denser graphs outgrow the first guess at the quotient's size. */
    @Property(tries = 50, seed = "1")
    void mergingOnceAndTwiceGivesTheDenseSums(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] matrix = Tiny.random(40, random.nextDouble(0.03, 0.5), true, random);
        int[] ids = Tiny.ids(40, 15, random);
        int[] parents = Tiny.ids(15, 4, random);
        Units groups = units(matrix).merged(ids, 15);
        assertDense(groups, matrix, ids);
        assertDense(
                groups.merged(parents, 4),
                matrix,
                Arrays.stream(ids).map(id -> parents[id]).toArray());
    }

    private static void assertDense(Units groups, double[][] matrix, int[] ids) {
        double[][] sums = Tiny.sums(matrix, ids, Buckets.count(ids));
        assertThat(groups.count()).isEqualTo(sums.length);
        for (int group = 0; group < sums.length; group++) {
            double[] row = new double[sums.length];
            row[group] = groups.inside()[group];
            for (int entry = groups.offsets()[group]; entry < groups.offsets()[group + 1]; entry++) {
                assertThat(groups.neighbors()[entry]).isNotEqualTo(group);
                row[groups.neighbors()[entry]] = groups.weights()[entry];
            }
            assertThat(row).containsExactly(sums[group], within(1e-4));
            assertThat(groups.volumes()[group]).isCloseTo(Tiny.sum(sums[group]), within(1e-9));
        }
        assertThat(groups.modularity()).isCloseTo(Tiny.modularity(matrix, ids), within(1e-6));
    }
}
