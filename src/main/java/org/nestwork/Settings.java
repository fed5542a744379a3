package org.nestwork;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nestwork.graph.Features;
import org.nestwork.parallel.Progress;
import org.nestwork.parallel.Workers;
import org.nestwork.sources.points.Space;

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

    Scaling scaling = Scaling.AUTO;
    Progress progress = (unused, unused2) -> {};
    boolean allLevels;
    boolean fullUpdates;

    Space space(Features points, Workers workers) {
        return Space.of(
                points,
                scaling == Scaling.AUTO ? Optional.empty() : Optional.of(scaling == Scaling.STANDARD),
                metric == null ? points.isSparse() : metric == Metric.COSINE,
                workers);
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
        copy.scaling = scaling;
        copy.progress = progress;
        copy.allLevels = allLevels;
        copy.fullUpdates = fullUpdates;
        return copy;
    }
}
