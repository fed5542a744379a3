package org.nestwork.ffm;

import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.nestwork.parallel.Locks;

/**
 * Admits one caller of a native library at a time, in the whole process.
 *
 * <p>Each class loader has its own copy of this class but shares the library, so the last word goes to the monitor of
 * an interned string, which is one object for the JVM. The lock in front of it makes waiting fair and interruptible.
 * A monitor is neither, so one thread of each loader may have to sit out another loader's call.
 */
final class NativeLock {
    private final ReentrantLock queue = new ReentrantLock(true);
    private final Object processWide;

    /** The name must stay the same in every release, since two releases may share a JVM. */
    NativeLock(String name) {
        processWide = ("org.nestwork.lock." + name).intern();
    }

    <T> T call(Supplier<T> work) {
        return Locks.withLock(queue, () -> {
            synchronized (processWide) {
                return work.get();
            }
        });
    }
}
