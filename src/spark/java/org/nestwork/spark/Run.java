package org.nestwork.spark;

import java.util.SplittableRandom;
import org.nestwork.backend.Engine;
import org.nestwork.parallel.Workers;
import org.nestwork.search.moves.Runner;

/**
 * What the steps of one detection share.
 *
 * @param room the most entries that a task should hold, or the driver be sent
 */
record Run(Settings settings, Cache cache, Engine engine, SplittableRandom random, long room) {
    /** A task builds a shard in about 50 bytes an entry, and the driver a quotient in about 40. */
    private static final long MOST_ENTRIES = 1 << 22;

    static Run of(Settings settings, Cache cache, Workers workers) {
        long entries = Math.min(MOST_ENTRIES, 2 * settings.localLimit());
        return new Run(settings, cache, Engine.automatic(workers), new SplittableRandom(settings.seed()), entries);
    }

    Workers workers() {
        return engine.solvers().workers();
    }

    Runner runner() {
        return new Runner(engine.passes(), workers());
    }

    /** A task has one thread. */
    static Runner taskRunner() {
        Workers workers = new Workers(1);
        return new Runner(Engine.automatic(workers).passes(), workers);
    }
}
