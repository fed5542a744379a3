package org.nestwork.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The threads of one run. They start on first use and end with {@link #close}.
 *
 * <p>A {@link ForkJoinPool} supplies the helpers. The caller takes tasks too and never waits for a helper that has not
 * begun one, which keeps short jobs fast and a busy machine moving. On two cores of an AMD EPYC, sparse products that
 * take 531 and 79 microseconds on one thread take 294 and 48 this way, but 330 and 91 as a parallel stream submitted to
 * a pool (best of 30 batches, with 200 microseconds of serial work between products).
 *
 * <p>Callers must cut their work the same way for every thread count, or results would depend on it.
 */
public final class Workers implements AutoCloseable {
    private static final long SPIN_NANOS = 1_000_000;
    private static final long LINGER_NANOS = 100_000;

    /** The most that a pool accepts. */
    private static final int MAX_HELPERS = 0x7fff;

    private final Thread owner = Thread.currentThread();
    private final int helperCount;
    private final ForkJoinPool.ForkJoinWorkerThreadFactory factory;
    private final List<Thread> helpers = new CopyOnWriteArrayList<>();
    private final AtomicInteger called = new AtomicInteger();
    private final List<Job> open = new CopyOnWriteArrayList<>();

    /** One for each run, since a run may start inside a task of another. */
    private final ThreadLocal<@Nullable Job> running;

    private @Nullable ForkJoinPool pool;
    private Meter meter = new Meter((unused, unused2) -> {});

    public Workers(int threads) {
        this(threads, ForkJoinPool.defaultForkJoinWorkerThreadFactory, new ThreadLocal<>());
    }

    Workers(int threads, ForkJoinPool.ForkJoinWorkerThreadFactory factory, ThreadLocal<@Nullable Job> running) {
        this.factory = factory;
        this.running = running;
        helperCount = Math.min(threads - 1, MAX_HELPERS);
    }

    /** Work for after the run, which the first thread that asks for its result does alone. */
    public static <T> Supplier<T> later(Function<Workers, T> work) {
        return new Lazy<>(() -> {
            try (Workers alone = new Workers(1)) {
                return work.apply(alone);
            }
        });
    }

    /** Must be called before any work. */
    public Workers telling(Progress listener) {
        meter = new Meter(listener);
        return this;
    }

    public Meter meter() {
        return meter;
    }

    /** Work on a range of indices. */
    public interface RangeTask {
        void run(int from, int to);
    }

    /** Throws if the thread that started the run was interrupted, whose flag stays set. */
    public void checkInterrupt() {
        if (owner.isInterrupted()) {
            throw new CancellationException("The run was interrupted");
        }
        meter.tell();
    }

    /** Covers 0 to the end in ranges whose length is the step. */
    public void forRanges(int end, int step, RangeTask task) {
        forEach(Math.ceilDiv(end, step), i -> task.run(i * step, (int) Math.min(end, (i + 1L) * step)));
    }

    public record Pair<A, B>(A first, B second) {}

    /** Runs two tasks that do not depend on each other. */
    public <A, B> Pair<A, B> both(Supplier<A> first, Supplier<B> second) {
        List<A> firsts = new ArrayList<>();
        List<B> seconds = new ArrayList<>();
        List<Runnable> tasks = List.of(() -> firsts.add(first.get()), () -> seconds.add(second.get()));
        forEach(tasks.size(), index -> tasks.get(index).run());
        return new Pair<>(firsts.getFirst(), seconds.getFirst());
    }

    /** The results of some tasks, in their order. */
    public <T> List<T> map(int tasks, IntFunction<T> task) {
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(tasks);
        forEach(tasks, index -> results.set(index, task.apply(index)));
        List<T> list = new ArrayList<>(tasks);
        for (int index = 0; index < tasks; index++) {
            list.add(results.get(index));
        }
        return list;
    }

    /** Runs the tasks in any order. A task may call this too, and threads that have nothing else to do then help it. */
    public void forEach(int tasks, IntConsumer task) {
        if (tasks < 2 || helperCount == 0) {
            for (int index = 0; index < tasks; index++) {
                checkInterrupt();
                task.accept(index);
            }
            return;
        }
        Job job = new Job(tasks, task, running.get());
        open.add(job);
        try {
            share(Math.min(helperCount, tasks - 1));
        } finally {
            job.work();
            job.await();
            open.remove(job);
        }
        job.rethrow();
    }

    /** A helper looks for the work itself, so that the pool's queue keeps no finished job and its arrays alive. */
    private void share(int wanted) {
        for (int i = 0; i < wanted && called.get() < helperCount; i++) {
            called.incrementAndGet();
            try {
                pool().execute(this::help);
            } catch (OutOfMemoryError e) {
                // The system refused a thread. The helper stays counted, so none is asked for again, and the caller
                // does the work.
                return;
            }
        }
    }

    private synchronized ForkJoinPool pool() {
        if (pool == null) {
            pool = new ForkJoinPool(helperCount, this::newHelper, null, false);
        }
        return pool;
    }

    /** Lingers after the last job, since waking a thread takes longer than the serial step between two short jobs. */
    private void help() {
        for (long since = System.nanoTime(); System.nanoTime() - since < LINGER_NANOS; Thread.onSpinWait()) {
            for (Job job : open) {
                if (job.hasTasksLeft()) {
                    job.work();
                    since = System.nanoTime();
                }
            }
        }
        called.decrementAndGet();
        // A job that opened just now has counted on this helper.
        open.forEach(Job::work);
    }

    private ForkJoinWorkerThread newHelper(ForkJoinPool parent) {
        ForkJoinWorkerThread helper = factory.newThread(parent);
        helper.setName("nestwork-worker");
        helpers.add(helper);
        return helper;
    }

    /** Joins the helpers, since a pool counts as terminated just before its threads end. */
    @Override
    public void close() {
        if (pool != null) {
            // A task that no thread could be started for would make close() wait for ever.
            pool.shutdownNow();
        }
        boolean interrupted = false;
        for (Thread helper : helpers) {
            while (helper.isAlive()) {
                try {
                    helper.join();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    final class Job {
        private final int tasks;
        private final IntConsumer task;
        private final @Nullable Job parent;
        private final AtomicInteger claimed = new AtomicInteger();
        private final AtomicInteger finished = new AtomicInteger();
        private volatile @Nullable Throwable failure;

        Job(int tasks, IntConsumer task, @Nullable Job parent) {
            this.parent = parent;
            this.tasks = tasks;
            this.task = task;
        }

        boolean hasTasksLeft() {
            return claimed.get() < tasks;
        }

        void work() {
            while (hasTasksLeft()) {
                int index = claimed.getAndIncrement();
                if (index < tasks) {
                    run(index);
                }
            }
        }

        /** All that can fail lies inside the try, since the caller waits until each claimed task is counted. */
        private void run(int index) {
            try {
                if (failure == null) {
                    checkInterrupt();
                    runAsParent(index);
                }
            } catch (RuntimeException | Error e) {
                failure = e;
            } finally {
                finished.incrementAndGet();
            }
        }

        private void runAsParent(int index) {
            Job outer = running.get();
            running.set(this);
            try {
                task.accept(index);
            } finally {
                running.set(outer);
            }
        }

        /** Any other job might wait for a lock that this thread holds, or enter it a second time. */
        private boolean helpDescendant() {
            try {
                for (Job job : open) {
                    if (job.hasTasksLeft() && job.descendsFrom(this)) {
                        job.work();
                        return true;
                    }
                }
            } catch (OutOfMemoryError e) {
                // The wait must go on, since the caller frees what the running tasks use.
                failure = e;
            }
            return false;
        }

        private boolean descendsFrom(Job ancestor) {
            return parent != null && (parent.equals(ancestor) || parent.descendsFrom(ancestor));
        }

        @SuppressWarnings("ThreadPriorityCheck") // Yielding only frees a shared core; no result depends on it.
        void await() {
            long since = System.nanoTime();
            while (finished.get() < tasks) {
                if (helpDescendant()) {
                    since = System.nanoTime();
                } else if (System.nanoTime() - since < SPIN_NANOS) {
                    Thread.onSpinWait();
                } else if (owner.isInterrupted()) {
                    // A helper may be waiting for a lock.
                    helpers.forEach(Thread::interrupt);
                    // An interrupted thread cannot park, and the lock's holder may need this one's carrier.
                    Thread.yield();
                } else {
                    LockSupport.parkNanos(SPIN_NANOS / 3);
                }
            }
        }

        void rethrow() {
            if (failure instanceof RuntimeException exception) {
                throw exception;
            }
            if (failure instanceof Error error) {
                throw error;
            }
        }
    }
}
