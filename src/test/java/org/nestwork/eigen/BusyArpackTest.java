package org.nestwork.eigen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.nestwork.Detections.detector;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.nestwork.Backend;
import org.nestwork.HierarchyDetector;
import org.nestwork.Method;
import org.nestwork.eigen.spi.Operator;
import org.nestwork.eigen.spi.SparseSolver.Request;
import org.nestwork.ffm.Natives;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Hierarchy;
import org.nestwork.parallel.Workers;

/** Runs that meet an ARPACK held in the middle of a solve. The timeout only turns a hang into a failure. */
@Timeout(30)
class BusyArpackTest {
    /** Two groups close few triangles beyond chance, so the default method takes eigenvectors for them too. */
    private static final ClearGroups GROUPS = new ClearGroups(2, 80, 0.15);

    private static final Graph GRAPH = GROUPS.graph(1);

    @BeforeEach
    void needsTheLibraries() {
        BackEnd.NATIVE.solvers();
    }

    /** Starts a solve, and abandons it after the action, as an interruption would. */
    private static void insideASolve(Runnable action) {
        double[] start = {1, 2, 3, 4, 5, 6};
        Natives.arpack()
                .largest(
                        new Operator() {
                            @Override
                            public int size() {
                                return start.length;
                            }

                            @Override
                            public void apply(double[] x, double[] y) {
                                action.run();
                                throw new CancellationException();
                            }
                        },
                        new Request(1, 5, 1e-6, 1, start));
    }

    private interface Steps {
        void run() throws Exception;
    }

    private static void whileBusy(Steps steps) throws Exception {
        Semaphore entered = new Semaphore(0);
        Semaphore leave = new Semaphore(0);
        Thread holder = Thread.ofPlatform()
                .start(new FutureTask<>(
                        () -> insideASolve(() -> {
                            entered.release();
                            leave.acquireUninterruptibly();
                        }),
                        true));
        try {
            entered.acquire();
            steps.run();
        } finally {
            leave.release();
            holder.join();
        }
    }

    private static boolean waitsForArpack(Thread thread) {
        return thread.getState() == Thread.State.WAITING
                && List.of(thread.getStackTrace()).toString().contains("ArpackSolver.largest");
    }

    private static List<Thread> workerThreads() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith("nestwork"))
                .toList();
    }

    private static void await(BooleanSupplier condition) throws InterruptedException {
        while (!condition.getAsBoolean()) {
            Thread.sleep(5);
        }
    }

    /** Yields whether the thread's flag is still set after the cancellation. */
    private static FutureTask<Boolean> cancelled(Runnable run) {
        return new FutureTask<>(() -> {
            assertThatThrownBy(run::run).isInstanceOf(CancellationException.class);
            return Thread.currentThread().isInterrupted();
        });
    }

    @ParameterizedTest
    @EnumSource
    void autoWaitsAndGetsWhatItWouldGetAlone(Method method) throws Exception {
        HierarchyDetector auto = detector(method, Backend.AUTO);
        Hierarchy alone = auto.detect(GRAPH);
        FutureTask<Hierarchy> run = new FutureTask<>(() -> auto.detect(GRAPH));
        whileBusy(() -> {
            Thread thread = Thread.ofPlatform().start(run);
            await(() -> waitsForArpack(thread) || run.isDone());
            assertThat(run).isNotDone();
        });
        assertThat(run.get(1, TimeUnit.MINUTES)).isEqualTo(alone).matches(GROUPS::areFinestIn);
        assertThat(alone.provenance().backend()).isEqualTo("native");
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "NATIVE"})
    void aSpectrumThatIsOnlyShownWaitsForNoLock(Backend backend) throws Exception {
        ClearGroups cliquish = new ClearGroups(12, 20, 0.7);
        whileBusy(() -> {
            FutureTask<Hierarchy> run =
                    new FutureTask<>(() -> detector(Method.REFINED, backend).detect(cliquish.graph(1)));
            Thread.ofPlatform().start(run);
            assertThat(run.get()).matches(cliquish::areFinestIn);
            assertThat(run.get().spectrum().assortative()).isNotEmpty();
        });
    }

    @ParameterizedTest
    @CsvSource({"REFINED, AUTO", "REFINED, NATIVE", "PAPER, AUTO", "PAPER, NATIVE", "DEGREE_CORRECTED, NATIVE"})
    void interruptionEndsTheWaitAndLeavesNothingBehind(Method method, Backend backend) throws Exception {
        HierarchyDetector detector = detector(method, backend).withThreads(3);
        Map<Object, Object> properties = Map.copyOf(System.getProperties());
        List<Thread> workers = workerThreads();
        Hierarchy alone = detector.detect(GRAPH);
        for (Thread.Builder threads : List.of(Thread.ofPlatform(), Thread.ofVirtual())) {
            whileBusy(() -> {
                FutureTask<Boolean> run = cancelled(() -> detector.detect(GRAPH));
                Thread thread = threads.start(run);
                await(() -> waitsForArpack(thread));
                thread.interrupt();
                assertThat(run.get(1, TimeUnit.MINUTES)).isTrue();
            });
        }
        assertThat(detector.detect(GRAPH)).isEqualTo(alone);
        assertThat(workerThreads()).isSubsetOf(workers);
        assertThat(Map.copyOf(System.getProperties())).isEqualTo(properties);
    }

    @Test
    void interruptionReachesWorkersThatWait() throws Exception {
        List<Thread> before = workerThreads();
        whileBusy(() -> {
            FutureTask<Boolean> run = cancelled(() -> {
                try (Workers workers = new Workers(3)) {
                    workers.forEach(3, unused -> insideASolve(() -> {}));
                }
            });
            Thread thread = Thread.ofVirtual().start(run);
            await(() -> workerThreads().stream()
                            .filter(BusyArpackTest::waitsForArpack)
                            .count()
                    == 2);
            thread.interrupt();
            assertThat(run.get(1, TimeUnit.MINUTES)).isTrue();
        });
        assertThat(workerThreads()).isSubsetOf(before);
    }

    @Test
    void interruptionInsideASolveFreesArpack() throws Exception {
        HierarchyDetector detector = detector(Method.PAPER, Backend.NATIVE);
        Graph graph = new ClearGroups(12, 100).graph(1);
        Hierarchy alone = detector.detect(GRAPH);
        FutureTask<Boolean> run = cancelled(() -> {
            while (true) {
                detector.detect(graph);
            }
        });
        Thread thread = Thread.ofPlatform().daemon().start(run);
        try {
            await(() -> List.of(thread.getStackTrace()).toString().contains("ArpackSolver.solve"));
        } finally {
            thread.interrupt();
        }
        assertThat(run.get(1, TimeUnit.MINUTES)).isTrue();
        assertThat(detector.detect(GRAPH)).isEqualTo(alone);
    }
}
