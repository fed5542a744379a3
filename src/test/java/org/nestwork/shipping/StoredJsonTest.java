package org.nestwork.shipping;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.Level;
import org.nestwork.io.HierarchyReader;

/** Every release must read this file, so it is never regenerated. Its graph is that of {@link PairedCliques}. */
class StoredJsonTest {
    @Test
    void readsFormatVersion1() throws IOException {
        Hierarchy stored = HierarchyReader.read(Path.of("src/test/resources/org/nestwork/shipping/format-1.json"));
        assertThat(stored.nodeCount()).isEqualTo(PairedCliques.NODES);
        assertThat(stored.edgeCount()).isEqualTo(PairedCliques.edges().size());
        assertThat(stored.provenance().method()).isEqualTo("refined");
        assertThat(stored.provenance().backend()).isEqualTo("java");
        assertThat(stored.provenance().seed()).isEqualTo(7);
        assertThat(stored.levels()).extracting(Level::groupCount).containsExactly(4, 2);
        for (Level level : stored.levels()) {
            int size = PairedCliques.NODES / level.groupCount();
            for (int node = 0; node < PairedCliques.NODES; node++) {
                assertThat(level.groupOf(PairedCliques.name(node)))
                        .isEqualTo(level.groupOf(PairedCliques.name(node / size * size)));
            }
            assertThat(level.evidence().score()).isPositive();
        }
        assertThat(stored.levels().getFirst().affinity().weight(0, 0))
                .isEqualTo(PairedCliques.CLIQUE * (PairedCliques.CLIQUE - 1.0));
        assertThat(stored.cut(3).isNestedIn(stored.levels().getLast().partition()))
                .isTrue();
        assertThat(stored.confidence("Ada")).isBetween(0.9, 1.0);
        assertThat(stored.spectrum().assortative()).isNotEmpty();
    }
}
