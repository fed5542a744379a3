package org.nestwork.method.refined;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nestwork.blockmodel.Combinatorics;
import org.nestwork.collect.Buckets;
import org.nestwork.tree.Links;

class LevelCodeTest {
    /** Six equal groups, whose pairs have the given numbers of edges. */
    private static Links links(IntBinaryOperator edges) {
        Links links = new Links(new int[6][], new double[6][], new double[6]);
        for (int group = 0; group < 6; group++) {
            int a = group;
            links.others()[a] = IntStream.range(0, 6).filter(b -> b != a).toArray();
            links.strengths()[a] = Arrays.stream(links.others()[a])
                    .mapToDouble(b -> edges.applyAsInt(a, b))
                    .toArray();
            links.volumes()[a] = 1000;
        }
        return links;
    }

    private static double saving(Links links, int[] level) {
        return new LevelCode(links, 1).savings(List.of(level), new int[] {9, 9, 9, 9, 9, 9})[0];
    }

    private static List<int[]> everyLevel() {
        List<int[]> levels = new ArrayList<>();
        for (int code = 0; code < 6 * 6 * 6 * 6 * 6; code++) {
            int[] ids = {0, code % 6, code / 6 % 6, code / 36 % 6, code / 216 % 6, code / 1296};
            int[] renumbered = ids.clone();
            int count = Buckets.compact(renumbered);
            if (Arrays.equals(ids, renumbered) && count > 1 && count < 6) {
                levels.add(ids);
            }
        }
        return levels;
    }

    @Test
    void ofAllPartitionsThePlantedOneSavesMost() {
        for (int[] planted :
                List.of(new int[] {0, 0, 0, 1, 1, 1}, new int[] {0, 0, 1, 1, 2, 2}, new int[] {0, 0, 1, 2, 3, 4})) {
            Links links = links((a, b) -> planted[a] == planted[b] ? 60 : 10);
            assertThat(Collections.max(everyLevel(), Comparator.comparingDouble(level -> saving(links, level))))
                    .isEqualTo(planted);
        }
    }

    @Test
    void noPartitionOfFlatGroupsPays() {
        assertThat(everyLevel()).hasSize(201).allMatch(level -> saving(links((_, _) -> 20), level) < 0);
    }

    @Test
    void theSavingIsThePoissonLikelihoodRatioLessThePrices() {
        // 6 pairs with 30 edges and 9 with 10, against 15 with 18. There are 31 ways to make two sets of six things.
        double ratio = 180 * Math.log(30.0 / 18) + 90 * Math.log(10.0 / 18);
        assertThat(saving(links((a, b) -> a / 3 == b / 3 ? 30 : 10), new int[] {0, 0, 0, 1, 1, 1}))
                .isCloseTo(ratio - Math.log(31) - 0.5 * Math.log(271), within(0.5));
    }

    @Test
    void countsPartitionsAsStirlingsRecurrenceDoes() {
        double[][] ways = new double[81][81];
        ways[0][0] = 1;
        for (int n = 1; n <= 80; n++) {
            for (int k = 1; k <= n; k++) {
                ways[n][k] = k * ways[n - 1][k] + ways[n - 1][k - 1];
                assertThat(Combinatorics.logPartitions(n, k)).isCloseTo(Math.log(ways[n][k]), within(0.1));
            }
        }
    }
}
