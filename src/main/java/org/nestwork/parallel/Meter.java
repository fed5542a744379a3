package org.nestwork.parallel;

import java.util.concurrent.atomic.AtomicLong;

/** Turns the work that any thread has done into the progress of a stage, which the run's own thread tells. */
public final class Meter implements Progress {
    /** A smaller rise is not told. */
    private static final double STEP = 0.005;

    private final Thread owner = Thread.currentThread();
    private final Progress listener;
    private final AtomicLong done = new AtomicLong();
    private String stage = "";
    private double expected = Double.POSITIVE_INFINITY;
    private double told;

    Meter(Progress listener) {
        this.listener = listener;
    }

    /** For a stage that knows its own share. */
    @Override
    public void report(String name, double fraction) {
        if (isOwner()) {
            expected = Double.POSITIVE_INFINITY;
            listener.report(name, fraction);
        }
    }

    /** Starts a stage that reads about so many entries. If it takes more, its share rises ever more slowly. */
    @Override
    public void begin(String name, double entries) {
        if (isOwner()) {
            report(name, 0);
            stage = name;
            expected = Math.max(1, entries);
            told = 0;
            done.set(0);
        }
    }

    public void advance(long entries) {
        done.addAndGet(entries);
        tell();
    }

    void tell() {
        if (isOwner()) {
            double ratio = done.get() / expected;
            double share = ratio / Math.cbrt(1 + ratio * ratio * ratio);
            if (share >= told + STEP && share < 1 - STEP) {
                told = share;
                listener.report(stage, share);
            }
        }
    }

    private boolean isOwner() {
        return Thread.currentThread().equals(owner);
    }
}
