package org.nestwork.io.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Partition;

/** What the edges say about each group of a partition. */
final class GroupMeasures {
    private final Partition groups;
    private final long[] insideEnds;
    private final double[] cuts;
    private final double[] volumes;
    private final double totalVolume;
    private final Comparator<Integer> bestFirst;

    GroupMeasures(Graph graph, Partition groups) {
        this.groups = groups;
        insideEnds = new long[groups.groupCount()];
        cuts = new double[groups.groupCount()];
        volumes = new double[groups.groupCount()];
        double[] inside = new double[graph.nodeCount()];
        double[] strengths = new double[graph.nodeCount()];
        double unit = unit(graph);
        for (int node = 0; node < graph.nodeCount(); node++) {
            int group = groups.groupOf(node);
            for (int i = 0; i < graph.degree(node); i++) {
                double out = graph.outWeight(node, i);
                double in = graph.isDirected() ? graph.inWeight(node, i) : 0;
                double size = Math.abs(out) / unit + Math.abs(in) / unit;
                strengths[node] += size;
                if (groups.groupOf(graph.neighbor(node, i)) == group) {
                    insideEnds[group] += (out == 0 ? 0 : 1) + (in == 0 ? 0 : 1);
                    inside[node] += out / unit + in / unit;
                } else {
                    cuts[group] += size;
                }
            }
            volumes[group] += strengths[node];
        }
        totalVolume = Arrays.stream(volumes).sum();
        bestFirst = Comparator.comparingDouble((Integer node) -> -inside[node])
                .thenComparingDouble(node -> -strengths[node]);
    }

    /** A power of two near the largest weight: dividing by it keeps the sums finite, and rounds nothing. */
    private static double unit(Graph graph) {
        double largest = 1;
        for (int node = 0; graph.isWeighted() && node < graph.nodeCount(); node++) {
            for (int i = 0; i < graph.degree(node); i++) {
                largest = Math.max(largest, Math.abs(graph.outWeight(node, i)));
            }
        }
        return Math.scalb(1.0, Math.getExponent(largest));
    }

    long insideEdges(int group) {
        return insideEnds[group] / 2;
    }

    /** The weight that leaves, over the smaller of the group's volume and the rest's; NaN if either has no edge. */
    double conductance(int group) {
        double smaller = Math.min(volumes[group], totalVolume - volumes[group]);
        return smaller > 0 ? Math.min(1, cuts[group] / smaller) : Double.NaN;
    }

    /** By weight inside the group, then by total weight, which decides in a group without inner edges. */
    List<Integer> bestConnected(int group, int count) {
        List<Integer> best = new ArrayList<>();
        for (int node : groups.members(group)) {
            int place = best.size();
            while (place > 0 && bestFirst.compare(node, best.get(place - 1)) < 0) {
                place--;
            }
            best.add(place, node);
            if (best.size() > count) {
                best.removeLast();
            }
        }
        return best;
    }
}
