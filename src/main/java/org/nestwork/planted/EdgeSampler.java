package org.nestwork.planted;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.nestwork.graph.Graph;

/**
 * Draws each edge with its exact probability without visiting the absent ones. Nodes of one group whose weights are
 * within a factor of two form a band. Between two bands, geometric skips propose pairs at the largest probability, and
 * at least a quarter of the proposals are kept.
 */
final class EdgeSampler {
    private final int[] groups;
    private final double[] weights;
    private final SplittableRandom random;
    private final boolean directed;
    private final Graph.Builder graph;

    EdgeSampler(int[] groups, double[] weights, SplittableRandom random, boolean directed) {
        this.directed = directed;
        this.graph = directed ? Graph.builder().directed() : Graph.builder();
        this.groups = groups;
        this.weights = weights;
        this.random = random;
    }

    Graph sample(double[][] affinities) {
        for (int node = 0; node < groups.length; node++) {
            graph.addNode(Integer.toString(node));
        }
        List<Band> bands = bands();
        for (int first = 0; first < bands.size(); first++) {
            for (int second = directed ? 0 : first; second < bands.size(); second++) {
                Band rows = bands.get(first);
                Band columns = bands.get(second);
                link(rows, columns, first == second && !directed, affinities[rows.group][columns.group]);
            }
        }
        return graph.build();
    }

    private List<Band> bands() {
        Map<Long, IntStream.Builder> members = new TreeMap<>();
        for (int node = 0; node < groups.length; node++) {
            long key = ((long) groups[node] << Integer.SIZE) + Math.getExponent(weights[node]);
            members.computeIfAbsent(key, unused -> IntStream.builder()).add(node);
        }
        List<Band> bands = new ArrayList<>();
        for (IntStream.Builder band : members.values()) {
            int[] nodes = band.build().toArray();
            double heaviest =
                    IntStream.of(nodes).mapToDouble(node -> weights[node]).max().orElseThrow();
            bands.add(new Band(nodes, groups[nodes[0]], heaviest));
        }
        return bands;
    }

    private void link(Band rows, Band columns, boolean sameBand, double affinity) {
        double bound = Math.min(1, affinity * rows.heaviest * columns.heaviest);
        if (bound == 0) {
            return;
        }
        // StrictMath gives the same graph on every processor.
        double logMiss = StrictMath.log1p(-bound);
        int width = columns.nodes.length;
        long pairs = (long) rows.nodes.length * width;
        for (long pair = skip(logMiss, pairs); pair < pairs; pair += 1 + skip(logMiss, pairs)) {
            int source = rows.nodes[(int) (pair / width)];
            int target = columns.nodes[(int) (pair % width)];
            if (!sameBand || source < target) {
                double probability = affinity * weights[source] * weights[target];
                if (probability >= bound || random.nextDouble() * bound < probability) {
                    graph.connect(source, target);
                }
            }
        }
    }

    private long skip(double logMiss, long limit) {
        return Math.min(limit, (long) (StrictMath.log(1 - random.nextDouble()) / logMiss));
    }

    private record Band(int[] nodes, int group, double heaviest) {}
}
