package org.nestwork.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.nestwork.Tiny;
import org.nestwork.collect.Buckets;

class SupportTest {
    private static final int NODES = 30;
    private static final int[] FINE = {0, 0, 1, 1, 1, 2, 2, 3, 3, 3, 3, 4, 4};
    private static final int[] PARENTS = {0, 0, 1, 1, 1};
    private static final int[] COARSE = Buckets.pick(PARENTS, FINE);

    private static double phi(int[] ids, int group, int[] repeat, int partner) {
        double[][] table = new double[2][2];
        for (int node = 0; node < ids.length; node++) {
            table[ids[node] == group ? 1 : 0][repeat[node] == partner ? 1 : 0]++;
        }
        double margins =
                Tiny.sum(table[0]) * Tiny.sum(table[1]) * (table[0][0] + table[1][0]) * (table[0][1] + table[1][1]);
        return (table[0][0] * table[1][1] - table[0][1] * table[1][0]) / Math.sqrt(margins);
    }

    private static double bestPhi(int[] ids, int group, int[] repeat) {
        return Arrays.stream(repeat)
                .distinct()
                .mapToDouble(partner -> phi(ids, group, repeat, partner))
                .max()
                .orElseThrow();
    }

    @Property(tries = 50, seed = "1")
    void isTheMeanBestPhiWithItsStandardError(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int[] ids = Tiny.ids(NODES, 4, random);
        List<int[]> repeats = Stream.generate(() -> Tiny.ids(NODES, random.nextInt(2, 7), random))
                .limit(5)
                .toList();
        Support support = Support.of(ids, repeats);
        double[] groups = new double[4];
        Arrays.setAll(
                groups,
                group -> repeats.stream()
                                .mapToDouble(repeat -> bestPhi(ids, group, repeat))
                                .sum()
                        / 5);
        assertThat(support.groups()).containsExactly(groups, within(1e-12));
        double[] levels = repeats.stream()
                .mapToDouble(repeat -> Arrays.stream(ids)
                                .mapToDouble(group -> bestPhi(ids, group, repeat))
                                .sum()
                        / NODES)
                .toArray();
        double mean = Tiny.sum(levels) / 5;
        double variance =
                Arrays.stream(levels).map(level -> Math.pow(level - mean, 2)).sum() / 4;
        assertThat(support.level()).isCloseTo(mean, within(1e-12));
        assertThat(support.error()).isCloseTo(Math.sqrt(variance / 5), within(1e-9));
    }

    @Test
    void is1ForTheSameGroupsAnd0ForCrossingOnesOrOneGroup() {
        int[] halves = {0, 0, 1, 1};
        Support same = Support.of(halves, List.of(halves, new int[] {1, 1, 0, 0}));
        assertThat(same.groups()).containsExactly(1, 1);
        assertThat(same.isEnough()).isTrue();
        Support unrelated = Support.of(halves, List.of(new int[] {0, 1, 0, 1}, new int[4]));
        assertThat(unrelated.groups()).containsExactly(0, 0);
        assertThat(unrelated.isEnough()).isFalse();
        assertThat(Support.ofOneGroup(4).isEnough()).isFalse();
    }

    @Test
    void splitsAndJoinsCountTheShareOfRepeatsThatMakeThem() {
        for (int fine = 0; fine <= 4; fine++) {
            List<int[]> repeats = new ArrayList<>(Collections.nCopies(fine, FINE));
            repeats.addAll(Collections.nCopies(4 - fine, COARSE));
            assertThat(Support.of(FINE, repeats).ofSplits(PARENTS)).isCloseTo(fine / 4.0, within(1e-12));
            assertThat(Support.of(COARSE, repeats).ofJoins(Buckets.sizes(FINE, 5), PARENTS))
                    .isCloseTo(1 - fine / 4.0, within(1e-12));
        }
    }

    @Test
    void aNodeLosesOneVoteForEachRepeatInWhichItStrays() {
        int[] ids = {0, 0, 0, 1, 1, 1};
        assertThat(Support.ofNodes(ids, List.of(ids, new int[] {1, 1, 0, 0, 0, 0}, new int[] {0, 0, 1, 1, 1, 0})))
                .containsExactly(1, 1, 0.5, 1, 1, 0.75);
    }
}
