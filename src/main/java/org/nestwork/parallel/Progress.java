package org.nestwork.parallel;

/** Where a stage reports how far it has come, from 0 to 1. Only the thread that started the run may call it. */
public interface Progress {
    void report(String stage, double fraction);
}
