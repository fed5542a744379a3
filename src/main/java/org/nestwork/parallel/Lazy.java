package org.nestwork.parallel;

import java.util.Objects;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is computed once, when it is first asked for. What the computation holds is then released. */
public final class Lazy<T> implements Supplier<T> {
    private final Lock lock = new ReentrantLock();
    private @Nullable Supplier<T> computation;
    private volatile @Nullable T value;

    /** A computation that fails is tried again by the next caller. */
    public Lazy(Supplier<T> computation) {
        this.computation = computation;
    }

    @Override
    public T get() {
        T known = value;
        if (known != null) {
            return known;
        }
        lock.lock();
        try {
            return computed();
        } finally {
            lock.unlock();
        }
    }

    private T computed() {
        if (computation != null) {
            value = computation.get();
            computation = null;
        }
        return Objects.requireNonNull(value);
    }
}
