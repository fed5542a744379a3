package org.nestwork.sources;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.nestwork.sparse.Adjacency;
import org.nestwork.sparse.Kinds;

/** Turns weights into what local moves should go by. A mutual pair counts twice, and a negative edge is no tie. */
public final class Ties {
    private static final int SAMPLED_ENTRIES = 4096;

    /** What is left of an edge that is no heavier than expected. It keeps a node that has no other beside its neighbours. */
    private static final float TRACE = 1e-3f;

    private Ties() {}

    public static Adjacency of(Adjacency graph) {
        if (graph.isMixed()) {
            return graph;
        }
        float[] weights = graph.weights();
        Kinds kinds = graph.kinds();
        if (kinds != null && kinds.isSigned()) {
            float[] friendly = new float[graph.entryCount()];
            for (int entry = 0; entry < friendly.length; entry++) {
                friendly[entry] = kinds.isNegative(entry) ? TRACE : weights == null ? 1 : weights[entry];
            }
            return beyondChance(new Adjacency(graph.offsets(), graph.neighbors(), friendly), friendly);
        }
        if (kinds != null && weights == null) {
            return arcCounts(graph, kinds);
        }
        return weights == null || areNoise(graph, weights)
                ? new Adjacency(graph.offsets(), graph.neighbors(), null)
                : beyondChance(graph, weights);
    }

    private static Adjacency arcCounts(Adjacency graph, Kinds kinds) {
        float[] arcs = new float[graph.entryCount()];
        for (int entry = 0; entry < arcs.length; entry++) {
            arcs[entry] = kinds.direction(entry) == Kinds.MUTUAL ? 2 : 1;
        }
        return new Adjacency(graph.offsets(), graph.neighbors(), arcs);
    }

    /**
     * Heavy edges that mark groups have heavy detours of two steps beside them. Where most edges have a detour and the two
     * are not correlated, the weights would only hide the groups that the edges show.
     */
    private static boolean areNoise(Adjacency graph, float[] weights) {
        int samples = Math.min(SAMPLED_ENTRIES, graph.entryCount());
        double[] own = new double[samples];
        double[] detours = new double[samples];
        int node = 0;
        for (int sample = 0; sample < samples; sample++) {
            int entry = (int) ((long) sample * graph.entryCount() / samples);
            while (graph.offsets()[node + 1] <= entry) {
                node++;
            }
            own[sample] = weights[entry];
            detours[sample] = detours(graph, weights, node, graph.neighbors()[entry]);
        }
        double mean = Arrays.stream(own).average().orElse(0);
        return 2 * Arrays.stream(detours).filter(detour -> detour > 0).count() > samples
                && IntStream.range(0, samples)
                                .mapToDouble(i -> (own[i] - mean) * detours[i])
                                .sum()
                        <= 0;
    }

    private static double detours(Adjacency graph, float[] weights, int first, int second) {
        int[] neighbors = graph.neighbors();
        double sum = 0;
        int i = graph.offsets()[first];
        int j = graph.offsets()[second];
        while (i < graph.offsets()[first + 1] && j < graph.offsets()[second + 1]) {
            int order = Integer.compare(neighbors[i], neighbors[j]);
            sum += order == 0 ? weights[i] * weights[j] : 0;
            i += order <= 0 ? 1 : 0;
            j += order >= 0 ? 1 : 0;
        }
        return sum / Math.sqrt((double) graph.degree(first) * graph.degree(second));
    }

    /**
     * Takes from each weight what its ends' strengths explain. That is next to nothing in a sparse graph. In a dense one
     * it is the background that would otherwise count as edges between all groups.
     */
    private static Adjacency beyondChance(Adjacency graph, float[] weights) {
        double[] strengths = graph.strengths();
        double total = Arrays.stream(strengths).sum();
        float[] excess = new float[weights.length];
        for (int node = 0; node < strengths.length; node++) {
            for (int entry = graph.offsets()[node]; entry < graph.offsets()[node + 1]; entry++) {
                double expected = strengths[node] * strengths[graph.neighbors()[entry]] / total;
                excess[entry] = (float) Math.max(TRACE * weights[entry], weights[entry] - expected);
            }
        }
        return new Adjacency(graph.offsets(), graph.neighbors(), excess);
    }
}
