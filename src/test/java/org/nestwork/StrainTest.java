package org.nestwork;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nestwork.graph.Level;
import org.nestwork.graph.LongResult;
import org.nestwork.io.GraphFormatException;
import org.nestwork.io.HierarchyReader;
import org.nestwork.io.HierarchyWriter;
import org.nestwork.samples.Lattices;
import org.nestwork.sparse.Layers;

class StrainTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"nodeCount\": \\d+|\"nodeCount\": 7|nodeCount",
                "\"edgeCount\": \\d+|\"edgeCount\": -1|edgeCount",
                "\"affinities\": \\[.*\\]|\"affinities\": []|affinities",
                "\"affinities\": \\[ ?\\[[^\\]]*\\],|\"affinities\": [|affinities"
            })
    void aStoredResultThatContradictsItselfIsRefused(String pattern, String replacement, String key)
            throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        HierarchyWriter.of(HierarchyDetector.create().detect(Detections.cliques(4, 8)))
                .writeJson(out);
        byte[] changed = out.toString(StandardCharsets.UTF_8)
                .replaceFirst(pattern, replacement)
                .getBytes(StandardCharsets.UTF_8);
        assertThatThrownBy(() -> HierarchyReader.read(new ByteArrayInputStream(changed), "stored"))
                .isInstanceOf(GraphFormatException.class)
                .hasMessageContaining(key);
    }

    @Test
    void aViewRefusesTheLevelOfAnotherResult() {
        LongResult result = LongResult.of(
                HierarchyDetector.create().detect(Lattices.ringOfCliques(4, 6).graph()));
        Level other = HierarchyDetector.create()
                .detect(Lattices.ringOfCliques(6, 4).graph())
                .mainLevel();
        assertThatThrownBy(() -> result.groupOf(other, 3)).hasMessageContaining("is not a level of");
    }

    @Test
    void flowsAreOnlySoughtWhereTheirMatrixFitsAnArray() {
        assertThat(Layers.canOppose(1_000_000_000)).isTrue();
        assertThat(Layers.canOppose(2 * 537_000_000)).isFalse();
    }
}
