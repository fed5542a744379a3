package org.nestwork.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.nestwork.graph.Partition;

class ScoresTest {
    @Property(seed = "1", tries = 60)
    void amiMatchesTheMeanOverEveryPermutation(
            @ForAll @Size(6) List<@IntRange(max = 3) Integer> one,
            @ForAll @Size(6) List<@IntRange(max = 2) Integer> other) {
        int[] first = one.stream().mapToInt(id -> id).toArray();
        int[] second = other.stream().mapToInt(id -> id).toArray();
        Assume.that(!Partition.of(first).equals(Partition.of(second)));
        double expected = meanOverPermutations(first, second, 0);
        double entropy = (mutual(first, first) + mutual(second, second)) / 2;

        assertThat(Scores.ami(Partition.of(first), Partition.of(second)))
                .isCloseTo((mutual(first, second) - expected) / (entropy - expected), within(1e-10));
    }

    private static double meanOverPermutations(int[] first, int[] second, int fixed) {
        if (fixed == second.length) {
            return mutual(first, second);
        }
        double sum = 0;
        for (int pick = fixed; pick < second.length; pick++) {
            int[] swapped = second.clone();
            swapped[fixed] = second[pick];
            swapped[pick] = second[fixed];
            sum += meanOverPermutations(first, swapped, fixed + 1);
        }
        return sum / (second.length - fixed);
    }

    private static double mutual(int[] first, int[] second) {
        double[][] joint = new double[4][4];
        double[] rows = new double[4];
        double[] columns = new double[4];
        for (int node = 0; node < first.length; node++) {
            joint[first[node]][second[node]]++;
            rows[first[node]]++;
            columns[second[node]]++;
        }
        return IntStream.range(0, first.length)
                .mapToDouble(
                        i -> Math.log(first.length * joint[first[i]][second[i]] / rows[first[i]] / columns[second[i]]))
                .average()
                .orElseThrow();
    }

    @Test
    void unrelatedPartitionsWithThousandsOfGroupsScoreZero() {
        SplittableRandom random = new SplittableRandom(1);
        Partition first = Partition.of(random.ints(500_000, 0, 5000).toArray());
        Partition second = Partition.of(random.ints(500_000, 0, 3000).toArray());

        assertThat(Scores.ami(first, second)).isCloseTo(0, within(5e-4));
    }

    @Test
    void trivialPartitionsMatchOnlyThemselves() {
        Partition whole = Partition.of(0, 0, 0, 0);
        Partition singles = Partition.of(0, 1, 2, 3);

        assertThat(Scores.ami(whole, whole)).isEqualTo(1);
        assertThat(Scores.ami(singles, singles)).isEqualTo(1);
        assertThat(Scores.ami(whole, singles)).isCloseTo(0, within(1e-12));
    }

    @Test
    void aMissedLevelLowersRecallButNotPrecision() {
        int[] ids = IntStream.range(0, 100_000).map(node -> node % 4).toArray();
        Partition four = Partition.of(ids);
        Partition two = Partition.of(Arrays.stream(ids).map(id -> id / 2).toArray());

        Scores scores = Scores.of(List.of(four), List.of(four, two));

        // The halves share one bit with the quarters, and the mean entropy is 1.5 bits.
        assertThat(scores.matrix()[1][0]).isCloseTo(2.0 / 3, within(1e-4));
        assertThat(scores.precision()).isEqualTo(1);
        assertThat(scores.recall()).isCloseTo(5.0 / 6, within(1e-4));
    }

    @Test
    void refusesWhatCannotBeCompared() {
        assertThatIllegalArgumentException().isThrownBy(() -> Scores.ami(Partition.of(0), Partition.of(0, 1)));
        assertThatIllegalArgumentException().isThrownBy(() -> Scores.of(List.of(), List.of(Partition.of(0))));
    }
}
