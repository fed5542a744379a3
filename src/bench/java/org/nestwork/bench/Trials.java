package org.nestwork.bench;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.nestwork.HierarchyDetector;
import org.nestwork.Method;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.Partition;
import org.nestwork.planted.BlockModel;

/**
 * What the accuracy tables test, and how often.
 *
 * @param subject the method under test
 * @param limit the most runs behind any one figure
 */
record Trials(Method subject, int limit) {
    /** The seeds behind a mean. */
    static final int SEEDS = 5;

    /** The graphs behind a count of successes. */
    static final int COUNTED_GRAPHS = 10;

    private static final double EXPONENT = 2.5;
    private static final double CAP_POWER = 0.4;

    /** The results for the seeds from 1 up. The detector's default seed is the first. */
    <T> List<T> repeat(int count, IntFunction<T> run) {
        return IntStream.rangeClosed(1, Math.min(count, limit)).mapToObj(run).toList();
    }

    List<Partition> levels(Graph graph) {
        return Measures.partitions(detect(graph));
    }

    Hierarchy detect(Graph graph) {
        return HierarchyDetector.create().withMethod(subject).detect(graph);
    }

    Hierarchy detect(Graph graph, int seed) {
        return HierarchyDetector.create().withMethod(subject).withSeed(seed).detect(graph);
    }

    String heading(String figure) {
        return "`" + subject + "` " + figure;
    }

    static BlockModel withPowerLaw(BlockModel model) {
        return model.withUnevenDegrees(EXPONENT, StrictMath.pow(model.nodeCount(), CAP_POWER));
    }

    static <T> String share(List<T> runs, Predicate<T> holds) {
        return runs.stream().filter(holds).count() + " of " + runs.size();
    }

    static void progress(Object step) {
        System.err.println("Measuring " + step);
    }
}
