package org.nestwork.groups;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SmallGroupsTest {
    @Test
    void smallGroupsJoinTheirBestNeighbourOrHaveNone() {
        SmallGroups groups = new SmallGroups(new int[] {20, 10, 4, 3, 2, 2, 1});
        groups.link(2, 0, 1);
        groups.link(2, 1, 5);
        groups.link(6, 2, 1);
        groups.link(3, 4, 1);
        assertThat(groups.joinedTo(6)).containsExactly(0, 1, 1, -1, -1, -1, 1);
    }

    @Test
    void twoSmallGroupsMayMakeOneThatIsLargeEnough() {
        SmallGroups groups = new SmallGroups(new int[] {20, 3, 3});
        groups.link(1, 2, 4);
        groups.link(1, 0, 1);
        assertThat(groups.joinedTo(6)).containsExactly(0, 1, 1);
    }
}
