package org.nestwork.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The threads of one run. They start on first use and end with {@link #close}.
 *
 * <p>A sparse product lasts about as long as waking a thread, so an idle worker spins briefly before it parks. The
 * caller takes tasks too and never waits for a worker that has not begun one, which keeps a busy machine moving.
 * Callers must cut their work the same way for every thread count, or results would depend on it.
 */
public final class Workers implements AutoCloseable {
    private static final long SPIN_NANOS = 1_000_000;

    private final Thread owner = Thread.currentThread();
    private final int helperCount;
    private final List<Thread> helpers = new ArrayList<>();
    private volatile @Nullable Job current;
    private volatile boolean closed;

    public Workers(int threads) {
        helperCount = threads - 1;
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
    }

    /** Covers 0 to the end in ranges whose length is the step. */
    public void forRanges(int end, int step, RangeTask task) {
        forEach(Math.ceilDiv(end, step), i -> task.run(i * step, (int) Math.min(end, (i + 1L) * step)));
    }

    /** Runs the tasks in any order. A call from inside a task runs on that task's thread. */
    public void forEach(int tasks, IntConsumer task) {
        if (tasks < 2 || helperCount == 0 || current != null) {
            for (int index = 0; index < tasks; index++) {
                checkInterrupt();
                task.accept(index);
            }
            return;
        }
        Job job = new Job(tasks, task);
        current = job;
        try {
            wake(Math.min(helperCount, tasks - 1));
        } finally {
            job.work();
            job.await();
            current = null;
        }
        job.rethrow();
    }

    private void wake(int count) {
        for (int i = 0; i < count; i++) {
            if (i == helpers.size()) {
                helpers.add(Thread.ofPlatform().daemon().name("nestwork-worker").start(this::serve));
            }
            LockSupport.unpark(helpers.get(i));
        }
    }

    @SuppressWarnings("ThreadPriorityCheck") // Yielding only frees a shared core; no result depends on it.
    private void serve() {
        long idleSince = System.nanoTime();
        while (!closed) {
            Job job = current;
            if (job != null && job.work()) {
                idleSince = System.nanoTime();
            } else if (System.nanoTime() - idleSince < SPIN_NANOS) {
                Thread.yield();
            } else {
                LockSupport.park();
            }
        }
    }

    @Override
    public void close() {
        closed = true;
        boolean interrupted = false;
        for (Thread helper : helpers) {
            LockSupport.unpark(helper);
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

    private final class Job {
        private final int tasks;
        private final IntConsumer task;
        private final AtomicInteger claimed = new AtomicInteger();
        private final AtomicInteger finished = new AtomicInteger();
        private volatile @Nullable Throwable failure;

        Job(int tasks, IntConsumer task) {
            this.tasks = tasks;
            this.task = task;
        }

        /** Returns whether there was anything left to do. */
        boolean work() {
            boolean worked = false;
            while (claimed.get() < tasks) {
                int index = claimed.getAndIncrement();
                if (index < tasks) {
                    run(index);
                    worked = true;
                }
            }
            return worked;
        }

        private void run(int index) {
            try {
                if (failure == null) {
                    checkInterrupt();
                    task.accept(index);
                }
            } catch (RuntimeException | Error e) {
                failure = e;
            } finally {
                finished.incrementAndGet();
            }
        }

        @SuppressWarnings("ThreadPriorityCheck")
        void await() {
            long since = System.nanoTime();
            while (finished.get() < tasks) {
                if (System.nanoTime() - since < SPIN_NANOS) {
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
