package org.nestwork;

import org.nestwork.parallel.Progress;

/** What a detector was told. A group count of 0 leaves the number to the method. */
record Settings(
        Method method, Backend backend, long seed, int threads, int groups, Progress progress, boolean allLevels) {}
