package org.nestwork.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nestwork.Tiny;
import org.nestwork.graph.Partition;
import org.nestwork.parallel.Workers;

class PartsTest {
    private static final int NODES = 2400;
    private static final int CLIQUES = NODES / 4;

    /** Cliques of four in a ring. The members of one lie far apart, and so do the cliques of one group. */
    private static Units ring() {
        double[][] matrix = new double[NODES][NODES];
        for (int a = 0; a < NODES; a++) {
            for (int b = a % CLIQUES; b < a; b += CLIQUES) {
                matrix[a][b] = matrix[b][a] = 1;
            }
        }
        for (int clique = 0; clique < CLIQUES; clique++) {
            int next = CLIQUES + (clique + 1) % CLIQUES;
            matrix[clique][next] = matrix[next][clique] = 1;
        }
        return Units.of(Tiny.adjacency(matrix, false));
    }

    @Test
    void areTheCliquesInsideTheGroupsForAnyNumberOfThreads() {
        int[] cliques = IntStream.range(0, NODES).map(node -> node % CLIQUES).toArray();
        int[] groups = IntStream.of(cliques).map(clique -> clique / 10 % 7).toArray();
        Units ring = ring();
        int[] parts = Parts.of(ring, groups, new SplittableRandom(1), Tiny.SERIAL);
        assertThat(Partition.of(parts)).isEqualTo(Partition.of(cliques));
        try (Workers workers = new Workers(3)) {
            assertThat(Parts.of(ring, groups, new SplittableRandom(1), workers)).isEqualTo(parts);
        }
    }

    @Test
    void neverCrossFromGroupToGroup() {
        int[] groups = Tiny.ids(NODES, 3, new SplittableRandom(2));
        int[] parts = Parts.of(ring(), groups, new SplittableRandom(1), Tiny.SERIAL);
        long pairs = IntStream.range(0, NODES)
                .map(node -> 3 * parts[node] + groups[node])
                .distinct()
                .count();
        assertThat(IntStream.of(parts).distinct().count()).isEqualTo(pairs).isLessThan(NODES);
    }
}
