package org.nestwork.graph;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.nestwork.Examples;
import org.nestwork.io.HierarchyWriter;

class GroupTest {
    private final Hierarchy hierarchy = Examples.structured();

    @Test
    void aGroupKnowsItsPlace() {
        Group pair = hierarchy.groups(hierarchy.mainLevel()).get(1);
        assertThat(pair.level()).isSameAs(hierarchy.mainLevel());
        assertThat(pair.parent()).isEmpty();
        assertThat(pair.children()).extracting(Group::id).containsExactly(2L, 3L);
        Group clique = pair.children().getFirst();
        assertThat(clique.parent()).contains(pair);
        assertThat(clique.children()).isEmpty();
        assertThat(clique.members()).containsExactly("n8", "n9", "n10", "n11");
        assertThat(hierarchy.groupWithId(6)).contains(pair);
        assertThat(hierarchy.groupWithId(8)).isEmpty();
    }

    @Test
    void membersCannotBeChangedThroughTheArray() {
        hierarchy.mainLevel().partition().members(2)[0] = 0;
        assertThat(hierarchy.mainLevel().partition().members(2)).containsExactly(16, 17, 18);
    }

    @Test
    void aForeignLevelIsRefused() {
        Level foreign = Examples.oneGroup(Evidence.Kind.NONE).mainLevel();
        assertThatIllegalArgumentException().isThrownBy(() -> hierarchy.groups(foreign));
    }

    @Test
    void theTableHasARowForEachGroup() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        HierarchyWriter writer = HierarchyWriter.of(hierarchy);
        assertThatIllegalStateException().isThrownBy(() -> writer.writeGroupTable(out));
        writer.withGraph(Examples.GRAPH).writeGroupTable(out);
        assertThat(out.toString(UTF_8).lines())
                .hasSize(9)
                .contains(
                        "1,1,1,5,4,6,0.076923,0.900000,\"n4|n5|n6|n7\"",
                        "1,4,4,7,3,0,,1.000000,\"n16|n17|n18\"",
                        "2,0,5,,8,13,0.000000,0.990000,\"n0|n4|n1|n2|n3\"");
    }
}
