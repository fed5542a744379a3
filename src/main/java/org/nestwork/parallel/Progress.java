package org.nestwork.parallel;

/** Where a stage reports how far it has come, from 0 to 1. Only the thread that started the run may call it. */
public interface Progress {
    void report(String stage, double fraction);

    /** Starts a stage whose progress is measured by the entries that it reads, of which about so many are expected. */
    default void begin(String stage, double entries) {
        report(stage, 0);
    }
}
