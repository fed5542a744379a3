package org.nestwork;

import org.jspecify.annotations.Nullable;
import org.nestwork.graph.Features;
import org.nestwork.parallel.Progress;

/** What a detector was told. A count of 0, like a missing metric, leaves the choice to the method. It is changed only while a detector copies it. */
final class Settings {
    Method method = Method.REFINED;
    Backend backend = Backend.AUTO;
    long seed = 1;
    int threads = Runtime.getRuntime().availableProcessors();
    int groups;
    int neighbors;

    @Nullable
    Metric metric;

    Progress progress = (_, _) -> {};
    boolean allLevels;
    boolean fullUpdates;

    boolean isByAngle(Features points) {
        return metric == null ? points.isSparse() : metric == Metric.COSINE;
    }

    Settings copy() {
        Settings copy = new Settings();
        copy.method = method;
        copy.backend = backend;
        copy.seed = seed;
        copy.threads = threads;
        copy.groups = groups;
        copy.neighbors = neighbors;
        copy.metric = metric;
        copy.progress = progress;
        copy.allLevels = allLevels;
        copy.fullUpdates = fullUpdates;
        return copy;
    }
}
