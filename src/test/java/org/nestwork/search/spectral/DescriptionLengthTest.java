package org.nestwork.search.spectral;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nestwork.Tiny;
import org.nestwork.collect.Buckets;
import org.nestwork.sparse.Adjacency;

/** The code describes a pairing of edge ends, so the graphs here may have loops and parallel edges. */
class DescriptionLengthTest {
    /** The node of each edge end, and where each node's ends start. */
    private static final int[] OWNERS = {0, 0, 0, 1, 1, 2, 2, 3, 3, 4};

    private static final int[] OFFSETS = {0, 3, 5, 7, 9, 10};
    private static final List<Adjacency> PAIRINGS =
            pairings(new int[OWNERS.length], 0).toList();
    private static final List<int[]> PARTITIONS = Tiny.partitions(OFFSETS.length - 1);

    /** Room for the error of Stirling's series. */
    private static final double SLACK = 1e-3;

    private static Stream<Adjacency> pairings(int[] neighbors, int pairedBits) {
        int first = Integer.numberOfTrailingZeros(~pairedBits);
        if (first == OWNERS.length) {
            return Stream.of(new Adjacency(OFFSETS, neighbors, null));
        }
        return IntStream.range(first + 1, OWNERS.length)
                .filter(end -> (pairedBits >> end & 1) == 0)
                .boxed()
                .flatMap(end -> {
                    int[] next = neighbors.clone();
                    next[first] = OWNERS[end];
                    next[end] = OWNERS[first];
                    return pairings(next, pairedBits | 1 << first | 1 << end);
                });
    }

    /** The pair of groups at each edge, in an order that forgets all but their counts. */
    private static List<Integer> blocksOfEdges(Adjacency graph, int[] ids) {
        return IntStream.range(0, OWNERS.length)
                .mapToObj(end -> 10 * ids[OWNERS[end]] + ids[graph.neighbors()[end]])
                .sorted()
                .toList();
    }

    private static long waysToShare(int edges, int blocks) {
        return blocks == 1
                ? 1
                : IntStream.rangeClosed(0, edges)
                        .mapToLong(rest -> waysToShare(rest, blocks - 1))
                        .sum();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 5, 7})
    void theCodeForLabelsIsComplete(int nodes) {
        Adjacency empty = Tiny.adjacency(new double[nodes][nodes], false);
        double kraft = Tiny.partitions(nodes).stream()
                .mapToDouble(ids -> Math.exp(
                        -DescriptionLength.labels(Models.fit(empty, ids).blocks())))
                .sum();
        assertThat(kraft).isCloseTo(1, within(SLACK));
    }

    @Test
    void allCountsNameATableAndOneOfThePairingsThatHaveIt() {
        assertThat(PAIRINGS).hasSize(9 * 7 * 5 * 3);
        assertThat(PARTITIONS).hasSize(52);
        for (int[] ids : PARTITIONS) {
            int groups = Buckets.count(ids);
            long tables = waysToShare(OWNERS.length / 2, groups * (groups + 1) / 2);
            for (List<Adjacency> alike : PAIRINGS.stream()
                    .collect(Collectors.groupingBy(graph -> blocksOfEdges(graph, ids)))
                    .values()) {
                assertThat(DescriptionLength.byAllCounts(Models.fit(alike.getFirst(), ids)))
                        .isCloseTo(Math.log((double) tables * alike.size()), within(SLACK));
            }
        }
    }

    @Test
    void insideCountsObeyKraftsInequality() {
        for (int[] ids : PARTITIONS) {
            double kraft = PAIRINGS.stream()
                    .mapToDouble(graph -> Math.exp(-DescriptionLength.byInsideCounts(Models.fit(graph, ids))))
                    .sum();
            assertThat(kraft).isPositive().isLessThan(1 + SLACK);
        }
    }

    @Test
    void theWholeCodeObeysKraftsInequality() {
        double kraft = 0;
        for (int[] ids : PARTITIONS) {
            for (Adjacency graph : PAIRINGS) {
                kraft += Math.pow(2, DescriptionLength.bitsSaved(Models.fit(graph, ids))) / PAIRINGS.size();
            }
        }
        assertThat(kraft).isPositive().isLessThan(1 + SLACK);
    }

    @Test
    void twoCliquesSaveWhatACountByHandGives() {
        int[] ids = IntStream.range(0, 10).map(node -> node / 5).toArray();
        double[][] matrix = new double[10][10];
        for (int a = 0; a < 10; a++) {
            for (int b = 0; b < 10; b++) {
                matrix[a][b] = a != b && ids[a] == ids[b] ? 1 : 0;
            }
        }
        // One of 10 group counts, of 9 pairs of sizes, of 126 halvings, of 2 codes, and of 11 counts in each clique.
        double choices = 10 * 9 * 126 * 2 * 11 * 11;
        double ratio = pairingCount(40) / (choices * pairingCount(20) * pairingCount(20));
        assertThat(DescriptionLength.bitsSaved(Models.fit(Tiny.adjacency(matrix, false), ids)))
                .isCloseTo(Math.log(ratio) / Math.log(2), within(SLACK));
    }

    private static double pairingCount(int ends) {
        return ends == 0 ? 1 : (ends - 1) * pairingCount(ends - 2);
    }
}
