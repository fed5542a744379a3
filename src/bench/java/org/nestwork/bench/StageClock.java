package org.nestwork.bench;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ObjDoubleConsumer;

/** Sums the time from each progress report to the next, by the name of the stage. */
final class StageClock implements ObjDoubleConsumer<String> {
    private final Map<String, Double> seconds = new LinkedHashMap<>();
    private String current = "";
    private long since;

    @Override
    public synchronized void accept(String stage, double fraction) {
        long now = System.nanoTime();
        if (!current.isEmpty()) {
            seconds.merge(current, (now - since) / 1e9, Double::sum);
        }
        current = stage;
        since = now;
    }

    /** Ends the last stage, and is ready for another call. */
    synchronized Map<String, Double> finish() {
        accept("", 0);
        Map<String, Double> sums = new LinkedHashMap<>(seconds);
        seconds.clear();
        return sums;
    }
}
