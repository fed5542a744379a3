package org.nestwork;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Hierarchy;
import org.nestwork.planted.Family;
import org.nestwork.samples.Modules;

class ProgressTest {
    private static final Graph GRAPH =
            Family.SYMMETRIC.model(900, 30, 12, 3, 3).generate(1).graph();

    private record Call(Thread thread, String stage, double share) {}

    private final List<Call> calls = new CopyOnWriteArrayList<>();

    private HierarchyDetector listening(HierarchyDetector detector) {
        return detector.withThreads(3)
                .withProgress((stage, share) -> calls.add(new Call(Thread.currentThread(), stage, share)));
    }

    private void assertCallsKeepTheContract() {
        assertThat(calls).isNotEmpty().allSatisfy(call -> {
            assertThat(call.thread()).isSameAs(Thread.currentThread());
            assertThat(call.stage()).isNotBlank();
            assertThat(call.share()).isBetween(0.0, 1.0);
        });
        assertThat(calls.getLast().share()).isOne();
    }

    @ParameterizedTest
    @EnumSource
    void stagesAreToldOnTheCallersThreadAndChangeNothing(Method method) {
        HierarchyDetector silent = HierarchyDetector.create().withMethod(method);
        assertThat(listening(silent).detect(GRAPH).levels())
                .isEqualTo(silent.detect(GRAPH).levels());
        assertCallsKeepTheContract();
        assertThat(calls.stream().map(Call::stage).distinct()).hasSizeGreaterThan(2);
    }

    @Test
    void layersAreToldOnTheCallersThreadToo() {
        listening(HierarchyDetector.create())
                .detect(Graph.ofLayers(Map.of(
                        "a", GRAPH, "b", Detections.random(900, 6).generate(2).graph())));
        assertCallsKeepTheContract();
    }

    @Test
    void aQuickUpdateTellsThatItIsDone() {
        Hierarchy first = HierarchyDetector.create().detect(GRAPH);
        listening(HierarchyDetector.create()).update(first, GRAPH);
        assertCallsKeepTheContract();
    }

    @Test
    void anExceptionFromTheListenerEndsTheRun() {
        RuntimeException stop = new IllegalStateException();
        HierarchyDetector detector = HierarchyDetector.create().withProgress((unused, unused2) -> {
            throw stop;
        });
        assertThatThrownBy(() -> detector.detect(GRAPH)).isSameAs(stop);
    }

    @Test
    void aLongStageRisesInSmallSteps() {
        listening(HierarchyDetector.create())
                .withThreads(1)
                .detect(Modules.generate(20_000, 1).graph());
        List<Double> shares = calls.stream()
                .filter(call -> call.stage().equals("Local moves"))
                .map(Call::share)
                .toList();
        assertThat(shares).hasSizeGreaterThan(30).isSorted();
        assertThat(shares.getLast()).isGreaterThan(0.7);
    }
}
