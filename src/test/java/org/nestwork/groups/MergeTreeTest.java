package org.nestwork.groups;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.nestwork.Tiny;
import org.nestwork.collect.Buckets;
import org.nestwork.graph.Partition;

class MergeTreeTest {
    private static final int LEAVES = 14;

    /** A weight inside each leaf keeps its volume positive. */
    private static double[][] matrix(double density, boolean weighted, SplittableRandom random) {
        double[][] matrix = Tiny.random(LEAVES, density, weighted, random);
        for (int leaf = 0; leaf < LEAVES; leaf++) {
            matrix[leaf][leaf] = weighted ? random.nextDouble(0.5, 4) : 1;
        }
        return matrix;
    }

    private static Links links(double[][] matrix) {
        Links links = new Links(new int[LEAVES][], new double[LEAVES][], new double[LEAVES], false);
        for (int leaf = 0; leaf < LEAVES; leaf++) {
            double[] row = matrix[leaf];
            links.others()[leaf] =
                    IntStream.range(0, LEAVES).filter(other -> row[other] > 0).toArray();
            links.strengths()[leaf] =
                    Arrays.stream(row).filter(weight -> weight > 0).toArray();
            links.volumes()[leaf] = Tiny.sum(row);
        }
        return links;
    }

    private static double density(double[][] sums, int a, int b) {
        return sums[a][b] / (Tiny.sum(sums[a]) * Tiny.sum(sums[b]));
    }

    /** Each merge must be one that a search of all pairs could have chosen. Returns the clusters after the last. */
    private static int[] assertGreedy(double[][] matrix, int[] start, List<Merge> merges, int[] parents) {
        int[] ids = start.clone();
        for (Merge merge : merges) {
            double[][] sums = Tiny.sums(matrix, ids, LEAVES);
            double best = 0;
            for (int a = 0; a < LEAVES; a++) {
                for (int b = 0; b < LEAVES; b++) {
                    if (ids[a] != ids[b] && parents[a] == parents[b]) {
                        best = Math.max(best, density(sums, ids[a], ids[b]));
                    }
                }
            }
            int kept = ids[merge.first()];
            int gone = ids[merge.second()];
            assertThat(kept).isNotEqualTo(gone);
            assertThat(density(sums, kept, gone)).isCloseTo(best, within(1e-9));
            assertThat(merge.density()).isCloseTo(best, within(1e-9));
            Arrays.setAll(ids, leaf -> ids[leaf] == gone ? kept : ids[leaf]);
        }
        return ids;
    }

    /** Without weights there are many ties, and the sparser graphs fall apart. */
    @Property(tries = 300, seed = "1")
    void mergesAsNaiveGreedySearchDoes(@ForAll long seed, @ForAll boolean weighted) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] matrix = matrix(random.nextDouble(), weighted, random);
        List<Merge> merges = MergeTree.of(links(matrix), Tiny.SERIAL).merges();
        assertThat(merges).hasSize(LEAVES - 1);
        assertGreedy(matrix, IntStream.range(0, LEAVES).toArray(), merges, new int[LEAVES]);
    }

    @Property(tries = 100, seed = "1")
    void mergesWithinParentsFirstAndThenGoesOn(@ForAll long seed, @ForAll boolean weighted) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] matrix = matrix(random.nextDouble(), weighted, random);
        int[] parents = Tiny.ids(LEAVES, 4, random);
        List<Merge> inside = Agglomeration.within(links(matrix), parents, Agglomeration.Linkage.DENSITY, Tiny.SERIAL);
        int[] ids = assertGreedy(matrix, IntStream.range(0, LEAVES).toArray(), inside, parents);
        assertThat(Partition.of(ids)).isEqualTo(Partition.of(parents));
        int[] root = new int[LEAVES];
        int[] leaves = Buckets.parents(parents, IntStream.range(0, LEAVES).toArray());
        List<Merge> above = MergeTree.of(links(matrix).merged(parents), Tiny.SERIAL).merges().stream()
                .map(merge -> new Merge(
                        leaves[merge.first()], leaves[merge.second()], merge.strength(), merge.volumeProduct()))
                .toList();
        assertThat(Partition.of(assertGreedy(matrix, ids, above, root))).isEqualTo(Partition.of(root));
    }

    @Property(tries = 50, seed = "1")
    void cutsAreNestedAndSurviveStorageAsPairs(@ForAll long seed, @ForAll boolean weighted) {
        SplittableRandom random = new SplittableRandom(seed);
        MergeTree tree = MergeTree.of(links(matrix(random.nextDouble(), weighted, random)), Tiny.SERIAL);
        for (int count = 1; count < LEAVES; count++) {
            Partition cut = Partition.of(tree.cut(count));
            assertThat(cut.groupCount()).isEqualTo(count);
            assertThat(Partition.of(tree.cut(count + 1)).isNestedIn(cut)).isTrue();
            assertThat(MergeTree.ofPairs(tree.pairs()).cut(count)).isEqualTo(tree.cut(count));
        }
    }
}
