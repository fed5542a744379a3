package org.nestwork.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Phaser;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** The time-out only turns a deadlock into a failure. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@ParameterizedClass
@ValueSource(ints = {1, 2, 5})
class WorkersTest {
    private final int threads;

    WorkersTest(int threads) {
        this.threads = threads;
    }

    @Test
    void runsEveryTaskOnceInJobAfterJob() {
        AtomicIntegerArray runs = new AtomicIntegerArray(300);
        try (Workers workers = new Workers(threads)) {
            for (int tasks = 0; tasks <= runs.length(); tasks++) {
                workers.forEach(tasks, runs::incrementAndGet);
            }
        }
        assertThat(IntStream.range(0, runs.length())).allMatch(task -> runs.get(task) == runs.length() - task);
    }

    @Test
    void runsTwoTasksBesideEachOtherAndReturnsBothResults() {
        try (Workers workers = new Workers(threads)) {
            assertThat(workers.both(() -> "first", () -> workers.map(4, task -> task * task)))
                    .isEqualTo(new Workers.Pair<>("first", List.of(0, 1, 4, 9)));
        }
    }

    @Test
    void cutsRangesTheSameWayForEveryThreadCountWithoutOverflow() {
        Set<String> ranges = ConcurrentHashMap.newKeySet();
        try (Workers workers = new Workers(threads)) {
            workers.forRanges(0, 4, (from, to) -> ranges.add("none"));
            workers.forRanges(10, 4, (from, to) -> ranges.add(from + "-" + to));
            workers.forRanges(Integer.MAX_VALUE, 2_000_000_000, (from, to) -> ranges.add(from + "-" + to));
        }
        assertThat(ranges).containsExactlyInAnyOrder("0-4", "4-8", "8-10", "0-2000000000", "2000000000-2147483647");
    }

    @Test
    void usesAllItsThreadsAndEndsThemOnClose() {
        Set<Thread> used = ConcurrentHashMap.newKeySet();
        Phaser allBusy = new Phaser(threads);
        try (Workers workers = new Workers(threads)) {
            workers.forEach(threads, unused -> {
                used.add(Thread.currentThread());
                allBusy.arriveAndAwaitAdvance();
            });
        }
        assertThat(used).hasSize(threads).filteredOn(Thread::isAlive).containsExactly(Thread.currentThread());
    }

    @Test
    void callsInsideTasksRunEveryTaskOnce() {
        AtomicIntegerArray runs = new AtomicIntegerArray(20 * 10 * 3);
        try (Workers workers = new Workers(threads)) {
            workers.forEach(
                    20,
                    a -> workers.forEach(10, b -> workers.forEach(3, c -> runs.incrementAndGet(30 * a + 3 * b + c))));
        }
        assertThat(IntStream.range(0, runs.length()).map(runs::get)).containsOnly(1);
    }

    @Test
    void aThreadThatWaitsInsideATaskStartsNoSiblingOfIt() {
        Set<Thread> inside = ConcurrentHashMap.newKeySet();
        try (Workers workers = new Workers(threads)) {
            workers.forEach(50, unused -> {
                assertThat(inside.add(Thread.currentThread())).isTrue();
                workers.forEach(10, inner -> LockSupport.parkNanos(10_000));
                inside.remove(Thread.currentThread());
            });
        }
        assertThat(inside).isEmpty();
    }

    @Test
    void aFailureReachesTheCallerAndHarmsNoLaterJob() {
        RuntimeException exception = new IllegalStateException();
        Error error = new StackOverflowError();
        AtomicInteger runs = new AtomicInteger();
        try (Workers workers = new Workers(threads)) {
            assertThatThrownBy(() -> workers.forEach(50, unused -> {
                        throw exception;
                    }))
                    .isSameAs(exception);
            assertThatThrownBy(() -> workers.forEach(50, unused -> {
                        throw error;
                    }))
                    .isSameAs(error);
            workers.forEach(50, unused -> runs.incrementAndGet());
        }
        assertThat(runs).hasValue(50);
    }

    @Test
    void anInterruptStopsTheWorkAndKeepsItsFlag() {
        AtomicInteger runs = new AtomicInteger();
        try (Workers workers = new Workers(threads)) {
            Thread.currentThread().interrupt();
            assertThatThrownBy(() -> workers.forEach(50, unused -> runs.incrementAndGet()))
                    .isInstanceOf(CancellationException.class);
        }
        assertThat(Thread.interrupted()).isTrue();
        assertThat(runs).hasValue(0);
    }

    @Test
    @Timeout(30)
    void theCallerDoesTheWorkWhereNoThreadCanStart() {
        try (Workers workers = new Workers(
                4,
                unused -> {
                    throw new OutOfMemoryError("unable to create native thread");
                },
                new ThreadLocal<>())) {
            assertThat(workers.map(5, index -> index * index)).containsExactly(0, 1, 4, 9, 16);
            assertThat(workers.map(2, index -> index)).containsExactly(0, 1);
        }
    }

    @Test
    void aHelperThatRunsOutOfMemoryBeforeItsTaskBeginsFailsTheJob() {
        Thread caller = Thread.currentThread();
        Error error = new OutOfMemoryError();
        Semaphore failed = new Semaphore(0);
        // A thread's first look at a thread-local allocates.
        @SuppressWarnings("ThreadLocalUsage") // It belongs to this one run.
        ThreadLocal<Workers.@Nullable Job> cramped = new ThreadLocal<>() {
            @Override
            protected Workers.@Nullable Job initialValue() {
                if (Thread.currentThread().equals(caller)) {
                    return null;
                }
                failed.release();
                throw error;
            }
        };
        try (Workers workers = new Workers(threads + 1, ForkJoinPool.defaultForkJoinWorkerThreadFactory, cramped)) {
            assertThatThrownBy(() -> workers.forEach(2, unused -> failed.acquireUninterruptibly()))
                    .isSameAs(error);
        }
    }
}
