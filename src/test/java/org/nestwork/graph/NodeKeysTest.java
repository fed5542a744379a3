package org.nestwork.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nestwork.HierarchyDetector;
import org.nestwork.io.HierarchyReader;
import org.nestwork.io.HierarchyWriter;

class NodeKeysTest {
    private static final HierarchyDetector DETECTOR = HierarchyDetector.create();

    private record Twin(int number) {
        @Override
        public String toString() {
            return "twin";
        }
    }

    private static <K> void linkInTens(List<K> keys, BiConsumer<K, K> edges) {
        for (int first = 0; first < keys.size(); first++) {
            for (int second = first / 10 * 10; second < first; second++) {
                edges.accept(keys.get(first), keys.get(second));
            }
        }
    }

    private static Hierarchy stored(Hierarchy hierarchy) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        HierarchyWriter.of(hierarchy).writeJson(out);
        return HierarchyReader.read(new ByteArrayInputStream(out.toByteArray()), "stored");
    }

    @Test
    void idsGiveTheGraphThatTheirTextGives() {
        Random random = new Random(1);
        long[] ids = random.longs(3000).toArray();
        System.arraycopy(new long[] {0, 7, -1, Long.MIN_VALUE, Long.MAX_VALUE}, 0, ids, 0, 5);
        LongGraphBuilder byId = LongGraphBuilder.create().directed().signed();
        Graph.Builder byText = Graph.builder().directed().signed();
        for (long source : ids) {
            long target = ids[random.nextInt(ids.length)];
            int weight = random.nextInt(-2, 3);
            byId.addEdge(source, target, weight);
            byText.addEdge("" + source, "" + target, weight);
        }
        Graph graph = byId.build();
        byId.addNode(8);
        assertThat(graph).isEqualTo(byText.build());
        assertThat(graph.labels().stream().map(graph.labels()::indexOf))
                .isEqualTo(IntStream.range(0, 3000).boxed().toList());
        assertThat(List.of("8", "07", "+7", "x", "")).noneMatch(graph.labels()::contains);
    }

    @Test
    void idsComeBackAlsoFromJson() throws IOException {
        List<Long> ids = new Random(2).longs(30).boxed().toList();
        LongGraphBuilder builder = LongGraphBuilder.create();
        linkInTens(ids, builder::addEdge);
        Hierarchy found = DETECTOR.detect(builder.build());
        for (Hierarchy hierarchy : List.of(found, stored(found))) {
            LongResult result = LongResult.of(hierarchy);
            Level main = hierarchy.mainLevel();
            assertThat(result.members(main, result.groupOf(main, ids.get(15))))
                    .containsExactlyInAnyOrder(
                            ids.subList(10, 20).stream().mapToLong(id -> id).toArray());
            assertThatThrownBy(() -> result.groupOf(main, 3)).isInstanceOf(NoSuchElementException.class);
            assertThatThrownBy(() -> result.members(Partition.of(0, 1), 0)).hasMessageContaining("has 2 nodes");
        }
    }

    @Test
    void keysWithEqualTextKeepTheirGroupsThroughAnUpdateInAnotherOrder() throws IOException {
        List<Twin> twins = IntStream.range(0, 30).mapToObj(Twin::new).toList();
        KeyedGraph.Builder<Twin> builder = KeyedGraph.builder();
        linkInTens(twins, builder::addEdge);
        KeyedGraph<Twin> before = builder.build();
        assertThat(before.graph().notices().getFirst().count()).hasValue(29);
        Hierarchy first = stored(DETECTOR.detect(before.graph()));

        KeyedGraph.Builder<Twin> next = before.nextBuilder();
        linkInTens(twins.reversed(), next::addEdge);
        KeyedGraph<Twin> after = next.build();
        Hierarchy second = DETECTOR.update(first, after.graph());
        KeyedResult<Twin> old = KeyedResult.of(after, first);
        KeyedResult<Twin> now = KeyedResult.of(after, second);
        for (Twin twin : twins) {
            int was = old.groupOf(first.mainLevel(), twin);
            int is = now.groupOf(second.mainLevel(), twin);
            assertThat(second.mainLevel().groupId(is))
                    .isEqualTo(first.mainLevel().groupId(was));
            assertThat(now.members(second.mainLevel(), is))
                    .hasSize(10)
                    .contains(twin)
                    .hasSameElementsAs(old.members(first.mainLevel(), was));
        }
        assertThat(after.nextBuilder().addNode(new Twin(99)).build().graph().labels())
                .containsExactly("twin#31");
    }

    @Test
    void aFunctionForLabelsMustKeepKeysApart() {
        KeyedGraph.Builder<Twin> builder =
                KeyedGraph.<Twin>builder(Twin::toString).addEdge(new Twin(1), new Twin(2));
        assertThatThrownBy(builder::build).hasMessageContaining("'twin'");
    }
}
