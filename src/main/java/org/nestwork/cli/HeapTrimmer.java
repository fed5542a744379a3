package org.nestwork.cli;

import java.time.Duration;

/**
 * Keeps the heap close to the live data. The JVM would rather grow the heap to its limit than collect large dead arrays,
 * whatever the free ratios say, so this asks for a collection each time the heap has grown by a fixed share.
 */
final class HeapTrimmer {
    /** Set by the launcher, unless the user has chosen a collector or heap sizes. */
    private static final String PROPERTY = "nestwork.trimHeap";

    private static final double GROWTH = 1.06;
    private static final long SLACK_BYTES = 48L << 20;
    private static final Duration INTERVAL = Duration.ofMillis(10);

    private HeapTrimmer() {}

    static void startIfAsked() {
        if (Boolean.getBoolean(PROPERTY)) {
            Thread.ofPlatform().name("heap-trimmer").daemon().start(HeapTrimmer::watch);
        }
    }

    private static void watch() {
        long live = 0;
        try {
            while (true) {
                Thread.sleep(INTERVAL);
                if (usedBytes() > GROWTH * live + SLACK_BYTES) {
                    System.gc();
                    live = usedBytes();
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static long usedBytes() {
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
