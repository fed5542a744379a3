package org.nestwork;

import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import org.nestwork.graph.Features;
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
    private final Settings settings;

    private HierarchyDetector(Settings settings) {
        this.settings = settings;
    }

    /** {@return a detector with {@link Method#REFINED}, {@link Backend#AUTO}, seed 1 and a thread for each core} */
    public static HierarchyDetector create() {
        return new HierarchyDetector(new Settings());
    }

    /**
     * {@return a copy with another method}
     *
     * @param method how groups and levels are found
     */
    public HierarchyDetector withMethod(Method method) {
        return with(s -> s.method = Objects.requireNonNull(method, "method"));
    }

    /**
     * {@return a copy with another back end}
     *
     * @param backend which eigensolvers run
     */
    public HierarchyDetector withBackend(Backend backend) {
        return with(s -> s.backend = Objects.requireNonNull(backend, "backend"));
    }

    /**
     * {@return a copy with another seed}
     *
     * @param seed any number
     */
    public HierarchyDetector withSeed(long seed) {
        return with(s -> s.seed = seed);
    }

    /**
     * {@return a copy that uses at most so many threads for a run, the caller's included} OpenBLAS has threads of its
     * own, which only its environment variable {@code OPENBLAS_NUM_THREADS} bounds.
     *
     * @param threads at least 1
     */
    public HierarchyDetector withThreads(int threads) {
        return with(s -> s.threads = positive(threads, "threads"));
    }

    /**
     * {@return a copy that finds exactly so many finest groups} It still finds the levels above them itself.
     *
     * @param groups from 1 to the number of nodes
     */
    public HierarchyDetector withGroups(int groups) {
        return with(s -> s.groups = positive(groups, "groups"));
    }

    /**
     * {@return a copy that keeps or leaves out the levels that lack support} They are left out by default.
     *
     * @param allLevels whether to keep them
     */
    public HierarchyDetector withAllLevels(boolean allLevels) {
        return with(s -> s.allLevels = allLevels);
    }

    /**
     * {@return a copy that reports its progress}
     *
     * @param listener called on the thread that runs {@link #detect(Graph)}, with the name of a stage for people to read and
     *     the share of that stage that is done, from 0 to 1. The share is an estimate that rises while the stage lasts; a stage may
     *     come again, and the last call of a run has the share 1. An exception from the listener ends the run.
     */
    public HierarchyDetector withProgress(ObjDoubleConsumer<String> listener) {
        return with(s -> s.progress = Objects.requireNonNull(listener, "listener")::accept);
    }

    /**
     * {@return a copy that links each point, and each node by its attributes, to so many others} The default is 1.3 log₂ of the rows: 13 of a thousand, and 26 of a million.
     *
     * @param neighbors at least 1
     */
    public HierarchyDetector withNeighbors(int neighbors) {
        return with(s -> s.neighbors = positive(neighbors, "neighbours"));
    }

    /**
     * {@return a copy with another distance between points}
     *
     * @param metric in place of the default for the kind of table
     */
    public HierarchyDetector withMetric(Metric metric) {
        return with(s -> s.metric = Objects.requireNonNull(metric, "metric"));
    }

    /**
     * {@return a copy that scales the columns of points in another way} A notice of the {@link #neighborGraph} says what was done.
     *
     * @param scaling {@link Scaling#AUTO} by default
     */
    public HierarchyDetector withScaling(Scaling scaling) {
        return with(s -> s.scaling = Objects.requireNonNull(scaling, "scaling"));
    }

    /**
     * {@return a copy whose {@link #update} always detects afresh, and only hands on the ids}
     *
     * @param full false lets an update choose, which is the default
     */
    public HierarchyDetector withFullUpdates(boolean full) {
        return with(s -> s.fullUpdates = full);
    }

    private HierarchyDetector with(Consumer<Settings> change) {
        Settings copy = settings.copy();
        change.accept(copy);
        return new HierarchyDetector(copy);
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
     * {@return the levels of groups among some points} It is {@link #detect(Graph)} on their {@link #neighborGraph}.
     *
     * @param points a row for each, as from {@code Features.of(float[][])}
     */
    public Hierarchy detectPoints(Features points) {
        return detect(neighborGraph(points));
    }

    /**
     * {@return the graph that links each point to its nearest} The search is exact in a small table, and finds at least 95% of the
     * neighbours in a large one. Updates, reports and the table of groups take this graph.
     *
     * @param points a row for each
     * @throws DetectionException as {@link #detect(Graph)} does
     */
    public Graph neighborGraph(Features points) {
        return Detection.neighborGraph(settings, Objects.requireNonNull(points, "points"));
    }

    /**
     * {@return the {@link #neighborGraph} of points that are known by their distances} The points are laid out in as many
     * dimensions as their distances need, up to 128. Leave the metric and the scaling at their defaults.
     *
     * @param distances a square table, with the columns in the order of the rows; one triangle may be {@linkplain Features#withGaps missing}
     * @throws IllegalArgumentException if a distance is negative or missing, or the diagonal is not 0
     */
    public Graph distanceGraph(Features distances) {
        return Detection.distanceGraph(settings, Objects.requireNonNull(distances, "distances"));
    }

    /**
     * {@return the hierarchy of a graph that has changed, in which groups keep their {@linkplain org.nestwork.graph.Level#groupId ids}}
     * Nodes are matched by label, and may have come or gone. After scattered changes only single nodes move, which is quick,
     * and the supports are carried over. Where a group may have appeared or split, or a tenth of the edges has changed since the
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
