package org.nestwork.parallel;

import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.Lock;
import java.util.function.Supplier;

/** Waiting for a lock in a way that interruption ends. */
public final class Locks {
    private Locks() {}

    public static <T> T withLock(Lock lock, Supplier<T> work) {
        try {
            lock.lockInterruptibly();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The run was interrupted");
        }
        try {
            return work.get();
        } finally {
            lock.unlock();
        }
    }
}
