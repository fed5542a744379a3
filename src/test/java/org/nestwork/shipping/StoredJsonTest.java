package org.nestwork.shipping;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nestwork.Contents;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.Level;
import org.nestwork.io.HierarchyReader;
import org.nestwork.io.HierarchyWriter;

/** Every release must read this file, so it is never regenerated. Its graph is that of {@link PairedCliques}. */
class StoredJsonTest {
    private static final Path FORMAT_1 = Path.of("src/test/resources/org/nestwork/shipping/format-1.json");

    @Test
    void readsFormatVersion1() throws IOException {
        Hierarchy stored = HierarchyReader.read(FORMAT_1);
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

    /** Its edges are a→b 2, b→a 1, c→d 3, a→d -4, c→b 1 and d→a -0.5, with a and c on side 0. */
    @Test
    void readsFormatVersion2() throws IOException {
        Hierarchy stored = HierarchyReader.read(FORMAT_1.resolveSibling("format-2.json"));
        assertThat(stored.isDirected() && stored.isSigned() && stored.hasDeclaredSides())
                .isTrue();
        assertThat(stored.labels()).map(stored::side).containsExactly(0, 1, 0, 1);
        assertThat(stored.mainLevel().affinity().toArray()).isDeepEqualTo(new double[][] {{1.5, -1}, {0.125, 1.5}});
        assertThat(stored.mainLevel().affinity().negativeWeight(1, 0)).isEqualTo(0.5);
    }

    /** Release 1 wrote this for two cliques of six with weights of 1e308, and one edge of 1e307 between them. */
    @Test
    void readsSumsOfWeightsThatOverflowed(@TempDir Path folder) throws IOException {
        Hierarchy stored = HierarchyReader.read(FORMAT_1.resolveSibling("format-1-overflow.json"));
        assertThat(stored.mainLevel().affinity().weight(0, 0)).isInfinite();
        assertThat(stored.mainLevel().affinity().weight(0, 1)).isEqualTo(1e307);
        Path copy = folder.resolve("copy.json");
        HierarchyWriter.of(stored).write(copy);
        assertThat(Contents.of(HierarchyReader.read(copy))).isEqualTo(Contents.of(stored));
    }

    @Test
    void aResultWithoutSupportCanBeWrittenAgain(@TempDir Path folder) throws IOException {
        Hierarchy stored = HierarchyReader.read(FORMAT_1);
        assertThat(stored.mainLevel().support()).isNaN();
        assertThat(stored.levels())
                .allMatch(level -> level.modularity() <= stored.mainLevel().modularity());
        Path copy = folder.resolve("copy.json");
        HierarchyWriter.of(stored).write(copy);
        assertThat(Files.readString(copy)).contains("mainLevel", "modularity").doesNotContain("NaN", "upport");
        assertThat(Contents.of(HierarchyReader.read(copy))).isEqualTo(Contents.of(stored));
    }
}
