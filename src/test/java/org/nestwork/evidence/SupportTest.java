package org.nestwork.evidence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.nestwork.Tiny;

class SupportTest {
    private static final int NODES = 30;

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
    void isTheMeanBestPhi(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int[] ids = Tiny.ids(NODES, 4, random);
        List<int[]> repeats = Stream.generate(() -> Tiny.ids(NODES, random.nextInt(2, 7), random))
                .limit(5)
                .toList();
        Support support = Support.of(ids, repeats, Tiny.SERIAL);
        double[] groups = new double[4];
        Arrays.setAll(
                groups,
                group -> repeats.stream()
                                .mapToDouble(repeat -> bestPhi(ids, group, repeat))
                                .sum()
                        / 5);
        assertThat(support.groups()).containsExactly(groups, within(1e-12));
        assertThat(support.level())
                .isCloseTo(
                        Arrays.stream(ids).mapToDouble(group -> groups[group]).sum() / NODES, within(1e-12));
    }

    @Test
    void is1ForTheSameGroupsAnd0ForCrossingOnesOrOneGroup() {
        int[] halves = {0, 0, 1, 1};
        assertThat(Support.of(halves, List.of(halves, new int[] {1, 1, 0, 0}), Tiny.SERIAL)
                        .groups())
                .containsExactly(1, 1);
        assertThat(Support.of(halves, List.of(new int[] {0, 1, 0, 1}, new int[4]), Tiny.SERIAL)
                        .groups())
                .containsExactly(0, 0);
    }

    @Test
    void aRepeatSaysNothingAboutNodesThatLostAllTheirEdges() {
        int[] ids = {0, 0, 0, 1, 1, 2};
        List<int[]> repeats = List.of(new int[] {1, 1, Support.ABSENT, 0, 0, Support.ABSENT});
        assertThat(Support.of(ids, repeats, Tiny.SERIAL).groups()).containsExactly(1, 1, 1);
        assertThat(Support.ofNodes(ids, repeats)).containsOnly(1);
    }

    @Test
    void aNodeLosesOneVoteForEachRepeatInWhichItStrays() {
        int[] ids = {0, 0, 0, 1, 1, 1};
        assertThat(Support.ofNodes(ids, List.of(ids, new int[] {1, 1, 0, 0, 0, 0}, new int[] {0, 0, 1, 1, 1, 0})))
                .containsExactly(1, 1, 0.5, 1, 1, 0.75);
    }
}
