package org.nestwork;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nestwork.Detections.partitions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiPredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nestwork.compare.Scores;
import org.nestwork.graph.Graph;
import org.nestwork.graph.GroupChange;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.Partition;
import org.nestwork.graph.Update;
import org.nestwork.io.HierarchyReader;
import org.nestwork.io.HierarchyWriter;
import org.nestwork.planted.Family;
import org.nestwork.planted.PlantedGraph;
import org.nestwork.samples.Churn;

class UpdateTest {
    private static final HierarchyDetector DETECTOR = HierarchyDetector.create();
    private static final PlantedGraph PLANTED =
            Family.SYMMETRIC.model(1800, 40, 12, 3, 3).generate(1);
    private static final Graph GRAPH = PLANTED.graph();
    private static final Partition TRUTH = PLANTED.levels().getFirst();
    private static final Hierarchy FIRST = DETECTOR.detect(GRAPH);

    @TempDir
    Path folder;

    private static long idOf(Hierarchy hierarchy, String label) {
        return hierarchy.mainLevel().groupId(hierarchy.mainLevel().groupOf(label));
    }

    private static double keptShare(Hierarchy before, Hierarchy after) {
        return after.labels().stream()
                .filter(before.labels()::contains)
                .mapToInt(label -> idOf(before, label) == idOf(after, label) ? 1 : 0)
                .average()
                .orElseThrow();
    }

    /** In the opposite order, so that no node keeps its number. */
    private static Graph.Builder keeping(BiPredicate<Integer, Integer> wanted) {
        Graph.Builder builder = Graph.builder();
        for (int node = GRAPH.nodeCount() - 1; node >= 0; node--) {
            for (int i = 0; i < GRAPH.degree(node) && GRAPH.neighbor(node, i) < node; i++) {
                if (wanted.test(node, GRAPH.neighbor(node, i))) {
                    builder.addEdge("" + node, "" + GRAPH.neighbor(node, i));
                }
            }
        }
        return builder;
    }

    private static List<GroupChange> changes(Hierarchy hierarchy, GroupChange.Kind kind, long id) {
        return hierarchy.changes().stream()
                .filter(change -> change.kind() == kind
                        && (change.before().contains(id) || change.after().contains(id)))
                .toList();
    }

    private Hierarchy stored(Hierarchy hierarchy) throws IOException {
        HierarchyWriter.of(hierarchy).write(folder.resolve("stored.json"));
        return HierarchyReader.read(folder.resolve("stored.json"));
    }

    @Test
    void anUnchangedGraphKeepsItsPartitionsAndIdsInAnyOrder() throws IOException {
        assertThat(DETECTOR.withSeed(9).update(stored(FIRST), GRAPH).levels())
                .map(Contents::of)
                .isEqualTo(FIRST.levels().stream().map(Contents::of).toList());
        Hierarchy reordered =
                DETECTOR.update(FIRST, keeping((unused, unused2) -> true).build());
        assertThat(keptShare(FIRST, reordered)).isOne();
        assertThat(reordered.changes()).isEmpty();
    }

    @Test
    void scatteredChangesMoveFewNodesAndLoseNoAccuracy() {
        Graph graph = GRAPH;
        Hierarchy current = FIRST;
        for (int step = 1; step <= 20; step++) {
            graph = Churn.of(graph, 0.01, step);
            Hierarchy next = DETECTOR.update(current, graph);
            assertThat(keptShare(current, next)).isGreaterThan(0.99);
            assertThat(step > 2 || next.update().orElseThrow().kind() == Update.Kind.QUICK)
                    .isTrue();
            current = next;
        }
        assertThat(Scores.of(partitions(current), PLANTED.levels()).recall())
                .isGreaterThan(Scores.of(partitions(DETECTOR.detect(graph)), PLANTED.levels())
                                .recall()
                        - 0.02);
    }

    @Test
    void theKindOfUpdateIsToldAndStored() throws IOException {
        assertThat(FIRST.update()).isEmpty();
        assertThat(stored(DETECTOR.withFullUpdates(true).update(FIRST, GRAPH)).update())
                .contains(new Update(Update.Kind.FULL, 1800));
        assertThat(DETECTOR.update(FIRST, Detections.cliques(5, 8))
                        .update()
                        .orElseThrow()
                        .sharedNodes())
                .isZero();
    }

    @Test
    void newNodesJoinTheirGroups() {
        Hierarchy before = DETECTOR.detect(keeping((a, b) -> a >= 15 && b >= 15).build());
        Hierarchy after = DETECTOR.update(before, GRAPH);
        assertThat(keptShare(before, after)).isGreaterThan(0.99);
        assertThat(Scores.ami(after.mainLevel().partition(), TRUTH)).isGreaterThan(0.99);
    }

    @Test
    void aQuickUpdatePlacesNewNodesWithTheirNeighboursAtEveryLevel() {
        Graph.Builder builder = keeping((unused, unused2) -> true);
        for (int group = 0; group < 3; group++) {
            for (int i = 0; i < 12; i++) {
                builder.addEdge("new" + group, "" + TRUTH.members(group)[i]);
            }
            // The node that comes first in the graph must not decide.
            builder.addEdge("new" + group, "" + TRUTH.members(8)[TRUTH.groupSize(8) - 1 - group]);
        }
        Hierarchy after = DETECTOR.update(FIRST, builder.build());
        assertThat(after.update()).contains(new Update(Update.Kind.QUICK, 1800));
        assertThat(after.changes()).isEmpty();
        assertThat(Detections.counts(after)).containsExactly(9, 3);
        for (int group = 0; group < 3; group++) {
            for (int level = 0; level < 2; level++) {
                assertThat(after.levels().get(level).idsByLabel())
                        .containsEntry(
                                "new" + group,
                                FIRST.levels().get(level).idsByLabel().get("" + TRUTH.members(group)[0]));
            }
            assertThat(after.confidence("new" + group)).isGreaterThan(0.9);
        }
    }

    @Test
    void newComponentsAreGroupsAndNewNodesWithoutEdgesAreTheLeftover() throws IOException {
        Graph.Builder builder = keeping((unused, unused2) -> true).addEdge("one", "other");
        builder.addNode("alone");
        Hierarchy after = DETECTOR.update(FIRST, builder.build());
        assertThat(after.update()).contains(new Update(Update.Kind.QUICK, 1800));
        assertThat(Detections.counts(after)).containsExactly(11, 4);
        assertThat(after.levels()).allMatch(level -> level.leftoverGroup().orElseThrow() == level.groupOf("alone"));
        assertThat(idOf(after, "one")).isEqualTo(idOf(after, "other")).isGreaterThanOrEqualTo(FIRST.nextGroupId());
        assertThat(after.changes()).hasSize(3).allMatch(change -> change.kind() == GroupChange.Kind.APPEARED);
        assertThat(Contents.of(stored(after))).isEqualTo(Contents.of(after));
    }

    @Test
    void ordinaryGrowthStaysQuick() throws IOException {
        Hierarchy current =
                DETECTOR.detect(keeping((a, b) -> a % 200 > 2 && b % 200 > 2).build());
        for (int absent = 1; absent >= -1; absent--) {
            int last = absent;
            current = DETECTOR.update(
                    current, keeping((a, b) -> a % 200 > last && b % 200 > last).build());
            assertThat(current.update().orElseThrow().kind()).isEqualTo(Update.Kind.QUICK);
        }
        assertThat(Contents.of(stored(current))).isEqualTo(Contents.of(current));
        assertThat(current.levels().getFirst().idsByLabel().entrySet().stream()
                        .map(entry -> List.of(entry.getValue(), TRUTH.groupOf(Integer.parseInt(entry.getKey()))))
                        .distinct())
                .hasSizeLessThan(15);
    }

    @Test
    void aGroupThatAppearsGetsAnIdThatIsNeverUsedAgain() throws IOException {
        Graph.Builder builder = keeping((unused, unused2) -> true);
        for (int a = 0; a < 40; a++) {
            builder.addEdge("new" + a, "" + a);
            for (int b = 0; b < a; b++) {
                builder.addEdge("new" + a, "new" + b);
            }
        }
        Hierarchy grown = DETECTOR.update(FIRST, builder.build());
        long id = idOf(grown, "new0");
        assertThat(id).isGreaterThanOrEqualTo(FIRST.nextGroupId());
        assertThat(changes(grown, GroupChange.Kind.APPEARED, id)).hasSize(1);
        assertThat(keptShare(FIRST, grown)).isGreaterThan(0.98);
        assertThat(Contents.of(stored(grown))).isEqualTo(Contents.of(grown));
        Hierarchy shrunk = DETECTOR.update(grown, GRAPH);
        assertThat(changes(shrunk, GroupChange.Kind.ENDED, id)).hasSize(1);
        assertThat(idOf(DETECTOR.update(stored(shrunk), builder.build()), "new0"))
                .isGreaterThan(id);
    }

    @Test
    void aGroupThatSplitsOrMergesIsListed() {
        Graph parted = keeping((a, b) -> TRUTH.groupOf(a) != 0 || TRUTH.groupOf(b) != 0 || a % 2 == b % 2)
                .build();
        long id = idOf(FIRST, "" + TRUTH.members(0)[0]);
        Hierarchy split = DETECTOR.update(FIRST, parted);
        assertThat(split.levels().getFirst().groupCount()).isEqualTo(10);
        assertThat(changes(split, GroupChange.Kind.SPLIT, id))
                .singleElement()
                .matches(change -> change.after().size() == 2);
        assertThat(changes(DETECTOR.update(split, GRAPH), GroupChange.Kind.MERGED, id))
                .singleElement()
                .matches(change -> change.before().size() == 2);
    }

    @Test
    void aResultWithoutIdsOrFingerprintIsUpdatedToo() throws IOException {
        stored(FIRST);
        Path file = folder.resolve("stored.json");
        Files.writeString(
                file,
                Files.readString(file)
                        .replaceAll(
                                "\"(groupIds|nextGroupId|changes|fingerprint|support|groupSupports)\"",
                                "\"unknown $1\""));
        Hierarchy old = HierarchyReader.read(file);
        assertThat(old.fingerprint()).isEmpty();
        assertThat(partitions(DETECTOR.update(old, GRAPH))).isEqualTo(partitions(old));
        assertThat(keptShare(old, DETECTOR.update(old, Churn.of(GRAPH, 0.01, 1))))
                .isGreaterThan(0.99);
        Graph parted = keeping((a, b) -> TRUTH.groupOf(a) != 0 || TRUTH.groupOf(b) != 0 || a % 2 == b % 2)
                .build();
        assertThat(DETECTOR.update(old, parted).levels().getFirst().groupCount())
                .isEqualTo(10);
    }

    @Test
    void anUnrelatedGraphOrAPublishedMethodGetsAFullDetection() {
        Hierarchy unrelated = DETECTOR.update(FIRST, Detections.cliques(5, 8));
        assertThat(Detections.counts(unrelated)).containsExactly(5);
        assertThat(idOf(unrelated, "n0")).isGreaterThanOrEqualTo(FIRST.nextGroupId());
        Hierarchy paper = DETECTOR.withMethod(Method.PAPER).update(FIRST, GRAPH);
        assertThat(paper.provenance().matrixProducts()).isPositive();
        assertThat(keptShare(FIRST, paper)).isGreaterThan(0.98);
    }
}
