package org.nestwork.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class PartitionTest {
    @Test
    void numbersGroupsLargestFirstAndTiesById() {
        Partition partition = Partition.of(Integer.MAX_VALUE, 5, Integer.MIN_VALUE, 5, 9, 9, 9);
        assertThat(partition.toArray()).containsExactly(3, 1, 2, 1, 0, 0, 0);
        assertThat(partition.groupCount()).isEqualTo(4);
        assertThat(partition.groupSize(1)).isEqualTo(2);
        assertThat(partition.members(1)).containsExactly(1, 3);
        assertThat(Partition.of().groupCount()).isZero();
    }

    @Property(tries = 100, seed = "1")
    void putsTogetherExactlyTheNodesWithEqualIds(
            @ForAll @Size(max = 20) List<@IntRange(min = -1, max = 6) Integer> ids) {
        Partition partition = Partition.of(ids.stream().mapToInt(id -> id).toArray());
        for (int a = 0; a < ids.size(); a++) {
            for (int b = 0; b < a; b++) {
                assertThat(partition.groupOf(a) == partition.groupOf(b))
                        .isEqualTo(ids.get(a).equals(ids.get(b)));
            }
        }
    }

    @Test
    void equalityIgnoresTheNumbering() {
        assertThat(Partition.of(0, 0, 1, 1))
                .isEqualTo(Partition.of(1, 1, 0, 0))
                .hasSameHashCodeAs(Partition.of(1, 1, 0, 0))
                .isNotEqualTo(Partition.of(0, 1, 0, 1))
                .isNotEqualTo(Partition.of(0, 0, 0, 0))
                .isNotEqualTo(Partition.of(0, 0, 1));
    }

    @Test
    void mergingGivesAPartitionThatNestsTheOld() {
        Partition fine = Partition.of(0, 0, 1, 1, 2, 2);
        Partition coarse = fine.merge(4, 7, 7);
        assertThat(coarse.toArray()).containsExactly(1, 1, 0, 0, 0, 0);
        assertThat(fine.isNestedIn(coarse)).isTrue();
        assertThat(coarse.isNestedIn(fine)).isFalse();
        assertThat(fine.isNestedIn(Partition.of(0, 0, 0, 1, 1, 1))).isFalse();
        assertThatIllegalArgumentException().isThrownBy(() -> fine.merge(0, 1)).withMessageContaining("3 groups");
    }

    @Test
    void sharesNoArrayWithItsCaller() {
        int[] ids = {0, 0, 1};
        Partition partition = Partition.of(ids);
        ids[0] = 1;
        partition.toArray()[1] = 1;
        assertThat(partition.toArray()).containsExactly(0, 0, 1);
    }
}
