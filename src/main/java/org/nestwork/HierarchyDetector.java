package org.nestwork;

import java.util.Objects;
import java.util.function.ObjDoubleConsumer;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.Partition;

/**
 * Finds the hierarchy of communities in a graph, after Schaub, Li and Peel, "Hierarchical community structure in
 * networks", Phys. Rev. E 107, 054305 (2023).
 *
 * <p>A detector is immutable and can be shared between threads. All randomness comes from its seed: the same graph,
 * settings and machine give the same partitions, whatever the number of threads and the load. The cost is close to
 * linear in the edges for a given number of groups.
 */
public final class HierarchyDetector {
    private static final long DEFAULT_SEED = 1;

    private final Settings settings;

    private HierarchyDetector(Settings settings) {
        this.settings = settings;
    }

    /** {@return a detector with {@link Method#REFINED}, {@link Backend#AUTO}, seed 1 and a thread for each core} */
    public static HierarchyDetector create() {
        int cores = Runtime.getRuntime().availableProcessors();
        return new HierarchyDetector(
                new Settings(Method.REFINED, Backend.AUTO, DEFAULT_SEED, cores, 0, (_, _) -> {}, false));
    }

    /**
     * {@return a copy with another method}
     *
     * @param method how groups and levels are found
     */
    public HierarchyDetector withMethod(Method method) {
        Settings s = settings;
        return with(Objects.requireNonNull(method, "method"), s.backend(), s.seed(), s.threads(), s.groups());
    }

    /**
     * {@return a copy with another back end}
     *
     * @param backend which eigensolvers run
     */
    public HierarchyDetector withBackend(Backend backend) {
        Settings s = settings;
        return with(s.method(), Objects.requireNonNull(backend, "backend"), s.seed(), s.threads(), s.groups());
    }

    /**
     * {@return a copy with another seed}
     *
     * @param seed any number
     */
    public HierarchyDetector withSeed(long seed) {
        Settings s = settings;
        return with(s.method(), s.backend(), seed, s.threads(), s.groups());
    }

    /**
     * {@return a copy that uses at most so many threads for a run, the caller's included} OpenBLAS has threads of its
     * own, which only its environment variable {@code OPENBLAS_NUM_THREADS} bounds.
     *
     * @param threads at least 1
     */
    public HierarchyDetector withThreads(int threads) {
        Settings s = settings;
        return with(s.method(), s.backend(), s.seed(), positive(threads, "threads"), s.groups());
    }

    /**
     * {@return a copy that finds exactly so many finest groups} It still finds the levels above them itself.
     *
     * @param groups from 1 to the number of nodes
     */
    public HierarchyDetector withGroups(int groups) {
        Settings s = settings;
        return with(s.method(), s.backend(), s.seed(), s.threads(), positive(groups, "groups"));
    }

    /**
     * {@return a copy that keeps or leaves out the levels that lack support} They are left out by default.
     *
     * @param allLevels whether to keep them
     */
    public HierarchyDetector withAllLevels(boolean allLevels) {
        Settings s = settings;
        return new HierarchyDetector(
                new Settings(s.method(), s.backend(), s.seed(), s.threads(), s.groups(), s.progress(), allLevels));
    }

    /**
     * {@return a copy that reports its progress}
     *
     * @param listener called on the thread that runs {@link #detect(Graph)}, with the name of a stage for people to read and
     *     the share of that stage that is done, from 0 to 1; an exception from it ends the run
     */
    public HierarchyDetector withProgress(ObjDoubleConsumer<String> listener) {
        Settings s = settings;
        Objects.requireNonNull(listener, "listener");
        return new HierarchyDetector(new Settings(
                s.method(), s.backend(), s.seed(), s.threads(), s.groups(), listener::accept, s.allLevels()));
    }

    private HierarchyDetector with(Method method, Backend backend, long seed, int threads, int groups) {
        return new HierarchyDetector(
                new Settings(method, backend, seed, threads, groups, settings.progress(), settings.allLevels()));
    }

    private static int positive(int count, String what) {
        if (count < 1) {
            throw new IllegalArgumentException("The number of " + what + " must be at least 1, not " + count);
        }
        return count;
    }

    /**
     * {@return the levels of groups in a graph} Weights are used if the graph has them.
     *
     * @param graph any graph with at least one node
     * @throws IllegalArgumentException if the settings do not suit the graph, such as weights for a published method
     * @throws DetectionException if the back end is unusable, a solver does not converge or memory runs short
     * @throws java.util.concurrent.CancellationException if the thread is interrupted; its flag stays set
     */
    public Hierarchy detect(Graph graph) {
        return Detection.run(settings, Objects.requireNonNull(graph, "graph"), null, null);
    }

    /**
     * {@return the hierarchy of a graph that has changed, in which groups keep their {@linkplain org.nestwork.graph.Level#groupId ids}}
     * Nodes are matched by label, and may have come or gone. After scattered changes only single nodes move, which is quick,
     * and the supports are carried over. Where a group may have appeared or split, or half the edges have changed since the
     * last full detection, one is run. {@link Hierarchy#changes} says what became of the groups.
     *
     * @param previous the result for an earlier state of the graph, which may come from a file
     * @param graph at least one node
     * @throws DetectionException as {@link #detect(Graph)} does
     */
    public Hierarchy update(Hierarchy previous, Graph graph) {
        return Detection.run(
                settings, Objects.requireNonNull(graph, "graph"), null, Objects.requireNonNull(previous, "previous"));
    }

    /**
     * {@return the given groups as the finest level, and the levels that the method finds above them} It fails as
     * {@link #detect(Graph)} does.
     *
     * @param graph any graph with at least one node
     * @param finest a partition of its nodes, for example from Leiden or from metadata
     */
    public Hierarchy detect(Graph graph, Partition finest) {
        return Detection.run(
                settings, Objects.requireNonNull(graph, "graph"), Objects.requireNonNull(finest, "finest"), null);
    }
}
