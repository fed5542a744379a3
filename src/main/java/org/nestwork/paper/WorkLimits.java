package org.nestwork.paper;

import java.util.List;
import java.util.stream.IntStream;
import org.nestwork.eigen.Probe;
import org.nestwork.eigen.spi.Operator;
import org.nestwork.sparse.Adjacency;

/** Refuses the runs that would not end in useful time. Work is counted in visits to an entry of the matrix. */
final class WorkLimits {
    /** Algorithm 3 runs k-means for every count below the finest, so its cost grows with the fourth power. */
    static final int MAX_GROUPS = 1000;

    /** Without a gap in the spectrum the solver and k-means both converge slowly, and the count means little. */
    private static final int MAX_GROUPS_WITHOUT_GAP = 250;

    /** Hubs that multiply the products by less than this are no reason to act. */
    private static final double HARMLESS_SLOWDOWN = 8;

    private static final double QUICK_WORK = 2e9;
    private static final double LONG_WORK = 3e10;

    /** Well-separated groups take about 20 products each, and 70 with degree correction. */
    private static final int PRODUCTS_PER_GROUP = 20;

    private static final int MAX_PRODUCTS_PER_GROUP = 300;

    /** A search has a fixed cost of about so many groups. */
    private static final int OVERHEAD_GROUPS = 10;

    /** A step of Algorithm 2 that keeps more than this share of the groups leaves the next one as costly. */
    private static final double SMALL_STEP = 0.95;

    /** In units of a group count's fourth power: about one round of Algorithm 2 on 250 groups. */
    private static final double MAX_LADDER_WORK = 4e9;

    private final Adjacency graph;
    private final double longWork;
    private final double slowdown;
    private int groups;
    private long products;

    WorkLimits(Adjacency graph) {
        this(graph, LONG_WORK);
    }

    WorkLimits(Adjacency graph, double longWork) {
        this.graph = graph;
        this.longWork = longWork;
        slowdown = Math.sqrt(largestDegree() / (4 * Math.max(1, graph.meanDegree())));
    }

    static void refuseAbove(double limit, int groups) {
        if (groups > limit) {
            throw new IllegalArgumentException(
                    "The published methods handle at most " + MAX_GROUPS + " groups, and this run needs about " + groups
                            + ". Use the method 'refined', or ask for fewer groups.");
        }
    }

    /** Judges another round of Algorithm 2 by the group counts so far, finest first. One repeat is always allowed. */
    static void checkLadder(List<Integer> counts) {
        double work = 0;
        for (int level = 1; level < counts.size(); level++) {
            work += counts.get(level) > SMALL_STEP * counts.get(level - 1) ? Math.pow(counts.get(level), 4) : 0;
        }
        if (work > Math.max(MAX_LADDER_WORK, Math.pow(counts.getFirst(), 4))) {
            throw new IllegalArgumentException("The levels shrink by only a few groups at a time, " + counts
                    + ", as on a geometric graph, and each takes as long as the first."
                    + " Use the method 'refined', or ask for fewer groups.");
        }
    }

    /** Judges the groups that a sketch of the normalized Hessian promises, on both sides. */
    void expect(Probe sketch, double threshold) {
        Probe mirrored = sketch.negated();
        groups = sketch.countAbove(threshold) + mirrored.countAbove(threshold);
        if (withoutGap(sketch, threshold) + withoutGap(mirrored, threshold) > MAX_GROUPS_WITHOUT_GAP) {
            throw new IllegalArgumentException("The Bethe Hessian has about " + groups
                    + " negative eigenvalues and no gap after them, as on a lattice, a geometric graph or a large"
                    + " network of many small groups. Without a gap the published methods handle at most "
                    + MAX_GROUPS_WITHOUT_GAP + " groups. Use the method 'refined', or ask for a number of groups.");
        }
        refuseAbove(MAX_GROUPS + 6 * Math.sqrt(MAX_GROUPS), groups);
    }

    void expect(int given) {
        groups = given;
    }

    private static int withoutGap(Probe sketch, double threshold) {
        return Gap.isClear(sketch, threshold) ? 0 : sketch.countAbove(threshold);
    }

    /** Whether it pays to take the hubs' eigenvectors out first. */
    boolean isSlowedByHubs() {
        return slowdown > HARMLESS_SLOWDOWN && work(slowdown) > QUICK_WORK;
    }

    /** Judges a search by the sketch of its operator, whose bulk is 2 wide where there are no hubs. */
    void checkWidth(Probe sketch) {
        double remaining = Math.sqrt(Math.max(0, 1 - sketch.lowest()) / 2);
        if (remaining > HARMLESS_SLOWDOWN && work(remaining) > longWork) {
            throw new IllegalArgumentException("Many hubs, with up to " + largestDegree()
                    + " edges each, would slow the published methods about " + Math.round(remaining)
                    + "-fold on this graph. Use the method 'refined', or remove the hubs.");
        }
    }

    private double work(double factor) {
        return factor * PRODUCTS_PER_GROUP * (groups + OVERHEAD_GROUPS) / 2 * graph.entryCount();
    }

    private int largestDegree() {
        return IntStream.range(0, graph.nodeCount()).map(graph::degree).max().orElse(0);
    }

    /** The same operator, which ends the run once that has taken long and far more products than its groups explain. */
    Operator metered(Operator operator) {
        return Operator.of(operator.size(), (x, y) -> {
            countProduct();
            operator.apply(x, y);
        });
    }

    private void countProduct() {
        products++;
        if (products > MAX_PRODUCTS_PER_GROUP * (long) (groups + OVERHEAD_GROUPS)
                && (double) products * (graph.entryCount() + 4L * graph.nodeCount()) > longWork) {
            throw new IllegalArgumentException("The eigenvalues of the Bethe Hessian lie too close together: "
                    + products + " products did not separate the lowest " + groups
                    + ". Use the method 'refined'.");
        }
    }
}
