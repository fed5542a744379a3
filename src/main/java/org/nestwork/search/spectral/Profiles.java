package org.nestwork.search.spectral;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.nestwork.collect.Tally;
import org.nestwork.eigen.pure.Vectors;
import org.nestwork.sparse.Adjacency;

/**
 * Splits a group by how its members divide their edges among all the groups. That finds parts which the edges within
 * the group cannot show, such as two steps of a cycle. An instance serves one thread.
 */
public final class Profiles {
    private static final int SAMPLED_MEMBERS = 2048;
    private static final int POWER_STEPS = 16;

    private final Adjacency graph;
    private final int[] ids;
    private final Layered layers;
    private final int group;
    private final Tally edges;

    private Profiles(Adjacency graph, int[] ids, Blocks blocks, int group) {
        this.graph = graph;
        this.ids = ids;
        this.group = group;
        layers = blocks.layered();
        edges = new Tally(layers.copies().groupCount());
    }

    /** Each member's part, 0 or 1, by the sign of its first principal component. All are 0 if noise explains that. */
    public static int[] split(Adjacency graph, int[] ids, Blocks blocks, int[] members, RandomGenerator random) {
        Profiles profiles = new Profiles(graph, ids, blocks, ids[members[0]]);
        int stride = Math.ceilDiv(members.length, SAMPLED_MEMBERS);
        double[][] rows = IntStream.range(0, members.length / stride)
                .mapToObj(i -> profiles.residuals(members[i * stride]))
                .toArray(double[][]::new);
        double[] axis = Vectors.random(rows[0].length, random);
        double variance = 0;
        for (int step = 0; step < POWER_STEPS; step++) {
            double[] next = new double[axis.length];
            for (double[] row : rows) {
                Vectors.add(Vectors.dot(row, axis) / rows.length, row, next);
            }
            variance = Vectors.normalize(next);
            axis = next;
        }
        long columns = Arrays.stream(axis).filter(entry -> entry != 0).count();
        int[] parts = new int[members.length];
        // The upper edge of the Marchenko-Pastur law.
        if (variance > Math.pow(1 + Math.sqrt((double) columns / rows.length), 2)) {
            for (int i = 0; i < parts.length; i++) {
                parts[i] = Vectors.dot(profiles.residuals(members[i]), axis) > 0 ? 1 : 0;
            }
        }
        return parts;
    }

    /** A node's edges to each copy of a group, less those expected of a member, in standard deviations. */
    private double[] residuals(int node) {
        Blocks copies = layers.copies();
        double[] residuals = new double[copies.groupCount()];
        int[] degrees = new int[layers.kindCount()];
        graph.addEdgesTo(edges, node, ids, layers.mirrors());
        for (int i = 0; i < edges.size(); i++) {
            degrees[layers.facing(0, edges.group(i))] += edges.count(edges.group(i));
        }
        for (int kind = 0; kind < degrees.length; kind++) {
            int near = group * degrees.length + kind;
            for (int i = 0; degrees[kind] > 0 && i < copies.linked()[near].length; i++) {
                int far = copies.linked()[near][i];
                double expected = degrees[kind] * (copies.counts()[near][i] / copies.volumes()[near]);
                residuals[far] = (edges.count(far) - expected) / Math.sqrt(expected);
            }
        }
        edges.clear();
        return residuals;
    }
}
