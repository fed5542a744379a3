package org.nestwork.sources;

import java.util.Arrays;
import java.util.List;
import org.nestwork.collect.Tally;
import org.nestwork.sparse.Adjacency;

/** Adds up the ties of several graphs on the same nodes. */
final class WeightedSum {
    private WeightedSum() {}

    /** A graph, with the weight of each unit of its ties. */
    record Part(Adjacency ties, double weight) {
        double total() {
            return weight * Arrays.stream(ties.strengths()).sum();
        }
    }

    static double total(List<Part> parts) {
        return parts.stream().mapToDouble(Part::total).sum();
    }

    /** The weights of the result have about the mean 1. It has none where they would all be equal. */
    static Adjacency of(List<Part> parts) {
        int count = parts.getFirst().ties.nodeCount();
        int entries = Math.toIntExact(
                parts.stream().mapToLong(part -> part.ties.entryCount()).sum());
        double unit = total(parts) / entries;
        int[] offsets = new int[count + 1];
        int[] neighbors = new int[entries];
        float[] weights = new float[entries];
        boolean areEqual = true;
        Tally row = new Tally(count);
        for (int node = 0, size = 0; node < count; node++) {
            for (Part part : parts) {
                float[] ties = part.ties.weights();
                for (int entry = part.ties.offsets()[node]; entry < part.ties.offsets()[node + 1]; entry++) {
                    row.add(part.ties.neighbors()[entry], 1, part.weight / unit * (ties == null ? 1 : ties[entry]));
                }
            }
            for (int other : row.sortedGroups()) {
                neighbors[size] = other;
                weights[size] = (float) row.weight(other);
                areEqual &= weights[size++] == weights[0];
            }
            row.clear();
            offsets[node + 1] = size;
        }
        return new Adjacency(
                offsets,
                Arrays.copyOf(neighbors, offsets[count]),
                areEqual ? null : Arrays.copyOf(weights, offsets[count]),
                null,
                true);
    }
}
