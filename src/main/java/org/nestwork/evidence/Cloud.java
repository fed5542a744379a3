package org.nestwork.evidence;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.nestwork.collect.Buckets;
import org.nestwork.graph.Graph;
import org.nestwork.search.Problem;
import org.nestwork.search.Rung;
import org.nestwork.search.moves.LadderSearch;
import org.nestwork.sources.PointSource;
import org.nestwork.sources.WorkingCopy;
import org.nestwork.sources.neighbors.NeighborGraph;
import org.nestwork.sources.points.CloudSample;
import org.nestwork.sources.points.Terrain;
import org.nestwork.sparse.Adjacency;
import org.nestwork.sparse.Subgraphs;

/**
 * What chance gives among points. Any sample has gaps, which leaving out a tenth of it does not close. So groups of points
 * must also lose clearly fewer edges than patches of their size do in one cloud of the same shape.
 */
public final class Cloud {

    /** Patches of one cloud lose about as many edges as those of another, and more than this share. */
    private static final double MOST_LEAK = 0.7;

    /** Among so few points, that share says nothing, and it is lowered in proportion. */
    private static final double FEW_POINTS = 15;

    /** Groups that lose less than this share are clear enough to be clouds of their own. */
    private static final double CLEAR_LEAK = 0.4;

    private static final int SAMPLED_ENTRIES = 1 << 18;

    /** For the logarithm of a patch's size, its leak. */
    private final NavigableMap<Double, Double> leaks;

    private Cloud(NavigableMap<Double, Double> leaks) {
        this.leaks = leaks;
    }

    /** The number of neighbours is 0 for the default. */
    public static Cloud like(Terrain points, int neighbors, Problem problem) {
        int count = points.graph().nodeCount();
        Graph graph = NeighborGraph.of(
                CloudSample.like(points, problem.random()),
                false,
                neighbors > 0 ? neighbors : NeighborGraph.defaultCount(count),
                problem.solvers(),
                problem.random());
        Adjacency links = PointSource.of(WorkingCopy.of(graph, Buckets.identity(graph.nodeCount()), problem.workers()))
                .graph();
        NavigableMap<Double, Double> leaks = new TreeMap<>();
        for (Rung rung : LadderSearch.climb(links, problem)) {
            if (rung.scale() < 1) {
                leaks.put(
                        Math.log(rung.scale() * graph.nodeCount()),
                        leak(rung.ids(), new int[Buckets.count(rung.groups())], links, links.strengths()));
            }
        }
        return new Cloud(leaks);
    }

    /** The weight between the groups that share a parent, against what chance would put there; 0 if no parent is divided. */
    private static double leak(int[] ids, int[] parents, Adjacency graph, double[] strengths) {
        int stride = 1 + graph.entryCount() / SAMPLED_ENTRIES;
        float[] weights = graph.weights();
        double between = 0;
        for (int node = 0; node < ids.length; node += stride) {
            for (int entry = graph.offsets()[node]; entry < graph.offsets()[node + 1]; entry++) {
                int other = ids[graph.neighbors()[entry]];
                between += other == ids[node] || parents[other] != parents[ids[node]]
                        ? 0
                        : weights == null ? 1 : weights[entry];
            }
        }
        double[] volumes = Buckets.sums(strengths, ids, parents.length);
        double[] ofParents = Buckets.sums(volumes, parents, Buckets.count(parents));
        return between == 0
                ? 0
                : stride
                        * between
                        / IntStream.range(0, volumes.length)
                                .filter(group -> volumes[group] > 0)
                                .mapToDouble(group -> volumes[group] * (1 - volumes[group] / ofParents[parents[group]]))
                                .sum();
    }

    /** Goes from coarse to fine, so that clear groups do not vouch for the patches inside them. */
    private BitSet explained(List<Rung> candidates, Adjacency graph) {
        BitSet explained = new BitSet();
        double[] volumes = graph.strengths();
        int[] clear = Subgraphs.componentIds(graph);
        for (int candidate = candidates.size() - 1; candidate >= 0; candidate--) {
            int[] ids = candidates.get(candidate).ids();
            double leak = leak(ids, Buckets.majorities(ids, clear, node -> volumes[node]), graph, volumes);
            double usual = leakAt(Math.log(candidates.get(candidate).scale() * ids.length));
            if (leak > MOST_LEAK * Math.max(0, 1 - FEW_POINTS / ids.length) * usual) {
                explained.set(candidate);
            } else if (leak < CLEAR_LEAK * usual) {
                clear = ids;
            }
        }
        return explained;
    }

    /** The same evidence, but with no support for the candidates that the cloud explains. */
    public Judge discounting(Judge judge, List<Rung> candidates, Adjacency graph) {
        BitSet explained = leaks.isEmpty() ? new BitSet() : explained(candidates, graph);
        return new Judge() {
            @Override
            public int count() {
                return judge.count();
            }

            @Override
            public double support(int candidate) {
                return explained.get(candidate) ? 0 : judge.support(candidate);
            }

            @Override
            public Prediction prediction(int candidate, int finer, int coarser) {
                return judge.prediction(candidate, finer, coarser);
            }
        };
    }

    private double leakAt(double logSize) {
        Map.Entry<Double, Double> low = Objects.requireNonNullElse(leaks.floorEntry(logSize), leaks.firstEntry());
        Map.Entry<Double, Double> high = Objects.requireNonNullElse(leaks.higherEntry(logSize), low);
        double span = high.getKey() - low.getKey();
        return low.getValue() + (span == 0 ? 0 : (high.getValue() - low.getValue()) * (logSize - low.getKey()) / span);
    }
}
