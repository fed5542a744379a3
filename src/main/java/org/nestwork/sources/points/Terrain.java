package org.nestwork.sources.points;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.nestwork.sparse.Adjacency;

/**
 * Dense points with the graph of their neighbours.
 *
 * @param values a flat table with a row for each node
 */
public record Terrain(Adjacency graph, float[] values, int width) {
    /** Where points spread along more axes, a few neighbours say too little about the density to show its valleys. */
    private static final double MOST_AXES = 2.4;

    private static final int PROBES = 31;
    private static final int PROBE_POINTS = 64;

    /** Whether the points are places on a line, in a plane or in space. */
    public boolean isSpatial() {
        return IntStream.range(0, width)
                        .filter(column -> IntStream.range(1, graph.nodeCount())
                                .anyMatch(row -> values[row * width + column] != values[column]))
                        .limit(TableKind.MOST_COORDINATES + 1)
                        .count()
                <= TableKind.MOST_COORDINATES;
    }

    /** Whether the surroundings of most points, about as large as two patches, spread along few axes. */
    public boolean isFlat() {
        double[] axes = IntStream.range(0, PROBES)
                .mapToDouble(i ->
                        new Shape(values, width, around((int) ((long) i * graph.nodeCount() / PROBES))).dimension())
                .sorted()
                .toArray();
        return axes[PROBES / 2] <= MOST_AXES;
    }

    /** A sample of the nodes that a walk by breadth meets first. */
    private int[] around(int start) {
        int size = (int) (4 * Math.sqrt(graph.nodeCount()));
        Set<Integer> seen = new HashSet<>(List.of(start));
        List<Integer> met = new ArrayList<>(List.of(start));
        for (int head = 0; head < met.size() && met.size() < size; head++) {
            Arrays.stream(graph.neighborsOf(met.get(head))).filter(seen::add).forEach(met::add);
        }
        int stride = Math.ceilDiv(met.size(), PROBE_POINTS);
        return IntStream.range(0, met.size() / stride)
                .map(i -> met.get(i * stride))
                .toArray();
    }

    /** The same points, with other edges. */
    public Terrain on(Adjacency other) {
        return new Terrain(other, values, width);
    }

    double distance(int first, int second) {
        return Space.distance(values, width, first, second);
    }
}
