package org.nestwork.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nestwork.Tiny;
import org.nestwork.collect.Buckets;
import org.nestwork.graph.Partition;

class GroupingTest {
    private static final int NODES = 24;

    /** Moves pass over gains below a millionth of a unit's volume. */
    private static final double NOTICEABLE = 1e-3;

    private static Quality quality(boolean oneShare, double[][] matrix, SplittableRandom random) {
        double total = Tiny.sum(matrix);
        double scale = random.nextDouble(0.1, 2);
        return oneShare
                ? new Quality.OneShare(
                        scale * total,
                        random.nextBoolean() ? total / 4 : Double.POSITIVE_INFINITY,
                        random.nextBoolean() ? random.nextDouble(2) : 0)
                : new Quality.OneDensity(scale / total);
    }

    private static double score(double[][] matrix, int[] ids, Quality quality) {
        double[][] sums = Tiny.sums(matrix, ids, Buckets.count(ids));
        double[] volumes = Arrays.stream(sums).mapToDouble(Tiny::sum).toArray();
        for (int id : ids) {
            sums[id][id] -= quality.toll();
        }
        return IntStream.range(0, sums.length)
                .mapToDouble(group -> quality.of(sums[group][group], volumes[group]))
                .sum();
    }

    /** The most that moving one unit to a neighbour's group gains, each scored from scratch. */
    private static double bestGain(double[][] matrix, int[] ids, int[] unitOfNode, Quality quality) {
        double before = score(matrix, ids, quality);
        double best = 0;
        for (int node = 0; node < ids.length; node++) {
            for (int other = 0; other < ids.length; other++) {
                if (matrix[node][other] > 0 && ids[node] != ids[other]) {
                    int[] moved = ids.clone();
                    for (int member = 0; member < ids.length; member++) {
                        moved[member] = unitOfNode[member] == unitOfNode[node] ? ids[other] : ids[member];
                    }
                    best = Math.max(best, score(matrix, moved, quality) - before);
                }
            }
        }
        return best;
    }

    /** One call may leave a gain, since a move also changes the volumes for units that are not its neighbours. */
    @Property(tries = 100, seed = "1")
    void stirringGainsUntilNoNodeHasABetterGroup(@ForAll long seed, @ForAll boolean oneShare) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] matrix = Tiny.random(NODES, 0.2, random.nextBoolean(), random);
        Quality quality = quality(oneShare, matrix, random);
        Grouping grouping = Grouping.of(UnitsTest.units(matrix), Tiny.ids(NODES, 12, random));
        Grouping next = grouping.stirred(quality, random, Tiny.SERIAL);
        while (!Arrays.equals(next.ids(), grouping.ids())) {
            assertThat(score(matrix, next.ids(), quality)).isGreaterThan(score(matrix, grouping.ids(), quality));
            grouping = next;
            next = grouping.stirred(quality, random, Tiny.SERIAL);
        }
        assertThat(grouping.score(quality)).isCloseTo(score(matrix, grouping.ids(), quality), within(1e-4));
        assertThat(bestGain(matrix, grouping.ids(), IntStream.range(0, NODES).toArray(), quality))
                .isLessThan(NOTICEABLE);
    }

    @Property(tries = 100, seed = "1")
    void afterCoarseningNoTwoLinkedGroupsGainByJoining(@ForAll long seed, @ForAll boolean oneShare) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] matrix = Tiny.random(NODES, 0.2, random.nextBoolean(), random);
        Quality quality = quality(oneShare, matrix, random);
        Grouping start = Grouping.of(UnitsTest.units(matrix), Tiny.ids(NODES, 18, random));
        Grouping coarse = start.coarsened(quality, random, Tiny.SERIAL);
        assertThat(Partition.of(start.ids()).isNestedIn(Partition.of(coarse.ids())))
                .isTrue();
        assertThat(coarse.score(quality))
                .isCloseTo(score(matrix, coarse.ids(), quality), within(1e-4))
                .isGreaterThan(start.score(quality) - 1e-4);
        assertThat(bestGain(matrix, coarse.ids(), coarse.ids(), quality)).isLessThan(NOTICEABLE);
    }

    @Test
    void aTollOfOneEdgeLeavesOnlyTheEdgesBeyondASpanningTree() {
        double[][] triangleAndPath = new double[6][6];
        for (int[] edge : new int[][] {{0, 1}, {1, 2}, {0, 2}, {3, 4}, {4, 5}}) {
            triangleAndPath[edge[0]][edge[1]] = 1;
            triangleAndPath[edge[1]][edge[0]] = 1;
        }
        Quality quality = new Quality.OneShare(6, Double.POSITIVE_INFINITY, 2);
        assertThat(Grouping.of(UnitsTest.units(triangleAndPath), new int[] {0, 0, 0, 1, 1, 1})
                        .score(quality))
                .isCloseTo(2 * Math.log(2), within(1e-4));
        assertThat(quality.of(0, 1e-15)).as("an emptied group, after rounding").isCloseTo(0, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"000111", "00001111", "00011111", "000111222"})
    void findsTheBestOfAllPartitionsOfAChainOfCliques(String cliqueOfNode) {
        int[] cliques = cliqueOfNode.chars().map(digit -> digit - '0').toArray();
        double[][] matrix = new double[cliques.length][cliques.length];
        for (int a = 0; a < cliques.length; a++) {
            for (int b = 0; b < cliques.length; b++) {
                matrix[a][b] = a != b && (cliques[a] == cliques[b] || Math.abs(a - b) == 1) ? 1 : 0;
            }
        }
        double total = Tiny.sum(matrix);
        List<int[]> all = Tiny.partitions(cliques.length);
        for (Quality quality : List.of(
                new Quality.OneDensity(1 / total), new Quality.OneShare(total / 2, Double.POSITIVE_INFINITY, 0))) {
            double best = all.stream()
                    .mapToDouble(ids -> score(matrix, ids, quality))
                    .max()
                    .orElseThrow();
            for (int seed = 0; seed < 10; seed++) {
                Grouping found = Grouping.singletons(UnitsTest.units(matrix))
                        .coarsened(quality, new SplittableRandom(seed), Tiny.SERIAL)
                        .polished(quality, Tiny.SERIAL);
                assertThat(found.score(quality)).isCloseTo(best, within(1e-9));
                assertThat(Partition.of(found.ids())).isEqualTo(Partition.of(cliques));
            }
        }
    }
}
